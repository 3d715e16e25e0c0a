import { expand } from '../analysis/coefficients.ts';
import { quantile } from '../analysis/posterior.ts';
import { dot, sumOver } from '../analysis/spectrum.ts';
import { encodeRows, type DesignColumn, type Encoding } from '../design/encoding.ts';
import { Factor } from '../design/factor.ts';
import type { Model, Person } from '../design/model.ts';
import { rowAt, type Rows } from '../design/rows.ts';
import type { Effect } from './types.ts';

/** The analysis does not shrink the intercept. Stretching its column this far leaves the prior no say in it. */
const INTERCEPT_STRETCH = 1e6;
const UPPER_TAIL = 0.975;
/** Past this share of an effect's variance, the margin would be at least twice as wide without the prior. */
const PRIOR_SHARE = 0.75;

export interface Measurement {
  /** Half of each interval's width. */
  margins: number[];
  /** For each effect, whether the prior and not the people sets its margin. */
  restsOnPrior(): boolean[];
}

/**
 * The 95% intervals that the analysis would give at its default ridge of 1, if sigma came out as 1. Their width
 * depends on who is measured and not on the outcomes, so it can be known beforehand.
 */
export class Precision {
  readonly #rows: Rows;
  readonly #earlier: Factor;
  readonly #earlierCount: number;
  /** Each effect, in its own units, as a weighted sum of the encoded coefficients. */
  readonly #effects: Rows;
  readonly #shrunk: Rows;

  constructor(encoding: Encoding, candidates: readonly Person[], measured: readonly Person[]) {
    const { columns } = encoding;
    const stretched = (rows: Rows): Rows => {
      if (columns[0].kind !== 'intercept') return rows;
      for (let row = 0; row < rows.count; row++) rows.data[row * rows.width] *= INTERCEPT_STRETCH;
      return rows;
    };
    const toRows = (lists: number[][]): Rows => ({
      count: lists.length,
      width: columns.length,
      data: Float64Array.from(lists.flat()),
    });
    const expansions = columns.map((_, index) => expand(columns, index));
    this.#rows = stretched(encodeRows(encoding, candidates));
    this.#earlier = Factor.of(stretched(encodeRows(encoding, measured)));
    this.#earlierCount = measured.length;
    this.#effects = stretched(toRows(columns.map((_, index) => expansions.map((sum) => sum[index]))));
    this.#shrunk = toRows(columns.map((column) => columns.map((other) => Number(other === column))));
  }

  /** With these candidates measured as well as the earlier people. */
  measure(people: readonly number[]): Measurement {
    const factor = this.#earlier.clone();
    for (const person of people) factor.add(this.#rows, person);
    const { width } = this.#rows;
    // n − edf, where edf = d − tr(Λ⁻¹P).
    const count = this.#earlierCount + people.length;
    let freedom = count - width;
    for (let column = 0; column < width; column++) freedom += factor.leverage(this.#shrunk, column);
    const multiplier = count > 0 && freedom > 1 - 1e-6 ? quantile(UPPER_TAIL, freedom) : Infinity;
    const margins = Array.from(
      { length: width },
      (_, effect) => multiplier * Math.sqrt(factor.leverage(this.#effects, effect)),
    );
    return { margins, restsOnPrior: () => this.#restsOnPrior(factor) };
  }

  /** With Λ = I + ZᵀZ, the variance wᵀΛ⁻¹w is ‖Λ⁻¹w‖² from the prior and ‖ZΛ⁻¹w‖² from the noise. */
  #restsOnPrior(factor: Factor): boolean[] {
    const [effects, axes] = [this.#effects, this.#shrunk].map((rows) => {
      const whitened = factor.whiten(rows);
      return Array.from({ length: rows.count }, (_, row) => rowAt(whitened, row));
    });
    return effects.map(
      (effect) => sumOver(axes, (axis) => dot(axis, effect) ** 2) > PRIOR_SHARE * dot(effect, effect),
    );
  }
}

export function effectsOf({ columns, references }: Encoding, { covariates }: Model): Effect[] {
  const labelOf = (column: DesignColumn): string => {
    if (column.kind === 'intercept') return columns.length === 1 ? 'The mean' : 'The intercept';
    if (column.kind === 'product') return column.term;
    const { name } = covariates[column.covariate];
    if (column.kind === 'number') return `${name}, per unit`;
    return `${name}: ${column.level} against ${references.find(({ covariate }) => covariate === name)?.level}`;
  };
  return columns.map((column) => ({ term: column.term, label: labelOf(column) }));
}
