import { changeCount, outsideChangeCount, type Db } from './connection.ts';

const memos = new WeakMap<Db, { changes: number; values: Map<string, unknown> }>();

/** Results that are dear to work out, kept until anything is next written. Not for use inside a transaction. */
export function memoOf<Value>(db: Db): Map<string, Value> {
  const changes = changeCount(db);
  let memo = memos.get(db);
  if (memo?.changes !== changes) {
    memo = { changes, values: new Map() };
    memos.set(db, memo);
  }
  return memo.values as Map<string, Value>;
}

/** The same for a plain read, which several screens repeat after each write. Its callers share the value. */
export function untilWritten<Value>(db: Db, name: string, read: () => Value): Value {
  if (db.inTransaction) return read();
  const memo = memoOf<Value>(db);
  const value = memo.get(name) ?? read();
  memo.set(name, value);
  return value;
}

/** For each table that is watched, what to do when a row of it is next written. */
const watchers = new WeakMap<Db, Map<string, Set<() => void>>>();

function watchersOf(db: Db, table: string): Set<() => void> {
  const tables = watchers.get(db) ?? new Map<string, Set<() => void>>();
  watchers.set(db, tables);
  const known = tables.get(table);
  if (known) return known;
  const waiting = new Set<() => void>();
  db.function(`forget_${table}`, () => {
    for (const forget of waiting) {
      forget();
      waiting.delete(forget);
    }
    return null;
  });
  for (const write of ['INSERT', 'UPDATE', 'DELETE'])
    db.exec(
      `CREATE TEMP TRIGGER ${table}_${write} AFTER ${write} ON main.${table} BEGIN SELECT forget_${table}(); END`,
    );
  tables.set(table, waiting);
  return waiting;
}

/**
 * Gives a function that keeps the last thing read from a table until a row of that table is written. Its callers share
 * the value.
 */
export function tableMemo<Value>(table: string): (db: Db, name: string, read: () => Value) => Value {
  const kept = new WeakMap<Db, { name: string; value: Value }>();
  return (db, ownName, read) => {
    const name = `${outsideChangeCount(db)} ${ownName}`;
    const last = kept.get(db);
    if (last?.name === name) return last.value;
    // A rollback would undo what this reads, and fire no trigger.
    if (db.inTransaction) return read();
    const value = read();
    if (!last) watchersOf(db, table).add(() => kept.delete(db));
    kept.set(db, { name, value });
    return value;
  };
}
