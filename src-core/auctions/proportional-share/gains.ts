import log1p from '@stdlib/math-base-special-log1p';
import { Factor } from '../../design/factor.ts';
import { longestSquaredLength, type Rows } from '../../design/rows.ts';
import type { Scorer } from '../queue.ts';
import { roundScore } from '../ranking.ts';

/** The gain last worked out for each pattern, and in which state. Clones share it, and number their states in turn. */
interface Memory {
  gains: Float64Array;
  states: Float64Array;
  lastState: number;
}

/** Each pattern's gain Δ = V(S + i) − V(S), as a function of the picks so far and nothing else. */
export class Gains implements Scorer {
  /** V(S). */
  value = 0;
  readonly #rows: Rows;
  readonly #factor: Factor;
  /** Far more than rounding can raise a gain, as a factor. */
  readonly #slack: number;
  /** A queue asks for the same gain several times between two picks. */
  readonly #memory: Memory;
  #state = 1;

  private constructor(rows: Rows, factor: Factor, slack: number, memory: Memory) {
    this.#rows = rows;
    this.#factor = factor;
    this.#slack = slack;
    this.#memory = memory;
  }

  static of(rows: Rows): Gains {
    const slack = 1 + 1e-8 + 1e-12 * Math.sqrt(longestSquaredLength(rows));
    const memory = {
      gains: new Float64Array(rows.count),
      states: new Float64Array(rows.count),
      lastState: 1,
    };
    return new Gains(rows, new Factor(rows.width), slack, memory);
  }

  clone(): Gains {
    const copy = new Gains(this.#rows, this.#factor.clone(), this.#slack, this.#memory);
    copy.#state = this.#state;
    copy.value = this.value;
    return copy;
  }

  score(pattern: number): number {
    const { gains, states } = this.#memory;
    if (states[pattern] !== this.#state) {
      gains[pattern] = roundScore(log1p(this.#factor.leverage(this.#rows, pattern)));
      states[pattern] = this.#state;
    }
    return gains[pattern];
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
    this.#state = ++this.#memory.lastState;
  }
}
