import { stepDown } from '../market.ts';
import { largestBid } from '../ranking.ts';

/** The prices that the clock can name: a multiple of the step, plus the overhead. */
export class Ladder {
  readonly step: number;
  readonly #overhead: number;

  constructor(step: number, overhead: number) {
    this.step = step;
    this.#overhead = overhead;
  }

  /** The highest rung at or under a whole amount. */
  below(amount: number): number {
    return this.#overhead + stepDown(amount - this.#overhead, this.step);
  }

  /** What a standing price drops to at this level. */
  offer(score: number, level: number, winsTie: boolean, price: number): number {
    return this.below(largestBid(score, level, winsTie, price));
  }
}
