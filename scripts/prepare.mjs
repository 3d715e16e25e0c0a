// npm runs this to build the command when it packs the project, or installs it from a git URL.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { npm, root, run } from './setup/shell.mjs';

// For a global install, npm runs it without having installed the development packages.
if (!existsSync(join(root, 'node_modules/esbuild'))) {
  npm([
    'ci',
    '--global=false',
    '--location=project',
    `--prefix=${root}`,
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--loglevel=error',
  ]);
}

// It also links the install to its own temporary clone, which it then deletes, so give it a real folder.
if (process.env.npm_config_global === 'true' && basename(root).startsWith('git-clone')) {
  const installed = join(npm(['root', '--global'], { stdio: 'pipe' }), 'cohortbid');
  if (existsSync(installed) && realpathSync(installed) === realpathSync(root)) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}

run(process.execPath, ['scripts/build.mjs', 'cli']);
