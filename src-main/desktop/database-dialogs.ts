import { app, dialog } from 'electron';
import { dirname, join } from 'node:path';
import type { DatabaseSwitch } from '../../src-core/api/database.ts';
import { mainWindow } from './window.ts';

const filters = [
  { name: 'CohortBid database', extensions: ['sqlite'] },
  { name: 'All files', extensions: ['*'] },
];

/** Null if the user backs out. */
export async function chooseDatabasePath(how: DatabaseSwitch, currentPath: string): Promise<string | null> {
  const folder = dirname(currentPath);
  if (how === 'open') {
    const { filePaths } = await dialog.showOpenDialog(mainWindow(), {
      title: 'Open a database',
      defaultPath: folder,
      filters,
      properties: ['openFile'],
    });
    return filePaths[0] ?? null;
  }
  const { canceled, filePath } = await dialog.showSaveDialog(mainWindow(), {
    title: how === 'copy' ? 'Copy the database' : 'New database',
    defaultPath: join(folder, 'My lab.sqlite'),
    filters,
    properties: ['createDirectory'],
  });
  if (canceled) return null;
  return filePath.endsWith('.sqlite') ? filePath : `${filePath}.sqlite`;
}

/** Null if the user backs out. */
export async function chooseSecondFolder(): Promise<string | null> {
  const { filePaths } = await dialog.showOpenDialog(mainWindow(), {
    title: 'Second folder for backups',
    // Left to itself GTK opens on "Recent", where a typed folder cannot be chosen.
    defaultPath: app.getPath('home'),
    properties: ['openDirectory', 'createDirectory'],
  });
  return filePaths[0] ?? null;
}
