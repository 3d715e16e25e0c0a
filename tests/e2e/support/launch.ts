import { _electron } from '@playwright/test';
import { electronPath } from '../../../scripts/setup/electron.mjs';
import { root } from '../../../scripts/setup/shell.mjs';
import { scratchFolder } from '../../support/scratch.ts';

/**
 * Starts the built app in a real Electron window. Pass an earlier `dataDir` to restart on the same data,
 * and an empty `exportDir` to get the system's save dialog.
 */
export async function launchApp({
  dataDir = scratchFolder(),
  exportDir = scratchFolder(),
  env = {},
  args = [],
} = {}) {
  const app = await _electron.launch({
    executablePath: electronPath(),
    args: [root, ...args],
    env: { ...process.env, COHORTBID_DATA_DIR: dataDir, COHORTBID_EXPORT_DIR: exportDir, ...env },
  });
  const page = await app.firstWindow();
  page.setDefaultTimeout(30_000);
  await page.waitForLoadState();
  return { app, page, dataDir, exportDir };
}
