import { readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/scratch.ts';
import { check } from './support/accessibility.ts';
import { expect, test } from './support/app.ts';
import { chooseFromMenu, giveFile } from './support/desktop.ts';
import { answerDialog } from './support/system-dialogs.ts';

const PASSPHRASE = 'seven green lamps';
const study = { name: 'Hearing study', currency: 'EUR' };

async function saveLocked(lab) {
  await lab.fill('Passphrase', PASSPHRASE);
  await lab.fill('Passphrase again', PASSPHRASE);
  return lab.saved(() => lab.press('Save…'));
}

async function unlock(lab, passphrase) {
  await lab.fill('Passphrase', passphrase);
  await lab.press('Unlock');
}

test('a locked export is imported, and a locked copy restores a lost database', async ({ lab }) => {
  let dialog = lab.page.getByRole('dialog');
  await lab.call('projects.create', study);
  await lab.openProject(study.name);
  await lab.go('Settings');
  await lab.press('Export this project…');
  await expect(dialog).toContainText('A lost passphrase cannot be recovered');
  await lab.page.keyboard.type(`${PASSPHRASE}\n`);
  await expect(dialog).toContainText('The two passphrases differ');
  await dialog.getByLabel('Show the passphrase').check();
  await expect(dialog.getByLabel('Passphrase', { exact: true })).toHaveAttribute('type', 'text');
  await check(lab, 'locking');
  const exported = await saveLocked(lab);
  expect(exported).toMatch(/Hearing study\.cohortbid\.age$/);

  await chooseFromMenu(lab, 'All Projects');
  await giveFile(lab, 'Import a project…', exported);
  await unlock(lab, 'six green lamps');
  await expect(dialog).toContainText('That passphrase does not open this file', { timeout: 60_000 });
  await check(lab, 'unlocking');
  await unlock(lab, PASSPHRASE);
  await expect(lab.page.getByRole('navigation')).toContainText('(imported)', { timeout: 60_000 });

  await chooseFromMenu(lab, 'Backups and Database');
  await lab.press('Save a copy…');
  const copy = await saveLocked(lab);
  expect(readFileSync(copy).includes(study.name)).toBe(false);
  await lab.app.close();
  rmSync(join(lab.dataDir, 'cohortbid.sqlite'));

  await lab.start({ dataDir: lab.dataDir });
  dialog = lab.page.getByRole('dialog');
  await giveFile(lab, 'Restore from a file…', copy);
  await unlock(lab, PASSPHRASE);
  await expect(dialog.getByRole('row', { name: /imported/ })).toBeVisible({ timeout: 60_000 });
  await lab.press('Restore');
  await expect(lab.page.getByRole('button', { name: /^Hearing study/ })).toHaveCount(2);
});

test('a second folder is chosen, goes away, catches up and is restored from', async ({ unstarted: lab }) => {
  test.skip(process.platform !== 'linux', 'xdotool types into the dialogs of Linux only.');
  await lab.start({ env: { GTK_USE_PORTAL: '0' } });
  const drive = scratchFolder();
  const card = lab.page.getByRole('region', { name: 'Second folder', exact: true });
  await lab.call('projects.create', study);
  await chooseFromMenu(lab, 'Backups and Database');
  await expect(card).toContainText('They are not locked there');
  await lab.press('Choose a folder…');
  await answerDialog('Second folder for backups', drive);
  await expect(card).toContainText('The last backup reached it on');
  await expect(card).toContainText('the same drive as the database');
  expect(readdirSync(drive)).toHaveLength(1);

  renameSync(drive, `${drive}-away`);
  await lab.call('projects.create', { ...study, name: 'Later study' });
  await lab.press('Back up now');
  await expect(card).toContainText('The newest backup has not reached it');
  await check(lab, 'an unplugged second folder');
  renameSync(`${drive}-away`, drive);
  await lab.call('secondFolder.catchUp');
  await expect(card).not.toContainText('has not reached it');
  await lab.app.close();

  for (const lost of ['cohortbid.sqlite', 'cohortbid-backups'])
    rmSync(join(lab.dataDir, lost), { recursive: true });
  await lab.start({ dataDir: lab.dataDir });
  await lab.page.getByRole('button', { name: 'Restore…' }).first().click();
  await expect(lab.page.getByRole('dialog')).toContainText('Later study');
  await lab.press('Restore');
  await expect(lab.page.getByRole('button', { name: /^Later study/ })).toBeVisible();
});
