import { expect, test } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { findOnPath, root } from '../../scripts/setup/shell.mjs';
import { diskFolder } from '../support/scratch.ts';

const systemNode = process.env.npm_node_execpath ?? process.execPath;
const versionOf = (node) => execFileSync(node, ['--version'], { encoding: 'utf8' });

let checkout, cache, link;
test.skip(process.platform === 'win32', 'Windows gets a copy, which the test of `npm start` runs.');
test.beforeEach(() => {
  checkout = realpathSync(diskFolder());
  cache = join(checkout, 'cohortbid');
  link = join(checkout, 'node_modules/.bin/node');
  cpSync(join(root, 'scripts/setup'), join(checkout, 'scripts/setup'), { recursive: true });
  mkdirSync(join(checkout, 'node_modules/.bin'), { recursive: true });
});
test.afterEach(() => rmSync(checkout, { recursive: true }));

function ensureNodeOn(node, PATH = process.env.PATH) {
  const script = "import('./scripts/setup/node.mjs').then(({ ensureNode }) => ensureNode())";
  const env = { ...process.env, PATH, XDG_CACHE_HOME: checkout };
  return execFileSync(node, ['-e', script], { cwd: checkout, env, encoding: 'utf8' });
}

test("the user's own Node 24 is used, and nothing is fetched", () => {
  expect(ensureNodeOn(process.execPath)).toBe('');
  expect(realpathSync(link)).toBe(process.execPath);
  expect(existsSync(cache)).toBe(false);
});

test.describe('on another version of Node', () => {
  test.skip(versionOf(systemNode).startsWith('v24.'), "The system's Node is 24.");

  test("conda-forge's is fetched once, and again if the cache is deleted", () => {
    test.skip(!findOnPath('micromamba'), 'micromamba is not installed.');
    expect(ensureNodeOn(systemNode)).toContain('from conda-forge');
    expect(ensureNodeOn(systemNode)).toBe('');
    rmSync(cache, { recursive: true });
    expect(ensureNodeOn(systemNode)).toContain('from conda-forge');
    expect(versionOf(link)).toMatch(/^v24\./);
    expect(readdirSync(cache)).toEqual([expect.stringMatching(/^nodejs-24\./)]);
  });

  test("if micromamba fails, the reason is shown and npm's copy is used", () => {
    writeFileSync(join(checkout, 'micromamba'), '#!/bin/sh\necho no such package >&2\nexit 1\n', {
      mode: 0o755,
    });
    const printed = ensureNodeOn(systemNode, [checkout, process.env.PATH].join(delimiter));
    expect(printed).toContain('no such package');
    expect(printed).toContain('third-party npm package');
    expect(versionOf(link)).toMatch(/^v24\./);
    expect(readdirSync(cache)).toEqual([expect.stringMatching(/^node-.*@24\./)]);
  });
});
