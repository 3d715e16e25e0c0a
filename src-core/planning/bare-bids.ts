import { Headcount } from '../auctions/capacity.ts';
import type { Allocation, Market } from '../auctions/market.ts';
import { groupPatterns } from '../auctions/patterns.ts';
import { Gains } from '../auctions/proportional-share/gains.ts';
import { CHEAPEST_FIRST, Queue } from '../auctions/queue.ts';
import { squaredLength } from '../design/rows.ts';

/**
 * The paper's non-strategic benchmark: the better of the greedy selection and the best single person, each paid
 * their bid. It is not truthful: people who knew that they would be paid their bid would raise it.
 * It keeps to the overhead, the seats and the maxima.
 */
export function bareBidBenchmark(market: Market): Pick<Allocation, 'winners' | 'payments'> {
  const { rows, budget, overhead, groups, people } = market;
  const costs = market.costs.map((cost) => cost + overhead);
  const headcount = new Headcount(market, groups, []);
  const mayBeAlone = people.map((_, at) => headcount.hasRoomFor(at));
  if (people.length === 0) return { winners: [], payments: [] };
  const patterns = groupPatterns(rows);
  const gains = Gains.of(patterns.rows);
  const queue = Queue.of(patterns, costs, CHEAPEST_FIRST, gains);
  const greedy: number[] = [];
  let left = budget;
  for (let pick = queue.take(gains); pick >= 0 && costs[pick] <= left; pick = queue.take(gains)) {
    if (headcount.size === market.seats) break;
    if (!headcount.hasRoomFor(pick)) continue;
    headcount.add(pick);
    greedy.push(pick);
    left -= costs[pick];
    gains.add(patterns.patternOf[pick]);
  }
  const lengths = people.map((_, at) => (mayBeAlone[at] ? squaredLength(rows, at) : 0));
  const best = lengths.reduce((longest, length, at) => (length > lengths[longest] ? at : longest), 0);
  const picks = Math.log1p(lengths[best]) > gains.value ? [best] : greedy;
  return { winners: picks.map((pick) => people[pick]), payments: picks.map((pick) => market.costs[pick]) };
}
