import { expect, test } from '@playwright/test';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ensureElectron } from '../../scripts/setup/electron.mjs';
import { root } from '../../scripts/setup/shell.mjs';
import { scratchFolder } from '../support/scratch.ts';
import { runExampleToPdf, withApp } from './drive.ts';
import { bareShell, NPM_VERSIONS } from './shell.ts';

let clone;
// Only the stand-in Electron needs build tools, once, so it is made before they are taken away.
test.beforeAll(() => ensureElectron());
test.beforeEach(() => void (clone = scratchFolder()));
test.afterEach(() => rmSync(clone, { recursive: true, maxRetries: 10 }));

for (const version of NPM_VERSIONS) {
  test(`\`npm start\` runs an auction in a fresh clone, with npm ${version} and no build tools`, async () => {
    const { env, run } = await bareShell(version);
    expect(run('npm --version', clone)).toBe(version);
    for (const tool of ['python3', 'make', 'g++']) expect(() => run(`${tool} --version`, clone)).toThrow();
    run(`git clone "${root}." .`, clone);

    // It runs a plain `npm ci` first.
    await withApp(['npm', 'start', '--'], runExampleToPdf, {
      cwd: clone,
      env,
      shell: process.platform === 'win32',
    });

    // A second install, which has to fetch better-sqlite3 again, and writes the lock file.
    const sqlite = join(clone, 'node_modules/better-sqlite3');
    rmSync(sqlite, { recursive: true, maxRetries: 10 });
    run('npm install --no-audit', clone);
    expect(existsSync(join(sqlite, 'build')), 'whether node-gyp ran').toBe(false);
    const query = "require('better-sqlite3')(':memory:').prepare('SELECT 6 * 7').pluck().get()";
    expect(run(`${join('node_modules', '.bin', 'node')} -p "${query}"`, clone)).toBe('42');
    const entry = "require('./package-lock.json').packages['node_modules/better-sqlite3']";
    expect(run(`node -p "${entry}.gypfile"`, clone)).toBe('false');
  });
}
