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

/**
 * Gives a function that keeps the last thing read from a table until a row of that table is written. Its callers share
 * the value, and must not change it. Make one for each table, once.
 */
export function tableMemo<Value>(table: string): (db: Db, name: string, read: () => Value) => Value {
  const kept = new WeakMap<Db, { name: string; value: Value }>();
  const watched = new WeakSet<Db>();
  const watch = (db: Db): void => {
    db.function(`forget_${table}`, () => Number(kept.delete(db)));
    for (const write of ['INSERT', 'UPDATE', 'DELETE'])
      db.exec(
        `CREATE TEMP TRIGGER ${table}_${write} AFTER ${write} ON main.${table} BEGIN SELECT forget_${table}(); END`,
      );
    watched.add(db);
  };
  return (db, ownName, read) => {
    const name = `${outsideChangeCount(db)} ${ownName}`;
    const last = kept.get(db);
    if (last?.name === name) return last.value;
    // A rollback would undo what this reads, and fire no trigger.
    if (db.inTransaction) return read();
    if (!watched.has(db)) watch(db);
    const value = read();
    kept.set(db, { name, value });
    return value;
  };
}
