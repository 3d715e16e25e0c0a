// Writes tables as CSV or for the clipboard, so that spreadsheets take text as text.
import { guardFormula } from './formula-guard.ts';

/** `{ decimal }` is an exact amount, as `toDecimal` gives it. */
export type OutputCell = string | number | null | { decimal: string };

export interface OutputTable {
  header: string[];
  rows: OutputCell[][];
}

/** The semicolon dialect writes decimal commas, as Excel expects in much of Europe. */
export type CsvDialect = 'comma' | 'semicolon';

export interface CsvOptions {
  /** Excel needs the mark to read UTF-8; payment services and R do not want it. On by default. */
  byteOrderMark?: boolean;
  /** On by default. */
  header?: boolean;
}

export function writeCsv(table: OutputTable, dialect: CsvDialect, options: CsvOptions = {}): string {
  const { byteOrderMark = true, header = true } = options;
  const [delimiter, decimalMark] = dialect === 'comma' ? [',', '.'] : [';', ','];
  const lines = (header ? [table.header, ...table.rows] : table.rows).map(
    (row) => `${row.map((cell) => writeCell(cell, decimalMark, /[",;\t\r\n]|^\s|\s$/)).join(delimiter)}\r\n`,
  );
  return (byteOrderMark ? '\uFEFF' : '') + lines.join('');
}

/** Tab-separated, which spreadsheets paste into cells. */
export function toClipboardText(table: OutputTable, dialect: CsvDialect = 'comma'): string {
  const decimalMark = dialect === 'comma' ? '.' : ',';
  return [table.header, ...table.rows]
    .map((row) => row.map((cell) => writeCell(cell, decimalMark, /["\t\r\n]/)).join('\t'))
    .join('\r\n');
}

function writeCell(cell: OutputCell, decimalMark: string, needsQuotes: RegExp): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return Number.isFinite(cell) ? String(cell).replace('.', decimalMark) : '';
  if (typeof cell === 'object') return cell.decimal.replace('.', decimalMark);
  const text = guardFormula(cell);
  return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
