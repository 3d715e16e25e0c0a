import type { Db } from './connection.ts';
import { checkpoint } from './pace.ts';

type Cell = string | number | null;

/** Starting a statement that has triggers or foreign keys costs several times as much as a row. */
const ROWS_A_STATEMENT = 500;

/** Call it in a transaction. `sqlOf` is given a VALUES clause of many rows, and may use the named parameters too. */
export function writeRows(
  db: Db,
  sqlOf: (values: string) => string,
  rows: readonly (readonly Cell[])[],
  named: Record<string, Cell> = {},
): void {
  const prepare = (count: number): ReturnType<Db['prepare']> => {
    const row = `(${rows[0].map(() => '?').join()})`;
    return db.prepare(sqlOf(`VALUES ${Array(count).fill(row).join()}`));
  };
  let full: ReturnType<typeof prepare> | undefined;
  for (let start = 0; start < rows.length; start += ROWS_A_STATEMENT) {
    if (start > 0) checkpoint(start / rows.length);
    const cells: Cell[] = [];
    const end = Math.min(start + ROWS_A_STATEMENT, rows.length);
    for (let at = start; at < end; at++) cells.push(...rows[at]);
    const statement =
      end - start === ROWS_A_STATEMENT ? (full ??= prepare(end - start)) : prepare(end - start);
    statement.run(cells, named);
  }
}
