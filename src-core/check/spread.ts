// A column's numbers in order, without sorting a large one until something calls for it.
import type { Value } from '../design/model.ts';
import { formatNumber } from '../wording.ts';

const SAMPLE_SIZE = 1000;

export class Spread {
  readonly count: number;
  readonly low: number;
  readonly high: number;
  /** An even sample, sorted. It is all of a small column. */
  readonly sample: Float64Array;
  readonly #values: readonly Value[];
  #sorted: Float64Array | undefined;

  constructor(values: readonly Value[]) {
    let count = 0;
    let low = Infinity;
    let high = -Infinity;
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (typeof value !== 'number') continue;
      count++;
      if (value < low) low = value;
      if (value > high) high = value;
    }
    [this.count, this.low, this.high, this.#values] = [count, low, high, values];
    const isLarge = count > SAMPLE_SIZE && count > values.length / 2;
    this.sample = isLarge ? sortedNumbers(evenSample(values, SAMPLE_SIZE)) : this.sorted;
    if (this.sample.length === 0) this.sample = this.sorted;
  }

  get sorted(): Float64Array {
    return (this.#sorted ??= sortedNumbers(this.#values));
  }

  quantile(share: number): number {
    return quantile(this.sample, share);
  }

  without(values: readonly Value[]): Spread {
    if (values.length === 0) return this;
    const gone = new Set(values);
    return new Spread(this.#values.filter((value) => !gone.has(value)));
  }

  /** The different values that pass the test, in order. */
  distinct(test: (value: number) => boolean): number[] {
    return [...new Set(this.sorted.filter(test))];
  }
}

function sortedNumbers(values: readonly Value[]): Float64Array {
  const numbers = new Float64Array(values.length);
  let count = 0;
  for (const value of values) if (typeof value === 'number') numbers[count++] = value;
  return numbers.subarray(0, count).sort();
}

export function quantile(sorted: ArrayLike<number>, share: number): number {
  return sorted[Math.round(share * (sorted.length - 1))];
}

export function evenSample<Item>(items: readonly Item[], size: number): Item[] {
  if (items.length <= size) return [...items];
  return Array.from({ length: size }, (_, at) => items[Math.floor((at * items.length) / size)]);
}

export function rangeText(low: number, high: number): string {
  // A year takes no thousands separator.
  const text = (value: number): string =>
    Number.isInteger(value) && Math.abs(value) < 10_000 ? String(value) : formatNumber(value);
  return low === high ? text(low) : `${text(low)} to ${text(high)}`;
}

/** Commonest first. */
export function levelCounts(values: readonly Value[]): [level: string, count: number][] {
  const counts = new Map<Value, number>();
  for (const value of values) if (value !== null) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts]
    .map(([level, count]): [string, number] => [String(level), count])
    .sort(([a, countA], [b, countB]) => countB - countA || (a < b ? -1 : 1));
}
