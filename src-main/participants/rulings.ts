// Stores the answers given to the roster check.
import type { Ruling } from '../../src-core/check/types.ts';
import type { Value } from '../../src-core/design/model.ts';
import { scalar, type Db } from '../sql/connection.ts';

type StoredRuling = Omit<Ruling, 'value' | 'replacement'> & {
  answer: number;
  value: string;
  replacement: string | null;
};

/** Oldest first, by each answer's number. */
export function rulingsByAnswer(db: Db, projectId: number): Map<number, Ruling[]> {
  const select = db.prepare<[number], StoredRuling>(
    'SELECT answer, covariate, fault, code, value, replacement FROM check_ruling WHERE project_id = ? ORDER BY answer, rowid',
  );
  const answers = new Map<number, Ruling[]>();
  for (const { answer, value, replacement, ...rest } of select.iterate(projectId)) {
    const ruling: Ruling = { ...rest, value: JSON.parse(value) as Value };
    if (replacement !== null) ruling.replacement = JSON.parse(replacement) as Value;
    if (!answers.get(answer)?.push(ruling)) answers.set(answer, [ruling]);
  }
  return answers;
}

export function listRulings(db: Db, projectId: number): Ruling[] {
  return [...rulingsByAnswer(db, projectId).values()].flat();
}

/** Gives the answer's number. */
export function addRulings(db: Db, projectId: number, rulings: readonly Ruling[]): number {
  const answer = scalar(
    db,
    'SELECT coalesce(max(answer), 0) + 1 FROM check_ruling WHERE project_id = ?',
    projectId,
  );
  const insert = db.prepare('INSERT INTO check_ruling VALUES (?, ?, ?, ?, ?, ?, ?)');
  for (const { covariate, fault, code, value, replacement } of rulings) {
    const after = replacement === undefined ? null : JSON.stringify(replacement);
    insert.run(projectId, answer, covariate, fault, code, JSON.stringify(value), after);
  }
  return answer;
}

export function forgetAnswer(db: Db, projectId: number, answer: number): void {
  db.prepare('DELETE FROM check_ruling WHERE project_id = ? AND answer = ?').run(projectId, answer);
}

export function renameRulings(db: Db, projectId: number, name: string, newName: string): void {
  db.prepare('UPDATE check_ruling SET covariate = ? WHERE project_id = ? AND covariate = ?').run(
    newName,
    projectId,
    name,
  );
}

export function keepRulingsOf(db: Db, projectId: number, names: readonly string[]): void {
  db.prepare(
    'DELETE FROM check_ruling WHERE project_id = ? AND covariate NOT IN (SELECT names.value FROM json_each(?) AS names)',
  ).run(projectId, JSON.stringify(names));
}
