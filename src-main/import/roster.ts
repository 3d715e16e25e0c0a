import type { CovariateType } from '../../src-core/design/model.ts';
import type { PersonState, PersonWrite, StoredPerson } from '../../src-core/import/types.ts';
import type { ProjectCovariate } from '../../src-core/projects/types.ts';
import { writeCovariates } from '../participants/covariates.ts';
import { writePeople } from '../participants/participants.ts';
import { getProject } from '../projects/projects.ts';
import { writeRows } from '../sql/bulk.ts';
import { scalar, type Db } from '../sql/connection.ts';
import { inStage, pacedMap } from '../sql/pace.ts';
import { fingerprint, stateText, undoneState } from './fingerprint.ts';
import { cannotUndo, forgetImportUndo, loadUndoRecord, type UndoRecord } from './undo.ts';

interface CovariatesAfter {
  /** How many there were before the import. */
  kept: number;
  types: CovariateType[];
}

export function storedPeople(db: Db, projectId: number): StoredPerson[] {
  const sql = `SELECT code, name, email, phone, account_holder AS accountHolder, iban, covariates, erased
    FROM participant WHERE project_id = ? ORDER BY code`;
  return db.prepare<[number], StoredPerson>(sql).all(projectId);
}

/** Why each person of a project is not to be copied to another. */
export function notToCopy(db: Db, projectId: number, withWinners: boolean): Map<string, string> {
  const sql = `SELECT code, CASE WHEN erased THEN 'Erased' WHEN stopped THEN 'Stopped taking part'
      WHEN NOT @withWinners AND code IN (SELECT code FROM standing_place WHERE project_id = @projectId) THEN 'A past winner'
    END AS reason FROM participant WHERE project_id = @projectId AND reason NOT NULL ORDER BY code`;
  const rows = db.prepare<object, [string, string]>(sql).raw();
  return new Map(rows.all({ projectId, withWinners: Number(withWinners) }));
}

export function applyRoster(
  db: Db,
  projectId: number,
  plan: { people: PersonWrite[]; covariates?: ProjectCovariate[] },
): UndoRecord<CovariatesAfter> {
  const stored = getProject(db, projectId).covariates;
  if (plan.covariates) writeCovariates(db, projectId, plan.covariates);
  inStage(0, 0.6, () => writePeople(db, projectId, plan.people));
  const lines = inStage(0.6, 1, () =>
    pacedMap(plan.people, ({ code, before, after }) => ({
      code,
      before: before && stateText(before),
      after: fingerprint(before, after),
    })),
  );
  return {
    columns: { kept: stored.length, types: (plan.covariates ?? stored).map(({ type }) => type) },
    lines,
  };
}

export function undoRoster(db: Db, projectId: number, keepsAdded: boolean): void {
  const { columns, lines } = loadUndoRecord<CovariatesAfter>(db, projectId);
  const { covariates } = getProject(db, projectId);
  if (!keepsAdded) checkAddedAreFree(db, projectId);
  if (covariates.map(({ type }) => type).join() !== columns.types.join()) {
    throw cannotUndo('covariates have been added, deleted or retyped since');
  }
  const imported = new Map(
    lines.flatMap((line) => (keepsAdded && line.before === null ? [] : [[line.code, line]])),
  );
  const restored = new Map<string, PersonState | null>();
  for (const person of storedPeople(db, projectId)) {
    const line = imported.get(person.code);
    const state = line ? undoneState(person, line) : person;
    // Anyone can since have been given a value for a covariate that the import added.
    const values = state && state !== 'edited' ? (JSON.parse(state.covariates) as unknown[]) : [];
    if (state === 'edited' || values.slice(columns.kept).some((value) => value !== null))
      throw cannotUndo(
        `the details of participant ${person.code} have changed since, and that change would be lost. If it was an answer to the roster check, take that back first, under Covariates`,
      );
    if (line)
      restored.set(
        person.code,
        state && { ...state, covariates: JSON.stringify(values.slice(0, columns.kept)) },
      );
  }

  forgetImportUndo(db, projectId);
  writeRows(
    db,
    (values) => `DELETE FROM participant WHERE project_id = @projectId AND code IN (${values})`,
    [...restored].flatMap(([code, state]) => (state ? [] : [[code]])),
    { projectId },
  );
  writePeople(
    db,
    projectId,
    [...restored].flatMap(([code, after]) => (after ? { code, after } : [])),
  );
  writeCovariates(db, projectId, covariates.slice(0, columns.kept));
}

/** People whom the import added go again, unless something has come to depend on them. */
function checkAddedAreFree(db: Db, projectId: number): void {
  const uses = {
    'session_member USING (project_id, code)': 'is on the frozen roster of an auction',
    'draft_bid USING (project_id, code)': 'has since been given a bid in a draft auction',
    'arm_member USING (project_id, code)': 'has an arm, which would be lost',
    'outcome_value USING (project_id, code)': 'has an outcome, which would be lost',
    '(SELECT project_id, code FROM participant WHERE stopped OR left_out) USING (project_id, code)':
      'has since stopped taking part or been left out, and that would be forgotten',
  };
  for (const [joined, consequence] of Object.entries(uses)) {
    const sql = `SELECT min(code) FROM import_undo_person JOIN ${joined} WHERE project_id = ? AND before IS NULL`;
    const code = scalar<string | null>(db, sql, projectId);
    if (code !== null) throw cannotUndo(`it added participant ${code}, who ${consequence}`);
  }
}
