import type { privacyCalls } from '../../src-core/api/privacy.ts';
import type { Handlers } from '../service/context.ts';
import { erase, previewErasure } from './erasure.ts';
import { personalDataFile } from './personal-data.ts';
import { setLeftOut, setStopped } from './privacy.ts';

export const privacyHandlers: Handlers<typeof privacyCalls> = {
  'privacy.setStopped': ({ projectId, code, stopped }, { db }) => setStopped(db, projectId, code, stopped),
  'privacy.setLeftOut': ({ projectId, code, leftOut }, { db }) => setLeftOut(db, projectId, code, leftOut),
  'privacy.previewErasure': ({ projectId, code }, { db }) => previewErasure(db, projectId, code),
  'privacy.erase': ({ projectId, code, everywhere }, { db, database }) => ({
    ...erase(db, projectId, code, everywhere),
    backups: database.listBackups().map(({ path, at }) => ({ path, at })),
  }),
  'file.personalData': ({ projectId, code }, { db }) => personalDataFile(db, projectId, code),
};
