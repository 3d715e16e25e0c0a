import { ibanFault, plainIban } from '../../participants/iban.ts';
import { cellProblem, textOf, type ColumnCells, type IsMissing } from '../cells.ts';
import type { Findings } from '../types.ts';

const MOST_REPORTED = 10;

/** Money sent to a mistyped IBAN may never come back, so each one that fails its check stops the import. */
export function readIbans(column: ColumnCells, isMissing: IsMissing, findings: Findings): (string | null)[] {
  let reported = 0;
  return column.cells.map(textOf).map((text, at) => {
    if (isMissing(text)) return null;
    const fault = ibanFault(text);
    if (fault === null) return plainIban(text);
    const answer = { label: 'Leave this IBAN out', choices: { missing: [text] } };
    if (reported++ < MOST_REPORTED) findings.problems.push(cellProblem(column, at, fault, [answer]));
    return null;
  });
}
