import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { openDatabase, type Db } from '../store/database.ts';
import type { ServiceConfig } from './context.ts';

/** Holds the open database. */
export class Storage {
  readonly db: Db;

  constructor({ dataFolder, migrationsFolder }: ServiceConfig) {
    mkdirSync(dataFolder, { recursive: true });
    this.db = openDatabase(join(dataFolder, 'cohortbid.sqlite'), migrationsFolder);
  }

  close(): void {
    this.db.close();
  }
}
