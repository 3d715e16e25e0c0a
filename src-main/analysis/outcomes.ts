import type { Outcome, OutcomeOverview } from '../../src-core/analysis/outcomes.ts';
import { checkSettings, DEFAULT_SETTINGS } from '../../src-core/analysis/settings.ts';
import type { AnalysisSettings } from '../../src-core/analysis/types.ts';
import { InputError } from '../../src-core/errors.ts';
import { plural } from '../../src-core/wording.ts';
import { addHistory } from '../history/history.ts';
import { inTransaction, scalar, type Db } from '../sql/connection.ts';

export type { Outcome };

const IS_OUTCOME = 'project_id = ? AND number = ?';

export function listOutcomes(db: Db, projectId: number): Outcome[] {
  return db
    .prepare<[number], Outcome>('SELECT number, name FROM outcome WHERE project_id = ? ORDER BY number')
    .all(projectId);
}

export function outcomeOverviews(db: Db, projectId: number): OutcomeOverview[] {
  return listOutcomes(db, projectId).map(({ number }) => getOutcome(db, projectId, number));
}

export function getOutcome(db: Db, projectId: number, number: number): OutcomeOverview {
  const row = db
    .prepare<[number, number], Outcome & { count: number; settings: string | null }>(
      `SELECT number, name, settings,
         (SELECT count(*) FROM outcome_value WHERE project_id = outcome.project_id AND outcome = number) AS count
       FROM outcome WHERE ${IS_OUTCOME}`,
    )
    .get(projectId, number);
  if (!row) throw new InputError('This outcome no longer exists.');
  return {
    ...row,
    settings: row.settings ? (JSON.parse(row.settings) as AnalysisSettings) : DEFAULT_SETTINGS,
  };
}

function findOutcome(db: Db, projectId: number, name: string): Outcome | undefined {
  return listOutcomes(db, projectId).find((outcome) => outcome.name.toLowerCase() === name.toLowerCase());
}

function checkNameIsFree(db: Db, projectId: number, name: string, ownNumber?: number): void {
  const taken = findOutcome(db, projectId, name);
  if (taken && taken.number !== ownNumber) {
    throw new InputError(`There is already an outcome called “${taken.name}”.`, { field: 'name' });
  }
}

export function addOutcome(db: Db, projectId: number, name: string): number {
  return inTransaction(db, () => {
    checkNameIsFree(db, projectId, name);
    addHistory(db, projectId, `Outcome “${name}” added.`);
    return ensureOutcome(db, projectId, name);
  });
}

export function renameOutcome(db: Db, projectId: number, number: number, name: string): void {
  inTransaction(db, () => {
    checkNameIsFree(db, projectId, name, number);
    addHistory(db, projectId, `Outcome “${getOutcome(db, projectId, number).name}” renamed to “${name}”.`);
    db.prepare(`UPDATE outcome SET name = ? WHERE ${IS_OUTCOME}`).run(name, projectId, number);
  });
}

export function removeOutcome(db: Db, projectId: number, number: number): void {
  inTransaction(db, () => {
    const { name, count } = getOutcome(db, projectId, number);
    db.prepare(`DELETE FROM outcome WHERE ${IS_OUTCOME}`).run(projectId, number);
    addHistory(db, projectId, `Outcome “${name}” deleted, with ${plural(count, 'value')}.`);
  });
}

export function setAnalysisSettings(
  db: Db,
  projectId: number,
  number: number,
  changes: Partial<AnalysisSettings>,
): void {
  const settings = { ...getOutcome(db, projectId, number).settings, ...changes };
  checkSettings(settings);
  db.prepare(`UPDATE outcome SET settings = ? WHERE ${IS_OUTCOME}`).run(
    JSON.stringify(settings),
    projectId,
    number,
  );
}

/** The number of the outcome with this name, which is added if it is new. */
export function ensureOutcome(db: Db, projectId: number, name: string): number {
  const known = findOutcome(db, projectId, name);
  if (known) return known.number;
  const number = scalar(
    db,
    'SELECT coalesce(max(number), 0) + 1 FROM outcome WHERE project_id = ?',
    projectId,
  );
  db.prepare('INSERT INTO outcome (project_id, number, name) VALUES (?, ?, ?)').run(projectId, number, name);
  return number;
}

/** By participant code. */
export function outcomeValues(db: Db, projectId: number, outcome: number): Map<string, number> {
  return new Map(
    db
      .prepare<[number, number], [string, number]>(
        'SELECT code, value FROM outcome_value WHERE project_id = ? AND outcome = ?',
      )
      .raw()
      .all(projectId, outcome),
  );
}

/** Null clears a value. */
export function saveOutcomeValues(
  db: Db,
  projectId: number,
  outcome: number,
  values: Iterable<[code: string, value: number | null]>,
): void {
  const save = db.prepare(
    'INSERT OR REPLACE INTO outcome_value (project_id, outcome, code, value) VALUES (?, ?, ?, ?)',
  );
  const clear = db.prepare('DELETE FROM outcome_value WHERE project_id = ? AND outcome = ? AND code = ?');
  inTransaction(db, () => {
    for (const [code, value] of values) {
      if (value === null) clear.run(projectId, outcome, code);
      else save.run(projectId, outcome, code, value);
    }
  });
}
