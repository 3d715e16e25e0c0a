import { spawnSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toDecimal } from '../../src-core/money.ts';
import { registryPool } from '../support/pools.ts';
import { scratchFolder } from '../support/scratch.ts';
import { hasShared, sharedPath } from '../support/shared.ts';

const folder = scratchFolder();
process.on('exit', () => rmSync(folder, { recursive: true }));

/** The NumPy baseline and its pool generator come with the public data. */
export const hasBaseline = hasShared && spawnSync('python3', ['-c', 'import numpy']).status === 0;

export const runPython = (script, args, timeout?) =>
  spawnSync('python3', ['-B', sharedPath('reference', script), ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    timeout,
  });

export function writeRoster(name, { values, amounts }) {
  const header = ['id', 'bid', ...values[0].map((_, column) => `x${column + 1}`)];
  const rows = values.map((row, at) => [
    `P${at + 1}`,
    toDecimal(amounts[at], 'USD'),
    ...row.map((value) => value.toFixed(6)),
  ]);
  writeFileSync(join(folder, name), [header, ...rows].join('\n'));
  return join(folder, name);
}

/** A CSV of made-up people with 19 covariates: the baseline's own pool, or else one from the same distribution. */
export function registryFile(people) {
  const name = `registry-${people}.csv`;
  const path = join(folder, name);
  if (existsSync(path)) return path;
  if (!hasBaseline) return writeRoster(name, registryPool(people, 19));
  writeFileSync(path, runPython('make_pool.py', [String(people), '19']).stdout);
  return path;
}
