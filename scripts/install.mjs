// Installs the npm packages if any is missing. One of them is Node 24, which then runs every other script.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root } from './setup/shell.mjs';

/** @param {string} folder */
function readManifest(folder) {
  const path = join(root, folder, 'package.json');
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
}

const { dependencies, devDependencies } = readManifest('.');
// On Windows, `bin/node` is only a placeholder.
const node = process.platform === 'win32' ? 'node/bin/node.exe' : 'node/bin/node';
// An interrupted install lacks the first, and one that ran no install scripts lacks the second.
const hasFinishedBefore = ['.package-lock.json', node].every((file) =>
  existsSync(join(root, 'node_modules', file)),
);
const isCurrent = Object.entries({ ...dependencies, ...devDependencies }).every(
  ([name, version]) => readManifest(`node_modules/${name}`).version === version,
);

if (!hasFinishedBefore || !isCurrent) {
  console.log('Installing the npm packages.');
  // `npm ci` starts by deleting node_modules, and Windows cannot delete the Node that is running this.
  const command = hasFinishedBefore ? ['install', '--no-save'] : ['ci'];
  // On Node 20, npm would warn about every tool that only ever runs on Node 24.
  npm([...command, '--include=dev', '--no-audit', '--no-fund', '--loglevel=error']);
}
