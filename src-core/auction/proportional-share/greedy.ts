import { groupKinds, type Kinds } from '../kinds.ts';
import type { Allocation, Market } from '../market.ts';
import { CHEAPEST_FIRST, Queue } from '../queue.ts';
import { largestBid } from '../ranking.ts';
import type { OnProgress } from '../types.ts';
import { Gains } from './gains.ts';

/** How far behind each pick a bidder still counts as a contender. It changes the speed, never the result. */
const CONTENDER_MARGIN = 1.6;

/** The greedy run on the bids as they are. */
interface Run {
  market: Market;
  kinds: Kinds;
  picks: number[];
  /** At each step, the failing one included: everyone with cost / gain up to this was a contender. */
  reaches: number[];
  /** The last step at which each kind was a contender, or -1. */
  lastContended: Int32Array;
}

/** The greedy branch's picks, each with the lesser of the cap and their greedy threshold. */
export function greedyBranch(market: Market, onProgress?: OnProgress): Allocation {
  const kinds = groupKinds(market.rows);
  const gains = Gains.of(kinds.rows);
  const queue = Queue.of(kinds, market.costs, CHEAPEST_FIRST, gains);
  const run = runGreedy(market, kinds, queue.clone(), gains.clone());
  const { picks, lastContended } = run;
  let contenders = queue;
  const payments = picks.map((winner, step) => {
    onProgress?.(1 - (1 - step / picks.length) ** 2);
    contenders = contenders.select((kind) => lastContended[kind] >= step);
    contenders.take(gains);
    queue.take(gains);
    const payment =
      threshold(run, step, contenders.clone(), gains.clone(), run.reaches) ??
      threshold(run, step, queue.clone(), gains.clone(), null);
    gains.add(kinds.kindOf[winner]);
    return payment;
  });
  return { winners: picks, payments, branch: 'greedy' };
}

function runGreedy(market: Market, kinds: Kinds, queue: Queue, gains: Gains): Run {
  const run: Run = {
    market,
    kinds,
    picks: [],
    reaches: [],
    lastContended: new Int32Array(kinds.rows.count).fill(-1),
  };
  for (let pick = queue.take(gains); pick >= 0; pick = queue.take(gains)) {
    const kind = kinds.kindOf[pick];
    const reach = queue.level * gains.influence(kind) * CONTENDER_MARGIN;
    for (const contender of [kind, ...queue.kindsWithin(reach, gains)])
      run.lastContended[contender] = run.picks.length;
    run.reaches.push(reach);
    if (market.costs[pick] > fairShare(market, gains, kind)) break;
    run.picks.push(pick);
    gains.add(kind);
  }
  return run;
}

/** The largest whole bid that passes the test c ≤ (B/2) · Δ / V(S + i). */
function fairShare({ budget }: Market, gains: Gains, kind: number): number {
  const gain = gains.score(kind);
  return Math.floor(((budget / 2) * gain) / (gains.value + gain));
}

/**
 * Carries the run on without the winner, from the step that picked them: no higher bid is picked sooner.
 * With `reaches` the queue holds contenders only, and the answer is null unless the rest provably never lead:
 * once the run's first k picks but the winner are in, their gains are at most those at step k times the
 * winner's influence.
 */
function threshold(run: Run, step: number, queue: Queue, gains: Gains, reaches: null): number;
function threshold(run: Run, step: number, queue: Queue, gains: Gains, reaches: number[]): number | null;
function threshold(
  run: Run,
  step: number,
  queue: Queue,
  gains: Gains,
  reaches: number[] | null,
): number | null {
  const { market, picks } = run;
  const { kindOf } = run.kinds;
  const winner = picks[step];
  const kind = kindOf[winner];
  const rivals = new Set<number>();
  let matched = step + 1;
  let highest = 0;
  for (;;) {
    const rival = queue.take(gains);
    if (reaches && !(rival >= 0 && queue.level * gains.influence(kind) <= reaches[matched])) return null;
    const most = Math.min(market.cap, fairShare(market, gains, kind));
    const ahead = rival < 0 ? most : largestBid(gains.score(kind), queue.level, winner < rival, most);
    highest = Math.max(highest, ahead);
    // The fair share only falls, so once it binds no later step can do better.
    if (highest >= most || market.costs[rival] > fairShare(market, gains, kindOf[rival])) return highest;
    gains.add(kindOf[rival]);
    rivals.add(rival);
    while (rivals.delete(picks[matched])) matched++;
  }
}
