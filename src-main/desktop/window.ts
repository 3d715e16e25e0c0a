// The main window. This folder is the only one that uses Electron.
import { BrowserWindow, nativeTheme } from 'electron';
import { join } from 'node:path';
import type { AppEvent } from '../../src-core/api/contract.ts';
import { APP_ORIGIN } from './protocol.ts';
import { LOCKED_DOWN } from './security.ts';

let window: BrowserWindow | null = null;

export function createMainWindow(preload: string): BrowserWindow {
  window = new BrowserWindow({
    width: 1280,
    height: 840,
    minWidth: 900,
    minHeight: 600,
    title: 'CohortBid',
    // Windows and macOS take it from the installed app.
    icon: process.platform === 'linux' ? join(__dirname, 'icon.png') : undefined,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#111716' : '#f6f7f7',
    webPreferences: { ...LOCKED_DOWN, preload },
  });
  void window.loadURL(`${APP_ORIGIN}/index.html`);
  return window.on('closed', () => (window = null));
}

export function mainWindow(): BrowserWindow {
  if (!window) throw new Error('the window is closed');
  return window;
}

export function sendEvent(event: AppEvent): void {
  window?.webContents.send('event', event);
}

// Not `window.isKiosk()`: on Linux and Windows that is also true in ordinary full screen.
let isInKiosk = false;

export const isKioskMode = (): boolean => isInKiosk;

export function setKioskMode(isKiosk: boolean): void {
  if (isInKiosk === isKiosk) return;
  isInKiosk = isKiosk;
  window?.setKiosk(isKiosk);
}
