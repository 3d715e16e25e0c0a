import { ensureElectron } from '../../../scripts/setup/electron.mjs';

export default async function globalSetup() {
  await ensureElectron();
}
