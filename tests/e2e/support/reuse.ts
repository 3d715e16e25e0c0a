// Starting Electron costs more than most tests do, so a test takes over the app of the one before it.
import { expect } from '@playwright/test';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { putDatabaseIn } from '../../support/service.ts';
import { chooseFromMenu } from './desktop.ts';

const CHROMIUM_FILES = /^(browser|Singleton|DevTools)/;

function empty(folder, isKept = () => false) {
  for (const name of readdirSync(folder))
    if (!isKept(name)) rmSync(join(folder, name), { recursive: true, force: true });
}

export async function canBeReused(lab) {
  // Windows cannot delete an open database, and a kiosk is made to outlast that.
  return process.platform !== 'win32' && lab.isReusable && (await lab.call('kiosk.status')) === null;
}

/** Loading the page costs as much as a short test, so it is kept unless a dialog holds it or a test has altered it. */
async function leaveScreen(lab) {
  const { page } = lab;
  // Leaving a screen cancels its jobs, which a reload would leave running.
  await chooseFromMenu(lab, 'Backups and Database');
  if (lab.isPageAltered || (await page.locator('dialog[open]').count()) > 0) await page.reload();
  else await page.getByRole('heading', { level: 1, name: 'Settings' }).waitFor();
  lab.isPageAltered = false;
}

/** Leaves the app as a first start does: an empty data folder, a new database and one window, at the start screen. */
export async function reset(lab) {
  const { app, page, dataDir, exportDir, firstSize } = lab;
  await leaveScreen(lab);
  await app.evaluate(({ BrowserWindow, clipboard }, size) => {
    const [main, ...others] = BrowserWindow.getAllWindows().sort((a, b) => a.id - b.id);
    for (const window of others) window.destroy();
    main.setContentSize(...size);
    return clipboard.clear();
  }, firstSize);
  await page.emulateMedia({ colorScheme: 'light' });
  await page.mouse.move(0, 0);
  await page.evaluate(() => localStorage.clear());

  empty(exportDir);
  empty(dataDir, (name) => CHROMIUM_FILES.test(name) || name === 'logs');
  putDatabaseIn(dataDir);
  await lab.call('database.retry');
  rmSync(join(dataDir, 'logs/cohortbid.log'), { force: true });
  await chooseFromMenu(lab, 'All Projects');
  await page.getByRole('button', { name: 'Try the example study' }).waitFor();
  await page.evaluate(() => document.querySelector('.toast [aria-label=Dismiss]')?.click());
  expect(await lab.call('projects.list')).toEqual([]);
  await expect.poll(() => page.evaluate(() => [innerWidth, innerHeight])).toEqual(firstSize);
  lab.pageErrors.length = 0;
}
