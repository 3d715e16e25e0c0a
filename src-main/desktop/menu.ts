import { app, Menu, shell, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../../src-core/api/contract.ts';
import { logEvent, logPath } from '../log.ts';
import { showGuide } from './guide.ts';
import { sendEvent } from './window.ts';

const isMac = process.platform === 'darwin';
const separator: Item = { type: 'separator' };

function command(label: string, name: MenuCommand, accelerator?: string): Item {
  return { label, accelerator, click: () => sendEvent({ kind: 'menu', command: name }) };
}

function showLog(): void {
  // This also makes the file, where nothing has gone wrong yet.
  logEvent(`CohortBid ${app.getVersion()}, Electron ${process.versions.electron}, ${process.platform}`);
  shell.showItemInFolder(String(logPath()));
}

function managerMenu(): Item[] {
  return [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        command('New Project…', 'new-project', 'CmdOrCtrl+N'),
        command('All Projects', 'all-projects', 'CmdOrCtrl+O'),
        command('Check an Auction Record…', 'verify-record'),
        separator,
        command('Backups and Database', 'backups'),
        command('Settings', 'settings', 'CmdOrCtrl+,'),
        separator,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        command('Participants', 'participants', 'CmdOrCtrl+1'),
        command('Plan', 'plan', 'CmdOrCtrl+2'),
        command('Auctions', 'auctions', 'CmdOrCtrl+3'),
        command('Payments', 'payments', 'CmdOrCtrl+4'),
        command('Analysis', 'analysis', 'CmdOrCtrl+5'),
        command('Reports', 'reports', 'CmdOrCtrl+6'),
        command('History', 'history', 'CmdOrCtrl+7'),
        separator,
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        separator,
        { role: 'togglefullscreen' },
      ],
    },
    { role: 'windowMenu' },
    {
      role: 'help',
      label: '&Help',
      submenu: [
        { label: 'User Guide', accelerator: 'F1', click: () => showGuide() },
        { label: 'Keeping Data Safe', click: () => showGuide('data-safety') },
        { label: 'Show the Error Log', click: showLog },
        separator,
        command('About CohortBid', 'about'),
      ],
    },
  ];
}

let shownForKiosk: boolean | null = null;

/** The kiosk's menu is empty, and so has no shortcuts. It cannot be null, which macOS ignores. */
export function setMenu(isKiosk: boolean): void {
  if (shownForKiosk === isKiosk) return;
  shownForKiosk = isKiosk;
  Menu.setApplicationMenu(Menu.buildFromTemplate(isKiosk ? [] : managerMenu()));
}
