import { Factor } from '../../design/factor.ts';
import { Inverse } from '../../design/inverse.ts';
import { squaredLength, type Rows } from '../../design/rows.ts';
import type { Kinds } from '../kinds.ts';
import type { Scorer } from '../queue.ts';
import { roundScore } from '../ranking.ts';

/** Refactor once the inverse has grown this many times over: that bounds the drift of the downdates. */
const MOST_GROWTH = 16;
/** Far more than rounding can lower a leverage between two refactorings. */
const LEVERAGE_SLACK = 1e-8;
/** Below this, 1 − h is rounding noise. */
const LEAST_RESIDUAL = 1e-14;

/** The clock's scores s = √(h / (1 − h)), as a function of who has left and nothing else. */
export class ClockScores implements Scorer {
  readonly #kinds: Kinds;
  readonly #sizes: Int32Array;
  readonly #leverages: Float64Array;
  /** The round in which each leverage was worked out. */
  readonly #rounds: Int32Array;
  #round = 0;
  #refactoredIn = 0;
  #whitened: Rows;
  #inverse: Inverse;

  private constructor(kinds: Kinds, whitened: Rows = whiten(kinds.rows, kinds.sizes)) {
    this.#kinds = kinds;
    this.#sizes = kinds.sizes.slice();
    this.#leverages = new Float64Array(kinds.rows.count);
    this.#rounds = new Int32Array(kinds.rows.count);
    this.#whitened = whitened;
    this.#inverse = new Inverse(whitened.width);
    this.#readLeverages();
  }

  /** Two at the first round, which share the cost of starting. */
  static pair(kinds: Kinds): [ClockScores, ClockScores] {
    const first = new ClockScores(kinds);
    return [first, new ClockScores(kinds, first.#whitened)];
  }

  score(kind: number): number {
    return roundScore(scoreOf(this.#leverage(kind)));
  }

  /** The least that the score can be until the next refactoring. */
  limit(kind: number): number {
    return scoreOf(this.#leverage(kind) * (1 - LEVERAGE_SLACK)) * (1 - LEVERAGE_SLACK);
  }

  /** The most that the score can have been one round ago. */
  ceilingBefore(kind: number): number {
    if (this.#refactoredIn === this.#round) return Infinity;
    return scoreOf(this.#leverage(kind) * (1 + LEVERAGE_SLACK)) * (1 + LEVERAGE_SLACK);
  }

  /** Returns whether it refactored, which voids every earlier limit. */
  remove(kind: number): boolean {
    this.#sizes[kind]--;
    this.#round++;
    const inverse = this.#inverse;
    const { width } = this.#whitened;
    const residual = 1 - inverse.aim(this.#whitened, kind);
    inverse.shift(1 / residual);
    if (residual > 0 && inverse.trace() <= MOST_GROWTH * width) return false;
    this.#whitened = whiten(this.#kinds.rows, this.#sizes);
    this.#inverse = new Inverse(width);
    this.#readLeverages();
    return true;
  }

  #readLeverages(): void {
    for (let kind = 0; kind < this.#sizes.length; kind++)
      this.#leverages[kind] = squaredLength(this.#whitened, kind);
    this.#rounds.fill(this.#round);
    this.#refactoredIn = this.#round;
  }

  #leverage(kind: number): number {
    if (this.#rounds[kind] !== this.#round) {
      this.#leverages[kind] = this.#inverse.leverage(this.#whitened, kind);
      this.#rounds[kind] = this.#round;
    }
    return this.#leverages[kind];
  }
}

function whiten(rows: Rows, sizes: Int32Array): Rows {
  return Factor.of(rows, sizes).whiten(rows, sizes);
}

function scoreOf(leverage: number): number {
  return Math.sqrt(leverage / Math.max(1 - leverage, LEAST_RESIDUAL));
}
