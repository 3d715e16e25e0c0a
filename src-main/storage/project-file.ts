// A project file is a gzipped database of one project, so the migrations upgrade old ones, and gzip's
// checksum catches damage on the way.
import { promisify } from 'node:util';
import { gunzipSync, gzip } from 'node:zlib';
import type { OutputFile } from '../../src-core/api/files.ts';
import { LARGEST_DATABASE_BYTES } from '../../src-core/api/storage.ts';
import { InputError } from '../../src-core/errors.ts';
import type { Storage } from '../service/storage.ts';
import { copyProject } from '../store/copy-project.ts';
import { inTransaction, scalar, type Db } from '../store/database.ts';
import { addHistory } from '../store/history.ts';
import { getProject } from '../store/projects.ts';
import { startNewReceiptSeries } from '../store/receipt-numbers.ts';
import { isGzip } from './database-file.ts';
import { StorageError } from './problems.ts';

const NOT_A_PROJECT =
  'This is not an exported CohortBid project. Choose a .cohortbid file, made with “Export this project”.';

export async function exportProject(storage: Storage, projectId: number): Promise<OutputFile> {
  const { name } = getProject(storage.db, projectId);
  const bytes = storage.inMemory(null, (copy) => {
    copyProject(storage.db, projectId, copy);
    return copy.serialize();
  });
  return { name: `${name}.cohortbid`, content: await promisify(gzip)(bytes), projectId, holdsIdentity: true };
}

function unpack(bytes: Uint8Array): Uint8Array {
  if (!isGzip(bytes)) throw new InputError(NOT_A_PROJECT);
  try {
    return gunzipSync(bytes, { maxOutputLength: LARGEST_DATABASE_BYTES });
  } catch (error) {
    if (error instanceof RangeError)
      throw new InputError('This file unpacks to over 1 GB, which is too large.');
    throw new StorageError(
      'damaged',
      'Nothing was imported. Copy the file again, or export the project afresh.',
    );
  }
}

/** Keeps an imported project apart from one of the same name that is here already. */
function makeNameDistinct(db: Db, projectId: number): void {
  const { name } = getProject(db, projectId);
  const isTaken = (candidate: string): boolean =>
    scalar(db, 'SELECT count(*) FROM project WHERE name = ? AND id <> ?', candidate, projectId) > 0;
  let distinct = name;
  for (let copy = 1; isTaken(distinct); copy++) distinct = `${name} (imported${copy > 1 ? ` ${copy}` : ''})`;
  db.prepare('UPDATE project SET name = ? WHERE id = ?').run(distinct, projectId);
}

/** Always adds a project: nothing that is here is merged or replaced. */
export function importProject(storage: Storage, bytes: Uint8Array): number {
  const { db } = storage;
  return storage.inMemory(unpack(bytes), (source) => {
    const ids = source.prepare<[], number>('SELECT id FROM project').pluck().all();
    if (ids.length !== 1) throw new InputError(NOT_A_PROJECT);
    return inTransaction(db, () => {
      const projectId = copyProject(source, ids[0], db);
      makeNameDistinct(db, projectId);
      startNewReceiptSeries(db, projectId);
      addHistory(db, projectId, 'Project imported from a file.');
      return projectId;
    });
  });
}
