import type { Spread } from './types.ts';

/** By nearest rank, so that each is a value that occurred: whole if the values are, and safe with Infinity. */
export function spreadOf(values: readonly number[]): Spread {
  const sorted = Float64Array.from(values).sort();
  const at = (tenths: number): number => sorted[Math.ceil((tenths * sorted.length) / 10) - 1];
  return { median: at(5), low: at(1), high: at(9) };
}
