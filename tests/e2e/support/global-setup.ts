import { ensureElectron } from '../../../scripts/setup/electron.mjs';
import { setUpScratch } from '../../support/scratch.ts';

export default async function globalSetup() {
  await ensureElectron();
  return setUpScratch();
}
