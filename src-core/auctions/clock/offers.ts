import type { Crowd } from '../departures.ts';
import { Heap } from '../heap.ts';
import type { Ladder } from './ladder.ts';
import type { ClockScores } from './scores.ts';

export interface Round {
  leaver: number;
  level: number;
  /** Whose offers the round lowers. Rounds in a row share the array for as long as that stays the same. */
  exposed: Uint8Array;
}

/** The standing offers. They are worked out only on demand, by replaying rounds on scores of their own. */
export class Offers {
  readonly prices: Float64Array;
  readonly #costs: Float64Array;
  readonly #patternOf: Int32Array;
  readonly #ladder: Ladder;
  readonly #scores: ClockScores;
  #unplayed: Round[] = [];

  constructor({ costs, patterns }: Crowd, opening: number, ladder: Ladder, scores: ClockScores) {
    this.prices = new Float64Array(costs.length).fill(opening);
    this.#costs = costs;
    this.#patternOf = patterns.patternOf;
    this.#ladder = ladder;
    this.#scores = scores;
  }

  note(round: Round): void {
    this.#unplayed.push(round);
  }

  /**
   * Drops each offer to a ceiling on the last round's, which `now`, the scores after that round, gives. A replay
   * rescores a person only in a round whose level could undercut their offer, so this spares it most of its work.
   */
  lowerToCeilings(people: readonly number[], now: ClockScores): void {
    const last = this.#unplayed.at(-1);
    if (!last) return;
    for (const person of people) {
      if (!last.exposed[person]) continue;
      const ceiling = Math.ceil(last.level * now.ceilingBefore(this.#patternOf[person]));
      if (ceiling < this.prices[person]) this.prices[person] = this.#ladder.below(ceiling);
    }
  }

  /** Lowers the offers to `people`, who stayed through the rounds noted, as those rounds would have. */
  replay(people: readonly number[], now: ClockScores): void {
    this.lowerToCeilings(people, now);
    const { prices } = this;
    const scores = this.#scores;
    let heap = new Heap(new Float64Array(0), new Int32Array(0));
    let heapHolds: Uint8Array | null = null;
    for (const { leaver, level, exposed } of this.#unplayed) {
      if (heapHolds !== exposed) heap = this.#heapOf(people.filter((person) => exposed[person]));
      heap.rekeyUpTo(-level, (person) => {
        const score = scores.score(this.#patternOf[person]);
        prices[person] = this.#ladder.offer(score, level, person < leaver, prices[person]);
        return this.#key(person);
      });
      const areKeysVoid = scores.remove(this.#patternOf[leaver]);
      heapHolds = areKeysVoid ? null : exposed;
    }
    this.#unplayed = [];
  }

  #heapOf(people: readonly number[]): Heap {
    const heap = new Heap(
      Float64Array.from(people, (person) => this.#key(person)),
      Int32Array.from(people),
    );
    heap.order();
    return heap;
  }

  /** Minus the highest level that could lower this offer. No offer to someone who stays is under their bid. */
  #key(person: number): number {
    const price = this.prices[person];
    return price <= this.#costs[person] ? Infinity : -price / this.#scores.limit(this.#patternOf[person]);
  }
}
