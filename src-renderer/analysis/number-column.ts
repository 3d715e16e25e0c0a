import { formatNumber } from '../../src-core/wording.ts';
import type { Column } from '../components/table/columns.ts';

/** Shows a rounded number, and sorts and copies the full one. */
export function numberColumn<Key extends string, Row extends Record<Key, number | null>>(
  key: Key,
  label: string,
  format: (value: number) => string = formatNumber,
): Column<Row> {
  const value = (row: Row): number | null => row[key];
  const text = (row: Row): string => {
    const number = value(row);
    return number === null ? '—' : format(number);
  };
  return { key, label, numeric: true, value, text };
}
