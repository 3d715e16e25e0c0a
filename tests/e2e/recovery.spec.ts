import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { electronPath } from '../../scripts/setup/electron.mjs';
import { root } from '../../scripts/setup/shell.mjs';
import { scratchFolder } from '../support/scratch.ts';
import { expect, test } from './support/app.ts';
import { saveUnlocked } from './support/copies.ts';
import { chooseFromMenu, giveFile } from './support/desktop.ts';

const EXAMPLE = /^Sleep and reaction time/;
const readLog = (lab) => readFileSync(join(lab.dataDir, 'logs/cohortbid.log'), 'utf8');
const backupRow = (lab, kind) => lab.page.getByRole('row').filter({ hasText: kind });

function startAnother(dataDir) {
  const env = { ...process.env, COHORTBID_DATA_DIR: dataDir };
  return spawn(electronPath(), [root, '--no-sandbox'], { env });
}

test('back up, preview and restore, from the list and from a saved copy', async ({ unstarted: lab }) => {
  // The first automatic backup comes soon after a start.
  const { page } = await lab.start();
  await lab.openExample();
  await chooseFromMenu(lab, 'Backups and Database');
  await expect(backupRow(lab, 'Automatic')).toBeVisible();
  await lab.press('Back up now');
  await expect(backupRow(lab, 'Made by hand')).toBeVisible();
  await lab.call('projects.create', { name: 'Later study', currency: 'EUR' });
  const copy = await saveUnlocked(lab, 'Save a copy…');

  await backupRow(lab, 'Made by hand').getByRole('button', { name: 'Restore…' }).click();
  await expect(page.getByRole('dialog').getByRole('row', { name: /Later study/ })).toContainText('Not there');
  await lab.press('Restore');
  await expect(page.getByRole('button', { name: EXAMPLE })).toBeVisible();
  await expect(page.getByText('Later study')).toHaveCount(0);

  await chooseFromMenu(lab, 'Backups and Database');
  await expect(backupRow(lab, 'Before a restore')).toBeVisible();
  await giveFile(lab, 'Restore from a file…', {
    name: 'a.sqlite',
    mimeType: 'text/csv',
    buffer: Buffer.from('id'),
  });
  await expect(page.getByRole('alert')).toContainText('not a CohortBid database');
  await lab.press('Close');
  await giveFile(lab, 'Restore from a file…', copy);
  await expect(page.getByRole('dialog').getByRole('row', { name: /Later study/ })).toBeVisible();
  await lab.press('Restore');
  await expect(page.getByRole('button', { name: /^Later study/ })).toBeVisible();
});

test('a damaged database gets a message, and a backup brings the study back', async ({ lab }) => {
  await lab.openExample();
  await lab.call('backups.create');
  await lab.app.close();
  const path = join(lab.dataDir, 'cohortbid.sqlite');
  const damaged = readFileSync(path).subarray(0, 50_000);
  writeFileSync(path, damaged);

  await lab.start({ dataDir: lab.dataDir });
  await expect(lab.page.getByRole('alert')).toContainText('The file is damaged');
  await lab.press('Try again');
  await expect(lab.page.getByText('It still cannot be opened.')).toBeVisible();
  expect(readFileSync(path).equals(damaged)).toBe(true);
  expect(readLog(lab)).toContain('Opening the database: StorageError damaged');

  await backupRow(lab, 'Made by hand').getByRole('button', { name: 'Restore…' }).click();
  await expect(lab.page.getByRole('dialog')).toContainText('200 people');
  await lab.press('Restore');
  await expect(lab.page.getByRole('button', { name: EXAMPLE })).toContainText('200 participants');
});

test('a project is exported, and imported on another computer', async ({ lab }) => {
  await lab.openExample();
  const award = await lab.call('auctions.award', { projectId: 1, auction: 1 });
  await lab.go('Settings');
  const file = await saveUnlocked(lab, 'Export this project…');
  await lab.app.close();

  await lab.start();
  await lab.call('projects.create', { name: 'Already here', currency: 'JPY' });
  await giveFile(lab, 'Import a project…', file);
  await expect(lab.page.getByRole('navigation')).toContainText('Sleep and reaction time');
  expect(await lab.call('auctions.award', { projectId: 2, auction: 1 })).toEqual(award);
});

test('a second start hands over to the first', async ({ lab }) => {
  await lab.openExample();
  const exit = once(startAnother(lab.dataDir), 'exit');
  await expect(lab.page.getByText('CohortBid was already open')).toBeVisible();
  expect(await exit).toEqual([0, null]);
  expect(await lab.call('projects.list')).toHaveLength(1);
});

test('a data folder that cannot be used is named, and not taken for a second start', async () => {
  test.skip(process.platform !== 'linux', 'Where the lock is no file, the recovery screen says it instead.');
  const file = join(scratchFolder(), 'file');
  writeFileSync(file, '');
  const app = startAnother(join(file, 'data'));
  let printed = '';
  for (const stream of [app.stdout, app.stderr]) stream.on('data', (text) => (printed += text));
  try {
    await expect.poll(() => printed).toContain(`${join(file, 'data')}\n\nNothing was changed.`);
    expect(printed).not.toContain('already open');
  } finally {
    app.kill('SIGKILL');
  }
});

test('a crashed window reopens, with the work in it', async ({ lab }) => {
  await lab.openExample();
  lab.isReusable = false;
  // Playwright gives a crashed page up for good, so the main process reads the new one.
  const text = await lab.app.evaluate(async ({ BrowserWindow }) => {
    const [{ webContents }] = BrowserWindow.getAllWindows();
    const reloaded = new Promise((resolve) => webContents.once('did-finish-load', resolve));
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    await reloaded;
    return webContents.executeJavaScript(`new Promise((resolve) => setInterval(() => {
      if (document.body.innerText.includes('Your projects')) resolve(document.body.innerText);
    }, 50))`);
  });
  expect(text).toContain('Sleep and reaction time');
  expect(text).toContain('The window stopped and was reopened');
  expect(readLog(lab)).toContain('The window stopped');
});

test('a crashed data service fails its call, and starts again', async ({ lab }) => {
  await lab.openExample();
  lab.isReusable = false;
  await lab.app.evaluate(() => {
    const { prototype } = process.getBuiltinModule('node:worker_threads').Worker;
    const { postMessage } = prototype;
    prototype.postMessage = function (message) {
      if (message.name === 'projects.create') void this.terminate();
      else postMessage.call(this, message);
    };
  });
  const { failure } = await lab.reply('projects.create', { name: 'Interrupted', currency: 'USD' });
  expect(failure.message).toContain('stopped unexpectedly');
  await lab.go('Auctions');
  await expect(lab.page.getByText('First wave')).toBeVisible();
  expect(readLog(lab)).toContain('The service thread stopped');
});

test('a page’s error is logged without its text', async ({ lab }) => {
  await lab.openExample();
  await lab.page.evaluate(() => reportError(new TypeError('Example Person 001')));
  await expect(() => expect(readLog(lab)).toContain('Window: TypeError')).toPass();
  expect(readLog(lab)).not.toContain('Example Person');
  expect(lab.pageErrors.splice(0)).toHaveLength(1);
});
