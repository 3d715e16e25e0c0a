import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cohortbid, cohortbidJson } from '../support/command.ts';
import { listOf } from '../support/pools.ts';
import { scratchFolder } from '../support/scratch.ts';

const folder = scratchFolder();
const roster = join(folder, 'roster.csv');
const siteOf = (at) => ['Bern', 'Basel', 'Chur', ''][at % 4];
const rows = listOf(40, (at) => [`P${at}`, 10 + ((at * 7) % 19), 20 + ((at * 11) % 50), siteOf(at)]);
writeFileSync(roster, ['id,bid,age,site', ...rows].join('\n'));
const base = [roster, '--budget', '250', '--cap', '40', '--covariates', 'age'];
const rules = [
  '--step',
  '1',
  '--overhead',
  '2',
  '--standby',
  '20%',
  '--at-most',
  'Site=bern:1',
  '--at-least',
  'age>=68:5',
];

test('the rules are read back, and the standby list and a missed minimum are printed', () => {
  const { stdout, stderr } = cohortbid('auction', ...base, ...rules);
  expect(stdout).toContain('Select at most 1 person whose site is “Bern”.');
  expect(stdout).toMatch(/^Standby +ID +Payment\n.*\n +1 +P\d+ +\$\d+\.00$/m);
  expect(stdout).toMatch(/The minimum of 5 people whose age is at least 68 was missed.*The group had only/);
  expect(stderr).toContain('cannot be met');
});

test('a quota outside the model binds, excludes nobody, and is in the record', () => {
  const path = join(folder, 'record.json');
  const result = cohortbidJson('auction', ...base, ...rules, '--record', path);
  expect(result).toMatchObject({
    excluded: [],
    missedQuotas: ['age>=68:5'],
    totalCost: result.totalPayment + 200 * result.winners.length,
  });
  expect(result.winners.filter(({ id }) => siteOf(id.slice(1)) === 'Bern')).toHaveLength(1);
  expect(cohortbid('verify', path).stdout).toMatch(/^Verified.*on standby/);
  writeFileSync(path, readFileSync(path, 'utf8').replace('[20,"Bern"]', '[20,"Chur"]'));
  expect(cohortbid('verify', path)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('“site” value of P0'),
  });
});

test('flags that ask for nothing leave the record at version 1', () => {
  const record = (...flags) =>
    cohortbidJson('auction', ...base, ...flags, '--record', join(folder, 'plain.json'));
  const { openingFingerprint, totalPayment } = record();
  expect(record('--step', '0.01', '--overhead', '0', '--standby', '0')).toMatchObject({
    openingFingerprint,
    standby: [],
    missedQuotas: [],
    totalCost: totalPayment,
  });
});

test('plan takes the rules', () => {
  const flags = [
    '--budgets',
    '250',
    '--bid-range',
    '10,28',
    '--cap',
    '40',
    '--runs',
    '5',
    '--no-show',
    '20',
    '--seats',
    '9',
  ];
  const { forecasts } = cohortbidJson('plan', roster, '--covariates', 'age', ...flags, ...rules);
  expect(forecasts[0]).toMatchObject({
    mechanism: 'clock',
    minima: [{ quota: 'age>=68:5', missedShare: 1 }],
  });
  expect(forecasts[0].high.attendees).toBeLessThanOrEqual(9);
  expect(forecasts[0].high.replaced).toBeGreaterThan(0);
});

test.each([
  [['--at-least', 'age'], /--at-least: “age” is not a quota/],
  [['--at-most', 'town=Bern:2'], /--at-most: There is no column “town”/],
  [['--at-most', 'site=Genf:2'], /The column has “Basel”, “Bern” and “Chur”/],
  [['--at-most', 'site>2:2'], /cannot be compared/],
  [['--at-most', 'age=old:2'], /“old” is not a number/],
  [['--at-most', 'bid>20:2'], /bidding dishonestly/],
  [['--seats', '0'], /--seats: “0”/],
  [['--standby', '0.2'], /--standby: “0.2” is not a whole percentage/],
  [
    ['--mechanism', 'proportional-share', '--seats', '3', '--at-most', 'age>3:2'],
    /does not take --seats and --at-most/,
  ],
  [['--mechanism', 'one-price', '--step', '1'], /does not take --step/],
])('%j is bad input', (flags, message) => {
  expect(cohortbid('auction', ...base, ...flags)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
