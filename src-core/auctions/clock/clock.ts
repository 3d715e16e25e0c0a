// The descending clock: offers fall until they fit the budget and the people fit the study.
import { Headcount, widened, type Capacity } from '../capacity.ts';
import { Departures } from '../departures.ts';
import { invite } from '../invite.ts';
import { stepUp, type Allocation, type Market, type Offer } from '../market.ts';
import { groupPatterns } from '../patterns.ts';
import type { OnProgress } from '../types.ts';
import { Ladder } from './ladder.ts';
import { OfferFloor } from './offer-floor.ts';
import { Offers } from './offers.ts';
import { ClockScores } from './scores.ts';

const ROUNDS_BETWEEN_REPORTS = 1024;

interface Standing {
  price: number;
  score: number;
}

export function descendingClock(market: Market, onProgress?: OnProgress): Allocation {
  return invite(market, runClock(market, widened(market, market.standby), onProgress));
}

/**
 * Gives the offers to those who stay. The order of leaving needs no offers, so it runs ahead, and offers are
 * worked out only in the few rounds where neither the bids nor a cheap bound on the offers can rule out the stop.
 * Costs and prices in here include the overhead.
 */
function runClock(market: Market, capacity: Capacity, onProgress?: OnProgress): Offer[] {
  const { cap, step, overhead, groups } = market;
  const { budget } = capacity;
  let people = [...market.costs.keys()];
  if ((cap + overhead) * people.length <= budget && new Headcount(capacity, groups, people).hasRoom)
    return people.map((person) => ({ person, payment: cap }));

  const costs = market.costs.map((cost) => stepUp(cost, step) + overhead);
  const ladder = new Ladder(step, overhead);
  const patterns = groupPatterns(market.rows);
  const { patternOf } = patterns;
  const [scores, replayScores] = ClockScores.pair(patterns);
  const crowd = { patterns, costs, groups };
  const departures = new Departures(crowd, capacity, scores);
  const offers = new Offers(crowd, cap + overhead, ladder, replayScores);
  const { prices } = offers;
  const stillIn = (): number[] => (people = people.filter((person) => !departures.hasLeft[person]));
  // The bids can add up to more than a double holds exactly.
  let excess = costs.reduce((total, cost) => total + BigInt(cost), BigInt(-budget));
  let floor: OfferFloor | null = null;

  for (let round = 0; round < costs.length; round++) {
    if (round % ROUNDS_BETWEEN_REPORTS === 0) onProgress?.(round / costs.length);
    const leaver = departures.next();
    const { level, exposed } = departures;
    if (excess <= 0n && departures.headcount.hasRoom && !floor?.exceeds(level)) {
      offers.replay(stillIn(), scores);
      const falling = people.filter((person) => exposed[person]);
      const room = people.reduce((left, person) => (exposed[person] ? left : left - prices[person]), budget);
      const standing = falling.map((person) => ({
        price: prices[person],
        score: scores.score(patternOf[person]),
      }));
      if (fits(ladder, standing, level, room)) {
        const stop = greatestLevel(ladder, standing, level, room);
        standing.forEach(
          ({ price, score }, at) => (prices[falling[at]] = ladder.offer(score, stop, true, price)),
        );
        return people.map((person) => ({ person, payment: prices[person] - overhead }));
      }
      floor = new OfferFloor(
        ladder,
        falling,
        prices,
        (person) => scores.limit(patternOf[person]),
        level,
        room,
      );
    }
    offers.note({ leaver, level, exposed });
    excess -= BigInt(costs[leaver]);
    floor?.remove(leaver);
    if (departures.leave(leaver)) floor = null;
    if (departures.exposed !== exposed) {
      offers.lowerToCeilings(stillIn(), scores);
      floor = null;
    }
  }
  return [];
}

function fits(ladder: Ladder, standing: readonly Standing[], level: number, budget: number): boolean {
  let left = budget;
  for (const { price, score } of standing) {
    left -= ladder.offer(score, level, true, price);
    if (left < 0) return false;
  }
  return true;
}

/** The greatest level whose offers fit the budget, given one level whose offers do. */
function greatestLevel(ladder: Ladder, standing: readonly Standing[], level: number, budget: number): number {
  let low = level;
  let high = 2 * standing.reduce((most, { price, score }) => Math.max(most, price / score), level);
  for (let middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
    if (fits(ladder, standing, middle, budget)) low = middle;
    else high = middle;
  }
  return low;
}
