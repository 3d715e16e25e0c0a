// The rules for a column of numbers. Each looks at the values that the rules before it have left.
import { formatNumber } from '../wording.ts';
import { farValues } from './far-values.ts';
import { quantityOf, type Quantity } from './quantities.ts';
import { quantile, rangeText, type Spread } from './spread.ts';
import type { Suspicion } from './types.ts';

export function numberSuspicions(name: string, all: Spread): Suspicion[] {
  const quantity = quantityOf(name);
  const suspicions: Suspicion[] = [];
  let spread = all;
  for (const rule of [missingCodes, mixedUnits, impossibleValues, farValues]) {
    const found = spread.count > 1 ? rule(spread, quantity) : [];
    suspicions.push(...found);
    spread = spread.without(found.flatMap(({ values }) => values));
  }
  if (suspicions.length === 0) return [];
  const rest = `the other values are ${rangeText(spread.low, spread.high)}`;
  return suspicions.map((one) =>
    one.fault === 'impossible' ? one : { ...one, doubt: `${one.doubt}: ${rest}` },
  );
}

const NINES = /^9+$/;
const CODE = /^(9+|9+[678]|77+|88+|666+)$/;

export function isMissingCode(text: string): boolean {
  return CODE.test(text.replace(/^-/, '')) || /^-[1-8]$/.test(text);
}

/** A usual code for "no answer" that stands apart from the real answers. */
function missingCodes(spread: Spread): Suspicion[] {
  const isCode = (value: number): boolean => isMissingCode(String(value));
  if (!isCode(spread.low) && !isCode(spread.high)) return [];
  // Only the codes at either end count: a 9 among ages is an age.
  const distinct = spread.distinct(() => true);
  let first = distinct.findIndex((value) => value >= 0 || !isCode(value));
  let last = distinct.findLastIndex((value) => value < 0 || !isCode(value));
  if (first < 0 || last < first) return [];
  const [low, others] = [distinct[first], distinct.slice(first, last + 1)];

  const standsAbove = (code: number, high: number): boolean => {
    const share = code > 9 && NINES.test(String(code)) ? 0.5 : code === 9 ? 1 : 1.5;
    return code - high >= Math.max(2, share * (high - low)) && (others.length > 1 || code > 3 * high);
  };
  while (last + 1 < distinct.length && !standsAbove(distinct[last + 1], distinct[last])) last++;
  // A small negative number may be the end of a scale that runs through nought.
  const standsBelow = (code: number): boolean =>
    low < 0 ? low - code > 2 * (distinct[last] - low) : code <= -7 || (low > 0 && distinct[last] > 2);
  while (first > 0 && !standsBelow(distinct[first - 1])) first--;
  if (distinct[first] < 0 && low >= 0 && distinct[0] > -77) first = 0;

  const doubt = 'which may be a code for “no answer”';
  return [...distinct.slice(0, first), ...distinct.slice(last + 1)].map((code) => ({
    fault: 'missing-code',
    values: [code],
    doubt,
  }));
}

/** Ratios of units that any measurement may have. They need a far wider gap than those that its heading suggests. */
const ANY_FACTORS = [100, 1000];

/** Two groups of values, of which a change of unit would put the smaller group among the larger. */
function mixedUnits(spread: Spread, quantity: Quantity | null): Suspicion[] {
  if (spread.count < 5 || spread.low <= 0) return [];
  const smallestGap = quantity?.factors ? 1.6 : 15;
  if (spread.high / spread.low < smallestGap) return [];
  const { sorted } = spread;
  let cut = 1;
  for (let at = 2; at < sorted.length; at++)
    if (sorted[at] / sorted[at - 1] > sorted[cut] / sorted[cut - 1]) cut = at;
  const gap = sorted[cut] / sorted[cut - 1];
  const [below, above] = [sorted.subarray(0, cut), sorted.subarray(cut)];
  const isOddBelow = below.length < above.length;
  const [odd, usual] = isOddBelow ? [below, above] : [above, below];
  const [low, high] = [usual[0], usual[usual.length - 1]];
  const width = quantile(usual, 0.9) / quantile(usual, 0.1);
  if (gap < Math.max(smallestGap, quantity?.factors ? Math.sqrt(width) : width) || new Set(usual).size < 3)
    return [];

  const misfit = (factor: number): number =>
    Math.abs(Math.log((quantile(odd, 0.5) * factor) / quantile(usual, 0.5)));
  const [factor] = (quantity?.factors ?? ANY_FACTORS)
    .map((ratio) => (isOddBelow ? ratio : 1 / ratio))
    .filter((ratio) => odd[0] * ratio >= low / 1.2 && odd[odd.length - 1] * ratio <= high * 1.2)
    .sort((a, b) => misfit(a) - misfit(b));
  if (factor === undefined) return [];
  const doubt = 'which may be in another unit';
  return [{ fault: 'mixed-units', values: [...new Set(odd)], doubt, factor }];
}

export function factorText(factor: number): string {
  return factor > 1 ? `× ${formatNumber(factor, 4)}` : `÷ ${formatNumber(1 / factor, 4)}`;
}

function impossibleValues(spread: Spread, quantity: Quantity | null): Suspicion[] {
  if (!quantity) return [];
  const median = spread.quantile(0.5);
  const lowestPositive = spread.sample.find((value) => value > 0) ?? 0;
  const isImpossible = (value: number): boolean => !quantity.isPossible(value, { median, lowestPositive });
  if (!isImpossible(spread.low) && !isImpossible(spread.high)) return [];
  // If many values do not fit, it is the heading that means something else.
  if (
    spread.sample.filter(isImpossible).length > Math.max(1, spread.sample.length / 4) ||
    isImpossible(median)
  )
    return [];
  return [
    {
      fault: 'impossible',
      values: spread.distinct(isImpossible),
      doubt: `which is not possible for ${quantity.noun}`,
    },
  ];
}
