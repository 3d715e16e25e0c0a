import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { asProcess, cliPath } from '../support/command.ts';
import { listOf } from '../support/pools.ts';
import { scratchFolder } from '../support/scratch.ts';

const { cohortbid, cohortbidJson } = asProcess;

const folder = scratchFolder();
const text = 'id,bid,age,site\n007,10,20,a\n008,12,35,b\n009,,41,a\n010,14,58,b\n011,30,33,a\n012,9,,b\n';

function fileWith(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const roster = fileWith('roster.csv', text);

describe('auction', () => {
  test('prints the answer, the winners and who was left out', () => {
    const { status, stdout } = cohortbid('auction', roster, '--budget', '60', '--cap', '20');
    expect(status).toBe(0);
    expect(stdout).toContain('Descending clock: 3 of 3 eligible bidders selected, for $60.00 of $60.00.');
    expect(stdout).toMatch(/^007 +\$10.00 +\$20.00$/m);
    expect(stdout).toContain('Left out (bid over the cap): 011.');
  });

  test('prints JSON in minor units, with each person left out once', () => {
    expect(
      cohortbidJson(
        'auction',
        roster,
        '--budget',
        '60',
        '--cap',
        '20',
        '--currency',
        'KWD',
        '--measured',
        '007, 008',
      ),
    ).toMatchObject({
      mechanism: 'clock',
      branch: null,
      currency: 'KWD',
      winners: [{ id: '010', bid: 14_000, payment: 20_000 }],
      excluded: [
        { id: '007', reason: 'measured earlier' },
        { id: '008', reason: 'measured earlier' },
        { id: '009', reason: 'no bid' },
        { id: '011', reason: 'bid over the cap' },
        { id: '012', reason: 'missing age' },
      ],
      totalPayment: 20_000,
      efficiency: expect.closeTo(1, 6),
      seconds: expect.any(Number),
    });
  });

  test.each([
    [[], /--budget/],
    [['--budget', 'lots'], /--budget: “lots” is not an amount/],
    [['--budget', '-5'], /--budget: “-5” is negative/],
    [['--budget', '0'], /budget must be more than zero/],
    [['--budget', '60', '--floor', '30', '--cap', '20'], /floor .* is above the cap/],
    [['--budget', '60', '--ridge', '0'], /--ridge: “0”/],
    [['--budget', '60', '--mechanism', 'lottery'], /clock, proportional-share/],
    [['--budget', '60', '--measured', '099'], /“099”.*not on the roster/],
    [['--budget', '60', '--budgte', '1'], /unknown option/],
    [['--budget', '60', '--record', join(folder, 'absent', 'record.json')], /no such file or folder/],
    [['--budget', '60', '--record', roster], /the roster itself/],
  ])('refuses %j with one message', (flags, message) => {
    const { status, stdout, stderr } = cohortbid('auction', roster, ...flags);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr.split('\n').filter((line) => line && !line.startsWith('Warning'))).toEqual([
      expect.stringMatching(message),
    ]);
    expect(readFileSync(roster, 'utf8')).toBe(text);
  });

  test('ends quietly when its reader goes away', async () => {
    const long = fileWith(
      'long.csv',
      `id,bid,age\n${listOf(9000, (index) => `P${index},1,${index % 70}\n`).join('')}`,
    );
    const child = spawn(process.execPath, [cliPath, 'auction', long, '--budget', '90000', '--cap', '2']);
    let errors = '';
    child.stderr.on('data', (chunk) => (errors += chunk));
    child.stdout.destroy();
    const [status] = await once(child, 'close');
    expect({ status, errors }).toEqual({ status: 0, errors: '' });
  });
});

describe('verify', () => {
  const path = join(folder, 'record.json');
  const { openingFingerprint } = cohortbidJson(
    'auction',
    roster,
    '--budget',
    '40',
    '--measured',
    '008',
    '--record',
    path,
  );

  test('exits with 0 for a true record', () => {
    expect(cohortbidJson('verify', path)).toMatchObject({ ok: true, openingFingerprint });
    expect(cohortbid('verify', path).stdout).toMatch(
      /^Verified\..*\nOpening fingerprint: \w{4}-\w{4}-\w{4}\n/,
    );
  });

  test('exits with 1 and names a changed bid', () => {
    const edited = fileWith(
      'edited.json',
      readFileSync(path, 'utf8').replace('"amount":3000', '"amount":3100'),
    );
    expect(cohortbid('verify', edited)).toMatchObject({
      status: 1,
      stdout: 'Verification failed. The bid of 011 was changed.\n',
    });
  });

  test('exits with 2 for a file that is missing or is no record', () => {
    expect(cohortbid('verify', roster)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not a CohortBid'),
    });
    expect(cohortbid('verify', join(folder, 'absent'))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no such file'),
    });
  });
});

test('--version and --help succeed, and no command is bad input', () => {
  expect(cohortbid('--version')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
  });
  expect(cohortbid('auction', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--measured'),
  });
  expect(cohortbid().status).toBe(2);
});
