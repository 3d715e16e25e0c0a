import type { privacyCalls } from '../../src-core/api/privacy.ts';
import { personalDataFile } from '../documents/personal-data.ts';
import type { Handlers } from '../service/context.ts';
import { erase, previewErasure } from '../store/erasure.ts';
import { setLeftOut, setStopped } from '../store/privacy.ts';

export const privacyHandlers: Handlers<typeof privacyCalls> = {
  'privacy.setStopped': ({ projectId, code, stopped }, { db }) => setStopped(db, projectId, code, stopped),
  'privacy.setLeftOut': ({ projectId, code, leftOut }, { db }) => setLeftOut(db, projectId, code, leftOut),
  'privacy.previewErasure': ({ projectId, code }, { db }) => previewErasure(db, projectId, code),
  'privacy.erase': ({ projectId, code, everywhere }, { db, storage }) => ({
    ...erase(db, projectId, code, everywhere),
    backups: storage.listBackups().map(({ path, at }) => ({ path, at })),
  }),
  'file.personalData': ({ projectId, code }, { db }) => personalDataFile(db, projectId, code),
};
