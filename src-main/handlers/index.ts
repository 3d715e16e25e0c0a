import type { serviceCalls } from '../../src-core/api/contract.ts';
import type { Handlers } from '../service/context.ts';
import { analysisHandlers } from './analyses.ts';
import { bidHandlers } from './bids.ts';
import { fileHandlers } from './files.ts';
import { importHandlers } from './imports.ts';
import { kioskHandlers } from './kiosk.ts';
import { outcomeHandlers } from './outcomes.ts';
import { participantHandlers } from './participants.ts';
import { paymentHandlers } from './payments.ts';
import { planningHandlers } from './planning.ts';
import { preferenceHandlers } from './preferences.ts';
import { privacyHandlers } from './privacy.ts';
import { projectHandlers } from './projects.ts';
import { reportHandlers } from './reports.ts';
import { sessionHandlers } from './sessions.ts';
import { storageHandlers } from './storage.ts';

export const handlers: Handlers<typeof serviceCalls> = {
  ...analysisHandlers,
  ...bidHandlers,
  ...fileHandlers,
  ...importHandlers,
  ...kioskHandlers,
  ...outcomeHandlers,
  ...participantHandlers,
  ...paymentHandlers,
  ...planningHandlers,
  ...preferenceHandlers,
  ...privacyHandlers,
  ...projectHandlers,
  ...reportHandlers,
  ...sessionHandlers,
  ...storageHandlers,
};
