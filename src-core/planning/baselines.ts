import { openMarket, type Allocation, type Limits, type Market } from '../auctions/market.ts';
import type { Design } from '../auctions/prepare.ts';

/** What a lab would do without an auction. Neither looks at covariates. */
export type BaselineName = 'flat-rate' | 'lowest-bids';

/** Takes and returns what `allocate` does: `bids` follows the design's rows, with NaN for no bid. */
export function allocateBaseline(
  design: Pick<Design, 'rows'>,
  name: BaselineName,
  limits: Limits,
  bids: ArrayLike<number>,
): Allocation & { market: Market } {
  const market = openMarket(design.rows, limits, bids);
  const { winners, price } =
    name === 'flat-rate'
      ? flatRate(market, Math.max(medianBid(bids), limits.floor ?? 0))
      : lowestBids(market);
  return {
    winners: winners.map((winner) => market.people[winner]),
    payments: winners.map(() => price),
    branch: null,
    market,
  };
}

interface OnePrice {
  /** Places in the market. */
  winners: number[];
  price: number;
}

/** The lower median, so that it is a whole amount; 0 where nobody has bid. */
export function medianBid(bids: ArrayLike<number>): number {
  const sorted = Float64Array.from(bids)
    .filter((bid) => !Number.isNaN(bid))
    .sort();
  return sorted[(sorted.length - 1) >> 1] ?? 0;
}

/** Whoever accepts the rate is taken, in draw order, until the money runs out. */
function flatRate({ costs, budget, cap }: Market, rate: number): OnePrice {
  const price = Math.min(rate, cap);
  const winners: number[] = [];
  for (let person = 0; person < costs.length && (winners.length + 1) * price <= budget; person++) {
    if (costs[person] <= price) winners.push(person);
  }
  return { winners, price };
}

/**
 * As many of the lowest bidders as one price can pay. The price is the least of the first losing bid,
 * an equal share of the budget and the cap, which makes this truthful too.
 */
function lowestBids({ costs, budget, cap }: Market): OnePrice {
  const order = cheapestFirst(costs);
  let count = 0;
  while (count < order.length && (count + 1) * costs[order[count]] <= budget) count++;
  const firstLoser = count < order.length ? costs[order[count]] : cap;
  return {
    winners: Array.from(order.subarray(0, count)),
    price: Math.min(firstLoser, Math.floor(budget / count)),
  };
}

/** Ties go to the earlier in the draw. */
function cheapestFirst(costs: Float64Array): Int32Array {
  return Int32Array.from(costs.keys()).sort((a, b) => costs[a] - costs[b] || a - b);
}
