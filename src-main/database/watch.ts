import { statSync } from 'node:fs';
import { changeCount, type Db } from '../sql/connection.ts';
import { schemaVersion } from './migrate.ts';

/** `written` by another connection, which SQLite follows by itself, or `replaced`, which it does not. */
export type OutsideChange = 'written' | 'replaced';

interface Look {
  identity: string;
  contents: string;
  schema: number;
  /** SQLite's count of other connections' commits. */
  dataVersion: unknown;
  changes: number;
}

/** Notices what other programs, such as a sync client, do to an open database. */
export class Watch {
  readonly #db: Db;
  readonly #path: string;
  #last: Look;

  constructor(db: Db, path: string) {
    this.#db = db;
    this.#path = path;
    this.#last = this.#look();
  }

  /** What has happened since the last check. A file that is gone counts as replaced. */
  check(): OutsideChange | null {
    const [last, next] = [this.#last, this.#look()];
    if (next.identity !== last.identity || next.schema !== last.schema) return 'replaced';
    const isWritten = next.dataVersion !== last.dataVersion;
    // Copied over by a file with as many commits, which SQLite takes for the same one.
    if (!isWritten && next.contents !== last.contents && next.changes === last.changes) return 'replaced';
    this.#last = next;
    return isWritten ? 'written' : null;
  }

  #look(): Look {
    const file = statSync(this.#path, { bigint: true, throwIfNoEntry: false });
    return {
      identity: `${file?.dev}:${file?.ino}`,
      contents: `${file?.size}:${file?.mtimeNs}`,
      schema: schemaVersion(this.#db),
      dataVersion: this.#db.pragma('data_version', { simple: true }),
      changes: changeCount(this.#db),
    };
  }
}
