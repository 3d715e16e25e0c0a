import type { Covariate } from '../design/model.ts';
import { formatCount, formatNumber, naturalOrder } from '../wording.ts';
import type { Member } from './members.ts';
import type { BalanceRow } from './types.ts';

/** One number of decimals for a whole row, so that its figures can be compared. */
function meanCells(groups: readonly number[][]): string[] {
  const means = groups.map((values) => values.reduce((sum, value) => sum + value / values.length, 0));
  const largest = Math.max(...means.map(Math.abs));
  const decimals = largest === 0 ? 0 : Math.max(0, 2 - Math.floor(Math.log10(largest)));
  return means.map((mean, arm) => {
    if (groups[arm].length === 0) return '–';
    return decimals === 0 || decimals > 6 ? formatNumber(mean) : mean.toFixed(decimals);
  });
}

/** Means and head counts, with a cell for each group. `position` is the covariate's among a member's values. */
export function balanceRows(
  groups: readonly Member[][],
  { name, type }: Covariate,
  position: number,
): BalanceRow[] {
  const columns = groups.map((group) => group.map(({ values }) => values[position]));
  const countRow = (level: Member['values'][number]): BalanceRow => ({
    label: `${name}: ${level ?? 'missing'}`,
    cells: columns.map((values) => formatCount(values.filter((value) => value === level).length)),
  });
  const levels = new Set(columns.flat());
  const gaps = levels.delete(null) ? [countRow(null)] : [];
  if (type === 'category') return [...[...levels].map(String).sort(naturalOrder).map(countRow), ...gaps];
  const numbers = columns.map((values) => values.filter((value) => value !== null).map(Number));
  return [{ label: `${name}, mean`, cells: meanCells(numbers) }, ...gaps];
}
