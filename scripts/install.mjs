// Installs the npm packages if any is missing, and the Node 24 that then runs every other script.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureNode } from './setup/node.mjs';
import { npm, root } from './setup/shell.mjs';

/** @param {string} folder */
function readManifest(folder) {
  const path = join(root, folder, 'package.json');
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
}

const { dependencies, devDependencies } = readManifest('.');
// An interrupted install lacks this file.
const hasFinishedBefore = existsSync(join(root, 'node_modules/.package-lock.json'));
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
await ensureNode();
