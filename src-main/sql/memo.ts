import { changeCount, type Db } from './connection.ts';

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
