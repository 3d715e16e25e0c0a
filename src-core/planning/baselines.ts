import { Headcount } from '../auctions/capacity.ts';
import {
  cheapestFirst,
  inDesign,
  openMarket,
  stepDown,
  stepUp,
  type Allocation,
  type Bidders,
  type Limits,
  type Market,
} from '../auctions/market.ts';
import { standbyLength } from '../auctions/standby.ts';

/** What a lab would do without an auction. Neither looks at covariates, except to keep to the quotas. */
export type BaselineName = 'flat-rate' | 'lowest-bids';

/** Takes and returns what `allocate` does: `bids` follows the design's rows, with NaN for no bid. */
export function allocateBaseline(
  design: Bidders,
  name: BaselineName,
  limits: Limits,
  bids: ArrayLike<number>,
): Allocation & { market: Market } {
  const market = openMarket(design, limits, bids);
  const { order, winners, price } =
    name === 'flat-rate'
      ? flatRate(market, Math.max(medianBid(bids), limits.floor ?? 0))
      : lowestBids(market);
  const chosen = new Set(winners);
  const waiting =
    market.standby === 0 ? [] : order.filter((at) => !chosen.has(at) && market.costs[at] <= price);
  return inDesign(market, {
    winners,
    payments: winners.map(() => price),
    standby: waiting
      .slice(0, standbyLength(winners.length, market.standby))
      .map((person) => ({ person, payment: price })),
    branch: null,
  });
}

/** People are places in the market. */
interface Choice {
  /** The order in which the way considers people. */
  order: number[];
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

/** Those in `order` for whom there is room, the minima filled first. A budget takes people from its front. */
function lineUp(market: Market, order: number[]): number[] {
  if (market.quotas.length === 0) return order.slice(0, market.seats);
  const headcount = new Headcount(market, market.groups, []);
  const line = new Set<number>();
  const take = (person: number): void => {
    if (line.has(person) || !headcount.hasRoomFor(person)) return;
    line.add(person);
    headcount.add(person);
  };
  for (const person of order) if (market.groups[person] & headcount.short) take(person);
  order.forEach(take);
  return [...line];
}

/** Whoever accepts the rate is taken, in draw order, until the money runs out. */
function flatRate(market: Market, rate: number): Choice {
  const { costs, budget, cap, step, overhead } = market;
  const price = Math.min(stepUp(rate, step), cap);
  const order = [...costs.keys()].filter((person) => costs[person] <= price);
  return { order, winners: lineUp(market, order).slice(0, Math.floor(budget / (price + overhead))), price };
}

/**
 * As many of the lowest bidders as one price can pay. The price is the least of the first losing bid,
 * an equal share of the budget and the cap, which without quotas makes this truthful too.
 */
function lowestBids(market: Market): Choice {
  const { costs, budget, cap, step, overhead } = market;
  const order = Array.from(cheapestFirst(costs));
  const winners: number[] = [];
  let highest = 0;
  for (const person of lineUp(market, order)) {
    const price = Math.max(highest, stepUp(costs[person], step));
    if ((winners.length + 1) * (price + overhead) > budget) break;
    winners.push(person);
    highest = price;
  }
  const chosen = new Set(winners);
  const firstLoser = order.find((person) => !chosen.has(person) && stepUp(costs[person], step) >= highest);
  const share = stepDown(Math.floor(budget / winners.length) - overhead, step);
  return {
    order,
    winners,
    price: Math.min(firstLoser === undefined ? cap : stepUp(costs[firstLoser], step), share),
  };
}
