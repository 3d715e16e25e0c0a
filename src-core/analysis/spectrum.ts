import { Matrix, QrDecomposition, SingularValueDecomposition } from 'ml-matrix';
import type { Rows } from '../design/rows.ts';

/** One singular direction of the measured people's centred rows. */
export interface Direction {
  /** The singular value; exactly 0 where the measured people do not vary this way. */
  spread: number;
  vector: number[];
  /** The centred outcomes' component along the matching left singular vector. */
  signal: number;
}

/** All that a fit needs from the data, at any ridge. Centring takes the unshrunk intercept out of it. */
export interface Spectrum {
  observations: number;
  meanRow: number[];
  meanOutcome: number;
  directions: Direction[];
  /** The sum of squares that lies along no direction. */
  remainder: number;
}

const BLOCK_ROWS = 256;
const RANK_TOLERANCE = 1e-9;

/**
 * QR, then an SVD of the small triangle. ZᵀZ is never formed, since that would square the condition number.
 * The first column of `rows` is the intercept. Costs O(n d²).
 */
export function decompose(rows: Rows, outcomes: readonly number[]): Spectrum {
  const slopes = rows.width - 1;
  const cell = (row: number, column: number): number =>
    column === slopes ? outcomes[row] : rows.data[row * rows.width + column + 1];
  const means = Array.from({ length: rows.width }, (_, column) => {
    // Summing differences from the first value keeps the mean of a constant column exact.
    let sum = 0;
    for (let row = 1; row < rows.count; row++) sum += cell(row, column) - cell(0, column);
    return cell(0, column) + sum / rows.count;
  });
  const triangle = triangularFactor(rows, (row, column) => cell(row, column) - means[column]);
  return {
    observations: rows.count,
    meanRow: means.slice(0, slopes),
    meanOutcome: means[slopes],
    directions: slopes === 0 ? [] : singularDirections(triangle, rows.count),
    remainder: triangle.get(slopes, slopes) ** 2,
  };
}

export function dot(first: ArrayLike<number>, second: ArrayLike<number>): number {
  let sum = 0;
  for (let index = 0; index < first.length; index++) sum += first[index] * second[index];
  return sum;
}

export function sumOver<T>(items: readonly T[], term: (item: T) => number): number {
  return items.reduce((sum, item) => sum + term(item), 0);
}

export function blindDirections({ directions }: Spectrum): Direction[] {
  return directions.filter(({ spread }) => spread === 0);
}

/** Folds in a block of rows at a time, which keeps the work in the processor's cache. */
function triangularFactor({ count, width }: Rows, cell: (row: number, column: number) => number): Matrix {
  let triangle = Matrix.zeros(width, width);
  for (let start = 0; start < count; start += BLOCK_ROWS) {
    const size = Math.min(BLOCK_ROWS, count - start);
    const stacked = Matrix.zeros(width + size, width).setSubMatrix(triangle, 0, 0);
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < width; column++)
        stacked.set(width + row, column, cell(start + row, column));
    }
    triangle = new QrDecomposition(stacked).upperTriangularMatrix;
  }
  return triangle;
}

function singularDirections(triangle: Matrix, observations: number): Direction[] {
  const slopes = triangle.columns - 1;
  const svd = new SingularValueDecomposition(triangle.subMatrix(0, slopes - 1, 0, slopes - 1));
  const outcomes = triangle.getColumn(slopes);
  const negligible = RANK_TOLERANCE * Math.max(svd.norm2, Math.sqrt(observations));
  return svd.diagonal.map((spread, index) => ({
    spread: spread > negligible ? spread : 0,
    vector: svd.rightSingularVectors.getColumn(index),
    signal: dot(svd.leftSingularVectors.getColumn(index), outcomes),
  }));
}
