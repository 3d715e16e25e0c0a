// Stores projects and their details.
import type { Product } from '../../src-core/design/model.ts';
import { InputError } from '../../src-core/errors.ts';
import { parseCurrency } from '../../src-core/money.ts';
import { outstanding } from '../../src-core/payments/accounts.ts';
import type {
  Progress,
  Project,
  ProjectCovariate,
  ProjectDetails,
  ProjectOverview,
} from '../../src-core/projects/types.ts';
import { addHistory } from '../history/history.ts';
import { readAccounts } from '../payments/books.ts';
import { inTransaction, now, type Db } from '../sql/connection.ts';
import type { Stored } from '../sql/stored.ts';

export function createProject(db: Db, name: string, currency: string, isExample: boolean = false): number {
  return inTransaction(db, () => {
    const code = parseCurrency(currency);
    const { lastInsertRowid } = db
      .prepare('INSERT INTO project (name, currency, is_example, created_at) VALUES (?, ?, ?, ?)')
      .run(name, code, Number(isExample), now());
    addHistory(db, Number(lastInsertRowid), `Project created, with amounts in ${code}.`);
    return Number(lastInsertRowid);
  });
}

export function getProject(db: Db, projectId: number): Project {
  const row = db
    .prepare<[number], Stored<Omit<Project, 'covariates'>>>(
      `SELECT id, name, currency, archived, is_example AS isExample, created_at AS createdAt, institution,
         investigator, ethics_number AS ethicsNumber, fund_code AS fundCode, products
       FROM project WHERE id = ?`,
    )
    .get(projectId);
  if (!row) throw new InputError('This project no longer exists.');
  const covariates = db
    .prepare<[number], Stored<ProjectCovariate>>(
      'SELECT name, type, in_model AS inModel FROM covariate WHERE project_id = ? ORDER BY position',
    )
    .all(projectId);
  return {
    ...row,
    archived: row.archived === 1,
    isExample: row.isExample === 1,
    products: JSON.parse(row.products) as Product[],
    covariates: covariates.map((covariate) => ({ ...covariate, inModel: covariate.inModel === 1 })),
  };
}

export function projectOverview(db: Db, projectId: number): ProjectOverview {
  const progress = db
    .prepare(
      `SELECT
         (SELECT count(*) FROM participant WHERE project_id = @projectId) AS participants,
         (SELECT count(*) FROM session WHERE project_id = @projectId) AS auctions,
         (SELECT count(*) FROM session WHERE project_id = @projectId AND status = 'open') AS openAuctions,
         (SELECT count(*) FROM session WHERE project_id = @projectId AND status = 'awarded' AND voided_at IS NULL) AS awardedAuctions,
         (SELECT count(*) FROM standing_place WHERE project_id = @projectId) AS winners,
         (SELECT count(DISTINCT code) FROM outcome_value WHERE project_id = @projectId) AS measured`,
    )
    .get({ projectId }) as Omit<Progress, 'unsettled'>;
  const unsettled = readAccounts(db, projectId).filter((account) => outstanding(account) > 0).length;
  return { ...getProject(db, projectId), progress: { ...progress, unsettled } };
}

export function listProjects(db: Db): ProjectOverview[] {
  const ids = db.prepare<[], number>('SELECT id FROM project ORDER BY id DESC').pluck().all();
  return ids.map((id) => projectOverview(db, id));
}

export function updateProject(db: Db, projectId: number, changes: Partial<ProjectDetails>): void {
  inTransaction(db, () => {
    const before = getProject(db, projectId);
    const after = { ...before, ...changes };
    const currency = changes.currency === undefined ? before.currency : parseCurrency(changes.currency);
    db.prepare(
      `UPDATE project SET name = @name, currency = @currency, archived = @archived, institution = @institution,
         investigator = @investigator, ethics_number = @ethicsNumber, fund_code = @fundCode
       WHERE id = @id`,
    ).run({ ...after, currency, archived: Number(after.archived) });
    addHistory(db, projectId, describeChange(before, { ...after, currency }));
  });
}

function describeChange(before: Project, after: Project): string {
  if (after.archived !== before.archived) return after.archived ? 'Project archived.' : 'Project restored.';
  if (after.currency !== before.currency) return `Currency changed to ${after.currency}.`;
  return after.name === before.name ? 'Study details changed.' : 'Project renamed.';
}

export function deleteProject(db: Db, projectId: number): void {
  db.prepare('DELETE FROM project WHERE id = ?').run(projectId);
}
