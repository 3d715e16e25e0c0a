import type { Allocation, Market } from '../market.ts';
import { groupPatterns, type Patterns } from '../patterns.ts';
import { CHEAPEST_FIRST, Queue } from '../queue.ts';
import { largestBid } from '../ranking.ts';
import type { OnProgress } from '../types.ts';
import { Gains } from './gains.ts';

/** How far behind each pick a bidder still counts as a contender. It changes the speed, never the result. */
const CONTENDER_MARGIN = 1.35;
const GAVE_UP = -1;

/** The greedy run on the bids as they are. */
interface Run {
  market: Market;
  patterns: Patterns;
  picks: number[];
  /** At each step, the failing one included: everyone with cost / gain up to this was a contender. */
  reaches: number[];
  /** The last step at which each pattern was a contender, or -1. */
  lastContended: Int32Array;
}

/** The greedy branch's picks, each with the lesser of the cap and their greedy threshold. */
export function greedyBranch(
  market: Market,
  onProgress?: OnProgress,
  margin: number = CONTENDER_MARGIN,
): Allocation {
  const patterns = groupPatterns(market.rows);
  const gains = Gains.of(patterns.rows);
  const queue = Queue.of(patterns, market.costs, CHEAPEST_FIRST, gains);
  const run = runGreedy(market, patterns, queue.clone(), gains.clone(), margin);
  const { picks, lastContended } = run;
  let contenders = queue;
  const payments = picks.map((winner, step) => {
    onProgress?.(1 - (1 - step / picks.length) ** 2);
    contenders = contenders.select((pattern) => lastContended[pattern] >= step);
    contenders.take(gains);
    queue.take(gains);
    let payment = threshold(run, step, contenders.clone(), gains.clone(), false);
    if (payment === GAVE_UP) payment = threshold(run, step, queue.clone(), gains.clone(), true);
    gains.add(patterns.patternOf[winner]);
    return payment;
  });
  return { winners: picks, payments, standby: [], branch: 'greedy' };
}

function runGreedy(market: Market, patterns: Patterns, queue: Queue, gains: Gains, margin: number): Run {
  const run: Run = {
    market,
    patterns,
    picks: [],
    reaches: [],
    lastContended: new Int32Array(patterns.rows.count).fill(-1),
  };
  for (let pick = queue.take(gains); pick >= 0; pick = queue.take(gains)) {
    const pattern = patterns.patternOf[pick];
    const reach = queue.level * (1 + gains.influence(pattern)) * margin;
    for (const contender of [pattern, ...queue.patternsWithin(reach, gains)])
      run.lastContended[contender] = run.picks.length;
    run.reaches.push(reach);
    if (market.costs[pick] > fairShare(market, gains, pattern)) break;
    run.picks.push(pick);
    gains.add(pattern);
  }
  return run;
}

/** The largest whole bid that passes the test c ≤ (B/2) · Δ / V(S + i). */
function fairShare({ budget }: Market, gains: Gains, pattern: number): number {
  const gain = gains.score(pattern);
  return Math.floor(((budget / 2) * gain) / (gains.value + gain));
}

/**
 * Carries the run on without the winner, from the step that picked them: no higher bid is picked sooner.
 * It gives up if the queue holds contenders only and someone outside it might lead.
 */
function threshold(run: Run, step: number, queue: Queue, gains: Gains, hasEveryone: boolean): number {
  const { market, picks } = run;
  const { patternOf } = run.patterns;
  const winner = picks[step];
  const pattern = patternOf[winner];
  const rivals = new Set<number>();
  let safeLevel = hasEveryone ? Infinity : -1;
  let highest = 0;
  for (;;) {
    const rival = queue.take(gains);
    if (queue.level > safeLevel) safeLevel = outsidersLevel(run, step, rivals, gains);
    if (queue.level > safeLevel || (rival < 0 && !hasEveryone)) return GAVE_UP;
    const most = Math.min(market.cap, fairShare(market, gains, pattern));
    const ahead = rival < 0 ? most : largestBid(gains.score(pattern), queue.level, winner < rival, most);
    highest = Math.max(highest, ahead);
    // The fair share only falls, so once it binds no later step can do better.
    if (highest >= most || market.costs[rival] > fairShare(market, gains, patternOf[rival])) return highest;
    gains.add(patternOf[rival]);
    rivals.add(rival);
  }
}

/**
 * A cost / gain that everyone but the contenders is above, from now on. At step k of the true run they were
 * above its reach, and each of its first k picks that is missing here can have raised their gains only so far.
 */
function outsidersLevel(
  { patterns, picks, reaches }: Run,
  step: number,
  rivals: Set<number>,
  gains: Gains,
): number {
  const lastReach = reaches[reaches.length - 1];
  let level = -1;
  let growth = 1;
  for (let k = step + 1; k < reaches.length && lastReach / growth > level; k++) {
    if (!rivals.has(picks[k - 1])) growth += gains.influence(patterns.patternOf[picks[k - 1]]);
    level = Math.max(level, reaches[k] / growth);
  }
  return level;
}
