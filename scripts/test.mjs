// `npm test` runs every test of the source. `npm run test:packages` tests what users install.
// `npm run screenshots` drives the same window to remake the pictures in the docs.
import { availableParallelism } from 'node:os';
import { ensureTestPackages, hasVirtualDisplay, runPlaywright } from './setup/display.mjs';
import { ensureElectron } from './setup/electron.mjs';
import { run } from './setup/shell.mjs';

const cores = Math.min(availableParallelism(), 8);

ensureTestPackages();
if (process.argv.includes('--packages')) {
  runPlaywright('--config=tests/packages');
} else {
  await ensureElectron();
  run(process.execPath, ['scripts/build.mjs']);
  if (process.argv.includes('--screenshots')) {
    runPlaywright('--config=tests/screenshots');
  } else {
    // The extra worker uses the time that the others spend waiting for the drive.
    run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', `--maxWorkers=${cores + 1}`]);
    runPlaywright(`--workers=${hasVirtualDisplay() ? cores : 1}`);
  }
}
