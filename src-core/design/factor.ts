import log1p from '@stdlib/math-base-special-log1p';
import type { Rows } from './rows.ts';

/**
 * The triangular R with RᵀR = A = I + Σ w x xᵀ, kept up to date by Givens rotations, which never square
 * the condition number. It is written out here because payments must round alike in every release.
 * Each operation on one row costs O(d²).
 */
export class Factor {
  readonly #width: number;
  readonly #upper: Float64Array;
  readonly #work: Float64Array;

  constructor(width: number) {
    this.#width = width;
    this.#upper = new Float64Array(width * width);
    this.#work = new Float64Array(width);
    for (let index = 0; index < width; index++) this.#upper[index * width + index] = 1;
  }

  static of(rows: Rows, weights?: ArrayLike<number>): Factor {
    const factor = new Factor(rows.width);
    for (let row = 0; row < rows.count; row++) {
      const weight = weights ? weights[row] : 1;
      if (weight > 0) factor.add(rows, row, weight);
    }
    return factor;
  }

  clone(): Factor {
    const copy = new Factor(this.#width);
    copy.#upper.set(this.#upper);
    return copy;
  }

  add({ data }: Rows, row: number, weight: number = 1): void {
    const width = this.#width;
    const upper = this.#upper;
    const work = this.#work;
    const root = Math.sqrt(weight);
    for (let column = 0; column < width; column++) work[column] = root * data[row * width + column];
    for (let pivot = 0; pivot < width; pivot++) {
      const start = pivot * width;
      const diagonal = upper[start + pivot];
      const entry = work[pivot];
      const length = Math.sqrt(diagonal * diagonal + entry * entry);
      const cos = diagonal / length;
      const sin = entry / length;
      upper[start + pivot] = length;
      for (let column = pivot + 1; column < width; column++) {
        const above = upper[start + column];
        const below = work[column];
        upper[start + column] = cos * above + sin * below;
        work[column] = cos * below - sin * above;
      }
    }
  }

  logDeterminant(): number {
    let total = 0;
    for (let index = 0; index < this.#width; index++)
      total += log1p(this.#upper[index * (this.#width + 1)] - 1);
    return 2 * total;
  }

  /** xᵀA⁻¹x. */
  leverage({ data }: Rows, row: number): number {
    return this.#solve(data, row * this.#width);
  }

  /** R⁻ᵀx for every row: coordinates in which A is the identity. Rows of zero weight are left as zeros. */
  whiten({ count, width, data }: Rows, weights?: ArrayLike<number>): Rows {
    const whitened = new Float64Array(data.length);
    for (let row = 0; row < count; row++) {
      if (weights?.[row] === 0) continue;
      this.#solve(data, row * width);
      for (let column = 0; column < width; column++) whitened[row * width + column] = this.#work[column];
    }
    return { count, width, data: whitened };
  }

  /** Leaves R⁻ᵀx in the work vector and returns its squared length. */
  #solve(data: Float64Array, offset: number): number {
    const width = this.#width;
    const upper = this.#upper;
    const work = this.#work;
    let total = 0;
    for (let column = 0; column < width; column++) {
      let rest = data[offset + column];
      for (let above = 0, at = column; above < column; above++, at += width) rest -= upper[at] * work[above];
      const solved = rest / upper[column * width + column];
      work[column] = solved;
      total += solved * solved;
    }
    return total;
  }
}
