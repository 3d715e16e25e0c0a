import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../../src-core/api/contract.ts';
import { sendEvent } from './window.ts';

const isMac = process.platform === 'darwin';
const separator: Item = { type: 'separator' };

function command(label: string, name: MenuCommand, accelerator?: string): Item {
  return { label, accelerator, click: () => sendEvent({ kind: 'menu', command: name }) };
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
  ];
}

let shownForKiosk: boolean | null = null;

/** The kiosk has no menu, and so no shortcuts. */
export function setMenu(isKiosk: boolean): void {
  if (shownForKiosk === isKiosk) return;
  shownForKiosk = isKiosk;
  Menu.setApplicationMenu(isKiosk ? null : Menu.buildFromTemplate(managerMenu()));
}
