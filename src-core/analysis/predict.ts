import { encodeRow } from '../design/encoding.ts';
import type { Person, Value } from '../design/model.ts';
import { InputError } from '../errors.ts';
import { formatList } from '../wording.ts';
import { estimateOf, widerSd, withInterval } from './posterior.ts';
import { inOwnUnits } from './scale.ts';
import { armReader } from './treatment.ts';
import type { Coverage, Fit, Prediction } from './types.ts';

/** Takes values in the order of the fit's coverage: the model's covariates, then the arm. Costs O(d²). */
export function predict({ encoding, posterior, coverage, settings }: Fit, values: Value[]): Prediction {
  const beyondMeasured = coverage.filter((covered, index) => !isCovered(covered, values[index] ?? null));
  const fitted = estimateOf(posterior, encodeRow(encoding, values));
  const noise = settings.family === 'logistic' ? 0 : posterior.sigma;
  const single = withInterval(posterior, fitted.estimate, Math.hypot(widerSd(fitted), noise));
  if (!Number.isFinite(single.upper - single.lower))
    throw new InputError('These values are too large to predict from.');
  const [mean, { lower, upper }] = [fitted, single].map((interval) => inOwnUnits(settings, interval));
  return {
    estimate: mean.estimate,
    meanLower: mean.lower,
    meanUpper: mean.upper,
    lower,
    upper,
    beyondMeasured: beyondMeasured.map(({ name }) => name),
  };
}

/** Everyone in the analysed pool who has all of the model's covariates. Someone in no arm is taken as a control. */
export function predictPool(analysis: Fit, pool: readonly Person[]): PoolPrediction[] {
  const excluded = new Set(analysis.excluded.map(({ id }) => id));
  const outcomes = new Map(analysis.measured.map(({ id, observed }) => [id, observed]));
  const armOf = analysis.treatment && armReader(analysis.treatment);
  return pool
    .filter(({ id }) => !excluded.has(id))
    .map(({ id, values }) => {
      const observed = outcomes.get(id) ?? null;
      if (!armOf) return { id, observed, ...predict(analysis, values) };
      return { id, arm: armOf(id), observed, ...predict(analysis, [...values, armOf(id)]) };
    });
}

export interface PoolPrediction extends Prediction {
  id: string;
  /** The arm that the prediction is for. */
  arm?: string;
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
