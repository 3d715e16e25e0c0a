import type { serviceCalls } from '../../src-core/api/contract.ts';
import type { Handlers } from '../service/context.ts';
import { bidHandlers } from './bids.ts';
import { fileHandlers } from './files.ts';
import { importHandlers } from './imports.ts';
import { kioskHandlers } from './kiosk.ts';
import { participantHandlers } from './participants.ts';
import { paymentHandlers } from './payments.ts';
import { planningHandlers } from './planning.ts';
import { preferenceHandlers } from './preferences.ts';
import { privacyHandlers } from './privacy.ts';
import { projectHandlers } from './projects.ts';
import { sessionHandlers } from './sessions.ts';
import { storageHandlers } from './storage.ts';

export const handlers: Handlers<typeof serviceCalls> = {
  ...bidHandlers,
  ...fileHandlers,
  ...importHandlers,
  ...kioskHandlers,
  ...participantHandlers,
  ...paymentHandlers,
  ...planningHandlers,
  ...preferenceHandlers,
  ...privacyHandlers,
  ...projectHandlers,
  ...sessionHandlers,
  ...storageHandlers,
};
