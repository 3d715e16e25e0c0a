// Columns that may hold what people ask to be paid, under a heading that does not plainly say “bid”.
import { currencyDecimals } from '../../money.ts';
import { formatList } from '../../wording.ts';
import { quote } from '../cells.ts';
import { columnAnswer, mergeChoices } from '../choices.ts';
import type { Choices, Column, Findings, Heading } from '../types.ts';
import { currenciesOf } from '../values/currency.ts';
import type { NumberScan } from '../values/scan.ts';
import { BID_HEADINGS, HEADINGS, wordsOf } from './headings.ts';

function says({ text, label }: Heading, pattern: RegExp): boolean {
  return pattern.test(wordsOf(text)) || pattern.test(wordsOf(label));
}

export function looksLikePrice(heading: Heading, scan: NumberScan): boolean {
  if (says(heading, HEADINGS.demand)) return true;
  if (says(heading, HEADINGS.means)) return false;
  // "Pounds" in a heading may be a weight, so it is no sign of a price.
  const isMoney = (unit: string): boolean => currenciesOf(unit) !== null && !/^pounds?$/i.test(unit);
  return (
    says(heading, HEADINGS.price) ||
    /\p{Sc}/u.test(heading.text + heading.label) ||
    [...scan.units.keys()].some(isMoney)
  );
}

function isInCents(heading: Heading, currency: string): boolean {
  return currencyDecimals(currency) > 0 && says(heading, HEADINGS.minorUnits);
}

/** No column that may hold the bids is passed over in silence. `numeric` are the columns with numbers in them. */
export function checkBidColumns(
  bid: Column | undefined,
  numeric: readonly Column[],
  currency: string,
  findings: Findings,
): void {
  const likely = numeric.filter(
    (column) =>
      column.role === 'ignored' &&
      column.reason !== null &&
      (column.reason === 'maybe-price' ||
        [HEADINGS.bidWord, ...BID_HEADINGS].some((pattern) => says(column, pattern))),
  );
  const names = (): string =>
    formatList(
      likely.map(({ name }) => quote(name)),
      6,
    );
  const inCents = (column: Column): string =>
    `Column ${quote(column.name)} seems to count in hundredths or the like, and bids are read as ${currency}. Convert the amounts and the heading in the file.`;
  if (bid) {
    if (likely.length > 0) findings.notes.push(`The bids are taken from ${quote(bid.name)}, not ${names()}.`);
    if (isInCents(bid, currency))
      findings.problems.push({ message: inCents(bid), place: { column: bid.name }, answers: [] });
    return;
  }
  if (likely.length === 0) return;
  const none: Choices = {
    columns: Object.fromEntries(likely.map(({ index }) => [index, { role: 'ignored' }])),
  };
  const unusable = likely.find((column) => isInCents(column, currency));
  findings.problems.push({
    message: `${names()} may hold bids. A bid is the whole amount, in ${currency}, that someone asks for taking part. ${unusable ? inCents(unusable) : 'Should bids come in from this file?'}`,
    place: { column: likely[0].name },
    answers: [
      ...likely
        .filter((column) => !isInCents(column, currency))
        .slice(0, 12)
        .map(({ name, index }) => columnAnswer(`Use ${quote(name)} as the bids`, index, { role: 'bid' }))
        .map(({ label, choices }) => ({ label, choices: mergeChoices(none, choices) })),
      { label: 'Import no bids', choices: none },
    ],
  });
}
