import { expect, test } from '@playwright/test';
import { execSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/setup/shell.mjs';
import { EXAMPLE_RULES, exampleRosterCsv } from '../../src-core/example/roster.ts';
import { scratchFolder } from '../support/scratch.ts';

/** A user's shell: the system's own Node, and nothing of the checkout. */
function inShell(command, cwd) {
  const variables = Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_)|path$)/i.test(name));
  const folders = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  const env = { ...Object.fromEntries(variables), PATH: folders.join(delimiter) };
  return execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

function expectAuctionToRun(command, folder) {
  writeFileSync(join(folder, 'roster.csv'), exampleRosterCsv());
  const auction = `auction roster.csv --budget ${EXAMPLE_RULES.budget / 100} --cap 45 --record record.json --json`;
  const { winners, totalPayment } = JSON.parse(inShell(`${command} ${auction}`, folder));
  expect(winners.length).toBeGreaterThan(20);
  expect(totalPayment).toBeLessThanOrEqual(EXAMPLE_RULES.budget);
  const fromCheckout = inShell(`node "${join(root, 'dist/cli.cjs')}" ${auction}`, folder);
  expect(winners).toEqual(JSON.parse(fromCheckout).winners);
  expect(() => inShell(`${command} verify record.json`, folder)).not.toThrow();
}

function expectGlobalInstallToRun(source) {
  const folder = scratchFolder();
  inShell(`npm install --global --prefix "${folder}" --no-audit "${source}"`, folder);
  expectAuctionToRun(`"${join(folder, process.platform === 'win32' ? '' : 'bin', 'cohortbid')}"`, folder);
}

const gitUrl = () => `git+${pathToFileURL(root)}#${inShell('git rev-parse HEAD', root)}`;

test('the command installs from `npm pack`', () => {
  const folder = scratchFolder();
  inShell(`npm pack --pack-destination "${folder}"`, root);
  expectGlobalInstallToRun(join(folder, readdirSync(folder)[0]));
});

test('the command installs from a git URL, globally', () => expectGlobalInstallToRun(gitUrl()));

test('the command installs from a git URL, into a project', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{}');
  inShell(`npm install --no-audit "${gitUrl()}"`, folder);
  expectAuctionToRun(join('node_modules', '.bin', 'cohortbid'), folder);
});
