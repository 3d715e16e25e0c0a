import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../src-core/errors.ts';
import type { Db } from './database.ts';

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
  const version = db.pragma('user_version', { simple: true }) as number;
  if (version > files.length) throw new InputError('This database was made by a newer CohortBid.');
  for (let index = version; index < files.length; index++) {
    db.transaction(() => {
      db.exec(readFileSync(files[index], 'utf8'));
      db.pragma(`user_version = ${index + 1}`);
    })();
  }
}
