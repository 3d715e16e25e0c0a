import { cellProblem, quote, textOf, type ColumnCells } from '../cells.ts';
import { columnAnswer } from '../choices.ts';
import { DECIMAL_MARKS, type DecimalMark, type Delimiter, type Findings, type Problem } from '../types.ts';
import type { NumberScan } from './scan.ts';

/** What is known about a column's decimal mark, apart from its own cells. */
export interface MarkClues {
  /** The user's word on this column, which its cells must then obey. */
  chosen?: DecimalMark;
  /** The user's word on the columns that are in doubt. */
  fallback?: DecimalMark;
  /** The marks that other columns prove. */
  elsewhere: ReadonlySet<DecimalMark>;
  delimiter: Delimiter | null;
  /** True where the file's maker never separates thousands. */
  neverGrouped: boolean;
  /** For a column of money, the decimals that its currency has. */
  currencyDecimals?: number;
}

const other = (mark: DecimalMark): DecimalMark => (mark === 'point' ? 'comma' : 'point');

export function provenMarks(scan: NumberScan): DecimalMark[] {
  return DECIMAL_MARKS.filter((mark) => scan.proofs[mark] !== undefined);
}

/** Decides the column's decimal mark, and gives its values with the open numbers settled by it. */
export function settleNumbers(
  column: ColumnCells,
  scan: NumberScan,
  clues: MarkClues,
  findings: Findings,
): { values: (number | null)[]; decimal: DecimalMark | null } {
  const proven = provenMarks(scan);
  const open = DECIMAL_MARKS.filter((mark) => scan.open[mark].length > 0);
  let decimal: DecimalMark | null = clues.chosen ?? (proven.length === 1 ? proven[0] : null);

  const contrary = clues.chosen && scan.proofs[other(clues.chosen)];
  if (contrary !== undefined) {
    findings.problems.push(cellProblem(column, contrary, `is not a number with a decimal ${clues.chosen}.`));
  } else if (!clues.chosen && proven.length === 2) {
    const [point, comma] = proven.map((mark) => quote(textOf(column.cells[scan.proofs[mark] ?? 0])));
    const mixture = `mixes decimal points and commas (${point}, ${comma})`;
    if (open.length === 0)
      findings.notes.push(`Column ${quote(column.name)} ${mixture}. Both were read as decimals.`);
    else {
      const fault = `could be read two ways, in a column that ${mixture}. Use one mark throughout.`;
      findings.problems.push(cellProblem(column, scan.open[open[0]][0], fault));
    }
  } else if (open.length > 0) {
    const isGuess = decimal === null && !clues.fallback;
    decimal ??= clues.fallback ?? (open.length === 1 ? guessMark(open[0], scan, clues) : null);
    if (decimal === null) findings.problems.push(markQuestion(column, scan, open[0], clues));
    else if (
      !clues.chosen &&
      !clues.fallback &&
      (open.includes(other(decimal)) || (isGuess && decimal === 'comma'))
    ) {
      const mark = open.includes(other(decimal)) ? other(decimal) : decimal;
      const at = scan.open[mark][0];
      const value = mark === decimal ? scan.values[at] : asThousands(scan.values[at]);
      findings.notes.push(
        `In column ${quote(column.name)}, ${quote(textOf(column.cells[at]))} was read as ${value}.`,
      );
    }
  }

  const values = new Array<number | null>(scan.values.length);
  for (let at = 0; at < values.length; at++) values[at] = scan.values[at];
  if (scan.count < values.length)
    scan.values.forEach((value, at) => Number.isNaN(value) && (values[at] = null));
  if (decimal) for (const at of scan.open[other(decimal)]) values[at] = asThousands(scan.values[at]);
  // Until the mark is settled these have no value, and so no fault of their own.
  if (!decimal && clues.currencyDecimals !== undefined)
    for (const mark of open) for (const at of scan.open[mark]) values[at] = null;
  return { values, decimal };
}

function asThousands(value: number): number {
  return Math.round(value * 1000);
}

/** For a column whose only marks are in numbers like 1.234. Null unless the clues all point one way. */
function guessMark(written: DecimalMark, scan: NumberScan, clues: MarkClues): DecimalMark | null {
  const { elsewhere, delimiter, currencyDecimals } = clues;
  if (clues.neverGrouped) return written;
  if (elsewhere.size === 2) return null;
  const [proven] = elsewhere;
  const usual = proven ?? (delimiter === 'comma' ? 'point' : delimiter === 'semicolon' ? 'comma' : null);
  if (usual === null) return null;

  if (usual !== written) {
    // Read as thousands, the value grows a thousandfold, so a habit of semicolons is not enough to go on.
    const isSure = proven !== undefined || written === 'comma';
    return isSure && currencyDecimals !== 3 ? usual : null;
  }
  if (currencyDecimals === 0 || (currencyDecimals === 2 && proven === undefined)) return null;
  // 850 beside 1.200 looks like thousands, whatever the rest of the file does.
  const marked = new Set(scan.open[written]);
  const largest = [0, 0];
  scan.values.forEach((value, at) => {
    const kind = Number(marked.has(at));
    largest[kind] = Math.max(largest[kind], Math.abs(value) || 0);
  });
  return largest[0] >= 100 && largest[0] > 5 * largest[1] ? null : written;
}

function markQuestion(
  column: ColumnCells,
  scan: NumberScan,
  written: DecimalMark,
  { currencyDecimals }: MarkClues,
): Problem {
  const at = scan.open[written][0];
  const [small, large] = [scan.values[at], asThousands(scan.values[at])];
  const thousands = columnAnswer(`Read it as ${large}, with thousands`, column.index, {
    decimal: other(written),
  });
  if (currencyDecimals === 0 && scan.open[written].some((cell) => !Number.isInteger(scan.values[cell]))) {
    const fault = `can only be an amount if the ${written} marks thousands, since this currency has no decimals.`;
    return cellProblem(column, at, fault, [thousands]);
  }
  return cellProblem(column, at, `could be read two ways: the ${written} may mark decimals or thousands.`, [
    columnAnswer(`Read it as ${small}, with decimals`, column.index, { decimal: written }),
    thousands,
  ]);
}
