import type { databaseCalls } from '../../src-core/api/database.ts';
import { InputError } from '../../src-core/errors.ts';
import { calendarDay } from '../../src-core/wording.ts';
import { noteSealedCopy } from '../auctions/seal.ts';
import { startNewReceiptSeries } from '../payments/receipt-numbers.ts';
import { noteSavedFile } from '../privacy/saved-files.ts';
import { listProjects } from '../projects/overview.ts';
import type { Handlers } from '../service/context.ts';
import { inTransaction } from '../sql/connection.ts';
import { catchUpArrival } from './arrivals.ts';
import { writeAtomically } from './atomic-write.ts';
import type { DatabaseFile } from './database-file.ts';
import { lockIfAsked, unlockIfLocked } from './locked-copies.ts';
import { exportProject, importProject } from './project-file.ts';
import { previewRestore, restore } from './restore.ts';

function moveToCopy(database: DatabaseFile, path: string): void {
  const leftBehind = [database.path, ...database.listBackups().map((backup) => backup.path)];
  if (database.isOpen) noteSealedCopy(database.db, 'copied');
  database.moveTo(path, database.contents());
  const { db } = database;
  inTransaction(db, () => {
    for (const old of leftBehind) noteSavedFile(db, null, old, true);
    for (const { id } of listProjects(db)) startNewReceiptSeries(db, id);
  });
}

export const databaseHandlers: Handlers<typeof databaseCalls> = {
  'database.health': (_, { database }) => database.health,
  'database.status': (_, { database }) => ({
    path: database.path,
    isDefault: database.isDefault,
    backups: database.listBackups(),
  }),
  'database.retry': (_, { database }) => database.reopen(),
  'database.useDefault': (_, { database }) => database.useDefault(),
  'backups.create': (_, { database }) => {
    database.backUp('manual');
    database.secondFolder.catchUpIfDue();
  },
  'backups.delete': ({ name }, { database }) => database.deleteBackup(name),
  'backups.preview': ({ source }, { database, dataFolder }) => previewRestore(database, dataFolder, source),
  'backups.restore': ({ source }, { database, dataFolder }) => {
    restore(database, dataFolder, source);
    noteSealedCopy(database.db, 'restored');
  },
  'file.backup': ({ passphrase }, context) => {
    noteSealedCopy(context.db, 'copied');
    const name = `CohortBid backup ${calendarDay()}.sqlite`;
    const file = { name, content: context.db.serialize(), projectId: null, holdsIdentity: true };
    return lockIfAsked(context, file, passphrase);
  },
  'file.project': async ({ projectId, passphrase }, context) => {
    noteSealedCopy(context.db, 'copied', projectId);
    return lockIfAsked(context, await exportProject(context.database, projectId), passphrase);
  },
  'projects.import': async ({ bytes, passphrase }, context) => {
    const { database, dataFolder } = context;
    const projectId = importProject(database, await unlockIfLocked(context, bytes, passphrase));
    noteSealedCopy(database.db, 'imported', projectId);
    catchUpArrival(database.db, dataFolder);
    return projectId;
  },
  'internal.writeFile': ({ path, bytes }, { database }) => {
    if (path === database.path) throw new InputError('That is the database in use. Choose another name.');
    writeAtomically(path, bytes);
  },
  'internal.switchDatabase': ({ path, how }, { database }) =>
    how === 'copy' ? moveToCopy(database, path) : database[how](path),
};
