// Erasures and stops outlast restores, old files and old rosters. Every person here is made up.
import Database from 'better-sqlite3';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { mergeChoices } from '../../src-core/tables/choices.ts';
import { dump } from '../support/dump.ts';
import { scratchFolder } from '../support/scratch.ts';
import { ALL_ROWS, startService } from '../support/service.ts';
import { awardedAuction, draftAuction, seedStudy } from '../support/study.ts';

const ZOE = { name: 'Zoë Quillfeather', email: 'zq@example.org', phone: '+1 555 0100' };
const RELEASE_1 = new URL('../fixtures/compatibility/1.0.0/database.sqlite', import.meta.url);
const code = '001';

let app, projectId;
const call = (name, args = {}) => app.call(name, { projectId, ...args });
const person = (one = code) => call('participants.get', { code: one });
const history = async () => (await call('history.page', { query: ALL_ROWS })).rows.map(({ event }) => event);
const fileHolds = (path = app.service.database.path) =>
  /quillfeather|zq@/i.test(readFileSync(path, 'latin1'));
const backups = () => app.service.database.listBackups();

async function backUp() {
  await call('backups.create');
  return { source: backups()[0].name };
}

function restart(change = () => {}) {
  const { path } = app.service.database;
  app.close();
  change(path);
  app = startService(app.dataFolder);
}

beforeEach(async () => {
  app = startService();
  ({ projectId } = await seedStudy(app, { count: 6, people: { [code]: ZOE } }));
});
afterEach(() => app.close());

describe('a restore', () => {
  test('erases and stops people again, says so first, and withdraws their open bids', async () => {
    const key = await draftAuction(app, projectId);
    await call('auctions.open', key);
    await call('books.setBudget', { budget: 30_000, reason: 'Ms Quillfeather asked' });
    const backup = await backUp();
    const { places } = await call('privacy.previewErasure', { code });
    await call('privacy.erase', { code, blank: places.map(({ id }) => id) });
    await call('privacy.setStopped', { code: '002', stopped: true });
    await call('privacy.setLeftOut', { code: '003', leftOut: true });

    const { reapplied } = await call('backups.preview', backup);
    const events = reapplied.map(({ event }) => event);
    expect(events.map((event) => event.split(', as asked on ')[0])).toEqual([
      'The identity of 001 erased',
      '002 stopped taking part',
      '003 left out of the analysis',
    ]);
    await call('backups.restore', backup);
    expect([await person(), await person('002'), await person('003')]).toMatchObject([
      { erased: true, name: '' },
      { stopped: true },
      { leftOut: true },
    ]);
    expect(fileHolds()).toBe(false);
    expect(await history()).toEqual(expect.arrayContaining(events));
    for (const one of [code, '002'])
      expect((await call('bids.history', { ...key, code: one }))[0].amount).toBeNull();

    const before = dump(app.db);
    restart();
    await person();
    expect(dump(app.db)).toEqual(before);
  });

  test('counts a draft’s bids in its preview', async () => {
    expect((await call('backups.preview', await backUp())).projects[0].after.bids).toBe(6);
  });

  test('does not stop someone who chose to take part again', async () => {
    const early = await backUp();
    await call('privacy.setStopped', { code, stopped: true });
    const whileStopped = await backUp();
    await call('privacy.setStopped', { code, stopped: false });
    for (const backup of [early, whileStopped]) {
      await call('backups.restore', backup);
      expect((await person()).stopped).toBe(false);
    }
  });

  test('still knows when the database is damaged, or the project was deleted', async () => {
    const backup = await backUp();
    await call('privacy.erase', { code });
    await call('projects.delete');
    restart((path) => writeFileSync(path, readFileSync(path).subarray(0, 3000)));
    expect(await call('backups.preview', backup)).toMatchObject({ isCompared: false, reapplied: [{}] });
    await call('backups.restore', backup);
    expect([(await person()).erased, fileHolds()]).toEqual([true, false]);
  });

  test('reaches a project that was deleted before the erasure, but not an entry that was spared', async () => {
    const [deleted, spared] = [
      await seedStudy(app, { count: 2, people: { '002': ZOE } }),
      await seedStudy(app, { count: 2, people: { '002': ZOE } }),
    ];
    const backup = await backUp();
    await call('projects.delete', deleted);
    await call('privacy.erase', { code });
    await call('backups.restore', backup);
    expect((await call('participants.get', { ...deleted, code: '002' })).erased).toBe(true);
    expect((await call('participants.get', { ...spared, code: '002' })).name).toBe(ZOE.name);
  });

  test('follows the person and not the code, where the code has changed hands', async () => {
    const backup = await backUp();
    await call('participants.remove', { codes: ['002'] });
    await call('participants.update', { code, form: { ...ZOE, code: '002', values: ['20', 'north'] } });
    await call('privacy.erase', { code: '002' });
    await call('backups.restore', backup);
    expect([(await person()).erased, (await person('002')).name]).toEqual([true, 'Made Up 002']);
    expect((await history()).join()).toContain('Check 002');
  });

  test('knows of erasures that only the history tells of, as release 1 left them', async () => {
    const backup = await backUp();
    await call('privacy.erase', { code });
    app.db.exec('DELETE FROM setting');
    restart(() => rmSync(join(app.dataFolder, 'privacy-requests.json')));
    await call('backups.restore', backup);
    expect(fileHolds()).toBe(false);
  });
});

test('the list holds no readable identity, moves with the database, and stays out of a project’s file', async () => {
  const { content: old } = await call('file.backup');
  await call('privacy.erase', { code });
  const list = readFileSync(join(app.dataFolder, 'privacy-requests.json'), 'utf8');
  expect(list).not.toMatch(/zo|quill|example|555 |"001"/i);
  const [{ email }] = JSON.parse(list);
  expect(gunzipSync((await call('file.project')).content).includes(email)).toBe(false);

  const { content: moved } = await call('file.backup');
  app.close();
  app = startService();
  for (const source of [moved, old]) await call('backups.restore', { source });
  expect(fileHolds()).toBe(false);
});

test('an old project file, and an old copy that is opened, are brought up to date', async () => {
  const { content: bytes } = await call('file.project');
  const path = join(scratchFolder(), 'old.sqlite');
  writeFileSync(path, (await call('file.backup')).content);
  await call('privacy.erase', { code });
  await call('privacy.setStopped', { code: '002', stopped: true });

  const imported = await call('projects.import', { bytes });
  expect((await call('participants.get', { projectId: imported, code: '002' })).stopped).toBe(true);
  expect(fileHolds()).toBe(false);
  await call('internal.switchDatabase', { path, how: 'open' });
  expect([(await person('002')).stopped, fileHolds(path)]).toEqual([true, false]);
});

test('a stop, a change of mind and a leaving out reach an imported copy at once, so a restart changes nothing', async () => {
  const key = await draftAuction(app, projectId);
  await call('auctions.open', key);
  const twin = await call('projects.import', { bytes: (await call('file.project')).content });
  await call('privacy.setStopped', { projectId: twin, code, stopped: true });
  expect(await call('bids.turnout', key)).toEqual({ mayBid: 5, haveBid: 5 });

  // Requests are put in order by the millisecond.
  await setTimeout(5);
  await call('privacy.setStopped', { code, stopped: false });
  await call('privacy.setLeftOut', { code, leftOut: true });
  expect(await call('participants.get', { projectId: twin, code })).toMatchObject({
    stopped: false,
    leftOut: true,
  });
  const before = dump(app.db);
  restart();
  await call('projects.list');
  expect(dump(app.db)).toEqual(before);
});

test('a copy of the project in which they were spared, and another study’s file, are left alone', async () => {
  const twin = await call('projects.import', { bytes: (await call('file.project')).content });
  const other = await seedStudy(app, { count: 2, people: { '002': ZOE } });
  const { content: bytes } = await call('file.project', other);
  await call('projects.delete', other);
  await call('privacy.erase', { code });
  projectId = await call('projects.import', { bytes });
  restart();
  expect((await call('participants.get', { projectId: twin, code })).name).toBe(ZOE.name);
  expect((await person('002')).name).toBe(ZOE.name);
  expect((await history()).filter((event) => event.startsWith('Check 002'))).toHaveLength(1);
});

describe('the wrong person', () => {
  const add = (one, details) =>
    call('participants.add', {
      form: { code: one, name: '', email: '', phone: '', ...details, values: ['30', 'north'] },
    });
  const NEW = { name: 'New Comer', email: 'nc@example.org' };

  test.each([
    ['someone else', NEW, { name: 'Other Body', email: 'ob@example.org' }],
    ['someone who signed up again', NEW, NEW],
    ['someone known by code alone', {}, {}],
  ])('is not erased when a restore frees a code that goes to %s', async (_, first, second) => {
    const backup = await backUp();
    await add('P001', first);
    await call('privacy.erase', { code: 'P001' });
    await call('backups.restore', backup);
    await add('P001', second);
    await call('auctions.open', await draftAuction(app, projectId));
    await backUp();
    restart();
    expect(await person('P001')).toMatchObject({ erased: false, ...second });
    expect((await history())[0]).toContain('Check P001');
    const [doubt, ...others] = await call('history.openChecks');
    expect([doubt.event, others]).toEqual([(await history())[0], []]);
    await call('history.closeChecks', { upTo: doubt.number });
    restart();
    expect(await call('history.openChecks')).toEqual([]);
    await call('privacy.eraseFromBackups');
    await call('backups.restore', { source: backups()[0].name });
    expect((await person('P001')).erased).toBe(false);
  });

  test('is not erased in a copy of the project that gave the code to someone else', async () => {
    const twin = {
      projectId: await call('projects.import', { bytes: (await call('file.project')).content }),
    };
    await call('participants.add', {
      ...twin,
      form: { ...NEW, code: 'P001', phone: '', values: ['30', 'north'] },
    });
    await call('auctions.open', await draftAuction(app, twin.projectId));
    await add('P001', { name: 'Other Body' });
    await call('privacy.erase', { code: 'P001' });
    restart();
    expect(await call('participants.get', { ...twin, code: 'P001' })).toMatchObject(NEW);
  });

  test('is not stopped along with a second entry of theirs, or erased along with a namesake', async () => {
    await add('A1', { name: 'John Smith' });
    const early = await backUp();
    await add('A2', ZOE);
    const late = await backUp();
    await call('privacy.setStopped', { code: 'A2', stopped: true });
    await call('participants.remove', { codes: ['A1'] });
    await add('A3', { name: 'John Smith' });
    await call('privacy.erase', { code: 'A3' });
    for (const backup of [late, early]) {
      await call('backups.restore', backup);
      expect([await person(), await person('A1')]).toMatchObject([{ stopped: false }, { erased: false }]);
    }
    expect((await history()).join()).toMatch(/Check 001.*Check A1|Check A1.*Check 001/);
  });

  test('is not erased from the backups of another database, where they still take part', async () => {
    const open = (path, how) => call('internal.switchDatabase', { path, how });
    const { path } = app.service.database;
    const backup = await backUp();
    await open(join(scratchFolder(), 'other.sqlite'), 'create');
    await call('privacy.erase', { ...(await seedStudy(app, { count: 1, people: { [code]: ZOE } })), code });
    await open(path, 'open');
    await call('privacy.eraseFromBackups');
    await call('backups.restore', backup);
    expect((await person()).name).toBe(ZOE.name);
  });
});

test('a restore says whom it erases while they are owed, and leaves them in a study that was not asked about', async () => {
  const other = await seedStudy(app, { people: { '002': { ...ZOE, bid: 1 } } });
  await call('draftBids.set', { auction: 1, code, amount: 1 });
  for (const id of [projectId, other.projectId]) await awardedAuction(app, id);
  const backup = await backUp();
  await call('projects.delete', other);
  await call('privacy.erase', { code });
  expect(JSON.stringify(await call('backups.preview', backup))).toContain(
    'Check 001: erased, but these books still owe them $',
  );
  await call('backups.restore', backup);
  expect((await call('participants.get', { ...other, code: '002' })).name).toBe(ZOE.name);
});

test('a backup is not called clear while an entry that was removed since holds the name', async () => {
  await call('participants.add', { form: { ...ZOE, code: 'A2', email: 'old@example.org', values: [] } });
  await backUp();
  await call('participants.remove', { codes: ['A2'] });
  await call('privacy.erase', { code });
  expect((await call('privacy.eraseFromBackups')).left[0].why).toContain('the entry of A2');
});

describe('an old roster', () => {
  const preview = (csv, choices = {}, target = { kind: 'roster' }) =>
    call('imports.preview', { target, bytes: new TextEncoder().encode(csv), choices });
  const answering = async (csv, at) =>
    preview(csv, mergeChoices({}, (await preview(csv)).problems[0].answers[at].choices));

  test('is asked about under a new code, in another project, and as a sign-up with a bid', async () => {
    await call('privacy.erase', { code });
    const signUp = 'email,age,site,bid\nZQ@example.org,20,north,12\n';
    const asked = await preview(signUp, {}, { kind: 'bids', auction: 1 });
    expect(asked.problems[0].message).toContain('e-mail address of someone who was erased');

    projectId = await call('projects.create', { name: 'Another', currency: 'USD' });
    const csv = 'id,name,age\nA1,"Quillfeather, Zoe",20\nA2,Somebody Else,31\n';
    expect(await preview(csv)).toMatchObject({ token: null, problems: [{ place: { row: 2 } }] });
    const { token, leftOut } = await answering(csv, 0);
    await call('imports.apply', { token });
    expect([leftOut.total, (await person('A2')).values, fileHolds()]).toEqual([1, [31], false]);
  });

  test('can bring back someone who has signed up again, for good and under a new code', async () => {
    await call('privacy.erase', { code });
    const csv = `id,name,email,age\n001,${ZOE.name},${ZOE.email},21\n`;
    await call('imports.apply', { token: (await answering(csv, 1)).token });
    await call('backups.restore', await backUp());
    expect([await person(), await person('P001')]).toMatchObject([{ erased: true }, { name: ZOE.name }]);
    expect((await preview(`email,age\n${ZOE.email},22\n`)).problems).toEqual([]);
  });

  test('does not undo a stop under a new code, and does not ask about a namesake', async () => {
    await call('privacy.setStopped', { code, stopped: true });
    const row = (id, email) => `id,name,email,age\n${id},${ZOE.name},${email},21\n`;
    expect((await preview(row(code, ZOE.email))).problems).toEqual([]);
    expect((await preview(row('N9', 'another@example.org'))).problems).toEqual([]);
    expect((await preview(row('N9', ZOE.email))).problems[0].message).toContain('stopped taking part');
    await call('privacy.setStopped', { code, stopped: false });
    expect((await preview(row('N9', ZOE.email))).problems).toEqual([]);
  });
});

describe('the app’s backups', () => {
  test('are cleared in both folders, still restore, and a damaged one is named', async () => {
    const key = await draftAuction(app, projectId);
    await call('auctions.open', key);
    const folder = scratchFolder();
    await call('internal.chooseSecondFolder', { path: folder });
    const backup = await backUp();
    await expect.poll(() => app.service.database.secondFolder.listBackups()[0]?.at).toBe(backups()[0].at);
    const paths = [...backups(), ...app.service.database.secondFolder.listBackups()].map(({ path }) => path);
    const damaged = join(dirname(paths[0]), '2026-01-01T00-00-00.000Z-set-aside.sqlite');
    writeFileSync(damaged, readFileSync(paths[0]).subarray(0, 3000));
    const { mtimeMs } = statSync(paths[0]);
    await call('privacy.erase', { code });
    expect(paths.filter(fileHolds)).toEqual(paths);

    const fractions = [];
    const onProgress = ({ fraction }) => fractions.push(fraction);
    const result = await app.call('privacy.eraseFromBackups', {}, { onProgress });
    expect(result).toEqual({
      done: paths.length,
      left: [{ path: damaged, why: expect.stringContaining('damaged') }],
    });
    expect([paths.filter(fileHolds), fractions.at(-1)]).toEqual([[], 1]);
    expect(statSync(paths[0]).mtimeMs).toBeCloseTo(mtimeMs, -1);
    expect(readdirSync(dirname(paths[0])).filter((name) => name.endsWith('.tmp'))).toEqual([]);
    await call('backups.restore', backup);
    expect((await call('bids.history', { ...key, code }))[0].amount).toBeNull();

    rmSync(folder, { recursive: true });
    expect((await call('privacy.eraseFromBackups')).left.at(-1).why).toContain('not connected');
  });

  test('are never called clear while a text is left, however often that is tried', async () => {
    await call('books.setBudget', { budget: 30_000, reason: 'Ms Quillfeather asked' });
    const backup = await backUp();
    await call('privacy.erase', { code });
    const first = await call('privacy.eraseFromBackups');
    expect(first.left[0].why).toContain('a reason in the books');
    expect(await call('privacy.eraseFromBackups')).toEqual(first);
    await call('backups.restore', backup);
    expect((await history())[0]).toContain('Check a reason in the books');
  });

  test('from release 1 keep its schema', async () => {
    const folder = join(scratchFolder(), 'old');
    mkdirSync(folder);
    const path = join(folder, 'study.sqlite');
    copyFileSync(RELEASE_1, path);
    const old = new Database(path);
    const paid = old
      .prepare(
        `SELECT project_id AS projectId, code, name FROM participant JOIN receipt USING (project_id, code)
         WHERE NOT erased AND voided_at IS NULL`,
      )
      .get();
    for (const table of ['receipt', 'ledger'])
      old
        .prepare(`UPDATE ${table} SET reference = @name WHERE project_id = @projectId AND code = @code`)
        .run(paid);
    const schemaOf = (db) => [
      db.pragma('user_version'),
      db.prepare('SELECT sql FROM sqlite_schema ORDER BY 1').all(),
    ];
    const schema = schemaOf(old);
    old.close();

    await call('internal.switchDatabase', { path, how: 'open' });
    await call('privacy.erase', paid);
    const [backup] = backups();
    expect(readFileSync(backup.path).includes(paid.name)).toBe(true);
    await call('privacy.eraseFromBackups');
    const bytes = readFileSync(backup.path);
    expect([bytes.includes(paid.name), schemaOf(new Database(bytes))]).toEqual([false, schema]);
    await call('backups.restore', { source: backup.name });
    expect((await call('participants.get', paid)).erased).toBe(true);
  });
});
