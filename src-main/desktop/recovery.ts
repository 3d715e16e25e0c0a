import { app, dialog, type BrowserWindow } from 'electron';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../database/atomic-write.ts';
import { asStorageError, StorageError } from '../database/problems.ts';
import { logError, logEvent } from '../log.ts';
import { mainWindow, sendEvent } from './window.ts';

const QUICK_REPEAT_MS = 10_000;

export function logUncaughtErrors(): void {
  process.on('uncaughtException', (error) => logError('Main process', error));
  process.on('unhandledRejection', (error) => logError('Main process', error));
}

/** Everything saved is in the database, so a crashed page only needs loading again. */
export function reloadAfterCrashes(window: BrowserWindow): void {
  const { webContents } = window;
  let lastCrashAt = -Infinity;

  async function wantsToRetry(): Promise<boolean> {
    const { response } = await dialog.showMessageBox(window, {
      type: 'error',
      message: 'CohortBid’s window keeps stopping.',
      detail: 'Your saved work is safe. Closing other programs may help, if memory is short.',
      buttons: ['Try Again', 'Quit'],
    });
    return response === 0;
  }

  webContents.on('render-process-gone', async (_, { reason }) => {
    if (reason === 'clean-exit') return;
    logEvent(`The window stopped: ${reason}`);
    const isRepeat = performance.now() - lastCrashAt < QUICK_REPEAT_MS;
    if (isRepeat && !(await wantsToRetry())) return app.quit();
    lastCrashAt = performance.now();
    webContents.once('did-finish-load', () =>
      sendEvent({ kind: 'notice', message: 'The window stopped and was reopened. Your saved work is safe.' }),
    );
    // Chromium is still clearing the old page away while this event is sent.
    setImmediate(() => webContents.reload());
  });
}

/** The lock is a file in the data folder, so a folder that takes no files looks just like a second start. */
async function explainRefusedLock(dataFolder: string): Promise<void> {
  try {
    mkdirSync(dataFolder, { recursive: true });
    const probe = join(dataFolder, 'probe');
    writeAtomically(probe, 'probe');
    rmSync(probe, { force: true });
    console.log('CohortBid is already open. Its window has been brought to the front.');
  } catch (error) {
    const { title } = (asStorageError(error) ?? new StorageError('failed')).problem;
    const message =
      `${title}:\n${dataFolder}\n\nNothing was changed. Make sure that this folder can be written to and has ` +
      'room, or set COHORTBID_DATA_DIR to one that does. Then start CohortBid again.';
    console.error(message);
    await app.whenReady();
    dialog.showErrorBox('CohortBid cannot use its folder', message);
  }
}

/** A second CohortBid on the same data hands over to the first. Gives false in one that is about to quit. */
export function claimDataFolder(dataFolder: string): boolean {
  if (!app.requestSingleInstanceLock()) {
    void explainRefusedLock(dataFolder).finally(() => app.quit());
    return false;
  }
  app.on('second-instance', () => {
    const window = mainWindow();
    if (window.isMinimized()) window.restore();
    window.focus();
    sendEvent({ kind: 'notice', message: 'CohortBid was already open, so this window came to the front.' });
  });
  return true;
}
