// `npm run dist` makes this system's installers in release/. `npm run dist -- --offline` makes the Linux
// packages that need no download but npm's.
import { build } from 'electron-builder';
import { parseArgs } from 'node:util';
import { buildOfflinePackages } from './package/offline.mjs';
import { run, stop } from './setup/shell.mjs';

const { values } = parseArgs({ options: { offline: { type: 'boolean' } } });

run(process.execPath, ['scripts/build.mjs']);
if (values.offline) {
  await buildOfflinePackages();
} else {
  await build({ publish: 'never' }).catch((error) =>
    stop(
      `${error.message}\n\nInstallers need Electron and packaging tools from the internet. ` +
        'Without it, on Linux, run: npm run dist -- --offline',
    ),
  );
}
