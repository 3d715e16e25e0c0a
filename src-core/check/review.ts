// The check and the summaries, for a project's stored people.
import type { CovariateColumn, Product, Value } from '../design/model.ts';
import type { ProjectCovariate } from '../projects/types.ts';
import { checkRoster } from './check.ts';
import { summarise } from './summary.ts';
import type { Finding, RosterReview, Ruling } from './types.ts';

export interface ProjectModel {
  covariates: ProjectCovariate[];
  products: Product[];
  rulings: Ruling[];
}

/** A code, and a value for each of the project's covariates. Past the end is missing. */
export type CodedValues = [code: string, values: Value[]];

function columnsOf(
  covariates: readonly ProjectCovariate[],
  people: readonly CodedValues[],
): (ProjectCovariate & CovariateColumn)[] {
  return covariates.map((covariate, at) => ({
    ...covariate,
    values: people.map(([, values]) => values[at] ?? null),
  }));
}

export function checkProject(
  { covariates, products, rulings }: ProjectModel,
  people: readonly CodedValues[],
): Finding[] {
  const columns = columnsOf(covariates, people).filter(({ inModel }) => inModel);
  return checkRoster({ ids: people.map(([code]) => code), columns, products }, rulings);
}

/** The people come as JSON, which passes between threads many times faster than arrays do. */
export function reviewProject({ model, people }: { model: ProjectModel; people: string }): RosterReview {
  const parsed = JSON.parse(people) as CodedValues[];
  return {
    summaries: columnsOf(model.covariates, parsed).map(summarise),
    findings: checkProject(model, parsed),
  };
}
