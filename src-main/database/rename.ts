import { renameSync, statSync } from 'node:fs';
import { StorageError } from './problems.ts';

/** A virus scanner or an indexer lets go of a file within these. Excel does not. */
const WAITS_MS = [20, 50, 100, 200, 400, 800];

/** Windows refuses to move or replace an open file with the codes that elsewhere mean a lack of permission. */
function isInUse(error: unknown, target: string): boolean {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'EBUSY') return true;
  if (process.platform !== 'win32' || (code !== 'EPERM' && code !== 'EACCES')) return false;
  const existing = statSync(target, { throwIfNoEntry: false });
  return existing === undefined || (existing.isFile() && (existing.mode & 0o200) !== 0);
}

/** Renames a file, waiting a little for any other program that holds it or its target. */
export function renameWhenFree(from: string, to: string): void {
  for (const wait of [...WAITS_MS, 0]) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!isInUse(error, to)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  throw new StorageError('busy');
}
