import { Factor } from '../../design/factor.ts';
import { Inverse } from '../../design/inverse.ts';
import { squaredLength, type Rows } from '../../design/rows.ts';
import type { Patterns } from '../patterns.ts';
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
  readonly #patterns: Patterns;
  readonly #scoreOf: (leverage: number) => number;
  readonly #sizes: Int32Array;
  readonly #leverages: Float64Array;
  /** The round in which each leverage was worked out. */
  readonly #rounds: Int32Array;
  #round = 0;
  #refactoredIn = 0;
  #whitened: Rows;
  #inverse: Inverse;

  private constructor(
    patterns: Patterns,
    scoreOf: (leverage: number) => number,
    whitened: Rows = whiten(patterns.rows, patterns.sizes),
  ) {
    this.#patterns = patterns;
    this.#scoreOf = scoreOf;
    this.#sizes = patterns.sizes.slice();
    this.#leverages = new Float64Array(patterns.rows.count);
    this.#rounds = new Int32Array(patterns.rows.count);
    this.#whitened = whitened;
    this.#inverse = new Inverse(whitened.width);
    this.#readLeverages();
  }

  /** Two at the first round, which share the cost of starting. */
  static pair(patterns: Patterns): [ClockScores, ClockScores] {
    const first = new ClockScores(patterns, rootOdds);
    return [first, new ClockScores(patterns, rootOdds, first.#whitened)];
  }

  /** s² in place of s, by which the invited are told from the standby list. */
  static squared(patterns: Patterns): ClockScores {
    return new ClockScores(patterns, odds);
  }

  score(pattern: number): number {
    return roundScore(this.#scoreOf(this.#leverage(pattern)));
  }

  /** The least that the score can be until the next refactoring. */
  limit(pattern: number): number {
    return this.#scoreOf(this.#leverage(pattern) * (1 - LEVERAGE_SLACK)) * (1 - LEVERAGE_SLACK);
  }

  /** The most that the score can have been one round ago. */
  ceilingBefore(pattern: number): number {
    if (this.#refactoredIn === this.#round) return Infinity;
    return this.#scoreOf(this.#leverage(pattern) * (1 + LEVERAGE_SLACK)) * (1 + LEVERAGE_SLACK);
  }

  /** Returns whether it refactored, which voids every earlier limit. */
  remove(pattern: number): boolean {
    this.#sizes[pattern]--;
    this.#round++;
    const inverse = this.#inverse;
    const { width } = this.#whitened;
    const residual = 1 - inverse.aim(this.#whitened, pattern);
    inverse.shift(1 / residual);
    if (residual > 0 && inverse.trace() <= MOST_GROWTH * width) return false;
    this.#whitened = whiten(this.#patterns.rows, this.#sizes);
    this.#inverse = new Inverse(width);
    this.#readLeverages();
    return true;
  }

  #readLeverages(): void {
    for (let pattern = 0; pattern < this.#sizes.length; pattern++)
      this.#leverages[pattern] = squaredLength(this.#whitened, pattern);
    this.#rounds.fill(this.#round);
    this.#refactoredIn = this.#round;
  }

  #leverage(pattern: number): number {
    if (this.#rounds[pattern] !== this.#round) {
      this.#leverages[pattern] = this.#inverse.leverage(this.#whitened, pattern);
      this.#rounds[pattern] = this.#round;
    }
    return this.#leverages[pattern];
  }
}

function whiten(rows: Rows, sizes: Int32Array): Rows {
  return Factor.of(rows, sizes).whiten(rows, sizes);
}

function odds(leverage: number): number {
  return leverage / Math.max(1 - leverage, LEAST_RESIDUAL);
}

function rootOdds(leverage: number): number {
  return Math.sqrt(odds(leverage));
}
