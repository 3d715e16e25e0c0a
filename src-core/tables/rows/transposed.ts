// A sheet with its headings down the first column, and one person in each column after it.
import { filledWidth, missingTest, textOf } from '../cells.ts';
import { isKeyHeading } from '../columns/headings.ts';
import { checkCount, MAX_CELLS, MAX_COLUMNS } from '../limits.ts';
import type { Cell, Choices, Grid } from '../types.ts';
import { isNumberCell } from '../values/numbers.ts';

const isMissing = missingTest([], 'numbers');

export function withPeopleInRows(grid: Grid, { transpose }: Choices): Grid {
  if (transpose) {
    const note = 'Each column was read as a person. Row numbers count the columns: row 3 is column C.';
    return { ...grid, rows: turned(grid.rows), notes: [...grid.notes, note] };
  }
  if (transpose === undefined && looksTransposed(grid.rows)) {
    grid.problems.push({
      message:
        'The sheet seems to have one person a column, with the headings down the side. A roster has one person a row.',
      place: {},
      answers: [
        { label: 'Read each column as a person', choices: { transpose: true } },
        { label: 'Read it as it is', choices: { transpose: false } },
      ],
    });
  }
  return grid;
}

function turned(rows: readonly Cell[][]): Cell[][] {
  const filled = rows.filter((row) => filledWidth(row) > 1);
  const width = filled.reduce((most, row) => Math.max(most, filledWidth(row)), 0);
  checkCount(filled.length, MAX_COLUMNS, 'columns');
  checkCount(width * filled.length, MAX_CELLS, 'cells');
  return Array.from({ length: width }, (_, at) => filled.map((row) => row[at] ?? ''));
}

/** In a roster each column holds one kind of value. Here each row does, and the top one holds codes or names. */
function looksTransposed(rows: readonly Cell[][]): boolean {
  if (rows.length > MAX_COLUMNS) return false;
  const lines = rows
    .slice(0, 60)
    .filter((row) => filledWidth(row) > 3)
    .map((row) => row.map(textOf));
  const start = lines.reduce((first, line) => Math.min(first, line.findIndex(Boolean)), Infinity);
  const sides = lines.map((line) => line[start]);
  const across = lines.map((line) => line.slice(start + 1).filter((text) => !isMissing(text)));
  if (lines.length < 2 || sides.some(isNumberCell) || across.some((texts) => texts.some(isKeyHeading)))
    return false;
  const shares = across.slice(1).map((texts) => texts.filter(isNumberCell).length / texts.length);
  if (!shares.some((share) => share > 0.8) || shares.some((share) => share > 0.2 && share <= 0.8))
    return false;

  const isHeading = (text: string): boolean => isKeyHeading(text) || /^(age|sex|gender)$/i.test(text);
  const headings = new Set(sides.slice(1).filter((text) => text !== sides[0] && isHeading(text)));
  if (headings.size > 0) return true;
  const areCodes = across[0].every((text) => /\d/.test(text)) && !sides.some((text) => /\d/.test(text));
  // Text further down than a row of descriptions could be.
  return areCodes && shares.slice(1).some((share) => share <= 0.2);
}
