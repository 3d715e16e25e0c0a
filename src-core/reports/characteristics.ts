// A paper's first table: the covariates of some groups of people, side by side.
import { levelCounts } from '../check/spread.ts';
import type { Covariate, Person, Value } from '../design/model.ts';
import {
  formatCount,
  formatNumber,
  formatPercent,
  isExtreme,
  LOCALE,
  naturalOrder,
  plural,
} from '../wording.ts';
import type { PaperRow, PaperTable } from './paper.ts';

export interface Group {
  label: string;
  people: readonly Person[];
}

/** One covariate's values in each group. */
type Columns = readonly (readonly Value[])[];

const MOST_LEVELS = 8;
const NOTHING = '–';

/** Of the numbers in these columns. Plain loops, since a column may be a registry long. */
function moments(columns: Columns): { count: number; mean: number; sd: number } {
  let [count, sum, squares] = [0, 0, 0];
  for (const column of columns) {
    for (const value of column) {
      if (typeof value !== 'number') continue;
      count++;
      sum += value;
    }
  }
  const mean = sum / count;
  for (const column of columns)
    for (const value of column) if (typeof value === 'number') squares += (value - mean) ** 2;
  return { count, mean, sd: Math.sqrt(squares / (count - 1)) };
}

/** The decimals that give `scale` two digits, and at least one unless it is in the hundreds. */
function formatAt(scale: number): (value: number) => string {
  if (isExtreme(scale)) return formatNumber;
  const decimals = scale >= 100 ? 0 : Math.max(1, 1 - Math.floor(Math.log10(scale)));
  return new Intl.NumberFormat(LOCALE, {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    signDisplay: 'negative',
  }).format;
}

function meanRow(name: string, columns: Columns): PaperRow {
  const all = moments(columns);
  const format = formatAt(all.sd || Math.abs(all.mean) || 1);
  const cells = columns.map((column) => {
    const { count, mean, sd } = moments([column]);
    if (count === 0) return NOTHING;
    return count === 1 ? format(mean) : `${format(mean)} (${format(sd)})`;
  });
  return { cells: [`${name}, mean (SD)`, ...cells] };
}

function countRow(label: string, columns: Columns, holds: (value: Value) => boolean): PaperRow {
  const cells = columns.map((column) => {
    const count = column.filter(holds).length;
    return column.length === 0 ? NOTHING : `${formatCount(count)} (${formatPercent(count / column.length)})`;
  });
  return { cells: [label, ...cells], indented: true };
}

function levelRows(name: string, columns: Columns): PaperRow[] {
  const levels = levelCounts(([] as Value[]).concat(...columns)).map(([level]) => level);
  const shown = levels.length > MOST_LEVELS ? levels.slice(0, MOST_LEVELS - 1) : levels;
  const rows = shown
    .toSorted(naturalOrder)
    .map((level) => countRow(level, columns, (value) => value !== null && String(value) === level));
  if (shown.length < levels.length) {
    const label = plural(levels.length - shown.length, 'other level');
    rows.push(countRow(label, columns, (value) => value !== null && !shown.includes(String(value))));
  }
  return [{ cells: [`${name}, n (%)`] }, ...rows];
}

function covariateRows({ name, type }: Covariate, columns: Columns): PaperRow[] {
  const occurs = (wanted: Value): boolean => columns.some((column) => column.includes(wanted));
  const isBinary =
    columns.every((column) => column.every((value) => value === 0 || value === 1 || value === null)) &&
    occurs(0) &&
    occurs(1);
  const rows =
    type === 'category'
      ? levelRows(name, columns)
      : isBinary
        ? [{ ...countRow(`${name} = 1, n (%)`, columns, (value) => value === 1), indented: false }]
        : [meanRow(name, columns)];
  return occurs(null) ? [...rows, countRow('Missing', columns, (value) => value === null)] : rows;
}

/** Each covariate's values. It visits each person once, which for a registry is several times quicker. */
function byCovariate(people: readonly Person[], width: number): Value[][] {
  const columns = Array.from({ length: width }, (): Value[] => []);
  for (const { values } of people) for (let at = 0; at < width; at++) columns[at].push(values[at] ?? null);
  return columns;
}

export function characteristics(
  covariates: readonly Covariate[],
  groups: readonly Group[],
): Pick<PaperTable, 'header' | 'rows'> {
  const columns = groups.map(({ people }) => byCovariate(people, covariates.length));
  return {
    header: [
      'Characteristic',
      ...groups.map(({ label, people }) => `${label}\n(n = ${formatCount(people.length)})`),
    ],
    rows: covariates.flatMap((covariate, at) =>
      covariateRows(
        covariate,
        columns.map((ofGroup) => ofGroup[at]),
      ),
    ),
  };
}
