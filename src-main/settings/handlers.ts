import type { preferenceCalls } from '../../src-core/api/preferences.ts';
import type { Handlers } from '../service/context.ts';
import { getPreferences, updatePreferences } from './settings.ts';

export const preferenceHandlers: Handlers<typeof preferenceCalls> = {
  'preferences.get': (_, { db }) => getPreferences(db),
  'preferences.update': (changes, { db }) => updatePreferences(db, changes),
};
