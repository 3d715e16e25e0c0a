import Database from 'better-sqlite3';
import { cpSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { expiredBackups } from '../../src-main/database/rotation.ts';
import { Service } from '../../src-main/service/service.ts';
import { dump } from '../support/dump.ts';
import { diskFolder } from '../support/scratch.ts';
import { serviceConfig, startExample, startService } from '../support/service.ts';
import { draftAuction, openWithoutBids, seedStudy } from '../support/study.ts';

const backupsOf = (lab) => lab.service.database.listBackups();
const projectNames = async (lab) => (await lab.call('projects.list')).map(({ name }) => name);
const addProject = (lab, name) => lab.call('projects.create', { name, currency: 'EUR' });

afterEach(() => vi.useRealTimers());

test('automatic backups follow changes, at most every ten minutes, and rotate', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2026-03-02T09:00:00Z') });
  const lab = startService(diskFolder());
  const countAfter = (minutes) => {
    vi.advanceTimersByTime(minutes * 60_000);
    lab.service.backUpIfDue();
    return backupsOf(lab).length;
  };
  expect(countAfter(0)).toBe(0);
  await addProject(lab, 'A');
  expect(countAfter(1)).toBe(1);
  await addProject(lab, 'B');
  expect(countAfter(9)).toBe(1);
  expect(countAfter(1)).toBe(2);
  // File times are coarse, so make it plain that the last change came before that backup.
  utimesSync(lab.service.database.path, 1, 1);
  expect(countAfter(60)).toBe(2);
  await lab.call('backups.create');
  for (let step = 0; step < 8; step++) {
    await addProject(lab, `C${step}`);
    countAfter(10);
  }
  expect(backupsOf(lab).map(({ reason }) => reason)).toEqual([...Array(6).fill('automatic'), 'manual']);
});

test('a backup does not count as an edit, and clears away drafts that a crash left', async () => {
  const lab = startService(diskFolder());
  const { projectId } = await seedStudy(lab);
  const { auction } = await draftAuction(lab, projectId);
  writeFileSync(join(lab.dataFolder, '.cohortbid-1.tmp'), 'Example Person 001');
  const award = lab.call('auctions.runNow', { projectId, auction });
  lab.service.backUpIfDue();
  await award;
  expect(await lab.call('auctions.get', { projectId, auction })).toMatchObject({ status: 'awarded' });
  expect(readdirSync(lab.dataFolder).sort()).toEqual([
    'cohortbid-backups',
    'cohortbid.sqlite',
    'location.json',
  ]);
});

test('rotation keeps the latest backups, and the last of recent days and months', () => {
  const last = Date.parse('2026-06-20T18:00:00Z');
  const backups = Array.from({ length: 400 }, (_, index) => ({
    at: new Date(last - index * 6 * 3_600_000).toISOString(),
    reason: 'automatic',
  }));
  const expired = expiredBackups(backups);
  expect(backups.filter((backup) => !expired.includes(backup)).map(({ at }) => at.slice(5, 13))).toEqual([
    ...['06-20T18', '06-20T12', '06-20T06', '06-20T00', '06-19T18', '06-19T12'],
    ...[18, 17, 16, 15, 14, 13, 12, 11].map((day) => `06-${day}T18`),
    ...['05-31T18', '04-30T18'],
  ]);
});

test('a restore is previewed without a change, and can itself be undone', async () => {
  const { lab, projectId } = await startExample(diskFolder());
  await lab.call('backups.create');
  const [{ name: source }] = backupsOf(lab);
  const form = { code: 'LATE', name: '', email: '', phone: '', bid: null, values: ['', '', '', '', ''] };
  await lab.call('participants.add', { projectId, form });
  await addProject(lab, 'Later');

  const before = dump(lab.db);
  expect((await lab.call('backups.preview', { source })).projects).toMatchObject([
    { name: 'Later', now: { participants: 0 }, after: null },
    { now: { participants: 201, awardedAuctions: 1 }, after: { participants: 200, awardedAuctions: 1 } },
  ]);
  expect(dump(lab.db)).toEqual(before);

  await lab.call('backups.restore', { source });
  expect(await lab.call('projects.list')).toMatchObject([{ progress: { participants: 200 } }]);
  expect(dump(lab.db).history.at(-1).event).toContain('Restored from a backup');
  const [undo] = backupsOf(lab);
  expect(undo.reason).toBe('before-restore');
  await lab.call('backups.restore', { source: undo.name });
  expect(dump(lab.db).participant).toEqual(before.participant);
  expect(await projectNames(lab)).toContain('Later');
});

test('a backup made in the kiosk is restored out of it', async () => {
  const { lab, projectId } = await startExample(diskFolder());
  const key = {
    projectId,
    auction: await lab.call('auctions.create', { projectId, settings: { budget: 9000 } }),
  };
  await openWithoutBids(lab, key);
  await lab.call('auctions.startKiosk', { ...key, pin: '1234' });
  lab.service.backUpIfDue();
  const source = backupsOf(lab)[0].name;
  await expect(lab.call('backups.restore', { source })).rejects.toThrow('The kiosk is on');
  await lab.call('kiosk.leave', { pin: '1234' });
  await lab.call('backups.restore', { source });
  expect(await lab.call('kiosk.status')).toBeNull();
});

test('a deleted project is in a backup, until that is deleted too', async () => {
  const lab = startService(diskFolder());
  await lab.call('projects.delete', { projectId: await addProject(lab, 'Gone') });
  const [{ name, reason }] = backupsOf(lab);
  expect(reason).toBe('before-delete');
  expect((await lab.call('backups.preview', { source: name })).projects).toMatchObject([
    { name: 'Gone', now: null },
  ]);
  await lab.call('backups.delete', { name });
  expect(backupsOf(lab)).toEqual([]);
});

test('a backup is named from the list, never by a path', async () => {
  const lab = startService(diskFolder());
  await lab.call('backups.create');
  for (const name of ['../cohortbid.sqlite', lab.service.database.path, backupsOf(lab)[0].path]) {
    await expect(lab.call('backups.delete', { name })).rejects.toThrow('no longer exists');
    await expect(lab.call('backups.preview', { source: name })).rejects.toThrow('no longer exists');
  }
});

test.each([
  ['that works', 'CREATE TABLE later (a INTEGER) STRICT;', true],
  ['that fails halfway', 'DELETE FROM participant WHERE bid IS NULL; SELECT * FROM nowhere;', false],
])('a migration %s comes after a backup', async (_, sql, works) => {
  const { lab } = await startExample(diskFolder());
  const before = dump(lab.db);
  lab.close();
  const config = serviceConfig(lab.dataFolder);
  const migrationsFolder = diskFolder();
  cpSync(config.migrationsFolder, migrationsFolder, { recursive: true });
  const number = String(readdirSync(migrationsFolder).length + 1).padStart(3, '0');
  writeFileSync(join(migrationsFolder, `${number}_later.sql`), sql);

  const { database } = new Service({ ...config, migrationsFolder });
  expect(database.isOpen).toBe(works);
  expect(database.listBackups()).toMatchObject([{ reason: 'before-upgrade' }]);
  expect(dump(new Database(database.listBackups()[0].path))).toEqual(before);
  expect(dump(new Database(database.path))).toEqual(works ? { ...before, later: [] } : before);
});

test('a database made elsewhere is remembered, and nothing is ever written over', async () => {
  const first = startService(diskFolder());
  await addProject(first, 'At home');
  const home = first.service.database.path;
  const path = join(diskFolder(), 'Läb 実験.sqlite');
  await first.call('internal.switchDatabase', { path, how: 'create' });
  await addProject(first, 'Elsewhere');
  await first.call('backups.create');
  first.close();

  const lab = startService(first.dataFolder);
  expect(await projectNames(lab)).toEqual(['Elsewhere']);
  const switchTo = (path, how) => lab.call('internal.switchDatabase', { path, how });
  await expect(switchTo(home, 'create')).rejects.toThrow('never writes over');
  await expect(switchTo(home, 'copy')).rejects.toThrow('never writes over');
  await expect(switchTo(backupsOf(lab)[0].path, 'open')).rejects.toThrow('That is a backup');
  await expect(lab.call('internal.writeFile', { path, bytes: Buffer.from('x') })).rejects.toThrow('in use');
  await lab.call('database.useDefault');
  expect(await projectNames(lab)).toEqual(['At home']);
  await switchTo(path, 'open');
  expect(await projectNames(lab)).toEqual(['Elsewhere']);
});

test.skipIf(process.platform === 'win32')(
  'only the owner can read a database, a backup or an export',
  async () => {
    const lab = startService(diskFolder());
    await lab.call('backups.create');
    const [copied, exported] = ['copied.sqlite', 'people.csv'].map((name) => join(diskFolder(), name));
    const paths = [lab.service.database.path, backupsOf(lab)[0].path, copied, exported];
    writeFileSync(copied, readFileSync(paths[0]), { mode: 0o644 });
    await lab.call('internal.switchDatabase', { path: copied, how: 'open' });
    await lab.call('internal.writeFile', { path: exported, bytes: Buffer.from('id') });
    expect(paths.map((path) => statSync(path).mode & 0o777)).toEqual([0o600, 0o600, 0o600, 0o600]);
  },
);
