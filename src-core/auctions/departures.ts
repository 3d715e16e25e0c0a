import { Headcount, type Capacity } from './capacity.ts';
import type { ClockScores } from './clock/scores.ts';
import type { Patterns } from './patterns.ts';
import { DEAREST_FIRST, Queue } from './queue.ts';

export interface Crowd {
  patterns: Patterns;
  /** What people are ranked by, over their score. */
  costs: Float64Array;
  groups: Int32Array;
}

/**
 * Sends people away one at a time: of those whom the quotas leave exposed, the dearest for their score. Counts
 * only fall, so the exposed change about twice for each quota, and the queue is simply rebuilt when they do.
 */
export class Departures {
  readonly headcount: Headcount;
  readonly hasLeft: Uint8Array;
  /** Who may go next. It is a new array whenever that has to be decided again. */
  exposed: Uint8Array = new Uint8Array(0);
  readonly #crowd: Crowd;
  readonly #scores: ClockScores;
  #queue: Queue;
  #exposedCount = 0;

  constructor(crowd: Crowd, capacity: Capacity, scores: ClockScores) {
    this.#crowd = crowd;
    this.#scores = scores;
    this.headcount = new Headcount(capacity, crowd.groups, crowd.costs.keys());
    this.hasLeft = new Uint8Array(crowd.costs.length);
    this.#queue = this.#expose();
  }

  /** The cost / score of the person last named. */
  get level(): number {
    return this.#queue.level;
  }

  /** Names the next to go, or -1 when nobody is left. They still count until `leave` is called. */
  next(): number {
    return this.#queue.take(this.#scores);
  }

  /** Returns whether the scores were refactored, which voids their earlier limits. */
  leave(person: number): boolean {
    const { headcount } = this;
    const { crowded, needed } = headcount;
    this.hasLeft[person] = 1;
    headcount.remove(person);
    const isRefactored = this.#scores.remove(this.#crowd.patterns.patternOf[person]);
    if (--this.#exposedCount === 0 || headcount.crowded !== crowded || headcount.needed !== needed)
      this.#queue = this.#expose();
    else if (isRefactored) this.#queue.rescore(this.#scores);
    return isRefactored;
  }

  #expose(): Queue {
    const { patterns, costs, groups } = this.#crowd;
    const { crowded, needed } = this.headcount;
    const among: number[] = [];
    for (let person = 0; person < costs.length; person++) {
      if (!this.hasLeft[person] && (crowded === 0 || groups[person] & crowded)) among.push(person);
    }
    const spare = needed === 0 ? among : among.filter((person) => !(groups[person] & needed));
    const people = spare.length > 0 ? spare : among;
    this.exposed = new Uint8Array(costs.length);
    for (const person of people) this.exposed[person] = 1;
    this.#exposedCount = people.length;
    return Queue.of(patterns, costs, DEAREST_FIRST, this.#scores, people);
  }
}
