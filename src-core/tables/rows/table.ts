// Finds the header and the body among a file's cells.
import { InputError } from '../../errors.ts';
import { formatList, plural } from '../../wording.ts';
import { columnLetters, isBlank, quote, textOf } from '../cells.ts';
import { skipRowAnswer } from '../choices.ts';
import { isKeyHeading } from '../columns/headings.ts';
import { readDelimited } from '../formats/delimited.ts';
import { readWorkbook } from '../formats/workbook.ts';
import { checkCount, checkFileSize, MAX_CELLS } from '../limits.ts';
import type { Cell, Choices, Grid, Heading, Table } from '../types.ts';
import { isNumberCell } from '../values/numbers.ts';
import { qualtricsHeaderRows, recogniseSource } from './sources.ts';

/** Finds the table in a file of any kind. `expected` holds headings that the caller knows it to have. */
export function readTable(bytes: Uint8Array, choices: Choices, expected: readonly string[] = []): Table {
  const grid = readGrid(bytes, choices);
  const { rows } = grid;
  const filled: number[] = [];
  rows.forEach((row, index) => row.every(isBlank) || filled.push(index + 1));
  if (filled.length === 0 && grid.dialect.sheets.length < 2) throw new InputError('The file is empty.');

  const headerRow = choices.headerRow ?? guessHeaderRow(rows, filled.slice(0, 60), expected);
  if (headerRow > 0 && !filled.includes(headerRow)) {
    grid.problems.push({
      message: `Row ${headerRow} is empty, so it cannot be the header.`,
      place: {},
      answers: [],
    });
  }
  const header = rows[headerRow - 1] ?? [];
  const below = filled.filter((row) => row > headerRow);
  const qualtricsRows = qualtricsHeaderRows([header, ...below.slice(0, 2).map((row) => rows[row - 1])]);
  const body = below.slice(Math.max(0, qualtricsRows - 1));
  const width = body.reduce((most, row) => Math.max(most, filledWidth(rows[row - 1])), filledWidth(header));

  checkCount(width * body.length, MAX_CELLS, 'cells');

  const table: Table = {
    ...grid,
    source: qualtricsRows > 0 ? 'Qualtrics' : recogniseSource(header),
    headerRow,
    headings: nameColumns(width, header, qualtricsRows > 1 ? rows[below[0] - 1] : []),
    body,
    leftOut: filled
      .filter((row) => row < headerRow)
      .map((row) => ({ row, id: null, reason: 'above the header' })),
  };
  if (grid.dialect.delimiter && headerRow > 0) checkRowWidths(table, header, new Set(choices.skipRows));
  return table;
}

/** Finds a column by its name or its question's wording, ignoring case and outer spaces. */
export function findColumn({ headings }: Table, wanted: string): Heading | undefined {
  const key = headingKey(wanted);
  for (const field of ['text', 'name', 'label'] as const) {
    const found = headings.filter((heading) => heading[field] !== '' && headingKey(heading[field]) === key);
    if (found.length === 1) return found[0];
    if (found.length > 1) {
      throw new InputError(
        `Several columns are called ${quote(wanted)}. Name one of ${formatList(found.map(({ name }) => quote(name)))}.`,
        { column: wanted },
      );
    }
  }
  return undefined;
}

export function headingKey(text: string): string {
  return text.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}

function readGrid(bytes: Uint8Array, choices: Choices): Grid {
  checkFileSize(bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === 'PK\x03\x04') return readWorkbook(bytes, choices);
  if (start === '\xD0\xCF\x11\xE0') {
    throw new InputError(
      'This is an old .xls workbook, or one with a password. Save it from Excel as .xlsx without a password, or as CSV.',
    );
  }
  if (start === '%PDF' || start === '$FL2') {
    throw new InputError(
      `This is ${start === '%PDF' ? 'a PDF' : 'an SPSS'} file. Export the table as CSV or .xlsx.`,
    );
  }
  return readDelimited(bytes, choices);
}

function filledWidth(row: readonly Cell[]): number {
  return row.findLastIndex((cell) => !isBlank(cell)) + 1;
}

/** Titles and export details are narrower than the table, and data has numbers where a header has words. */
function guessHeaderRow(
  rows: readonly Cell[][],
  top: readonly number[],
  expected: readonly string[],
): number {
  if (top.length === 0) return 0;
  if (qualtricsHeaderRows(top.slice(0, 3).map((row) => rows[row - 1])) > 0) return top[0];
  const expectedKeys = expected.map(headingKey);
  const candidates = top.map((row) => {
    const texts = rows[row - 1].map(textOf).filter((text) => text !== '');
    return {
      row,
      width: texts.length,
      variety: new Set(texts).size,
      numbers: texts.filter(isNumberCell).length,
      isKnown: texts.some((text) => isKeyHeading(text) || expectedKeys.includes(headingKey(text))),
    };
  });
  const usualWidth = candidates.map(({ width }) => width).sort((a, b) => a - b)[candidates.length >> 1];
  const wide = candidates.filter(({ width }) => width > usualWidth / 2);

  // A heading that we know marks the header. Of several such rows, one of export details or group names is sparser.
  const known = wide.filter(({ isKnown, numbers }) => isKnown && numbers === 0);
  const full = known.find(({ variety }) => variety >= usualWidth);
  const first = full ?? known[0];
  // Unless people come before it: then it is only a word in their data.
  const isPerson = ({ numbers, width }: (typeof wide)[number]): boolean =>
    numbers > 0 && width >= Math.max(3, usualWidth);
  if (first && !wide.some((other) => other.row < first.row && isPerson(other))) return first.row;
  if (wide[0].isKnown && wide[0].numbers > 0) return wide[0].row;

  const firstData = wide.findIndex(({ numbers }) => numbers > 0);
  const above = firstData < 0 ? wide : wide.slice(0, firstData);
  if (above.length === 0) return 0;
  const most = Math.max(...above.map(({ variety }) => variety));
  return (above.find(({ variety }) => variety >= most * 0.75) ?? above[0]).row;
}

function nameColumns(width: number, header: readonly Cell[], labels: readonly Cell[]): Heading[] {
  const oneLine = (cell: Cell | undefined): string => textOf(cell).replace(/\s+/g, ' ');
  const headings = Array.from({ length: width }, (_, index) => {
    const [text, label] = [oneLine(header[index]), oneLine(labels[index])];
    // Legacy Qualtrics files call their own columns V1 to V10, and name them in the second row.
    return label !== '' && /^V\d+$/.test(text) ? { index, text: label, label: text } : { index, text, label };
  });
  const counts = new Map<string, number>();
  for (const { text } of headings) counts.set(headingKey(text), (counts.get(headingKey(text)) ?? 0) + 1);
  return headings.map((heading) => {
    const { text, index } = heading;
    if (text === '') return { ...heading, name: `Column ${columnLetters(index)}` };
    return {
      ...heading,
      name: counts.get(headingKey(text)) === 1 ? text : `${text} (${columnLetters(index)})`,
    };
  });
}

/** One separator too many or too few moves every later value under the wrong heading. */
function checkRowWidths(table: Table, header: readonly Cell[], skipped: ReadonlySet<number>): void {
  const body = table.body.filter((row) => !skipped.has(row));
  const lengthOf = (row: number): number => table.rows[row - 1].length;
  const isUsuallyEven = body.filter((row) => lengthOf(row) === header.length).length > body.length / 2;
  const long = body.find((row) => {
    const cells = table.rows[row - 1];
    if (cells.length <= header.length) return false;
    // Among even rows, a longer one has shifted even when it is an empty cell that fell off its end.
    return filledWidth(cells) > header.length || (isUsuallyEven && cells.length === header.length + 1);
  });
  if (long !== undefined) {
    table.problems.push({
      message: `Row ${long} has ${plural(lengthOf(long), 'cell')}, but the header in row ${table.headerRow} has ${header.length}. A value that holds a ${table.dialect.delimiter} needs quotation marks around it.`,
      place: { row: long },
      answers: [skipRowAnswer(long)],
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
