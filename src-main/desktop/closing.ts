// Lets the page save what is being typed before its window closes.
import type { BrowserWindow } from 'electron';
import { isKioskMode, mainWindow, sendEvent } from './window.ts';

/** A page that has stopped answering must not keep the app open. */
const PATIENCE_MS = 5000;

let deadline: NodeJS.Timeout | undefined;

export function askPageBeforeClosing(window: BrowserWindow): void {
  window.on('close', (event) => {
    if (isKioskMode() || window.webContents.isCrashed() || window.webContents.isLoading()) return;
    event.preventDefault();
    deadline ??= setTimeout(() => window.destroy(), PATIENCE_MS);
    sendEvent({ kind: 'closing' });
  });
}

export function answerClose(mayClose: boolean): void {
  clearTimeout(deadline);
  deadline = undefined;
  if (mayClose) mainWindow().destroy();
}
