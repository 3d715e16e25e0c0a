import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scalar, type Db } from '../sql/connection.ts';

/** "CBid", in the header of every CohortBid database. */
export const APPLICATION_ID = 0x43426964;

export function schemaVersion(db: Db): number {
  return scalar(db, 'PRAGMA user_version');
}

export function migrationFiles(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.sql'));
  return names.sort().map((name, index) => {
    if (Number.parseInt(name, 10) !== index + 1) throw new Error(`Migration ${name} is out of sequence.`);
    return join(folder, name);
  });
}

/** Each migration and its version number commit together, so a failed one leaves the version before it. */
export function migrate(db: Db, folder: string): void {
  const files = migrationFiles(folder);
  for (let index = schemaVersion(db); index < files.length; index++) {
    db.transaction(() => {
      db.exec(readFileSync(files[index], 'utf8'));
      db.pragma(`application_id = ${APPLICATION_ID}`);
      db.pragma(`user_version = ${index + 1}`);
    })();
  }
}
