import { Heap } from '../heap.ts';
import type { Ladder } from './ladder.ts';

/** Running totals of many large amounts are inexact by far less than this share. */
const SUM_SLACK = 1e-9;

/**
 * A lower bound on the total of the falling offers in later rounds. A straight line gives one at O(1) a round,
 * but has to allow a whole step for each person. Near the budget, a second bound follows each offer's steps.
 */
export class OfferFloor {
  readonly #ladder: Ladder;
  readonly #budget: number;
  readonly #startLevel: number;
  readonly #places = new Map<number, number>();
  readonly #limits: Float64Array;
  /** Each person's part of the line at the starting level, and of the stepped total. */
  readonly #shares: Float64Array;
  readonly #rungs: Float64Array;
  /** Whose rung gives way next: minus the level at which it does. */
  readonly #heap: Heap;
  readonly #slack: number;
  #lineTotal = 0;
  #steppedTotal = 0;
  #lowestLevel: number;

  /** `limitOf` gives the least that a person's score can be in any later round. */
  constructor(
    ladder: Ladder,
    people: readonly number[],
    prices: Float64Array,
    limitOf: (person: number) => number,
    level: number,
    budget: number,
  ) {
    this.#ladder = ladder;
    this.#budget = budget;
    this.#startLevel = this.#lowestLevel = level;
    this.#limits = Float64Array.from(people, limitOf);
    this.#shares = this.#limits.map((limit, at) => Math.min(prices[people[at]], level * limit));
    this.#rungs = this.#limits.map((limit, at) => ladder.offer(limit, level, false, prices[people[at]]));
    people.forEach((person, at) => {
      this.#places.set(person, at);
      this.#lineTotal += this.#shares[at];
      this.#steppedTotal += this.#rungs[at];
    });
    this.#slack = SUM_SLACK * this.#lineTotal;
    this.#heap = new Heap(
      this.#rungs.map((rung, at) => -rung / this.#limits[at]),
      Int32Array.from(people.keys()),
    );
    this.#heap.order();
  }

  /** Whether the offers at the next round's level surely add up to more than the budget. */
  exceeds(level: number): boolean {
    const lowest = (this.#lowestLevel = Math.min(this.#lowestLevel, level));
    const line = (this.#lineTotal * lowest) / this.#startLevel - this.#places.size * this.#ladder.step;
    if (line - this.#slack > this.#budget) return true;
    const [rungs, limits] = [this.#rungs, this.#limits];
    this.#heap.rekeyUpTo(-lowest, (at) => {
      if (Number.isNaN(rungs[at])) return Infinity;
      const rung = this.#ladder.offer(limits[at], lowest, false, rungs[at]);
      this.#steppedTotal += rung - rungs[at];
      rungs[at] = rung;
      return -rung / limits[at];
    });
    return this.#steppedTotal - this.#slack > this.#budget;
  }

  remove(person: number): void {
    const at = this.#places.get(person);
    if (at === undefined) return;
    this.#places.delete(person);
    this.#lineTotal -= this.#shares[at];
    this.#steppedTotal -= this.#rungs[at];
    this.#rungs[at] = NaN;
  }
}
