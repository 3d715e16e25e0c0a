import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A new, empty folder. */
export const scratchFolder = () => mkdtempSync(join(tmpdir(), 'cohortbid-test-'));
