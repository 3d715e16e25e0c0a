import { InputError } from '../errors.ts';
import { formatCount, formatList, people } from '../wording.ts';
import { splitRoster, type Covariate, type Person } from './model.ts';

/** The error for a pool in which nobody can bid, with the cause. */
export function nobodyCouldBid(pool: readonly Person[], covariates: readonly Covariate[]): InputError {
  if (pool.length === 0) return new InputError('Nobody could bid. Add participants first.');
  if (splitRoster(pool, covariates).roster.length > 0)
    return new InputError('Nobody could bid: everyone who has all the covariates was measured earlier.');
  const gaps = covariates
    .map(({ name }, at) => ({
      name,
      count: pool.filter(({ values }) => (values[at] ?? null) === null).length,
    }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
    .map(({ name, count }) => `“${name}” for ${formatCount(count)}`);
  return new InputError(
    `Nobody could bid: each of the ${people(pool.length)} lacks a covariate. Missing are ${formatList(gaps, 5)}. Leave those out of the model, or fill them in.`,
  );
}
