// The descending clock: offers fall until they fit the budget.
import type { Allocation, Market } from '../market.ts';
import { groupPatterns } from '../patterns.ts';
import { DEAREST_FIRST, Queue } from '../queue.ts';
import { largestBid } from '../ranking.ts';
import type { OnProgress } from '../types.ts';
import { OfferFloor } from './offer-floor.ts';
import { Offers, type Round } from './offers.ts';
import { ClockScores } from './scores.ts';

const ROUNDS_BETWEEN_REPORTS = 1024;

interface Standing {
  price: number;
  score: number;
}

/**
 * The descending clock. The order of leaving needs no offers, so it runs ahead, and offers are worked out
 * only in the few rounds where neither the bids nor a cheap bound on the offers can rule out the stop.
 */
export function descendingClock(market: Market, onProgress?: OnProgress): Allocation {
  const { costs, budget, cap } = market;
  let people = [...costs.keys()];
  if (cap * people.length <= budget)
    return { winners: people, payments: people.map(() => cap), branch: null };

  const patterns = groupPatterns(market.rows);
  const { patternOf } = patterns;
  const [scores, replayScores] = ClockScores.pair(patterns);
  const queue = Queue.of(patterns, costs, DEAREST_FIRST, scores);
  const offers = new Offers(market, patternOf, replayScores);
  const hasLeft = new Uint8Array(costs.length);
  const shares = new Float64Array(costs.length);
  // The bids can add up to more than a double holds exactly.
  let excess = costs.reduce((total, cost) => total + BigInt(cost), BigInt(-budget));
  let unplayed: Round[] = [];
  let floor: OfferFloor | null = null;

  for (let round = 0; ; round++) {
    if (round % ROUNDS_BETWEEN_REPORTS === 0) onProgress?.(round / costs.length);
    const leaver = queue.take(scores);
    const { level } = queue;
    if (excess <= 0n && !floor?.exceeds(budget, level)) {
      people = people.filter((person) => !hasLeft[person]);
      offers.replay(unplayed, people, scores);
      unplayed = [];
      const standing = people.map((person) => ({
        price: offers.prices[person],
        score: scores.score(patternOf[person]),
      }));
      if (fits(standing, level, budget)) {
        return { winners: people, payments: finalOffers(standing, level, budget), branch: null };
      }
      for (const person of people)
        shares[person] = Math.min(offers.prices[person], level * scores.limit(patternOf[person]));
      floor = new OfferFloor(shares, people, level);
    }
    unplayed.push({ leaver, level });
    hasLeft[leaver] = 1;
    excess -= BigInt(costs[leaver]);
    floor?.remove(leaver);
    if (scores.remove(patternOf[leaver])) {
      queue.rescore(scores);
      floor = null;
    }
  }
}

function fits(standing: readonly Standing[], level: number, budget: number): boolean {
  let left = budget;
  for (const { price, score } of standing) {
    left -= largestBid(score, level, true, price);
    if (left < 0) return false;
  }
  return true;
}

/** The offers at the greatest level that fits the budget, given one level that does. */
function finalOffers(standing: readonly Standing[], level: number, budget: number): number[] {
  let low = level;
  let high = 2 * standing.reduce((most, { price, score }) => Math.max(most, price / score), level);
  for (let middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
    if (fits(standing, middle, budget)) low = middle;
    else high = middle;
  }
  return standing.map(({ price, score }) => largestBid(score, low, true, price));
}
