// Splits those who stayed in into the invited and the standby list. It reads offers and covariates, never a bid.
import { selectRows } from '../design/rows.ts';
import { Headcount } from './capacity.ts';
import { ClockScores } from './clock/scores.ts';
import { Departures } from './departures.ts';
import type { Allocation, Market, Offer } from './market.ts';
import { groupPatterns } from './patterns.ts';

/** `offers` are in draw order. */
export function invite(market: Omit<Market, 'costs'>, offers: readonly Offer[]): Allocation {
  const costs = Float64Array.from(offers, ({ payment }) => payment + market.overhead);
  const groups = Int32Array.from(offers, ({ person }) => market.groups[person]);
  // One price can start with more on offer than a double holds exactly.
  let excess = costs.reduce((total, cost) => total + BigInt(cost), BigInt(-market.budget));
  if (excess <= 0n && new Headcount(market, groups, costs.keys()).hasRoom) return allocationOf(offers, []);

  const people = offers.map(({ person }) => person);
  const patterns = groupPatterns(selectRows(market.rows, people));
  const departures = new Departures({ patterns, costs, groups }, market, ClockScores.squared(patterns));
  const { headcount } = departures;
  const movedOut: number[] = [];
  while (excess > 0n || !headcount.hasRoom) {
    const at = departures.next();
    departures.leave(at);
    excess -= BigInt(costs[at]);
    movedOut.push(at);
  }

  let left = -Number(excess);
  const waiting: number[] = [];
  for (const at of movedOut.reverse()) {
    if (costs[at] <= left && headcount.hasRoomFor(at)) {
      left -= costs[at];
      headcount.add(at);
    } else waiting.push(at);
  }
  const isWaiting = new Set(waiting);
  return allocationOf(
    offers.filter((_, at) => !isWaiting.has(at)),
    waiting.map((at) => offers[at]),
  );
}

function allocationOf(invited: readonly Offer[], standby: Offer[]): Allocation {
  return {
    winners: invited.map(({ person }) => person),
    payments: invited.map(({ payment }) => payment),
    standby,
    branch: null,
  };
}
