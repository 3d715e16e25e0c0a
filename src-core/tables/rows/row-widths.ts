// Rows of a text file that are longer or shorter than its header.
import { formatList, plural } from '../../wording.ts';
import { filledWidth, isBlank, textOf } from '../cells.ts';
import { skipRowAnswer } from '../choices.ts';
import { ID_HEADINGS, wordsOf } from '../columns/headings.ts';
import type { Cell, Problem, Table } from '../types.ts';
import { isNumberCell } from '../values/numbers.ts';

/**
 * R starts each row with a name that has no heading. An unquoted decimal comma in every row looks much the same,
 * so it is sure only where moving the header puts codes under the ID, in place of a count.
 */
export function rowNamesVerdict(
  header: readonly Cell[],
  body: readonly Cell[][],
): 'sure' | 'possible' | null {
  if (body.length < 2 || !body.every((row) => row.length === header.length + 1)) return null;
  if (body.every((row) => isBlank(row.at(-1)))) return null;
  const textsAt = (index: number): string[] => body.map((row) => textOf(row[index]));
  const isDistinct = (texts: string[]): boolean => new Set(texts).size === texts.length;
  const names = textsAt(0);
  const id = header.findIndex((cell) => ID_HEADINGS.some((pattern) => pattern.test(wordsOf(textOf(cell)))));
  const areCounts = names.every((name) => /^[1-9]\d*$/.test(name));
  if (!isDistinct(names) || (id === 0 && !areCounts)) return null;
  const isCode = (text: string): boolean => /\d/.test(text) && !isNumberCell(text);
  const ids = textsAt(id + 1);
  return id >= 0 && areCounts && isDistinct(ids) && ids.every(isCode) ? 'sure' : 'possible';
}

export function rowNamesQuestion({ dialect, headerRow }: Table): Problem {
  return {
    message: `Every row has one cell more than the header in row ${headerRow}. Either the first cells are row names, as R writes them, or values that hold a ${dialect.delimiter} need quotation marks around them.`,
    place: { row: headerRow },
    answers: [{ label: 'Take the first cells as row names', choices: { rowNames: true } }],
  };
}

/** One separator too many or too few moves every later value under the wrong heading. */
export function checkRowWidths(table: Table, header: readonly Cell[], skipped: ReadonlySet<number>): void {
  const body = table.body.filter((row) => !skipped.has(row));
  const lengthOf = (row: number): number => table.rows[row - 1].length;
  const isUsuallyEven = body.filter((row) => lengthOf(row) === header.length).length > body.length / 2;
  const tooLong = body.filter((row) => {
    const cells = table.rows[row - 1];
    if (cells.length <= header.length) return false;
    // Among even rows, a longer one has shifted even when it is an empty cell that fell off its end.
    return filledWidth(cells) > header.length || (isUsuallyEven && cells.length === header.length + 1);
  });
  if (tooLong.length > 0) {
    const [long] = tooLong;
    const more = tooLong.length > 1 ? ` In all, ${plural(tooLong.length, 'row')} are too long.` : '';
    const skipAll = { label: 'Leave out those rows', choices: { skipRows: tooLong } };
    table.problems.push({
      message: `Row ${long} has ${plural(lengthOf(long), 'cell')}, but the header in row ${table.headerRow} has ${header.length}. A value that holds a ${table.dialect.delimiter} needs quotation marks around it.${more}`,
      place: { row: long },
      // Leaving out most of the people mends nothing.
      answers:
        tooLong.length === 1 ? [skipRowAnswer(long)] : tooLong.length <= body.length / 2 ? [skipAll] : [],
    });
  }
  const named = filledWidth(header);
  const short = body.filter((row) => lengthOf(row) > 1 && lengthOf(row) < named);
  if (short.length > 0) {
    table.notes.push(
      `${short.length === 1 ? 'Row' : 'Rows'} ${formatList(short.map(String), 5)} ${short.length === 1 ? 'has' : 'have'} fewer cells than the header. The last columns were taken as empty: check that no value has slipped to the left.`,
    );
  }
}
