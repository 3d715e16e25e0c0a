import log1p from '@stdlib/math-base-special-log1p';
import { Factor } from '../../design/factor.ts';
import { longestSquaredLength, type Rows } from '../../design/rows.ts';
import type { Scorer } from '../queue.ts';
import { roundScore } from '../ranking.ts';

/** Each pattern's gain Δ = V(S + i) − V(S), as a function of the picks so far and nothing else. */
export class Gains implements Scorer {
  /** V(S). */
  value = 0;
  readonly #rows: Rows;
  readonly #factor: Factor;
  /** Far more than rounding can raise a gain, as a factor. */
  readonly #slack: number;
  #lastPattern = -1;
  #lastGain = 0;

  private constructor(rows: Rows, factor: Factor, slack: number) {
    this.#rows = rows;
    this.#factor = factor;
    this.#slack = slack;
  }

  static of(rows: Rows): Gains {
    return new Gains(rows, new Factor(rows.width), 1 + 1e-8 + 1e-12 * Math.sqrt(longestSquaredLength(rows)));
  }

  clone(): Gains {
    const copy = new Gains(this.#rows, this.#factor.clone(), this.#slack);
    copy.value = this.value;
    return copy;
  }

  score(pattern: number): number {
    if (pattern !== this.#lastPattern) {
      this.#lastGain = roundScore(log1p(this.#factor.leverage(this.#rows, pattern)));
      this.#lastPattern = pattern;
    }
    return this.#lastGain;
  }

  /** The most that the gain can be from now on. */
  limit(pattern: number): number {
    return this.score(pattern) * this.#slack;
  }

  /** Picking this pattern would divide no gain by more than 1 + this, rounding allowed for. For several, add. */
  influence(pattern: number): number {
    return (1 + this.#factor.leverage(this.#rows, pattern)) * this.#slack * this.#slack - 1;
  }

  add(pattern: number): void {
    this.value += this.score(pattern);
    this.#factor.add(this.#rows, pattern);
    this.#lastPattern = -1;
  }
}
