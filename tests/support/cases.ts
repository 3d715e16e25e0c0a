import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { hasShared, sharedPath } from './shared.ts';

const madeUpFolder = fileURLToPath(new URL('../fixtures/cases', import.meta.url));

const casesIn = (folder, file) =>
  JSON.parse(readFileSync(join(folder, file), 'utf8')).map((one) => ({
    ...one,
    roster: join(folder, one.roster),
  }));

/** Cases with known answers: those on made-up rosters always, and those on public data where it is at hand. */
export function knownCases(file) {
  const madeUp = casesIn(madeUpFolder, file);
  const others = hasShared ? casesIn(sharedPath('cases'), file) : [];
  return [...madeUp, ...others.filter(({ name }) => !madeUp.some((one) => one.name === name))];
}
