import type { Rows } from './rows.ts';

/**
 * A⁻¹ under rank-one changes (Sherman–Morrison, O(d²) each). It starts as the identity, so it is for
 * whitened rows, and stays accurate while A stays near the identity.
 */
export class Inverse {
  readonly #width: number;
  readonly #matrix: Float64Array;
  /** A⁻¹x for the row last given to `aim`. */
  readonly direction: Float64Array;

  constructor(width: number) {
    this.#width = width;
    this.#matrix = new Float64Array(width * width);
    this.direction = new Float64Array(width);
    for (let index = 0; index < width; index++) this.#matrix[index * width + index] = 1;
  }

  /** xᵀA⁻¹x. */
  leverage({ data }: Rows, row: number): number {
    const width = this.#width;
    const matrix = this.#matrix;
    const offset = row * width;
    const odd = width % 2;
    let total = odd * data[offset] * data[offset] * matrix[0];
    // Two rows at a time, so that each entry of x is read from memory once for both.
    for (let i = odd; i < width; i += 2) {
      const first = i * width;
      const second = first + width;
      let firstSum = 0;
      let secondSum = 0;
      for (let j = 0; j < i; j++) {
        const entry = data[offset + j];
        firstSum += matrix[first + j] * entry;
        secondSum += matrix[second + j] * entry;
      }
      const a = data[offset + i];
      const b = data[offset + i + 1];
      total += a * (2 * firstSum + matrix[first + i] * a);
      total += b * (2 * (secondSum + matrix[second + i] * a) + matrix[second + i + 1] * b);
    }
    return total;
  }

  /** Sets `direction` and returns xᵀA⁻¹x. Only the lower triangle is stored. */
  aim({ data }: Rows, row: number): number {
    const width = this.#width;
    const matrix = this.#matrix;
    const direction = this.direction;
    const offset = row * width;
    for (let i = 0; i < width; i++) {
      const entry = data[offset + i];
      let sum = matrix[i * width + i] * entry;
      for (let j = 0; j < i; j++) {
        const element = matrix[i * width + j];
        sum += element * data[offset + j];
        direction[j] += element * entry;
      }
      direction[i] = sum;
    }
    let total = 0;
    for (let i = 0; i < width; i++) total += direction[i] * data[offset + i];
    return total;
  }

  /** A⁻¹ += scale · direction directionᵀ. */
  shift(scale: number): void {
    const width = this.#width;
    const matrix = this.#matrix;
    const direction = this.direction;
    for (let i = 0; i < width; i++) {
      const scaled = scale * direction[i];
      for (let j = 0; j <= i; j++) matrix[i * width + j] += scaled * direction[j];
    }
  }

  trace(): number {
    let total = 0;
    for (let index = 0; index < this.#width; index++) total += this.#matrix[index * (this.#width + 1)];
    return total;
  }
}
