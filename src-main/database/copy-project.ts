import { inTransaction, type Db } from '../sql/connection.ts';

interface Table {
  name: string;
  hasRowid: boolean;
}

/** Found from the schema, so that a table added later travels with its project too. */
export function projectTables(db: Db): Table[] {
  return db
    .prepare<[], { name: string; wr: number }>(
      `SELECT name, wr FROM pragma_table_list AS list
       WHERE type = 'table' AND EXISTS (SELECT 1 FROM pragma_table_info(list.name) WHERE name = 'project_id')
       ORDER BY name`,
    )
    .all()
    .map(({ name, wr }) => ({ name, hasRowid: wr === 0 }));
}

/** The columns but the one that names the project. */
function otherColumns(db: Db, table: string, key: string): string[] {
  const sql = `SELECT '"' || name || '"' FROM pragma_table_info(?) WHERE name <> ?`;
  return db.prepare<[string, string], string>(sql).pluck().all(table, key);
}

/** The triggers let rows in only in the order of a live study. Dropping them is part of the transaction. */
function withoutTriggers(db: Db, work: () => void): void {
  const triggers = db
    .prepare<[], { name: string; sql: string }>(`SELECT name, sql FROM sqlite_schema WHERE type = 'trigger'`)
    .all();
  for (const { name } of triggers) db.exec(`DROP TRIGGER "${name}"`);
  work();
  for (const { sql } of triggers) db.exec(sql);
}

/** Copies one project, whole or not at all, between databases of one version. Gives its new ID. */
export function copyProject(from: Db, projectId: number, to: Db): number {
  function copyRows({ name, hasRowid }: Table, key: string, newKey: number | null): number {
    const columns = otherColumns(to, name, key);
    const insert = to.prepare(
      `INSERT INTO "${name}" (${key}, ${columns}) VALUES (?, ${columns.map(() => '?')})`,
    );
    // Rows keep their order, in which rosters are shown.
    const order = hasRowid ? 'ORDER BY rowid' : '';
    const select = from.prepare<[number], unknown[]>(
      `SELECT ${columns} FROM "${name}" WHERE ${key} = ? ${order}`,
    );
    let lastRowid = 0;
    for (const row of select.raw().safeIntegers().iterate(projectId)) {
      lastRowid = Number(insert.run(newKey, row).lastInsertRowid);
    }
    return lastRowid;
  }

  return inTransaction(to, () => {
    to.pragma('defer_foreign_keys = ON');
    const newId = copyRows({ name: 'project', hasRowid: true }, 'id', null);
    withoutTriggers(to, () => {
      for (const table of projectTables(to)) copyRows(table, 'project_id', newId);
    });
    return newId;
  });
}
