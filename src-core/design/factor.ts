import log1p from '@stdlib/math-base-special-log1p';
import type { Rows } from './rows.ts';

/** Solving this many columns at once keeps the processor's pipeline full. */
const BLOCK = 4;

/**
 * The triangular R with RᵀR = A = I + Σ w x xᵀ, kept up to date by Givens rotations, which never square
 * the condition number. It is written out here because payments must round alike in every release.
 * Each operation on one row costs O(d²). An index ends in `| 0` where sparing its check for overflow saves time.
 */
export class Factor {
  readonly #width: number;
  /** The width, padded with zero columns to a whole number of blocks. */
  readonly #stride: number;
  readonly #upper: Float64Array;
  /** One over each diagonal entry. */
  readonly #reciprocals: Float64Array;
  readonly #work: Float64Array;

  constructor(width: number) {
    const stride = Math.ceil(width / BLOCK) * BLOCK;
    this.#width = width;
    this.#stride = stride;
    this.#upper = new Float64Array(stride * stride);
    this.#reciprocals = new Float64Array(stride).fill(1, 0, width);
    this.#work = new Float64Array(stride);
    for (let index = 0; index < width; index++) this.#upper[index * stride + index] = 1;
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
    copy.#reciprocals.set(this.#reciprocals);
    return copy;
  }

  add({ data }: Rows, row: number, weight: number = 1): void {
    const width = this.#width;
    const upper = this.#upper;
    const work = this.#work;
    const root = Math.sqrt(weight);
    for (let column = 0; column < width; column++) work[column] = root * data[row * width + column];
    for (let pivot = 0; pivot < width; pivot++) {
      const start = pivot * this.#stride;
      const diagonal = upper[start + pivot];
      const entry = work[pivot];
      const length = Math.sqrt(diagonal * diagonal + entry * entry);
      const reciprocal = 1 / length;
      const cos = diagonal * reciprocal;
      const sin = entry * reciprocal;
      upper[start + pivot] = length;
      this.#reciprocals[pivot] = reciprocal;
      for (let column = pivot + 1; column < width; column++) {
        const at = (start + column) | 0;
        const above = upper[at];
        const below = work[column];
        upper[at] = cos * above + sin * below;
        work[column] = cos * below - sin * above;
      }
    }
  }

  logDeterminant(): number {
    let total = 0;
    for (let index = 0; index < this.#width; index++)
      total += log1p(this.#upper[index * (this.#stride + 1)] - 1);
    return 2 * total;
  }

  /** xᵀA⁻¹x. It leaves R⁻ᵀx in the work vector. */
  leverage({ data }: Rows, row: number): number {
    const width = this.#width;
    const stride = this.#stride;
    const upper = this.#upper;
    const reciprocals = this.#reciprocals;
    const work = this.#work;
    const offset = row * width;
    let total = 0;
    for (let column = 0; column < width; column += BLOCK) {
      let a = data[(offset + column) | 0];
      let b = column + 1 < width ? data[(offset + column + 1) | 0] : 0;
      let c = column + 2 < width ? data[(offset + column + 2) | 0] : 0;
      let d = column + 3 < width ? data[(offset + column + 3) | 0] : 0;
      let at = column;
      for (let above = 0; above < column; above++, at = (at + stride) | 0) {
        const solved = work[above];
        a -= upper[at] * solved;
        b -= upper[(at + 1) | 0] * solved;
        c -= upper[(at + 2) | 0] * solved;
        d -= upper[(at + 3) | 0] * solved;
      }
      const second = at + stride;
      a *= reciprocals[column];
      b = (b - upper[(at + 1) | 0] * a) * reciprocals[(column + 1) | 0];
      c = (c - upper[(at + 2) | 0] * a - upper[(second + 2) | 0] * b) * reciprocals[(column + 2) | 0];
      d =
        (d - upper[(at + 3) | 0] * a - upper[(second + 3) | 0] * b - upper[(second + stride + 3) | 0] * c) *
        reciprocals[(column + 3) | 0];
      work[column] = a;
      work[(column + 1) | 0] = b;
      work[(column + 2) | 0] = c;
      work[(column + 3) | 0] = d;
      total += a * a + b * b + (c * c + d * d);
    }
    return total;
  }

  /** No leverage here is more than this many times what it is under `earlier`. It costs O(d³). */
  mostGrowthSince(earlier: Factor): number {
    const width = this.#width;
    const rows = new Float64Array(width * width);
    for (let row = 0; row < width; row++)
      rows.set(earlier.#upper.subarray(row * this.#stride, row * this.#stride + width), row * width);
    // With W for the earlier R whitened by this one, it is the top eigenvalue of W Wᵀ, at most 1 + ‖W Wᵀ − I‖.
    const { data } = this.whiten({ count: width, width, data: rows });
    let squares = 0;
    for (let i = 0; i < width; i++) {
      for (let j = 0; j < width; j++) {
        let entry = i === j ? -1 : 0;
        for (let k = 0; k < width; k++) entry += data[i * width + k] * data[j * width + k];
        squares += entry * entry;
      }
    }
    return 1 + Math.sqrt(squares);
  }

  /** R⁻ᵀx for every row: coordinates in which A is the identity. Rows of zero weight are left as zeros. */
  whiten(rows: Rows, weights?: ArrayLike<number>): Rows {
    const { count, width } = rows;
    const data = new Float64Array(count * width);
    for (let row = 0; row < count; row++) {
      if (weights?.[row] === 0) continue;
      this.leverage(rows, row);
      for (let column = 0; column < width; column++) data[row * width + column] = this.#work[column];
    }
    return { count, width, data };
  }
}
