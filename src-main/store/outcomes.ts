import { inTransaction, scalar, type Db } from './database.ts';

export interface Outcome {
  number: number;
  name: string;
}

export function listOutcomes(db: Db, projectId: number): Outcome[] {
  return db
    .prepare<[number], Outcome>('SELECT number, name FROM outcome WHERE project_id = ? ORDER BY number')
    .all(projectId);
}

/** The number of the outcome with this name, which is added if it is new. */
export function ensureOutcome(db: Db, projectId: number, name: string): number {
  const known = listOutcomes(db, projectId).find(
    (outcome) => outcome.name.toLowerCase() === name.toLowerCase(),
  );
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
