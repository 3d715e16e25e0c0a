import { statSync } from 'node:fs';
import { changeCount, forgetCachedData, outsideChangeCount, type Db } from '../sql/connection.ts';
import { schemaVersion } from './migrate.ts';

/** `written` in place, which the open connection can follow, or `replaced`, which it cannot. */
export type OutsideChange = 'written' | 'replaced';

interface Look {
  identity: string;
  contents: string;
  schema: number;
  outsideChanges: number;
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
    const last = this.#last;
    let next = this.#look();
    if (next.contents !== last.contents && next.changes === last.changes) {
      // It may have been copied over by a file with as many commits, which SQLite would take for the same one.
      forgetCachedData(this.#db);
      next = this.#look();
    }
    if (next.identity !== last.identity || next.schema !== last.schema) return 'replaced';
    this.#last = next;
    return next.outsideChanges === last.outsideChanges ? null : 'written';
  }

  #look(): Look {
    const file = statSync(this.#path, { bigint: true, throwIfNoEntry: false });
    return {
      identity: `${file?.dev}:${file?.ino}`,
      contents: `${file?.size}:${file?.mtimeNs}`,
      schema: schemaVersion(this.#db),
      outsideChanges: outsideChangeCount(this.#db),
      changes: changeCount(this.#db),
    };
  }
}
