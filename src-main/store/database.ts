import Database from 'better-sqlite3';
import { migrate } from './migrate.ts';

export type Db = Database.Database;

export function openDatabase(path: string, migrationsFolder: string): Db {
  const db = new Database(path);
  try {
    // Labs copy and sync this file, and a WAL database copied alone loses commits.
    db.pragma('journal_mode = DELETE');
    db.pragma('synchronous = FULL');
    db.pragma('foreign_keys = ON');
    // Erased names must not linger in free pages, nor sorted rows in temporary files.
    db.pragma('secure_delete = ON');
    db.pragma('temp_store = MEMORY');
    // REPLACE skips delete triggers without this, and those triggers guard what is frozen.
    db.pragma('recursive_triggers = ON');
    migrate(db, migrationsFolder);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** All or nothing. Nests, and cannot be async. */
export function inTransaction<Value>(db: Db, work: () => Value): Value {
  return db.transaction(work)();
}

/** The first column of the first row: a count, a sum. */
export function scalar<Value = number>(db: Db, sql: string, ...parameters: unknown[]): Value {
  return db
    .prepare(sql)
    .pluck()
    .get(...parameters) as Value;
}

/** Rises with every row written through this connection. */
export function changeCount(db: Db): number {
  return scalar(db, 'SELECT total_changes()');
}

export function now(): string {
  return new Date().toISOString();
}
