import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { cohortbid, cohortbidJson } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';

const field = (name) => fileURLToPath(new URL(`../fixtures/field/${name}`, import.meta.url));
const cases = JSON.parse(readFileSync(field('cases.json'), 'utf8'));
const payments = ({ winners }) => winners.map(({ id, payment }) => [id, payment]);

/** Only their owner can say what these should hold. */
const NEED_AN_ANSWER = /^(outlier|sex|transposed)/;

it.each(cases)('mends or names the fault in $file', ({ file, command, args, clean, orNames }) => {
  const { stdout, stderr } = cohortbid(command, field(file), ...args, '--json');
  if (clean && !NEED_AN_ANSWER.test(file))
    expect(payments(JSON.parse(stdout))).toEqual(payments(cohortbidJson(command, field(clean), ...args)));
  else for (const word of orNames) expect(stderr).toContain(word);
});

it('says nothing about a sound roster, and always states the covariates', () => {
  const runs = [
    [
      ['auction', '--budget', '150'],
      ['age', 'sex', 'height'],
    ],
    [
      ['plan', '--budgets', '150', '--bid-range', '8,22', '--runs', '2'],
      ['age', 'sex', 'height'],
    ],
    [
      ['analyze', '--outcome', 'height'],
      ['age', 'sex'],
    ],
  ];
  for (const [[command, ...args], names] of runs) {
    expect(cohortbid(command, field('clean.csv'), ...args).stdout).toContain(
      `Covariates: ${names.join(', ')}.`,
    );
    expect(cohortbidJson(command, field('clean.csv'), ...args).covariates).toEqual(names);
  }
  expect(cohortbid('auction', field('clean.csv'), '--budget', '150').stderr).toBe('');
});

it('pays nobody who did not consent, and lists them', () => {
  const { excluded, covariates } = cohortbidJson('auction', field('consent-no-wins.csv'), '--budget', '150');
  expect([excluded, covariates]).toEqual([
    [{ id: 'P04', reason: 'did not consent' }],
    ['age', 'sex', 'height'],
  ]);
});

it('names the columns that leave nobody to bid', () => {
  const [{ file, command, args }] = cases;
  expect(cohortbid(command, field(file), ...args).stderr).toMatch(
    /Error: Nobody could bid.*“arm_a” for 12 and “arm_b” for 12/,
  );
});

it('warns the same whatever anyone bids', () => {
  const path = join(scratchFolder(), 'roster.csv');
  const warnings = (file) => cohortbid('auction', file, '--budget', '150', '--cap', '90').stderr;
  writeFileSync(
    path,
    readFileSync(field('outlier-age-250.csv'), 'utf8')
      .replace('P04,19', 'P04,')
      .replace('P01,10', 'P01,9999'),
  );
  expect(warnings(path)).toContain('P04 has 250');
  expect(warnings(path)).toBe(warnings(field('outlier-age-250.csv')));
});

const clean = readFileSync(field('clean.csv'), 'utf8').trim().split(/\r?\n/);
const withColumn = (name, cellOf) => clean.map((line, at) => `${line},${at ? cellOf(at) : name}`).join('\n');

it.each([
  ['a missing code', readFileSync(field('sentinel-99-on-scale.csv')), [], /"missing mood"/],
  [
    'people in columns',
    readFileSync(field('transposed-sheet.csv')),
    [],
    /"covariates":\["age","sex","height"\]/,
  ],
  [
    'a column with gaps, in a term',
    withColumn('"Rent, in $"', (at) => (at % 2 ? '' : at % 5)),
    ['--terms', 'age^2'],
    /"excluded":\[\]/,
  ],
  [
    'a column with gaps, among those named',
    withColumn('q', (at) => (at % 2 ? '' : at % 5)),
    ['--covariates', 'age,q', '--terms', 'age:q'],
    /"covariates":\["age"\]/,
  ],
  ['NA among codes', withColumn('world region', (at) => ['EU', 'AS', 'NA'][at % 3]), [], /"excluded":\[\]/],
  [
    'two rows that may be summaries',
    `${clean.join('\n').replace('P03', 'Max').replace('P09', 'Min')}`,
    [],
    /"id":"Max".*"id":"Min"/,
  ],
  ['row names', 'bid,age\nP1,10,34\nP2,13,38', ['--cap', '20'], /"id":"P1"/],
])('gives advice on %s that works when it is followed', (_, contents, flags, outcome) => {
  const path = join(scratchFolder(), 'roster.csv');
  writeFileSync(path, contents);
  const args = ['auction', path, '--budget', '150', '--json', ...flags];
  for (let round = 0; round < 4; round++) {
    const { stdout, stderr } = cohortbid(...args);
    const advice = /Add (--[\w-]+)(?: (?!to )('[^']*'|"[^"]*"|\S+))? to /.exec(stderr);
    if (!advice) return expect(JSON.stringify(JSON.parse(stdout))).toMatch(outcome);
    args.push(advice[1], ...(advice[2] ? [advice[2].replace(/^(['"])(.*)\1$/, '$2')] : []));
  }
  throw new Error(`The advice never ended: ${args.join(' ')}`);
});

it('keeps people and values in line for a quota on a column that also leaves rows out', () => {
  const path = join(scratchFolder(), 'roster.csv');
  writeFileSync(
    path,
    withColumn('status', (at) => (at < 3 ? 'withdrawn' : at < 23 ? 'student' : 'staff')),
  );
  const { winners } = cohortbidJson(
    'auction',
    path,
    '--budget',
    '150',
    '--cap',
    '30',
    '--at-most',
    'status=student:1',
  );
  const ids = winners.map(({ id }) => id);
  expect([ids.length, ids.slice(1)]).toEqual([3, ['P23', 'P24']]);
});
