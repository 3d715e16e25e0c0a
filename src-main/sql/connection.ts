// How every part of the app talks to SQLite: settings, transactions and small queries.
import type Database from 'better-sqlite3';
import { checkpoint, noteStored } from './pace.ts';

export type Db = Database.Database;

export function configure(db: Db): void {
  // Labs copy and sync this file, and a WAL database copied alone loses commits.
  db.pragma('journal_mode = DELETE');
  // FULL, and the journal's deletion is flushed too, or a power cut could undo the last commit.
  db.pragma('synchronous = EXTRA');
  // On macOS a plain flush stops at the drive's cache.
  db.pragma('fullfsync = ON');
  db.pragma('foreign_keys = ON');
  // Erased names must not linger in free pages, nor sorted rows in temporary files.
  db.pragma('secure_delete = ON');
  db.pragma('temp_store = MEMORY');
  // REPLACE skips delete triggers without this, and those triggers guard what is frozen.
  db.pragma('recursive_triggers = ON');
}

/** All or nothing, and nothing if its call is stopped first. Nests, and cannot be async. */
export function inTransaction<Value>(db: Db, work: () => Value): Value {
  if (db.inTransaction) return db.transaction(work)();
  const before = rowsWritten(db);
  const value = db.transaction(() => {
    const done = work();
    checkpoint();
    return done;
  })();
  if (rowsWritten(db) !== before) noteStored();
  return value;
}

export function rowsWritten(db: Db): number {
  return scalar(db, 'SELECT total_changes()');
}

const statements = new WeakMap<Db, Map<string, Database.Statement>>();

/** For SQL that nearly every call runs, since preparing it takes far longer than running it. */
export function keptStatement<Row = unknown>(db: Db, sql: string): Database.Statement<unknown[], Row> {
  const known = statements.get(db) ?? new Map<string, Database.Statement>();
  const statement = known.get(sql) ?? db.prepare(sql);
  statements.set(db, known.set(sql, statement));
  return statement as Database.Statement<unknown[], Row>;
}

/** The first column of the first row: a count, a sum. */
export function scalar<Value = number>(db: Db, sql: string, ...parameters: unknown[]): Value {
  return keptStatement<Value>(db, sql)
    .pluck()
    .get(...parameters) as Value;
}

/** For a query that gives one JSON text. Parsing that is far quicker than crossing from SQLite for every row. */
export function parsedScalar<Value>(db: Db, sql: string, ...parameters: unknown[]): Value {
  return JSON.parse(scalar<string>(db, sql, ...parameters)) as Value;
}

const timesForgotten = new WeakMap<Db, number>();

/** Makes SQLite, and whatever goes by `changeCount`, read the file afresh. */
export function forgetCachedData(db: Db): void {
  db.pragma('shrink_memory');
  timesForgotten.set(db, (timesForgotten.get(db) ?? 0) + 1);
}

/** Rises whenever another program may have written to the file. */
export function outsideChangeCount(db: Db): number {
  return scalar(db, 'PRAGMA data_version') + (timesForgotten.get(db) ?? 0);
}

/** Rises with every row written through this connection, and with every outside change. */
export function changeCount(db: Db): number {
  return rowsWritten(db) + outsideChangeCount(db);
}

export function now(): string {
  return new Date().toISOString();
}
