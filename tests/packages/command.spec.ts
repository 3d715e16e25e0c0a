import { expect, test } from '@playwright/test';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/setup/shell.mjs';
import { EXAMPLE_RULES, exampleRosterCsv } from '../../src-core/example/roster.ts';
import { scratchFolder } from '../support/scratch.ts';
import { bareShell, NPM_VERSIONS } from './shell.ts';

function expectAuctionToRun(shell, command, folder) {
  writeFileSync(join(folder, 'roster.csv'), exampleRosterCsv());
  const auction = `auction roster.csv --budget ${EXAMPLE_RULES.budget / 100} --cap 45 --record record.json --json`;
  const { winners, totalPayment } = JSON.parse(shell.run(`${command} ${auction}`, folder));
  expect(winners.length).toBeGreaterThan(20);
  expect(totalPayment).toBeLessThanOrEqual(EXAMPLE_RULES.budget);
  const fromCheckout = shell.run(`node "${join(root, 'dist/cli.cjs')}" ${auction}`, folder);
  expect(winners).toEqual(JSON.parse(fromCheckout).winners);
  expect(() => shell.run(`${command} verify record.json`, folder)).not.toThrow();
}

function expectGlobalInstallToRun(shell, source) {
  const folder = scratchFolder();
  shell.run(`npm install --global --prefix "${folder}" --no-audit "${source}"`, folder);
  expectAuctionToRun(
    shell,
    `"${join(folder, process.platform === 'win32' ? '' : 'bin', 'cohortbid')}"`,
    folder,
  );
}

const gitUrl = (shell) => `git+${pathToFileURL(root)}#${shell.run('git rev-parse HEAD', root)}`;

for (const version of NPM_VERSIONS) {
  test.describe(`with npm ${version} and no build tools`, () => {
    let shell;
    test.beforeAll(async () => void (shell = await bareShell(version)));

    test('the command installs from `npm pack`', () => {
      const folder = scratchFolder();
      shell.run(`npm pack --pack-destination "${folder}"`, root);
      expectGlobalInstallToRun(shell, join(folder, readdirSync(folder)[0]));
    });

    test('the command installs from a git URL, globally', () => {
      expectGlobalInstallToRun(shell, gitUrl(shell));
    });

    test('the command installs from a git URL, into a project', () => {
      const folder = scratchFolder();
      writeFileSync(join(folder, 'package.json'), '{}');
      shell.run(`npm install --no-audit "${gitUrl(shell)}"`, folder);
      expectAuctionToRun(shell, join('node_modules', '.bin', 'cohortbid'), folder);
    });
  });
}
