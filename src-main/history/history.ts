// Each project's history, which only grows.
import type { Page, PageQuery } from '../../src-core/api/define.ts';
import type { HistoryEntry } from '../../src-core/api/projects.ts';
import { keptStatement, now, type Db } from '../sql/connection.ts';
import { readPage } from '../sql/paging.ts';

/** The history outlives an erasure, so `event` holds codes and figures, never a name or free text. */
export function addHistory(db: Db, projectId: number, event: string): void {
  keptStatement(
    db,
    `INSERT INTO history (project_id, number, at, event)
     VALUES (@projectId, (SELECT coalesce(max(number), 0) + 1 FROM history WHERE project_id = @projectId), @at, @event)`,
  ).run({ projectId, at: now(), event });
}

export function historyPage(db: Db, projectId: number, query: PageQuery): Page<HistoryEntry> {
  const entry = db.prepare('SELECT number, at, event FROM history WHERE project_id = ? AND number = ?');
  return readPage(
    db,
    {
      key: 'number',
      from: 'history WHERE project_id = @projectId',
      parameters: { projectId },
      searched: ['event'],
      sorts: { number: 'number', at: 'at', event: 'event' },
      defaultOrder: 'number DESC',
      load: (number: number) => entry.get(projectId, number) as HistoryEntry,
    },
    query,
  );
}
