export type CovariateType = 'number' | 'category';

export interface Covariate {
  name: string;
  type: CovariateType;
}

/** A number for a number covariate, text for a category, null where it is missing. */
export type Value = number | string | null;

/** A covariate with a value for each person of a list. */
export interface CovariateColumn extends Covariate {
  values: Value[];
}

/** The product of two covariates: an interaction, or a square when both names are the same. */
export type Product = [string, string];

export interface Model {
  covariates: Covariate[];
  products: Product[];
  /** Take the covariates as the design rows, with no intercept or scaling. */
  raw: boolean;
}

export interface Person {
  id: string;
  /** In the order of the model's covariates. */
  values: Value[];
}

export interface Exclusion {
  id: string;
  reason: string;
}

export function productName([first, second]: Product): string {
  return first === second ? `${first}^2` : `${first}:${second}`;
}

/** The roster is everyone with all of the model's covariates, whether or not they bid. */
export function splitRoster<P extends Person>(
  pool: readonly P[],
  covariates: readonly Covariate[],
): { roster: P[]; excluded: Exclusion[] } {
  const roster: P[] = [];
  const excluded: Exclusion[] = [];
  for (const person of pool) {
    const isMissing = (_: Covariate, index: number): boolean => (person.values[index] ?? null) === null;
    if (covariates.some(isMissing)) {
      const missing = covariates.filter(isMissing).map(({ name }) => name);
      excluded.push({ id: person.id, reason: `missing ${missing.join(', ')}` });
    } else roster.push(person);
  }
  return { roster, excluded };
}

/** By code unit, so that the order is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function byId(a: { id: string }, b: { id: string }): number {
  return compareText(a.id, b.id);
}
