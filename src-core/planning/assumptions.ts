import { formatCount, formatNumber, people, plural } from '../wording.ts';
import type { Guesses, Simulated } from './plan.ts';
import { plainMoney } from './sentences.ts';
import type { Forecast } from './types.ts';

/** What a forecast rests on, in a sentence or two. */
export function describeAssumptions(forecast: Simulated<Forecast>, guesses: Guesses): string {
  const { runs, bidders, mayBid, currency } = forecast;
  const { low, high, pastAuction, noShowPercent } = guesses;
  const who =
    bidders === mayBid
      ? `${bidders > 1 ? 'all ' : ''}${people(bidders)} who can bid`
      : `${formatCount(bidders)} of the ${people(mayBid)} who can bid, picked at random`;
  const asks =
    pastAuction === null && low !== null && high !== null
      ? `8 in 10 ask between ${plainMoney(low, currency)} and ${plainMoney(high, currency)}`
      : `they ask what people did in auction ${pastAuction}`;
  const absent =
    noShowPercent > 0 ? `, and ${formatNumber(noShowPercent)}% of those selected do not come` : '';
  return `From ${plural(runs, 'simulated auction')} among ${who}, where ${asks}${absent}.`;
}

/** Said plainly wherever a large pool was not simulated whole and the plan did not ask for that. */
export function largePoolNote({ bidders, mayBid }: Simulated<Forecast>, guesses: Guesses): string | null {
  if (guesses.bidders !== null || bidders === mayBid) return null;
  return `The pool is large, so this forecast supposes that ${formatCount(bidders)} of its ${people(mayBid)} bid. With more bidders, the same budget buys more.`;
}
