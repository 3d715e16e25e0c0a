// What sync clients, colleagues and other programs do to files that CohortBid is using.
import Database from 'better-sqlite3';
import { once } from 'node:events';
import {
  chmodSync,
  copyFileSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { describe, expect, test } from 'vitest';
import { Service } from '../../src-main/service/service.ts';
import { diskFolder } from '../support/scratch.ts';
import { ALL_ROWS, serviceConfig, startService } from '../support/service.ts';
import { draftAuction, openWithoutBids, seedStudy } from '../support/study.ts';

const isWindows = process.platform === 'win32';

/** A study, and a copy of it from another computer. Each has had one more commit, which gave it another name. */
async function forkedStudy() {
  const lab = startService(diskFolder());
  const { projectId } = await seedStudy(lab, { count: 4 });
  const { path } = await lab.call('database.status');
  const other = join(diskFolder(), 'cohortbid.sqlite');
  copyFileSync(path, other);
  const elsewhere = startService(dirname(other));
  await elsewhere.call('projects.update', { projectId, name: 'Theirs' });
  elsewhere.close();
  await lab.call('projects.update', { projectId, name: 'Ours' });
  return { lab, projectId, path, other };
}

const nameIn = (source) => new Database(source).prepare('SELECT name FROM project').pluck().get();

describe.each([
  { how: 'moved into its place', replace: renameSync, skip: isWindows },
  { how: 'copied over it', replace: (from, to) => writeFileSync(to, readFileSync(from)), skip: false },
])('another database $how', ({ replace, skip }) => {
  test.skipIf(skip)('is what the screens, a saved copy and the next step use', async () => {
    const { lab, projectId, path, other } = await forkedStudy();
    replace(other, path);
    expect(nameIn((await lab.call('file.backup')).content)).toBe('Theirs');
    expect(await lab.call('projects.get', { projectId })).toMatchObject({ name: 'Theirs' });
    expect((await lab.call('database.health')).replacedAt !== null).toBe(replace === renameSync);
    await lab.call('projects.update', { projectId, name: 'Both' });
    expect(nameIn(path)).toBe('Both');
  });

  test.skipIf(skip)('gets no award that was worked out on the old one', async () => {
    const { lab, projectId, path, other } = await forkedStudy();
    const running = lab.call('auctions.runNow', await draftAuction(lab, projectId));
    replace(other, path);
    await expect(running).rejects.toThrow(/replaced while|edited while/);
    expect(await lab.call('auctions.list', { projectId })).toMatchObject([{ status: 'draft', budget: null }]);
  });
});

test.skipIf(isWindows)('a replaced database does not end the kiosk, and the PIN still does', async () => {
  const { lab, projectId, path, other } = await forkedStudy();
  const key = await draftAuction(lab, projectId);
  await openWithoutBids(lab, key);
  await lab.call('auctions.startKiosk', { ...key, pin: '2468' });
  renameSync(other, path);
  await expect(lab.call('projects.list')).rejects.toThrow('kiosk is on');
  await expect(lab.call('kiosk.signIn', { code: '001', passcode: '1' })).rejects.toThrow('not open');
  await lab.call('kiosk.leave', { pin: '2468' });
  expect(await lab.call('projects.list')).toMatchObject([{ name: 'Theirs' }]);
});

test('a kiosk that release 1 left on is still on, for the same auction', async () => {
  const lab = startService(diskFolder());
  const key = await draftAuction(lab, (await seedStudy(lab, { count: 4 })).projectId);
  await openWithoutBids(lab, key);
  await lab.call('auctions.startKiosk', { ...key, pin: '2468' });
  const stored = lab.db.prepare(`SELECT value -> 'key' FROM setting WHERE key = 'kiosk'`).pluck().get();
  expect(JSON.parse(stored)).toEqual({ projectId: 1, session: 1 });
  expect(await lab.call('kiosk.leave', { pin: '2468' })).toEqual(key);
});

test('a file that was only touched stays open', async () => {
  const { lab, path } = await forkedStudy();
  const { db } = lab;
  utimesSync(path, 1e9, 1e9);
  expect([(await lab.call('database.health')).replacedAt, lab.db === db]).toEqual([null, true]);
});

test('another connection’s write reaches the screens and their cached lists', async () => {
  const { lab: first, projectId, path } = await forkedStudy();
  first.close();
  let announced = 0;
  const service = new Service(serviceConfig(first.dataFolder), () => announced++);
  const codes = async () =>
    (await service.call('participants.page', { projectId, view: 'all', query: ALL_ROWS })).value.rows.map(
      ({ code }) => code,
    );
  expect(await codes()).toHaveLength(4);
  service.watch();
  expect(announced).toBe(0);
  new Database(path).exec(`DELETE FROM participant WHERE code = '002'`).close();
  service.watch();
  expect(announced).toBe(1);
  expect(await codes()).toEqual(['001', '003', '004']);
});

test('the screens are told which changes are edits, so that no backup takes an error away', async () => {
  const { lab: first, projectId, path } = await forkedStudy();
  first.close();
  const told = [];
  const service = new Service(serviceConfig(first.dataFolder), (isEdit) => told.push(isEdit));
  const toldOf = async (step) => {
    told.length = 0;
    await step();
    return told;
  };
  await service.call('projects.list', {});
  expect(await toldOf(() => service.backUpIfDue())).toEqual([false]);
  expect(await toldOf(() => service.call('backups.create', {}))).toEqual([false]);
  expect(await toldOf(() => service.call('outcomes.add', { projectId, name: 'Grip' }))).toEqual([true]);
  const other = new Database(path);
  other.exec(`CREATE TRIGGER refuse AFTER INSERT ON outcome BEGIN SELECT RAISE(FAIL, 'no'); END`).close();
  expect(await toldOf(() => service.watch())).toEqual([true]);
  expect(await toldOf(() => service.call('outcomes.add', { projectId, name: 'Speed' }))).toEqual([false]);
});

test.skipIf(isWindows)('colleagues keep a group’s database through opening, backup and restore', async () => {
  const { lab, other } = await forkedStudy();
  const modeOf = (path) => statSync(path).mode & 0o777;
  chmodSync(other, 0o660);
  await lab.call('internal.switchDatabase', { path: other, how: 'open' });
  await lab.call('backups.create');
  const [backup] = (await lab.call('database.status')).backups;
  await lab.call('backups.restore', { source: backup.name });
  expect([other, backup.path, dirname(backup.path)].map(modeOf)).toEqual([0o660, 0o660, 0o770]);
});

// SQLite opens a file as Excel does, without letting others delete it.
describe.runIf(isWindows)('saving over a file that another program has open', () => {
  function heldFile() {
    const path = join(diskFolder(), 'Finance log.csv');
    new Database(path).exec('CREATE TABLE held (x)').close();
    return {
      path,
      save: () => startService(diskFolder()).call('internal.writeFile', { path, bytes: Buffer.from('new') }),
    };
  }

  test('says that it is in use, and leaves no draft', async () => {
    const { path, save } = heldFile();
    const holder = new Database(path);
    await expect(save()).rejects.toThrow('in use by another program');
    holder.close();
    expect(readdirSync(dirname(path))).toEqual(['Finance log.csv']);
  });

  test('waits for one that soon lets go', async () => {
    const { path, save } = heldFile();
    const scanner = new Worker(
      `const { parentPort, workerData: { path, sqlite } } = require('node:worker_threads');
       const held = new (require(sqlite))(path);
       parentPort.postMessage('holding');
       const hasDraft = () => require('node:fs').readdirSync(require('node:path').dirname(path)).length > 1;
       const timer = setInterval(() => hasDraft() && (clearInterval(timer), setTimeout(() => held.close(), 100)), 10);`,
      { eval: true, workerData: { path, sqlite: createRequire(import.meta.url).resolve('better-sqlite3') } },
    );
    await once(scanner, 'message');
    await save();
    expect(readFileSync(path, 'utf8')).toBe('new');
  });
});
