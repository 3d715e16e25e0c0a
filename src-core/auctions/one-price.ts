// One price for all: the dearest leave until few enough are left, and the most informative of those are invited.
import { invite } from './invite.ts';
import { cheapestFirst, type Allocation, type Market } from './market.ts';
import { standbyLength } from './standby.ts';

export function onePrice(market: Market): Allocation {
  const { costs, budget, overhead, seats } = market;
  const order = cheapestFirst(costs);
  const everyone = BigInt(costs.length);
  const placesAt = (price: number): bigint =>
    BigInt(Math.min(seats, Math.floor(budget / (price + overhead)), costs.length));
  let staying = costs.length;
  let payment = market.cap;
  // This stops with more people than places, so that there is a choice to make on information.
  while (BigInt(staying) ** 3n > placesAt(payment) ** 2n * everyone) payment = costs[order[--staying]];

  const offers = Array.from(order.subarray(0, staying).sort(), (person) => ({ person, payment }));
  const { standby, ...invited } = invite(market, offers);
  return { ...invited, standby: standby.slice(0, standbyLength(invited.winners.length, market.standby)) };
}
