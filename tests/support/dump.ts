import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const tableNames = (db) =>
  db
    .prepare(`SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*' ORDER BY name`)
    .pluck()
    .all();

/** Every row of every table. */
export const dump = (db) =>
  Object.fromEntries(tableNames(db).map((name) => [name, db.prepare(`SELECT * FROM "${name}"`).all()]));

/** A hash of each file that lies directly in the folder. */
export const fileHashes = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ name }) => [
        name,
        createHash('sha256')
          .update(readFileSync(join(folder, name)))
          .digest('hex'),
      ]),
  );

export const emptyTables = (db) =>
  Object.entries(dump(db)).flatMap(([name, rows]) => (rows.length ? [] : [name]));
