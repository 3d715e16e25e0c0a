import { splitRoster, type Covariate, type Person } from '../../design/model.ts';
import { formatNumber, naturalOrder } from '../../wording.ts';

/** How the selected people compare with the roster on one covariate. Shares run from 0 to 1. */
export interface CovariateBalance {
  covariate: string;
  means: { pool: number; selected: number } | null;
  groups: { label: string; pool: number; selected: number }[];
}

const MOST_BINS = 8;

export function covariateBalance(
  pool: readonly Person[],
  covariates: readonly Covariate[],
  selectedIds: ReadonlySet<string>,
): CovariateBalance[] {
  const { roster } = splitRoster(pool, covariates);
  const isSelected = roster.map(({ id }) => selectedIds.has(id));
  const selectedCount = isSelected.filter(Boolean).length;
  if (selectedCount === 0) return [];

  return covariates.map(({ name, type }, index) => {
    const values = roster.map((person) => person.values[index]);
    const numbers = type === 'number' ? values.map(Number) : null;
    const { labels, groupOf } = numbers ? bins(numbers) : levels(values.map(String));
    const groups = labels.map((label) => ({ label, pool: 0, selected: 0 }));
    groupOf.forEach((group, person) => {
      groups[group].pool += 1 / roster.length;
      if (isSelected[person]) groups[group].selected += 1 / selectedCount;
    });
    const means = numbers && {
      pool: mean(numbers),
      selected: mean(numbers.filter((_, person) => isSelected[person])),
    };
    return { covariate: name, means, groups };
  });
}

interface Grouping {
  labels: string[];
  groupOf: number[];
}

function levels(values: readonly string[]): Grouping {
  const labels = [...new Set(values)].sort(naturalOrder);
  const positions = new Map(labels.map((label, position) => [label, position]));
  return { labels, groupOf: values.map((value) => positions.get(value) ?? 0) };
}

/** Bins of a round width; a number with few distinct values gets a group for each. */
function bins(values: readonly number[]): Grouping {
  const few = new Set<number>();
  let [least, greatest] = [Infinity, -Infinity];
  for (const value of values) {
    if (few.size <= MOST_BINS) few.add(value);
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }
  if (few.size <= MOST_BINS) {
    const distinct = [...few].sort((a, b) => a - b);
    return { labels: distinct.map(edgeLabel), groupOf: values.map((value) => distinct.indexOf(value)) };
  }
  const rough = (greatest - least) / MOST_BINS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const width = power * ([1, 2, 5].find((step) => step * power >= rough) ?? 10);
  const first = Math.floor(least / width);
  const labels = Array.from(
    { length: Math.floor(greatest / width) - first + 1 },
    (_, bin) => `${edgeLabel((first + bin) * width)}–${edgeLabel((first + bin + 1) * width)}`,
  );
  return { labels, groupOf: values.map((value) => Math.floor(value / width) - first) };
}

function edgeLabel(value: number): string {
  return formatNumber(value, 6);
}

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
