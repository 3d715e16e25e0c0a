import type { Snippet } from 'svelte';
import type { Page, PageQuery } from '../../../src-core/api/define.ts';
import { formatMoney, money, toDecimal } from '../../../src-core/money.ts';
import type { OutputCell, OutputTable } from '../../../src-core/tables/output/write.ts';
import { naturalOrder } from '../../../src-core/wording.ts';

export interface Column<Row> {
  /** Also the sort key that a paged source is sent. */
  key: string;
  label: string;
  /** What sorts, filters and copies. A column of buttons has none. */
  value?: (row: Row) => string | number | null;
  /** What shows, if not the value itself. */
  text?: (row: Row) => string;
  cell?: Snippet<[Row, Column<Row>]>;
  numeric?: boolean;
  /** The value is money in this currency. */
  currency?: string;
  unsorted?: boolean;
  /** Long text breaks into lines instead of being cut short. */
  wrap?: boolean;
}

export function isNumeric<Row>(column: Column<Row>): boolean {
  return column.numeric === true || column.currency !== undefined;
}

export function cellText<Row>(column: Column<Row>, row: Row): string {
  if (column.text) return column.text(row);
  const value = column.value?.(row) ?? '';
  return column.currency && typeof value === 'number'
    ? formatMoney(money(value), column.currency)
    : String(value);
}

export function toOutputTable<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): OutputTable {
  const copied = columns.filter(({ value }) => value);
  const cell = ({ value, currency }: Column<Row>, row: Row): OutputCell => {
    const content = value?.(row) ?? null;
    return currency && typeof content === 'number'
      ? { decimal: toDecimal(money(content), currency) }
      : content;
  };
  return {
    header: copied.map(({ label }) => label),
    rows: rows.map((row) => copied.map((column) => cell(column, row))),
  };
}

/** Filters, sorts and pages rows that the screen already holds. Empty cells sort last either way. */
export function localPage<Row>(
  columns: readonly Column<Row>[],
  all: readonly Row[],
  query: PageQuery,
): Page<Row> {
  const filter = query.filter.trim().toLowerCase();
  const rows = all.filter(
    (row) => !filter || columns.some((column) => cellText(column, row).toLowerCase().includes(filter)),
  );
  const valueOf = columns.find(({ key }) => key === query.sort?.key)?.value;
  const direction = query.sort?.descending ? -1 : 1;
  if (valueOf) {
    rows.sort((first, second) => {
      const [a, b] = [valueOf(first), valueOf(second)];
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      return (
        direction * (typeof a === 'number' && typeof b === 'number' ? a - b : naturalOrder(`${a}`, `${b}`))
      );
    });
  }
  return { total: rows.length, rows: rows.slice(query.offset, query.offset + query.limit) };
}
