import { randomInt } from 'node:crypto';
import { scalar, type Db } from '../sql/connection.ts';

// No vowels, so no words, and none of 0, 1 and L, which are misread.
const ALPHABET = '23456789BCDFGHJKMNPQRSTVWXZ';

/**
 * A restored or imported project cannot know which numbers its other copy went on to issue, so it must not
 * continue the same series.
 */
export function startNewReceiptSeries(db: Db, projectId: number): void {
  db.prepare('DELETE FROM receipt_series WHERE project_id = ?').run(projectId);
}

function unusedPrefix(db: Db): string {
  const prefix = `R${Array.from({ length: 5 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('')}`;
  return scalar(db, 'SELECT count(*) FROM receipt WHERE number GLOB ?', `${prefix}-*`) === 0
    ? prefix
    : unusedPrefix(db);
}

/** Call inside the transaction that stores the receipt. */
export function takeReceiptNumber(db: Db, projectId: number): string {
  const take = db.prepare<[number], { prefix: string; issued: number }>(
    'UPDATE receipt_series SET issued = issued + 1 WHERE project_id = ? RETURNING prefix, issued',
  );
  const series = take.get(projectId);
  if (series) return `${series.prefix}-${String(series.issued).padStart(4, '0')}`;
  db.prepare('INSERT INTO receipt_series (project_id, prefix, issued) VALUES (?, ?, 0)').run(
    projectId,
    unusedPrefix(db),
  );
  return takeReceiptNumber(db, projectId);
}
