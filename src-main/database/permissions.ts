// Who may read the database. Memory sticks and some shares have no permissions, so failing to set them is no error.
import { chmodSync, chownSync, statSync } from 'node:fs';

const GROUP_OR_OTHERS_WRITE = 0o022;
const OTHERS_READ = 0o004;

function ifPossible(work: () => void): void {
  try {
    work();
  } catch {
    // The file system, or the file's owner, has the last word.
  }
}

/** A plain copy is readable by everyone, which nobody chose. A file that was shared on purpose stays as it is. */
export function restrictUnlessShared(path: string): void {
  ifPossible(() => {
    const { mode } = statSync(path);
    if (mode & OTHERS_READ && !(mode & GROUP_OR_OTHERS_WRITE)) chmodSync(path, 0o600);
  });
}

/** Opens a new file or folder to the colleagues who share the database, and to nobody else. */
export function shareLike(database: string, path: string): void {
  ifPossible(() => {
    const { mode, gid } = statSync(database);
    if (!(mode & 0o066)) return;
    const own = statSync(path);
    ifPossible(() => chownSync(path, own.uid, gid));
    // Those who may write the database may also enter its folder of backups.
    const entering = own.isDirectory() ? 0o100 | ((mode & GROUP_OR_OTHERS_WRITE) >> 1) : 0;
    const others = mode & 0o002 ? 0o006 : 0;
    chmodSync(path, 0o600 | (mode & 0o060) | others | entering);
  });
}
