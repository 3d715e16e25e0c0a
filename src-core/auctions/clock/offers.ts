import { Heap } from '../heap.ts';
import type { Market } from '../market.ts';
import { largestBid } from '../ranking.ts';
import type { ClockScores } from './scores.ts';

export interface Round {
  leaver: number;
  level: number;
}

/** The standing offers. They are worked out only on demand, by replaying rounds on scores of their own. */
export class Offers {
  readonly prices: Float64Array;
  readonly #costs: Float64Array;
  readonly #patternOf: Int32Array;
  readonly #scores: ClockScores;

  constructor({ costs, cap }: Market, patternOf: Int32Array, scores: ClockScores) {
    this.prices = new Float64Array(costs.length).fill(cap);
    this.#costs = costs;
    this.#patternOf = patternOf;
    this.#scores = scores;
  }

  /**
   * Lowers the offers to `people`, who stayed through `rounds`, as those rounds would have. A person is
   * rescored only in a round whose level could undercut their offer, so each offer first drops to a
   * ceiling on the last round's, which `now`, the scores after that round, gives.
   */
  replay(rounds: readonly Round[], people: readonly number[], now: ClockScores): void {
    if (rounds.length === 0) return;
    const { prices } = this;
    const lastLevel = rounds[rounds.length - 1].level;
    for (const person of people) {
      prices[person] = Math.min(
        prices[person],
        Math.ceil(lastLevel * now.ceilingBefore(this.#patternOf[person])),
      );
    }
    const scores = this.#scores;
    const heap = new Heap(new Float64Array(people.length), Int32Array.from(people));
    const { keys, items } = heap;
    let areKeysVoid = true;
    for (const { leaver, level } of rounds) {
      if (areKeysVoid) {
        for (let at = 0; at < keys.length; at++) keys[at] = this.#key(items[at]);
        heap.order();
      }
      heap.rekeyUpTo(-level, (person) => {
        prices[person] = largestBid(
          scores.score(this.#patternOf[person]),
          level,
          person < leaver,
          prices[person],
        );
        return this.#key(person);
      });
      areKeysVoid = scores.remove(this.#patternOf[leaver]);
    }
  }

  /** Minus the highest level that could lower this offer. No offer to someone who stays is under their bid. */
  #key(person: number): number {
    const price = this.prices[person];
    return price <= this.#costs[person] ? Infinity : -price / this.#scores.limit(this.#patternOf[person]);
  }
}
