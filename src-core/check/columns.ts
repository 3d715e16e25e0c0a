// The rules for a column as a whole.
import type { CovariateColumn } from '../design/model.ts';
import { MAX_MODEL_COLUMNS } from '../limits.ts';
import { HEADINGS, isConsentHeading, wordsOf } from '../tables/columns/headings.ts';
import { formatCount, people } from '../wording.ts';
import { quantityOf } from './quantities.ts';
import { rangeText, type Spread } from './spread.ts';
import type { Suspicion } from './types.ts';

const FEWEST_PEOPLE = 6;
const FEW_LEVELS = 8;
const RARE_LEVEL = 2;

export function bookkeepingSuspicion(name: string): Suspicion | null {
  const words = wordsOf(name);
  if (isConsentHeading(name) || HEADINGS.withdrawn.test(words))
    return { fault: 'bookkeeping', values: [], doubt: 'says who takes part, and not what they are like' };
  if (!HEADINGS.aboutResponse.test(words)) return null;
  return { fault: 'bookkeeping', values: [], doubt: 'seems to describe the response, and not the person' };
}

/** Whole numbers that never repeat, and that either fill a run or are too long and too exact for a measurement. */
export function serialSuspicion(name: string, spread: Spread): Suspicion | null {
  const { count, low, high } = spread;
  const areSerial = (values: Float64Array): boolean =>
    values.every((value, at) => Number.isInteger(value) && value !== values[at - 1]);
  if (count < FEWEST_PEOPLE || !areSerial(spread.sample) || quantityOf(name)) return null;
  const words = wordsOf(name);
  if (HEADINGS.means.test(words) || /\b(year|jahr)\b/.test(words) || !areSerial(spread.sorted)) return null;
  const range = rangeText(low, high);
  if (high - low + 1 <= (count < 12 ? count : 1.25 * count))
    return {
      fault: 'counts-rows',
      values: [],
      doubt: `seems to count the rows: it runs from ${range}, and never repeats`,
    };
  const areRound = spread.sample.filter((value) => value % 10 === 0).length > spread.sample.length / 2;
  if (spread.quantile(0.5) < 1e6 || areRound) return null;
  return {
    fault: 'unique',
    values: [],
    doubt: `has a long number of its own for each person (${range}), as an identifier does`,
  };
}

export function levelCountSuspicion(counts: readonly [string, number][], present: number): Suspicion | null {
  if (counts.length === present && present >= FEWEST_PEOPLE)
    return { fault: 'unique', values: [], doubt: `has a different value for each of ${people(present)}` };
  if (counts.length <= Math.min(MAX_MODEL_COLUMNS / 3, Math.max(FEW_LEVELS, present / 4))) return null;
  const rare = counts.filter(([, count]) => count <= RARE_LEVEL).map(([level]) => level);
  return {
    fault: 'many-levels',
    values: rare,
    doubt: `has ${formatCount(counts.length)} levels among ${people(present)}`,
    into:
      rare.length > 1 && rare.length < counts.length
        ? (counts.find(([level]) => /^other$/i.test(level))?.[0] ?? 'Other')
        : undefined,
  };
}

/** The columns that shut out a fifth of the people. If it takes several to shut out many, the worst of those. */
export function excludingColumns(
  missing: ReadonlyMap<CovariateColumn, number>,
  total: number,
  complete: number,
): CovariateColumn[] {
  const worst = [...missing].filter(([, count]) => count > 0).sort(([, a], [, b]) => b - a);
  const many = worst.filter(([, count]) => count >= Math.max(total / 5, Math.min(3, total / 2)));
  const isJoint = many.length === 0 && total - complete >= Math.max(3, total / 3);
  return (isJoint ? worst.slice(0, 3) : many).map(([column]) => column);
}
