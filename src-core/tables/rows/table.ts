// Finds the header and the body among a file's cells.
import { InputError } from '../../errors.ts';
import { formatList } from '../../wording.ts';
import { filledWidth, headingKey, isBlank, quote, textOf } from '../cells.ts';
import { checkCount, MAX_CELLS } from '../limits.ts';
import type { Cell, Choices, Grid, Heading, SourceName, Table } from '../types.ts';
import { isNumberCell } from '../values/numbers.ts';
import { guessHeaderRow, nameColumns } from './header.ts';
import { checkRowWidths, rowNamesQuestion, rowNamesVerdict } from './row-widths.ts';
import { qualtricsHeaderRows, recogniseSource, SOURCES } from './sources.ts';
import { hasSubheadings, joinSubheadings } from './subheadings.ts';
import { withPeopleInRows } from './transposed.ts';

/** `expected` holds headings that the caller knows the table to have. */
export function findTable(file: Grid, choices: Choices, expected: readonly string[] = []): Table {
  const grid = file.variables ? file : withPeopleInRows(file, choices);
  const { rows } = grid;
  const filled: number[] = [];
  rows.forEach((row, index) => row.every(isBlank) || filled.push(index + 1));
  if (filled.length === 0 && grid.dialect.sheets.length < 2) throw new InputError('The file is empty.');

  const headerRow = grid.variables
    ? 1
    : (choices.headerRow ?? guessHeaderRow(rows, filled.slice(0, 60), expected));
  if (headerRow > 0 && !filled.includes(headerRow)) {
    grid.problems.push({
      message: `Row ${headerRow} is empty, so it cannot be the header.`,
      place: {},
      answers: [],
    });
  }
  const below = filled.filter((row) => row > headerRow);
  const { source, texts, labels, extraRows } = readHeader(grid, headerRow, below, choices);
  const body = below.slice(extraRows);
  const isText = grid.dialect.delimiter !== null && headerRow > 0;
  const isOneShort = isText && rows[body[0] - 1]?.length === texts.length + 1;
  const verdict = isOneShort
    ? rowNamesVerdict(
        texts,
        body.map((row) => rows[row - 1]),
      )
    : null;
  const hasRowNames = choices.rowNames ?? verdict === 'sure';
  const header = hasRowNames ? ['row names', ...texts] : texts;
  const width = body.reduce((most, row) => Math.max(most, filledWidth(rows[row - 1])), filledWidth(header));

  checkCount(width * body.length, MAX_CELLS, 'cells');

  const table: Table = {
    ...grid,
    source,
    headerRow,
    headings: nameColumns(width, header, hasRowNames ? ['', ...labels] : labels),
    body,
    leftOut: filled
      .filter((row) => row < headerRow)
      .map((row) => ({ row, id: null, reason: 'above the header' })),
  };
  if (verdict && !hasRowNames) table.problems.push(rowNamesQuestion(table));
  else if (isText) checkRowWidths(table, header, new Set(choices.skipRows));
  return table;
}

interface Header {
  source: SourceName | null;
  texts: readonly Cell[];
  labels: readonly Cell[];
  /** How many of the rows under the first belong to it. */
  extraRows: number;
}

function readHeader(grid: Grid, headerRow: number, below: readonly number[], choices: Choices): Header {
  const texts = grid.rows[headerRow - 1] ?? [];
  const [second = [], third = []] = below.slice(0, 2).map((row) => grid.rows[row - 1]);
  const source = recogniseSource(texts);
  if (grid.variables)
    return { source, texts, labels: grid.variables.map(({ label }) => label), extraRows: 0 };

  const qualtricsRows = qualtricsHeaderRows([texts, second, third]);
  if (qualtricsRows > 0)
    return {
      source: 'Qualtrics',
      texts,
      labels: qualtricsRows > 1 ? second : [],
      extraRows: qualtricsRows - 1,
    };
  if (source === 'SoSci Survey' && second.length > 0 && !second.some(isNumberCell))
    return { source, texts, labels: second, extraRows: 1 };
  if (
    !choices.keepRows?.includes(below[0]) &&
    hasSubheadings(grid.rows, [headerRow, ...below.slice(0, 60)])
  ) {
    grid.notes.push(`Rows ${headerRow} and ${below[0]} were read together as the header.`);
    return { source, ...joinSubheadings(texts, second), extraRows: 1 };
  }
  const prefix = source && SOURCES[source].prefix;
  const labels = texts.map(textOf).map((text) => (prefix?.test(text) ? text.replace(prefix, '') : ''));
  return { source, texts, labels, extraRows: 0 };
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
