import { InputError } from '../../errors.ts';
import { fromDecimal, MAX_MONEY } from '../../money.ts';
import { cellProblem, quote, textOf, type ColumnCells } from '../cells.ts';
import { skipRowAnswer } from '../choices.ts';
import type { Profile } from '../columns/roles.ts';
import type { Findings } from '../types.ts';
import { currenciesOf, currencyInHeading, likelyCurrency } from './currency.ts';

export const DEFAULT_CURRENCY = 'USD';
const NEVER_CONVERTED = 'Amounts are never converted.';

/** Holds the bids to the expected currency or, if none is expected, finds the one that they show. */
export function settleCurrency(
  { heading, column, scan }: Profile,
  expected: string | null,
  findings: Findings,
): string {
  const inHeading = currencyInHeading(`${heading.text} ${heading.label}`);
  const signs = [...(inHeading ? [inHeading] : []), ...scan.units.keys()].filter((unit) =>
    currenciesOf(unit),
  );
  // A code says more than a sign that many currencies share.
  const telling = signs.find((sign) => currenciesOf(sign)?.length === 1) ?? signs[0];
  const currency = expected ?? (telling && likelyCurrency(telling)) ?? DEFAULT_CURRENCY;
  if (expected === null && currency !== DEFAULT_CURRENCY) {
    findings.notes.push(
      `The bids are marked ${quote(telling)}, so all amounts are taken to be in ${currency}.`,
    );
  }

  const isForeign = (unit: string): boolean => !currenciesOf(unit)?.includes(currency);
  if (inHeading && isForeign(inHeading)) {
    findings.problems.push({
      message: `The heading ${quote(heading.label || heading.text)} names a currency other than ${currency}. ${NEVER_CONVERTED}`,
      place: { column: column.name, field: 'currency' },
      answers: [],
    });
  }
  const foreign = [...scan.units].find(([unit]) => unit !== '' && isForeign(unit));
  if (foreign) {
    const isCurrency = currenciesOf(foreign[0]) !== null;
    const problem = cellProblem(
      column,
      foreign[1],
      isCurrency ? `is not in ${currency}. ${NEVER_CONVERTED}` : 'is not an amount.',
    );
    findings.problems.push(
      isCurrency ? { ...problem, place: { ...problem.place, field: 'currency' } } : problem,
    );
  }
  return currency;
}

/** A column headed "currency" speaks for the bid beside it. */
export function checkCurrencyColumn(column: ColumnCells, currency: string, findings: Findings): void {
  const at = column.cells.findIndex((cell) => currenciesOf(textOf(cell))?.includes(currency) === false);
  if (at < 0) return;
  const problem = cellProblem(column, at, `is not ${currency}. ${NEVER_CONVERTED}`);
  findings.problems.push({ ...problem, place: { ...problem.place, field: 'currency' } });
}

export function toMinorUnits(
  column: ColumnCells,
  values: readonly (number | null)[],
  currency: string,
  findings: Findings,
): (number | null)[] {
  let faults = 0;
  // Many people bid the same amount.
  const amounts = new Map<number, number>();
  return values.map((value, at) => {
    if (value === null || faults >= 3) return null;
    const known = amounts.get(value);
    if (known !== undefined) return known;
    try {
      const amount = fromDecimal(plainDigits(value), currency, { value: textOf(column.cells[at]) });
      amounts.set(value, amount);
      return amount;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults++;
      const fault = error.message.slice(error.message.lastIndexOf('”') + 2);
      findings.problems.push(cellProblem(column, at, fault, [skipRowAnswer(column.rows[at])]));
      return null;
    }
  });
}

/** Fifteen digits give back exactly what was written, and drop the noise that a formula leaves. */
function plainDigits(value: number): string {
  if (value > MAX_MONEY) return String(MAX_MONEY + 1);
  return value !== 0 && Math.abs(value) < 1e-6 ? `${value < 0 ? '-' : ''}0.000001` : value.toPrecision(15);
}
