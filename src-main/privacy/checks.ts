// The history's "Check" lines, which stay open until the manager says that they were looked into.
import type { HistoryEntry } from '../../src-core/api/projects.ts';
import { addHistory } from '../history/history.ts';
import type { Db } from '../sql/connection.ts';

const CLOSED = 'Checked: the requests to look into, up to entry ';

/** Oldest first. */
export function openChecks(db: Db, projectId: number): HistoryEntry[] {
  const lines = db
    .prepare<[number], HistoryEntry>(
      "SELECT number, at, event FROM history WHERE project_id = ? AND event GLOB 'Check*' ORDER BY number",
    )
    .all(projectId);
  const closing = lines.findLast(({ event }) => event.startsWith(CLOSED));
  const upTo = closing ? parseInt(closing.event.slice(CLOSED.length)) : 0;
  return lines.filter(({ number, event }) => number > upTo && event.startsWith('Check '));
}

export function closeChecks(db: Db, projectId: number, upTo: number): void {
  if (openChecks(db, projectId).some(({ number }) => number === upTo))
    addHistory(db, projectId, `${CLOSED}${upTo}.`);
}
