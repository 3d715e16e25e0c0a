import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cohortbid, cohortbidJson } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { hasShared, sharedPath } from '../support/shared.ts';

const cases = hasShared ? JSON.parse(readFileSync(sharedPath('cases', 'analyses.json'), 'utf8')) : [];

describe.skipIf(!hasShared)('against R’s mgcv and lm', () => {
  test.each(cases)('$name', ({ roster, args, ...expected }) => {
    const result = cohortbidJson('analyze', sharedPath('cases', roster), ...args);
    const error = (actual, wanted) => Math.abs(actual / wanted - 1);
    expect(result.observations).toBe(expected.observations);
    expect(result.coefficients.map(({ term }) => term)).toEqual(
      expected.coefficients.map(({ term }) => term),
    );
    const errors = [
      ...['sigma', 'edf'].map((key) => error(result[key], expected[key])),
      ...expected.coefficients.flatMap((coefficient, index) =>
        ['estimate', 'sd', 'lower', 'upper'].map((key) =>
          error(result.coefficients[index][key], coefficient[key]),
        ),
      ),
    ];
    expect(Math.max(...errors)).toBeLessThan(1e-7);
  });
});

function rosterWith(scores) {
  const path = join(scratchFolder(), 'roster.csv');
  const rows = Array.from({ length: 12 }, (_, row) =>
    [`P${row}`, 20 + 3 * row, 12 * (20 + 3 * row), row % 3 ? 'north' : 'south', scores[row] ?? ''].join(','),
  );
  writeFileSync(path, ['id,age,months,site,score', ...rows].join('\n'));
  return path;
}

const measured = rosterWith([11, 14, 13, 15, 19, 18, 19, 24, 22, 23]);
const model = ['--outcome', 'score', '--covariates', 'age,site'];

test('prints the answer in words, then the table', () => {
  const { status, stdout } = cohortbid('analyze', measured, ...model, '--predictions');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Among 10 people measured, score is clearly associated with age/);
  expect(stdout).toContain('Reference levels: site = north.');
  expect(stdout).toMatch(/^P11 +[\d.]+ +[\d.]+ +[\d.]+$/m);
});

test('takes squares, interactions, an automatic ridge and a level', () => {
  const flags = ['--terms', 'age^2,age:site', '--ridge', 'auto', '--level', '0.9', '--predictions'];
  const result = cohortbidJson('analyze', measured, ...model, ...flags);
  expect(result.coefficients.map(({ term }) => term).slice(3)).toEqual(['age^2', 'age:site=south']);
  expect(result).toMatchObject({ level: 0.9, sigmaKnown: false, ridge: expect.any(Number) });
  expect(result.predictions.map(({ observed }) => observed).slice(9)).toEqual([23, null, null]);
});

test('warns of collinear covariates on standard error, and keeps the JSON whole', () => {
  const { stdout, stderr } = cohortbid('analyze', measured, '--outcome', 'score', '--json');
  expect(stderr).toContain('“age” and “months” are collinear');
  expect(JSON.parse(stdout).findings[0]).toMatchObject({ kind: 'collinear', subjects: ['age', 'months'] });
});

test('fits one outcome once sigma is known', () => {
  const result = cohortbidJson('analyze', rosterWith([11]), ...model, '--sigma', '2');
  expect(result).toMatchObject({ observations: 1, sigma: 2, sigmaKnown: true, edf: 1, rSquared: null });
});

test.each([
  [/Too few outcomes.*--sigma/, rosterWith([11]), model],
  [/Nobody has a value/, rosterWith([]), model],
  [/collinear.*--ridge/, measured, ['--outcome', 'score', '--ridge', '0']],
  [/must be.*--ridge/, measured, [...model, '--ridge', 'unit']],
  [/must be.*--sigma/, measured, [...model, '--sigma', '']],
  [/such as 0.95.*--level/, measured, [...model, '--level', '95']],
])('refuses with %s', (message, roster, flags) => {
  const { status, stdout, stderr } = cohortbid('analyze', roster, ...flags);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
});
