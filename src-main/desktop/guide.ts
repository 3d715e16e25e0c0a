import { BrowserWindow } from 'electron';
import { APP_ORIGIN } from './protocol.ts';
import { LOCKED_DOWN } from './security.ts';

let window: BrowserWindow | null = null;

/** Shows one page of docs/ by its name, or the first. The window has no bridge to the app. */
export function showGuide(page: string = ''): void {
  window ??= new BrowserWindow({ width: 1080, height: 800, minWidth: 700, webPreferences: LOCKED_DOWN }).on(
    'closed',
    () => (window = null),
  );
  window.setMenuBarVisibility(false);
  // A load is rejected when a newer one overtakes it.
  window.loadURL(`${APP_ORIGIN}/guide/index.html#${page}`).catch(() => {});
  window.show();
}

export function closeGuide(): void {
  window?.close();
}
