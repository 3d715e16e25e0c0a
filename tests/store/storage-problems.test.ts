import Database from 'better-sqlite3';
import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Service } from '../../src-main/service/service.ts';
import { BAD_FILES } from '../support/bad-files.ts';
import { dump, fileHashes } from '../support/dump.ts';
import { diskFolder } from '../support/scratch.ts';
import { serviceConfig, startExample, startService } from '../support/service.ts';
import { runOnSmallDisk } from '../support/small-disk.ts';

const isWindows = process.platform === 'win32';
const problemOf = async (lab) => (await lab.call('database.health')).problem;

async function backedUpExample() {
  const { lab, projectId } = await startExample(diskFolder());
  await lab.call('backups.create');
  const { path, backups } = await lab.call('database.status');
  return { lab, projectId, path, backup: backups[0].name, bytes: readFileSync(path) };
}

describe.each(BAD_FILES)('a database $what', ({ kind, spoil }) => {
  test('is named at the start and left untouched, and a backup replaces it', async () => {
    const { lab: first, path, backup, bytes } = await backedUpExample();
    const { participant } = dump(first.db);
    first.close();
    writeFileSync(path, spoil(bytes));
    const before = fileHashes(first.dataFolder);

    const lab = startService(first.dataFolder);
    expect(await problemOf(lab)).toMatchObject({ kind });
    await expect(lab.call('projects.list')).rejects.toMatchObject({ failure: { kind: 'storage' } });
    await lab.call('database.retry');
    lab.service.backUpIfDue();
    expect(fileHashes(lab.dataFolder)).toEqual(before);

    await lab.call('backups.restore', { source: backup });
    expect(dump(lab.db).participant).toEqual(participant);
    const [aside] = lab.service.database.listBackups();
    expect(aside.reason).toBe('set-aside');
    expect(readFileSync(aside.path).equals(spoil(bytes))).toBe(true);
  });

  test('is refused when opened or restored, and the one in use stays', async () => {
    const { lab, path, bytes } = await backedUpExample();
    const folder = diskFolder();
    writeFileSync(join(folder, 'other.sqlite'), spoil(bytes));
    const before = [fileHashes(folder), fileHashes(lab.dataFolder)];
    const message = { damaged: 'is damaged', foreign: 'not a CohortBid database', newer: 'newer CohortBid' }[
      kind
    ];

    const opening = lab.call('internal.switchDatabase', { path: join(folder, 'other.sqlite'), how: 'open' });
    await expect(opening).rejects.toThrow(message);
    await expect(lab.call('backups.restore', { source: spoil(bytes) })).rejects.toThrow(message);
    expect([fileHashes(folder), fileHashes(lab.dataFolder)]).toEqual(before);
    expect(await lab.call('database.status')).toMatchObject({ path });
    expect(await lab.call('projects.list')).toHaveLength(1);
  });
});

test('a database that has vanished is not replaced by an empty one', async () => {
  const { lab: first, path } = await backedUpExample();
  first.close();
  renameSync(path, `${path}.away`);
  const lab = startService(first.dataFolder);
  expect(await problemOf(lab)).toMatchObject({ kind: 'missing' });
  expect(existsSync(path)).toBe(false);
  renameSync(`${path}.away`, path);
  await lab.call('database.retry');
  expect(await lab.call('projects.list')).toHaveLength(1);
});

test.skipIf(isWindows)('a step is not acknowledged once the file was deleted while open', async () => {
  const { lab, projectId, path } = await backedUpExample();
  rmSync(path);
  await expect(lab.call('projects.update', { projectId, name: 'Lost' })).rejects.toThrow('no longer there');
  expect(await problemOf(lab)).toMatchObject({ kind: 'missing' });
});

test('damage while the app is open stops the work, and is never backed up', async () => {
  const { lab, path, bytes } = await backedUpExample();
  // The header's change counter differs, so SQLite drops its cached pages.
  writeFileSync(path, Buffer.from(bytes).fill(0x5a, 4096).fill(0x01, 24, 28));
  await expect(lab.call('backups.create')).rejects.toThrow('is damaged');
  expect(await problemOf(lab)).toMatchObject({ kind: 'damaged' });
  expect(lab.service.database.listBackups()).toHaveLength(1);
});

test('a file locked by another program fails the step, and works again afterwards', async () => {
  const { lab, projectId, path } = await backedUpExample();
  lab.db.pragma('busy_timeout = 10');
  const other = new Database(path).exec('BEGIN IMMEDIATE');
  await expect(lab.call('projects.update', { projectId, name: 'New' })).rejects.toThrow(
    'in use by another program',
  );
  other.close();
  await lab.call('projects.update', { projectId, name: 'New' });
  expect(await lab.call('projects.get', { projectId })).toMatchObject({ name: 'New' });
});

test.skipIf(isWindows)('a read-only folder is named, and the work goes on in a copy elsewhere', async () => {
  const [dataFolder, shelf, migrationsFolder] = [diskFolder(), diskFolder(), diskFolder()];
  const config = serviceConfig(dataFolder);
  execFileSync('cp', ['-R', `${config.migrationsFolder}/.`, migrationsFolder]);
  // Loads SQLite while the checkout is still in reach.
  new Database(':memory:').close();
  if (process.geteuid() === 0) {
    // Permissions do not bind root.
    const nobody = 65534;
    for (const folder of [dataFolder, shelf, migrationsFolder]) chownSync(folder, nobody, nobody);
    process.seteuid(nobody);
    onTestFinished(() => process.seteuid(0));
  }
  const first = new Service({ ...config, migrationsFolder });
  await first.call('internal.switchDatabase', { path: join(shelf, 'lab.sqlite'), how: 'create' });
  await first.call('projects.openExample', {});
  const rows = dump(first.database.db);
  first.database.close();
  chmodSync(shelf, 0o500);
  const before = fileHashes(shelf);

  const service = new Service({ ...config, migrationsFolder });
  expect(service.database.health.problem).toMatchObject({ kind: 'read-only' });
  const saving = await service.call('internal.writeFile', {
    path: join(shelf, 'a.csv'),
    bytes: Buffer.from('a'),
  });
  expect(saving.failure.message).toContain('read-only');
  await service.call('internal.switchDatabase', { path: join(dataFolder, 'copy.sqlite'), how: 'copy' });
  const leftBehind = expect.objectContaining({ path: join(shelf, 'lab.sqlite'), holds_identity: 1 });
  expect(dump(service.database.db)).toEqual({ ...rows, saved_file: [leftBehind], receipt_series: [] });
  expect(fileHashes(shelf)).toEqual(before);
});

test('a full disk fails each step plainly and loses nothing', ({ skip }) => {
  expect(runOnSmallDisk('full-disk.ts', skip)).toEqual({
    failures: Array(4).fill({ kind: 'storage', message: expect.stringContaining('The disk is full') }),
    backupFailure: 'The disk is full',
    isUnchanged: true,
    drafts: [],
    exported: 'old',
    name: 'Renamed',
  });
});
