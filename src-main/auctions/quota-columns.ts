// The columns that quotas are set on: any covariate of the project, in the model or not.
import {
  groupClause,
  rosterColumns,
  type Quota,
  type QuotaColumn,
} from '../../src-core/auctions/quotas/quota.ts';
import { fitQuota } from '../../src-core/auctions/quotas/typed-quota.ts';
import type { Model, Person, Value } from '../../src-core/design/model.ts';
import { InputError } from '../../src-core/errors.ts';
import { naturalOrder } from '../../src-core/wording.ts';
import { getProject } from '../projects/projects.ts';
import type { Db } from '../sql/connection.ts';

function valuesByCode(db: Db, projectId: number, position: number): Map<string, Value> {
  const sql = `SELECT code, covariates ->> ${position} FROM participant WHERE project_id = ?`;
  return new Map(db.prepare<[number], [string, Value]>(sql).raw().all(projectId));
}

export function listQuotaColumns(db: Db, projectId: number): QuotaColumn[] {
  return getProject(db, projectId).covariates.map(({ name, type }, position) => {
    if (type === 'number') return { name, type, levels: [] };
    const sql = `SELECT DISTINCT covariates ->> ${position} AS level FROM participant
      WHERE project_id = ? AND level IS NOT NULL`;
    return {
      name,
      type,
      levels: db.prepare<[number], Value>(sql).pluck().all(projectId).map(String).sort(naturalOrder),
    };
  });
}

/** People as an opening holds them. Refuses a quota whose column or level has gone since it was set. */
export function withQuotaColumns(
  db: Db,
  projectId: number,
  model: Model,
  people: readonly Person[],
  quotas: readonly Quota[],
): Person[] {
  const { covariates } = getProject(db, projectId);
  const columns = new Map<string, Map<string, Value>>();
  for (const quota of quotas) {
    const position = covariates.findIndex(({ name }) => name === quota.column);
    if (position < 0) throw staleQuota(quota, `There is no covariate “${quota.column}”.`);
    const values = columns.get(quota.column) ?? valuesByCode(db, projectId, position);
    columns.set(quota.column, values);
    try {
      const { value } = fitQuota(quota, covariates[position], [...values.values()]);
      if (String(value) !== String(quota.value)) throw new InputError(`It is now written “${value}”.`);
    } catch (error) {
      throw error instanceof InputError ? staleQuota(quota, error.message) : error;
    }
  }
  const others = rosterColumns(model, quotas).slice(model.covariates.length);
  return people.map(({ id, values }) => ({
    id,
    values:
      others.length === 0 ? values : [...values, ...others.map((name) => columns.get(name)?.get(id) ?? null)],
  }));
}

function staleQuota(quota: Quota, cause: string): InputError {
  return new InputError(
    `The quota on people ${groupClause(quota)} does not fit the roster. ${cause} Change it or remove it.`,
    {
      field: 'quotas',
    },
  );
}
