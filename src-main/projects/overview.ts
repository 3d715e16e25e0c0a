// How far each project has come, for the sidebar and the start screen.
import { outstanding } from '../../src-core/payments/accounts.ts';
import type { Progress, ProjectOverview } from '../../src-core/projects/types.ts';
import { readAccounts } from '../payments/books.ts';
import { scalar, type Db } from '../sql/connection.ts';
import { getProject } from './projects.ts';

export function projectOverview(db: Db, projectId: number): ProjectOverview {
  const counts = db
    .prepare(
      `SELECT
         (SELECT count(*) FROM participant WHERE project_id = @projectId) AS participants,
         count(*) AS auctions,
         count(*) FILTER (WHERE status = 'draft') AS draftAuctions,
         count(*) FILTER (WHERE status = 'open') AS openAuctions,
         count(*) FILTER (WHERE status = 'awarded' AND voided_at IS NULL) AS awardedAuctions,
         (SELECT count(DISTINCT code) FROM outcome_value WHERE project_id = @projectId) AS measured
       FROM session WHERE project_id = @projectId`,
    )
    .get({ projectId }) as Omit<Progress, 'winners' | 'unsettled'>;
  const accounts = readAccounts(db, projectId);
  const unsettled = new Set(accounts.filter((account) => outstanding(account) > 0).map(({ code }) => code))
    .size;
  const anyoneHas = (column: 'name' | 'email'): boolean =>
    scalar(
      db,
      `SELECT EXISTS (SELECT 1 FROM participant WHERE project_id = ? AND ${column} <> '')`,
      projectId,
    ) === 1;
  return {
    ...getProject(db, projectId),
    progress: { ...counts, winners: accounts.length, unsettled },
    hasNames: anyoneHas('name'),
    hasEmails: anyoneHas('email'),
  };
}

export function listProjects(db: Db): ProjectOverview[] {
  const ids = db.prepare<[], number>('SELECT id FROM project ORDER BY id DESC').pluck().all();
  return ids.map((id) => projectOverview(db, id));
}
