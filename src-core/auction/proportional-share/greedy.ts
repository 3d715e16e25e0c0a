import { groupKinds } from '../kinds.ts';
import type { Allocation, Market } from '../market.ts';
import { CHEAPEST_FIRST, Queue } from '../queue.ts';
import { largestBid } from '../ranking.ts';
import type { OnProgress } from '../types.ts';
import { Gains } from './gains.ts';

/** The greedy branch's picks, each with the lesser of the cap and their greedy threshold. */
export function greedyBranch(market: Market, onProgress?: OnProgress): Allocation {
  const kinds = groupKinds(market.rows);
  const gains = Gains.of(kinds.rows);
  const queue = Queue.of(kinds, market.costs, CHEAPEST_FIRST, gains);
  const winners: number[] = [];
  const payments: number[] = [];
  for (let pick = queue.take(gains); pick >= 0; pick = queue.take(gains)) {
    const kind = kinds.kindOf[pick];
    if (market.costs[pick] > fairShare(market, gains, kind)) break;
    winners.push(pick);
    payments.push(threshold(market, kinds.kindOf, pick, queue.clone(), gains.clone()));
    gains.add(kind);
    onProgress?.(0);
  }
  return { winners, payments, branch: 'greedy' };
}

/** The largest whole bid that passes the test c ≤ (B/2) · Δ / V(S + i). */
function fairShare({ budget }: Market, gains: Gains, kind: number): number {
  const gain = gains.score(kind);
  return Math.floor((budget / 2) * (gain / (gains.value + gain)));
}

/** Carries the run on without the winner, from the step that picked them: no higher bid is picked sooner. */
function threshold(market: Market, kindOf: Int32Array, winner: number, queue: Queue, gains: Gains): number {
  const kind = kindOf[winner];
  let highest = 0;
  for (;;) {
    const most = Math.min(market.cap, fairShare(market, gains, kind));
    const rival = queue.take(gains);
    const ahead = rival < 0 ? most : largestBid(gains.score(kind), queue.level, winner < rival, most);
    highest = Math.max(highest, ahead);
    // The fair share only falls, so once it binds no later step can do better.
    if (highest >= most || market.costs[rival] > fairShare(market, gains, kindOf[rival])) return highest;
    gains.add(kindOf[rival]);
  }
}
