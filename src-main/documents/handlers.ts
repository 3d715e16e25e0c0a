import type { fileCalls } from '../../src-core/api/files.ts';
import { noteSavedFile } from '../privacy/saved-files.ts';
import type { Handlers } from '../service/context.ts';

export const fileHandlers: Handlers<typeof fileCalls> = {
  'file.chartImage': ({ title, png }) => ({
    name: `${title}.png`,
    content: png,
    projectId: null,
    holdsIdentity: false,
  }),
  'internal.fileSaved': ({ projectId, path, holdsIdentity }, { db }) =>
    noteSavedFile(db, projectId, path, holdsIdentity),
};
