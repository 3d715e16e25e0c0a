import { gunzipSync, gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { projectTables } from '../../src-main/database/copy-project.ts';
import { BAD_FILES } from '../support/bad-files.ts';
import { dump, emptyTables, tableNames } from '../support/dump.ts';
import { createFullStudy } from '../support/full-study.ts';
import { startService } from '../support/service.ts';

let home;
let bytes;

beforeAll(async () => {
  home = startService();
  const projectId = await createFullStudy(home);
  await home.call('projects.create', { name: 'Someone else’s study', currency: 'EUR' });
  bytes = (await home.call('file.project', { projectId })).content;
});

/** A project's rows, as they would be under the ID 1. */
function rowsOf(db, projectId) {
  const tables = Object.entries(dump(db)).map(([table, rows]) => {
    const key = table === 'project' ? 'id' : 'project_id';
    return [table, rows.filter((row) => row[key] === projectId).map((row) => ({ ...row, [key]: 1 }))];
  });
  return Object.fromEntries(tables);
}

const schemaOf = (db) => db.prepare('SELECT name, sql FROM sqlite_schema ORDER BY name').all();

test('every table but the settings belongs to a project, and the test study fills them all', () => {
  const travelling = projectTables(home.db).map(({ name }) => name);
  expect(tableNames(home.db).filter((name) => !travelling.includes(name))).toEqual(['project', 'setting']);
  expect(emptyTables(home.db)).toEqual([]);
});

test('a project arrives whole beside another, with its guards still in force', async () => {
  const away = startService();
  await away.call('projects.create', { name: 'Already here', currency: 'JPY' });
  const [resident, schema] = [rowsOf(away.db, 1), schemaOf(away.db)];
  const projectId = await away.call('projects.import', { bytes });

  const sent = rowsOf(home.db, 1);
  const imported = expect.objectContaining({ event: 'Project imported from a file.' });
  expect(rowsOf(away.db, projectId)).toEqual({
    ...sent,
    history: [...sent.history, imported],
    receipt_series: [],
  });
  expect(rowsOf(away.db, 1)).toEqual(resident);
  expect(schemaOf(away.db)).toEqual(schema);
  expect(() => away.db.exec('UPDATE award SET amount = amount + 1')).toThrow('An award cannot be changed');
});

test('the file holds nothing of other projects', () => {
  expect(gunzipSync(bytes).includes('Sleep and reaction time')).toBe(true);
  expect(gunzipSync(bytes).includes('Someone else')).toBe(false);
});

test('importing again adds a copy under another name', async () => {
  const lab = startService();
  for (let copy = 0; copy < 3; copy++) await lab.call('projects.import', { bytes });
  const names = (await lab.call('projects.list')).map(({ name }) => name.replace(/.*example\)/, ''));
  expect(names).toEqual([' (imported 2)', ' (imported)', '']);
});

test('receipt numbers do not repeat after an import or a restore', async () => {
  const lab = startService();
  await lab.call('projects.import', { bytes });
  const reissue = async ({ call }) => {
    const { number } = (await call('books.get', { projectId: 1 })).receipts.find(({ voidedAt }) => !voidedAt);
    return call('receipts.void', { projectId: 1, number, reason: 'Torn', reissue: true });
  };
  const original = startService();
  await original.call('backups.restore', { source: home.db.serialize() });
  const numbers = [await reissue(original), await reissue(lab)];
  const { content: source } = await lab.call('file.backup');
  numbers.push(await reissue(lab));
  await lab.call('backups.restore', { source });
  numbers.push(await reissue(lab));
  expect(new Set(numbers).size).toBe(4);
});

test('a bad file is refused by name, and changes nothing', async () => {
  const lab = startService();
  const before = [dump(lab.db), schemaOf(lab.db)];
  const refusal = (file) => lab.call('projects.import', { bytes: file }).catch(({ message }) => message);
  const flipped = Buffer.from(bytes);
  flipped[bytes.length >> 1] ^= 1;
  expect(await refusal(flipped)).toContain('is damaged');
  expect(await refusal(bytes.subarray(0, 5000))).toContain('is damaged');
  expect(await refusal(Buffer.from('id,bid'))).toContain('not an exported CohortBid project');
  expect(await refusal(gzipSync(home.db.serialize()))).toContain('not an exported CohortBid project');
  for (const { spoil } of BAD_FILES) {
    expect(await refusal(gzipSync(spoil(gunzipSync(bytes))))).toMatch(/^The file (is|was) /);
  }

  const orphaned = lab.service.database.inMemory(gunzipSync(bytes), (db) => {
    db.exec(`PRAGMA foreign_keys = OFF; DELETE FROM participant WHERE code = 'S001'`);
    return db.serialize();
  });
  expect(await refusal(gzipSync(orphaned))).toContain('is damaged');
  expect([dump(lab.db), schemaOf(lab.db)]).toEqual(before);
});
