// Starting Electron costs more than most tests do, so a test takes over the app of the one before it.
import { expect } from '@playwright/test';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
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

/** Leaves the app as a first start does: an empty data folder, a new database and one newly loaded window. */
export async function reset(lab) {
  const { app, page, dataDir, exportDir, firstSize } = lab;
  // Leaving a screen cancels its jobs, which a reload would leave running.
  await chooseFromMenu(lab, 'All Projects');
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
  await lab.call('database.retry');
  rmSync(join(dataDir, 'logs/cohortbid.log'), { force: true });
  await page.reload();
  expect(await lab.call('projects.list')).toEqual([]);
  await expect.poll(() => page.evaluate(() => [innerWidth, innerHeight])).toEqual(firstSize);
  lab.pageErrors.length = 0;
}
