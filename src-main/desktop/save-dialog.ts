import { app, dialog } from 'electron';
import { dirname, extname, join } from 'node:path';
import { safeFileName } from '../../src-core/file-name.ts';
import { mainWindow } from './window.ts';

let lastFolder: string | null = null;

/** Asks where to save, unless COHORTBID_EXPORT_DIR names a folder for unattended runs. Null if declined. */
export async function chooseSavePath(suggestedName: string): Promise<string | null> {
  const name = safeFileName(suggestedName);
  const fixedFolder = process.env.COHORTBID_EXPORT_DIR;
  if (fixedFolder) return join(fixedFolder, name);

  const extension = extname(name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(mainWindow(), {
    title: 'Save',
    defaultPath: join(lastFolder ?? app.getPath('documents'), name),
    filters: [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return null;
  lastFolder = dirname(filePath);
  return filePath;
}
