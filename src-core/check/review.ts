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

type ProjectColumn = ProjectCovariate & CovariateColumn;

/** A person's values lie together in memory, so each person is visited once. */
function columnsOf(
  covariates: readonly ProjectCovariate[],
  people: readonly CodedValues[],
  positions: readonly number[] = [...covariates.keys()],
): ProjectColumn[] {
  const columns = positions.map((position) => ({
    ...covariates[position],
    values: new Array<Value>(people.length),
  }));
  people.forEach(([, values], person) => {
    for (let at = 0; at < positions.length; at++) columns[at].values[person] = values[positions[at]] ?? null;
  });
  return columns;
}

function checkColumns(
  { products, rulings }: ProjectModel,
  people: readonly CodedValues[],
  columns: ProjectColumn[],
): Finding[] {
  return checkRoster({ ids: people.map(([code]) => code), columns, products }, rulings);
}

export function checkProject(model: ProjectModel, people: readonly CodedValues[]): Finding[] {
  const { covariates } = model;
  const modelled = [...covariates.keys()].filter((position) => covariates[position].inModel);
  return checkColumns(model, people, columnsOf(covariates, people, modelled));
}

/** The people come as JSON, which passes between threads many times faster than arrays do. */
export function reviewProject({ model, people }: { model: ProjectModel; people: string }): RosterReview {
  const parsed = JSON.parse(people) as CodedValues[];
  const columns = columnsOf(model.covariates, parsed);
  return {
    summaries: columns.map(summarise),
    findings: checkColumns(
      model,
      parsed,
      columns.filter(({ inModel }) => inModel),
    ),
  };
}
