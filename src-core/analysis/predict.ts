import { encodeRows } from '../design/encoding.ts';
import type { Person, Value } from '../design/model.ts';
import { rowAt } from '../design/rows.ts';
import { InputError } from '../errors.ts';
import { formatList } from '../wording.ts';
import { estimateOf, withInterval } from './posterior.ts';
import type { Analysis, Coverage, Prediction } from './types.ts';

/** Takes values in the order of the model's covariates. Costs O(d²). */
export function predict({ encoding, posterior, coverage }: Analysis, values: Value[]): Prediction {
  const beyondMeasured = coverage.filter((covered, index) => !isCovered(covered, values[index] ?? null));
  const mean = estimateOf(posterior, rowAt(encodeRows(encoding, [{ values }]), 0));
  const { lower, upper } = withInterval(posterior, mean.estimate, Math.hypot(mean.sd, posterior.sigma));
  if (!Number.isFinite(upper - lower)) throw new InputError('These values are too large to predict from.');
  return {
    estimate: mean.estimate,
    meanLower: mean.lower,
    meanUpper: mean.upper,
    lower,
    upper,
    beyondMeasured: beyondMeasured.map(({ name }) => name),
  };
}

/** Everyone in the analysed pool who has all of the model's covariates. */
export function predictPool(analysis: Analysis, pool: readonly Person[]): PoolPrediction[] {
  const excluded = new Set(analysis.excluded.map(({ id }) => id));
  const outcomes = new Map(analysis.measured.map(({ id, observed }) => [id, observed]));
  return pool
    .filter(({ id }) => !excluded.has(id))
    .map(({ id, values }) => ({ id, observed: outcomes.get(id) ?? null, ...predict(analysis, values) }));
}

export interface PoolPrediction extends Prediction {
  id: string;
  observed: number | null;
}

/** Throws for a value that the encoding would silently take for zero or for the reference level. */
function isCovered(covered: Coverage, value: Value): boolean {
  const place = { field: covered.name };
  if (covered.type === 'number') {
    if (typeof value === 'number') return value >= covered.min && value <= covered.max;
    throw new InputError(`Enter a number for “${covered.name}”.`, place);
  }
  const match = covered.levels.find(({ level }) => value !== null && level === String(value));
  if (match) return match.measured > 0;
  const levels = covered.levels.map(({ level }) => level);
  throw new InputError(`Choose one of the levels of “${covered.name}”: ${formatList(levels, 8)}.`, place);
}
