// `npm test` runs every test of the source. `npm run test:packages` tests what users install.
import { ensureTestPackages, runPlaywright } from './setup/display.mjs';
import { ensureElectron } from './setup/electron.mjs';
import { run } from './setup/shell.mjs';

ensureTestPackages();
if (process.argv.includes('--packages')) {
  runPlaywright('--config=tests/packages');
} else {
  await ensureElectron();
  run(process.execPath, ['scripts/build.mjs']);
  run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run']);
  runPlaywright();
}
