import { now, type Db } from '../sql/connection.ts';

/** With no project named, the file is noted in all of them. */
export function noteSavedFile(db: Db, projectId: number | null, path: string, holdsIdentity: boolean): void {
  db.prepare(
    `INSERT OR REPLACE INTO saved_file (project_id, path, saved_at, holds_identity)
     SELECT id, ?, ?, ? FROM project WHERE id = coalesce(?, id)`,
  ).run(path, now(), Number(holdsIdentity), projectId);
}
