// Picks the sheet with the people on it, in a workbook of any format.
import { InputError } from '../../errors.ts';
import { formatList, plural } from '../../wording.ts';
import { foldText, quote, textOf } from '../cells.ts';
import { isKeyHeading } from '../columns/headings.ts';
import type { Cell, Choices, Findings, Grid } from '../types.ts';

export interface Worksheet {
  rows: Cell[][];
  hiddenRows: number[];
}

export interface Sheet {
  name: string;
  isHidden: boolean;
  /** May stop once it has `enoughRows`. */
  read: (enoughRows?: number) => Worksheet;
}

export function readChosenSheet(sheets: readonly Sheet[], choices: Choices): Grid {
  const findings: Findings = { problems: [], notes: [] };
  const sheet = choices.sheet === undefined ? guessSheet(sheets, findings) : findSheet(sheets, choices.sheet);
  const { rows, hiddenRows } = sheet.read();
  if (hiddenRows.length > 0) {
    findings.notes.push(
      `The sheet hides ${plural(hiddenRows.length, 'row')} (${formatList(hiddenRows.map(String), 5)}). Hidden rows are read like the others.`,
    );
  }
  const names = sheets.map(({ name }) => name);
  return {
    ...findings,
    rows,
    dialect: { encoding: null, delimiter: null, sheet: sheet.name, sheets: names },
  };
}

function findSheet(sheets: readonly Sheet[], wanted: string): Sheet {
  const sheet =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => foldText(name) === foldText(wanted));
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => quote(name));
  throw new InputError(`There is no sheet ${quote(wanted)}. The workbook has ${formatList(names, 12)}.`);
}

/** Takes the only sheet with anything on it, or the only one with IDs or bids. Otherwise it asks. */
function guessSheet(sheets: readonly Sheet[], findings: Findings): Sheet {
  if (sheets.length === 1) return sheets[0];
  const filled = sheets
    .filter(({ isHidden }) => !isHidden)
    .map((sheet) => ({
      sheet,
      top: sheet.read(30).rows.filter((row) => row.length > 0),
    }))
    .filter(({ top }) => top.length > 0);
  const likely = filled.filter(({ top }) =>
    top.slice(0, 30).some((row) => row.some((cell) => isKeyHeading(textOf(cell)))),
  );
  const candidates = (likely.length > 0 ? likely : filled).map(({ sheet }) => sheet);
  if (candidates.length > 1) {
    findings.problems.push({
      message: 'The workbook has several sheets that could hold the table. Which one is it?',
      place: {},
      answers: candidates.map(({ name }) => ({ label: `Read ${quote(name)}`, choices: { sheet: name } })),
    });
  } else if (filled.length > 1) {
    findings.notes.push(`Of the workbook’s sheets, only ${quote(candidates[0].name)} was read.`);
  }
  return candidates[0] ?? sheets[0];
}
