import { join } from 'node:path';

const folder = process.env.COHORTBID_SHARED;

/** Public data is not part of the project, so tests that need it skip when its folder is not named. */
export const hasShared = Boolean(folder);

export const sharedPath = (...parts) => join(folder ?? '', ...parts);

if (!hasShared) console.warn('COHORTBID_SHARED is not set: the tests on public data are skipped.');
