import { Factor } from './factor.ts';
import type { Rows } from './rows.ts';

/** V = log det(I + Σ x xᵀ). */
export function information(rows: Rows): number {
  return Factor.of(rows).logDeterminant();
}

/** D-efficiency: the precision per coefficient, as a share of what `bound` would give. */
export function efficiency(value: number, bound: number, dimension: number): number {
  return Math.min(1, Math.exp((value - bound) / dimension));
}
