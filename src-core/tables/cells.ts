import { unguardFormula } from './output/formula-guard.ts';
import type { Answer, Cell, Problem } from './types.ts';

const PLAIN = /^[!-&(-<>-~](?:[ -~]*[!-~])?$/;
const INVISIBLE = /[^\P{Cc}\t\n\r]|[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\uFEFF]/gu;

/** A cell as text, without outer spaces, invisible characters or the wrappers that keep text from Excel. */
export function textOf(cell: Cell | undefined): string {
  if (cell === undefined || cell === '') return '';
  if (typeof cell === 'number') return String(cell);
  if (typeof cell === 'object') return `${cell.value} ${cell.unit}`;
  if (PLAIN.test(cell)) return cell;
  const text = cell.replace(INVISIBLE, '').normalize('NFC').trim();
  return (/^="([^"]*)"$/.exec(text)?.[1] ?? unguardFormula(text)).trim();
}

export function isBlank(cell: Cell | undefined): boolean {
  return textOf(cell) === '';
}

/** Equal for texts that differ only in case, spaces or Unicode form. */
export function foldText(text: string): string {
  return text.normalize('NFKC').toUpperCase().toLowerCase().replace(/\s+/g, '');
}

/** Equal for two spellings of one heading. */
export function headingKey(text: string): string {
  return text.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}

export function filledWidth(row: readonly Cell[]): number {
  return row.findLastIndex((cell) => !isBlank(cell)) + 1;
}

/** Equal for two spellings of one ID. */
export function idKey(id: string): string {
  return id.toLowerCase();
}

const MISSING = [
  ...'na n/a n.a. n.a #n/a #na #nv <na> nan null (null) \\n missing (blank) k.a.'.split(' '),
  ...'. - -- --- – — ? consent_revoked data_expired'.split(' '),
];

// These are answers in their own right in a column of categories.
const NO_NUMBER = ['unknown', 'not applicable', 'not available', 'prefer not to say', 'refused', 'declined'];

export type IsMissing = (text: string) => boolean;

export function missingTest(
  extra: readonly string[],
  among: 'numbers' | 'text',
  kept: readonly string[] = [],
): IsMissing {
  const spellings = new Set(
    ['', ...MISSING, ...extra, ...(among === 'numbers' ? NO_NUMBER : [])].map((word) => word.toLowerCase()),
  );
  for (const word of kept) if (word !== '') spellings.delete(word.toLowerCase());
  return (text) => spellings.has(text.toLowerCase());
}

export function isSpreadsheetError(text: string): boolean {
  return /^(#[A-Z][A-Z/0_ ]+[!?]|#{3,}|Err:\d{3})$/.test(text);
}

export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

/** In quotation marks, on one line, and short enough for a message. */
export function quote(text: string): string {
  const line = text.slice(0, 200).replace(/[\s\p{Cc}]+/gu, ' ');
  return `“${line.length > 60 ? `${line.slice(0, 59)}…` : line}”`;
}

/** One column's cells, one for each person. */
export interface ColumnCells {
  index: number;
  name: string;
  cells: Cell[];
  rows: readonly number[];
}

export function cellProblem(column: ColumnCells, at: number, fault: string, answers: Answer[] = []): Problem {
  const place = { row: column.rows[at], column: column.name, value: textOf(column.cells[at]) };
  return {
    message: `Row ${place.row}, column ${quote(column.name)}: ${quote(place.value)} ${fault}`,
    place,
    answers,
  };
}
