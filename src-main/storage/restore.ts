import type { ProjectTally, RestorePreview, RestoreSource } from '../../src-core/api/storage.ts';
import type { Storage } from '../service/storage.ts';
import type { Db } from '../store/database.ts';
import { addHistory } from '../store/history.ts';
import { startNewReceiptSeries } from '../store/receipt-numbers.ts';
import { writeSetting } from '../store/settings.ts';

interface TalliedProject extends ProjectTally {
  id: number;
  name: string;
  currency: string;
  createdAt: string;
}

function tallyProjects(db: Db): TalliedProject[] {
  return db
    .prepare<[], TalliedProject>(
      `SELECT id, name, currency, created_at AS createdAt,
         (SELECT count(*) FROM participant WHERE project_id = project.id) AS participants,
         (SELECT count(*) FROM outcome_value WHERE project_id = project.id) AS outcomes,
         (SELECT count(*) FROM saved_analysis WHERE project_id = project.id) AS analyses,
         (SELECT count(*) FROM participant WHERE project_id = project.id AND erased) AS erased,
         (SELECT count(amount) FROM current_bid WHERE project_id = project.id) AS bids,
         (SELECT count(*) FROM session WHERE project_id = project.id AND status = 'awarded') AS awardedSessions,
         (SELECT coalesce(sum(paid), 0) FROM ledger WHERE project_id = project.id) AS paid,
         (SELECT coalesce(max(at), created_at) FROM history WHERE project_id = project.id) AS lastEventAt
       FROM project ORDER BY id DESC`,
    )
    .all();
}

function withBackup<Value>(storage: Storage, source: RestoreSource, work: (backup: Db) => Value): Value {
  return storage.inMemory(typeof source === 'string' ? storage.readBackup(source) : source, work);
}

export function previewRestore(storage: Storage, source: RestoreSource): RestorePreview {
  const after = withBackup(storage, source, tallyProjects);
  const now = storage.isOpen ? tallyProjects(storage.db) : [];
  // A backup of another database uses the same IDs for other projects.
  const twin = (projects: TalliedProject[], { id, createdAt }: TalliedProject): TalliedProject | null =>
    projects.find((other) => other.id === id && other.createdAt === createdAt) ?? null;
  const projects = [...now, ...after.filter((project) => !twin(now, project))].map((project) => ({
    name: project.name,
    currency: project.currency,
    now: twin(now, project),
    after: twin(after, project),
  }));
  return { projects, isCompared: storage.isOpen };
}

export function restore(storage: Storage, source: RestoreSource): void {
  const bytes = withBackup(storage, source, (backup) => {
    // A backup made during bidding would otherwise come back locked, behind a PIN long forgotten.
    writeSetting(backup, 'kiosk', null);
    for (const { id } of tallyProjects(backup)) {
      startNewReceiptSeries(backup, id);
      addHistory(
        backup,
        id,
        'Restored from a backup. Whatever happened after the entry before this one is not here.',
      );
    }
    return backup.serialize();
  });
  storage.replaceWith(bytes);
}
