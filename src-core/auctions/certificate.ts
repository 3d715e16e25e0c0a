import { Headcount } from './capacity.ts';
import { totalCost, type Allocation, type Market, type Offering } from './market.ts';

/**
 * What the certificate's bound may buy: bare bids and overhead, with no regard for quotas. Money that the seats
 * or a maximum left unspent is saved, not wasted, so the bound then gets only what was committed.
 */
export function certifiedOffering(
  market: Market,
  groups: Int32Array,
  { winners, payments }: Pick<Allocation, 'winners' | 'payments'>,
): Offering {
  const { rows, costs, overhead, seats, budget } = market;
  const committed = totalCost(market, payments);
  // A maximum can be full although it was the money that ran out.
  const couldPayMore = payments.some((payment) => committed + payment + overhead <= budget);
  const isFull =
    winners.length === seats || (couldPayMore && new Headcount(market, groups, winners).full !== 0);
  return {
    rows,
    costs: overhead === 0 ? costs : costs.map((cost) => cost + overhead),
    budget: isFull ? committed : budget,
  };
}
