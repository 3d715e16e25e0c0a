// Values with a wide gap between them and all the rest. A long tail has no such gap, and passes.
import { quantile, type Spread } from './spread.ts';
import type { Suspicion } from './types.ts';

const FEWEST_VALUES = 5;
const LARGEST_SHARE = 0.1;

export function farValues(spread: Spread): Suspicion[] {
  if (spread.count < FEWEST_VALUES) return [];
  // A few values leave wide gaps by chance.
  const needed = 1.4 + (16 / spread.count) ** 1.5;
  if (!mayHaveGap(spread, needed)) return [];
  const { sorted } = spread;
  const above = countBeyondGap(sorted, needed);
  const below = countBeyondGap(sorted.toReversed(), needed);
  if (above + below === 0) return [];
  const [low, high] = [sorted[below], sorted[sorted.length - 1 - above]];
  const doubt = 'far from the rest';
  return [{ fault: 'far', values: spread.distinct((value) => value < low || value > high), doubt }];
}

/** Spares a large column its sort. Any gap would have to cover a stretch in which the sample already has values. */
function mayHaveGap(spread: Spread, needed: number): boolean {
  const { sample, count } = spread;
  if (sample.length === count) return true;
  const [low, median, high] = [LARGEST_SHARE, 0.5, 1 - LARGEST_SHARE].map((share) => spread.quantile(share));
  const reach = 1 + 2 * needed;
  const isOpen = (tenth: number, extreme: number, distance: (value: number) => number): boolean => {
    const [start, end] = [distance(extreme) / reach, distance(tenth) * reach];
    return (
      distance(extreme) > end && !sample.some((value) => distance(value) > start && distance(value) < end)
    );
  };
  return (
    isOpen(high, spread.high, (value) => value - median) ||
    isOpen(low, spread.low, (value) => median - value) ||
    (spread.low > 0 && isOpen(low, spread.low, (value) => Math.log(median / value)))
  );
}

/** How many values at the end of the list lie past a gap that is `needed` times as wide as the rest's spread. */
function countBeyondGap(values: Float64Array, needed: number): number {
  const [first, median, third] = [0.25, 0.5, 0.75].map((share) => quantile(values, share));
  const isRising = values[0] < values[values.length - 1];
  const gapIn = (scale: (value: number) => number, edge: number, next: number): number => {
    const distance = (a: number, b: number): number => Math.abs(scale(a) - scale(b));
    const width = Math.max(
      2 * distance(edge, median),
      2 * distance(first, third),
      distance(edge, quantile(values, 0.1)),
    );
    return width > 0 ? distance(next, edge) / width : 0;
  };
  const most = Math.max(values.length < 12 ? 1 : 2, Math.floor(LARGEST_SHARE * values.length));
  for (let count = most; count > 0; count--) {
    const [edge, next] = [values[values.length - count - 1], values[values.length - count]];
    if (edge === next) continue;
    const plain = gapIn((value) => value, edge, next);
    const isSmallStep = Number.isInteger(edge) && Number.isInteger(next) && Math.abs(next - edge) < 5;
    if (isSmallStep) continue;
    if (isRising && values[0] >= 0) {
      // Incomes and lab values thin out upward, so there the gap has to show in ratios too.
      const shift = (median || edge) / 4;
      const inRatios = gapIn((value) => Math.log(value + shift), edge, next);
      if (plain > needed && (inRatios > needed / 2.5 || plain > 8 * needed)) return count;
    } else if (
      plain > needed ||
      (!isRising && next > 0 && plain > 0.4 && gapIn(Math.log, edge, next) > needed)
    )
      return count;
  }
  return 0;
}
