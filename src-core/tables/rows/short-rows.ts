// A short row has lost empty cells at its end, which is harmless, or a cell further left, which moves the rest.
import { formatList } from '../../wording.ts';
import { missingTest, quote, textOf } from '../cells.ts';
import type { Choices, Findings, Heading, Table } from '../types.ts';
import { parseNumber } from '../values/numbers.ts';

const SAMPLE_SIZE = 1000;
const isMissing = missingTest([], 'numbers');

/** What the complete rows hold in one column. */
interface Contents {
  hasText: boolean;
  low: number;
  high: number;
}

function contentsOf(texts: readonly string[]): Contents {
  const filled = texts.filter((text) => !isMissing(text));
  const numbers = filled.flatMap((text) => parseNumber(text)?.value ?? []);
  return { hasText: numbers.length < filled.length, low: Math.min(...numbers), high: Math.max(...numbers) };
}

function fits(text: string, { hasText, low, high }: Contents, by: 'kind' | 'range'): boolean {
  if (isMissing(text)) return true;
  const value = parseNumber(text)?.value;
  if (value === undefined) return hasText;
  return by === 'kind' ? low <= high : low <= value && value <= high;
}

/** Asks about each short row that would make as much sense moved to the right, with another bid. */
export function checkShortRows(
  table: Table,
  rows: readonly number[],
  bid: Heading,
  choices: Choices,
  findings: Findings,
): void {
  if (!table.dialect.delimiter) return;
  const lengthOf = (row: number): number => Math.min(table.rows[row - 1].length, table.headings.length);
  const width = rows.reduce((most, row) => Math.max(most, lengthOf(row)), 0);
  const kept = new Set(choices.keepRows);
  const short = rows.filter((row) => lengthOf(row) > 1 && lengthOf(row) < width && !kept.has(row));
  if (short.length === 0) return;
  const complete = rows.filter((row) => lengthOf(row) === width).slice(0, SAMPLE_SIZE);
  const columns = Array.from({ length: width }, (_, index) =>
    contentsOf(complete.map((row) => textOf(table.rows[row - 1][index]))),
  );

  const doubtful = short.filter((row) => {
    const from = Math.min(bid.index, lengthOf(row) - 1);
    const moved = table.rows[row - 1].slice(from).map(textOf);
    if (moved.every(isMissing)) return false;
    const fitsAt = (start: number, by: 'kind' | 'range'): boolean =>
      moved.every((text, at) => fits(text, columns[start + at], by));
    const by = fitsAt(from, 'range') ? 'range' : 'kind';
    for (let start = Math.max(from + 1, bid.index); start + moved.length <= width; start++)
      if (fitsAt(start, by)) return true;
    return false;
  });
  if (doubtful.length === 0) return;
  const [subject, them] = doubtful.length === 1 ? ['Row', 'it'] : ['Rows', 'them'];
  findings.problems.push({
    message: `${subject} ${formatList(doubtful.map(String), 5)} ${doubtful.length === 1 ? 'has' : 'have'} fewer cells than the header. If values have slipped to the left, column ${quote(bid.name)} has the wrong amount.`,
    place: { row: doubtful[0] },
    answers: [
      { label: 'Take the last columns as empty', choices: { keepRows: doubtful } },
      { label: `Leave ${them} out`, choices: { skipRows: doubtful } },
    ],
  });
}
