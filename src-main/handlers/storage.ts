import type { storageCalls } from '../../src-core/api/storage.ts';
import { InputError } from '../../src-core/errors.ts';
import { calendarDay } from '../../src-core/wording.ts';
import type { Handlers } from '../service/context.ts';
import type { Storage } from '../service/storage.ts';
import { writeAtomically } from '../storage/atomic-write.ts';
import { exportProject, importProject } from '../storage/project-file.ts';
import { previewRestore, restore } from '../storage/restore.ts';
import { inTransaction } from '../store/database.ts';
import { listProjects } from '../store/projects.ts';
import { startNewReceiptSeries } from '../store/receipt-numbers.ts';
import { noteSavedFile } from '../store/saved-files.ts';

function moveToCopy(storage: Storage, path: string): void {
  const leftBehind = [storage.path, ...storage.listBackups().map((backup) => backup.path)];
  storage.create(path, storage.contents());
  const { db } = storage;
  inTransaction(db, () => {
    for (const old of leftBehind) noteSavedFile(db, null, old, true);
    for (const { id } of listProjects(db)) startNewReceiptSeries(db, id);
  });
}

export const storageHandlers: Handlers<typeof storageCalls> = {
  'storage.health': (_, { storage }) => storage.health,
  'storage.status': (_, { storage }) => ({
    path: storage.path,
    isDefault: storage.isDefault,
    backups: storage.listBackups(),
  }),
  'storage.retry': (_, { storage }) => storage.reopen(),
  'storage.useDefault': (_, { storage }) => storage.useDefault(),
  'backups.create': (_, { storage }) => storage.backUp('manual'),
  'backups.delete': ({ name }, { storage }) => storage.deleteBackup(name),
  'backups.preview': ({ source }, { storage }) => previewRestore(storage, source),
  'backups.restore': ({ source }, { storage }) => restore(storage, source),
  'file.backup': (_, { db }) => ({
    name: `CohortBid backup ${calendarDay()}.sqlite`,
    content: db.serialize(),
    projectId: null,
    holdsIdentity: true,
  }),
  'file.project': ({ projectId }, { storage }) => exportProject(storage, projectId),
  'projects.import': ({ bytes }, { storage }) => importProject(storage, bytes),
  'internal.writeFile': ({ path, bytes }, { storage }) => {
    if (path === storage.path) throw new InputError('That is the database in use. Choose another name.');
    writeAtomically(path, bytes);
  },
  'internal.switchDatabase': ({ path, how }, { storage }) =>
    how === 'copy' ? moveToCopy(storage, path) : storage[how](path),
};
