// Stores projects and their details.
import type { Product } from '../../src-core/design/model.ts';
import { InputError } from '../../src-core/errors.ts';
import { parseCurrency } from '../../src-core/money.ts';
import type { NewProject, Project, ProjectCovariate, ProjectDetails } from '../../src-core/projects/types.ts';
import { DEFAULT_CURRENCY } from '../../src-core/tables/values/amounts.ts';
import { addHistory } from '../history/history.ts';
import { inTransaction, keptStatement, now, type Db } from '../sql/connection.ts';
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
  const row = keptStatement<Stored<Omit<Project, 'covariates'>>>(
    db,
    `SELECT id, name, currency, archived, is_example AS isExample, created_at AS createdAt, institution,
         investigator, ethics_number AS ethicsNumber, fund_code AS fundCode, products
       FROM project WHERE id = ?`,
  ).get(projectId);
  if (!row) throw new InputError('This project no longer exists.');
  const covariates = keptStatement<Stored<ProjectCovariate>>(
    db,
    'SELECT name, type, in_model AS inModel FROM covariate WHERE project_id = ? ORDER BY position',
  ).all(projectId);
  return {
    ...row,
    archived: row.archived === 1,
    isExample: row.isExample === 1,
    products: JSON.parse(row.products) as Product[],
    covariates: covariates.map((covariate) => ({ ...covariate, inModel: covariate.inModel === 1 })),
  };
}

export function currencyOf(db: Db, projectId: number): string {
  return getProject(db, projectId).currency;
}

/** A lab's next study is most likely like its last. The example is nobody's study. */
export function newProjectDefaults(db: Db): Omit<NewProject, 'name'> {
  const last = db.prepare<[], Omit<NewProject, 'name'>>(
    'SELECT currency, institution FROM project WHERE NOT is_example ORDER BY id DESC LIMIT 1',
  );
  return last.get() ?? { currency: DEFAULT_CURRENCY, institution: '' };
}

export function startProject(db: Db, { name, currency, institution }: NewProject): number {
  return inTransaction(db, () => {
    const projectId = createProject(db, name, currency);
    db.prepare('UPDATE project SET institution = ? WHERE id = ?').run(institution, projectId);
    return projectId;
  });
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
  // One statement, but only a transaction is rolled back when its call is stopped.
  inTransaction(db, () => db.prepare('DELETE FROM project WHERE id = ?').run(projectId));
}
