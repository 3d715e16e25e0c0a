import { now, type Db } from './database.ts';

export function noteSavedFile(db: Db, projectId: number, path: string, holdsIdentity: boolean): void {
  db.prepare(
    'INSERT OR REPLACE INTO saved_file (project_id, path, saved_at, holds_identity) VALUES (?, ?, ?, ?)',
  ).run(projectId, path, now(), Number(holdsIdentity));
}
