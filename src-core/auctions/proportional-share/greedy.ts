import type { Allocation, Market } from '../market.ts';
import { groupPatterns, type Patterns } from '../patterns.ts';
import { CHEAPEST_FIRST, Queue } from '../queue.ts';
import { largestBid } from '../ranking.ts';
import type { OnProgress } from '../types.ts';
import { Gains } from './gains.ts';

/** How far behind each pick a bidder still counts as a contender. It changes the speed, never the result. */
const CONTENDER_MARGIN = 1.35;
/** Among so few, it is quicker to keep everyone than to find the contenders. */
const SMALL_MARKET = 2500;

/** The greedy run on the bids as they are, at the largest budget. */
interface Run {
  costs: Float64Array;
  patterns: Patterns;
  picks: number[];
  /** At each step, the failing one included: everyone with cost / gain up to this was a contender. */
  reaches: number[];
  /** The last step at which each pattern was a contender, or -1. */
  lastContended: Int32Array;
}

/** One budget, with its payments so far in the order of the picks. */
interface Purse extends Pick<Market, 'budget' | 'cap'> {
  payments: number[];
}

/** The greedy branch's picks, each with the lesser of the cap and their greedy threshold. */
export function greedyBranch(market: Market, onProgress?: OnProgress, margin?: number): Allocation {
  return greedyBranches([market], onProgress, margin)[0];
}

/**
 * The same for markets that differ only in budget and cap. The order of picks depends on neither, with or without
 * a winner, so each run is made once, and a smaller budget only stops it sooner.
 */
export function greedyBranches(
  markets: readonly Market[],
  onProgress?: OnProgress,
  margin: number = markets[0].rows.count <= SMALL_MARKET ? Infinity : CONTENDER_MARGIN,
): Allocation[] {
  const largest = markets.reduce((most, market) => (market.budget > most.budget ? market : most));
  const { costs } = largest;
  const patterns = groupPatterns(largest.rows);
  const gains = Gains.of(patterns.rows);
  const queue = Queue.of(patterns, costs, CHEAPEST_FIRST, gains);
  const run = runGreedy(largest, patterns, queue.clone(), gains.clone(), margin);
  const { picks, lastContended } = run;
  const purses = markets.map(({ budget, cap }): Purse => ({ budget, cap, payments: [] }));
  let open = purses;
  let contenders = margin === Infinity ? undefined : queue;
  picks.forEach((winner, step) => {
    onProgress?.(1 - (1 - step / picks.length) ** 2);
    const pattern = patterns.patternOf[winner];
    open = open.filter(({ budget }) => costs[winner] <= fairShare(budget, gains, pattern));
    contenders = contenders?.select((other) => lastContended[other] >= step);
    contenders?.take(gains);
    queue.take(gains);
    const isSettled = contenders && payThresholds(run, step, open, contenders.clone(), gains.clone(), false);
    if (!isSettled) payThresholds(run, step, open, queue.clone(), gains.clone(), true);
    gains.add(pattern);
  });
  return purses.map(({ payments }) => ({
    winners: picks.slice(0, payments.length),
    payments,
    standby: [],
    branch: 'greedy',
  }));
}

function runGreedy(
  { costs, budget }: Market,
  patterns: Patterns,
  queue: Queue,
  gains: Gains,
  margin: number,
): Run {
  const run: Run = {
    costs,
    patterns,
    picks: [],
    reaches: [],
    lastContended: new Int32Array(patterns.rows.count).fill(-1),
  };
  for (let pick = queue.take(gains); pick >= 0; pick = queue.take(gains)) {
    const pattern = patterns.patternOf[pick];
    if (margin < Infinity) {
      const reach = queue.level * (1 + gains.influence(pattern)) * margin;
      for (const contender of [pattern, ...queue.patternsWithin(reach, gains)])
        run.lastContended[contender] = run.picks.length;
      run.reaches.push(reach);
    }
    if (costs[pick] > fairShare(budget, gains, pattern)) break;
    run.picks.push(pick);
    gains.add(pattern);
  }
  return run;
}

/** The largest whole bid that passes the test c ≤ (B/2) · Δ / V(S + i). */
function fairShare(budget: number, gains: Gains, pattern: number): number {
  const gain = gains.score(pattern);
  return Math.floor(((budget / 2) * gain) / (gains.value + gain));
}

/**
 * Carries the run on without the winner, from the step that picked them: no higher bid is picked sooner. It sets
 * that step's payment from each purse, or gives up if the queue holds contenders only and someone else might lead.
 */
function payThresholds(
  run: Run,
  step: number,
  purses: readonly Purse[],
  queue: Queue,
  gains: Gains,
  hasEveryone: boolean,
): boolean {
  const { costs, picks } = run;
  const { patternOf } = run.patterns;
  const winner = picks[step];
  const pattern = patternOf[winner];
  const rivals = new Set<number>();
  const highestCap = Math.max(...purses.map(({ cap }) => cap));
  const unsettled = [...purses];
  let safeLevel = hasEveryone ? Infinity : -1;
  for (const { payments } of purses) payments[step] = 0;
  for (;;) {
    const rival = queue.take(gains);
    if (queue.level > safeLevel) safeLevel = outsidersLevel(run, step, rivals, gains);
    if (queue.level > safeLevel || (rival < 0 && !hasEveryone)) return false;
    const ahead =
      rival < 0 ? highestCap : largestBid(gains.score(pattern), queue.level, winner < rival, highestCap);
    for (let at = unsettled.length - 1; at >= 0; at--) {
      const { budget, cap, payments } = unsettled[at];
      const most = Math.min(cap, fairShare(budget, gains, pattern));
      payments[step] = Math.max(payments[step], Math.min(ahead, most));
      // The fair share only falls, so once it binds no later step can do better.
      if (payments[step] >= most || costs[rival] > fairShare(budget, gains, patternOf[rival]))
        unsettled.splice(at, 1);
    }
    if (unsettled.length === 0) return true;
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
