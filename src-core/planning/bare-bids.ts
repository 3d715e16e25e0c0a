import type { Allocation, Market } from '../auctions/market.ts';
import { groupPatterns } from '../auctions/patterns.ts';
import { Gains } from '../auctions/proportional-share/gains.ts';
import { CHEAPEST_FIRST, Queue } from '../auctions/queue.ts';
import { squaredLength } from '../design/rows.ts';

/**
 * The paper's non-strategic benchmark: the better of the greedy selection and the best single person, each paid
 * their bid. It is not truthful: people who knew that they would be paid their bid would raise it.
 */
export function bareBidBenchmark(market: Market): Pick<Allocation, 'winners' | 'payments'> {
  const { rows, costs, budget, people } = market;
  if (people.length === 0) return { winners: [], payments: [] };
  const patterns = groupPatterns(rows);
  const gains = Gains.of(patterns.rows);
  const queue = Queue.of(patterns, costs, CHEAPEST_FIRST, gains);
  const greedy: number[] = [];
  let left = budget;
  for (let pick = queue.take(gains); pick >= 0 && costs[pick] <= left; pick = queue.take(gains)) {
    greedy.push(pick);
    left -= costs[pick];
    gains.add(patterns.patternOf[pick]);
  }
  const lengths = people.map((_, at) => squaredLength(rows, at));
  const best = lengths.reduce((longest, length, at) => (length > lengths[longest] ? at : longest), 0);
  const picks = Math.log1p(lengths[best]) > gains.value ? [best] : greedy;
  return { winners: picks.map((pick) => people[pick]), payments: picks.map((pick) => costs[pick]) };
}
