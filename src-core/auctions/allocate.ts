import { openMarket, type Allocation, type Limits, type Market } from './market.ts';
import { MECHANISMS } from './mechanisms.ts';
import type { Design } from './prepare.ts';
import type { Rules } from './rules.ts';
import type { OnProgress } from './types.ts';

export type Terms = Limits & Pick<Rules, 'mechanism' | 'constant'>;

/**
 * Runs a mechanism, without the certificate. `bids` follows `design.ids`, in whole minor units, with NaN for
 * no bid; the winners are places in the design too. For the certificate, pass `market` to `upperBound`.
 */
export function allocate(
  design: Pick<Design, 'rows'>,
  terms: Terms,
  bids: ArrayLike<number>,
  onProgress?: OnProgress,
): Allocation & { market: Market } {
  const market = openMarket(design.rows, terms, bids);
  if (market.people.length === 0) return { winners: [], payments: [], branch: null, market };
  const allocation = MECHANISMS[terms.mechanism].run(market, terms.constant, onProgress);
  checkPromises(market, allocation);
  return { ...allocation, winners: allocation.winners.map((winner) => market.people[winner]), market };
}

/** Real money follows, so a defect must stop the auction rather than pay wrongly. */
function checkPromises({ costs, budget, cap }: Market, { winners, payments }: Allocation): void {
  const isEachFair = payments.every(
    (payment, at) => Number.isInteger(payment) && payment >= costs[winners[at]] && payment <= cap,
  );
  if (isEachFair && payments.reduce((total, payment) => total + payment, 0) <= budget) return;
  throw new Error('The payments failed their check against the bids and the budget, so nothing was awarded.');
}
