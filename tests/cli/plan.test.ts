import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cohortbid, cohortbidJson } from '../support/command.ts';
import { mixedValues } from '../support/planning.ts';
import { scratchFolder } from '../support/scratch.ts';
import { hasShared, sharedPath } from '../support/shared.ts';

function rosterWith(bid) {
  const path = join(scratchFolder(), 'roster.csv');
  const rows = mixedValues(80).map(([age, , group], at) => [
    `P${at}`,
    ...(bid ? [bid(at)] : []),
    age.toFixed(1),
    group,
  ]);
  writeFileSync(path, [bid ? 'id,bid,age,group' : 'id,age,group', ...rows].join('\n'));
  return path;
}

const roster = rosterWith(null);
const flags = ['--budgets', '300,600', '--bid-range', '12,33.5', '--runs', '9'];

test.skipIf(!hasShared)('the birth-weight forecast is close to the real auction', () => {
  const args = [sharedPath('studies', 'birthwt.csv'), '--budgets', '1200', '--bid-range', '12,33.5'];
  const [clock, share] = cohortbidJson('plan', ...args).forecasts;
  const real = cohortbidJson('auction', args[0], '--budget', '1200');
  expect(Math.abs(clock.winners - real.winners.length)).toBeLessThanOrEqual(3);
  expect(Math.abs(clock.efficiency - real.efficiency)).toBeLessThan(0.03);
  expect(share).toMatchObject({
    mechanism: 'proportional-share',
    winners: 1,
    totalPayment: 120_000,
    singleWinnerShare: 1,
  });
});

test('the JSON has each way at each budget, whatever bids the file holds', () => {
  const result = cohortbidJson('plan', roster, ...flags);
  const ways = ['clock', 'proportional-share', 'lowest-bids', 'flat-rate'];
  expect(result.forecasts.map(({ budget, mechanism }) => [budget, mechanism])).toEqual([
    ...[30_000, 60_000].flatMap((budget) => ways.map((way) => [budget, way])),
    [30_000, 'one-price'],
    [60_000, 'one-price'],
  ]);
  for (const { budget, winners, totalPayment, low, high } of result.forecasts) {
    expect([winners, totalPayment].every(Number.isInteger)).toBe(true);
    expect(low.winners <= winners && winners <= high.winners && high.totalPayment <= budget).toBe(true);
  }
  expect(
    cohortbidJson(
      'plan',
      rosterWith((at) => (at % 2 ? 'ask me' : at)),
      ...flags,
    ),
  ).toEqual(result);
  expect(cohortbidJson('plan', roster, ...flags, '--seed', 'other')).not.toEqual(result);
});

test('fees, no-shows, turnout and a wanted margin reach the forecast', () => {
  const more = [
    '--fee',
    '20',
    '--no-show',
    '25%',
    '--bidders',
    '70',
    '--sigma',
    '10',
    '--effect',
    'Age',
    '--margin',
    '0.5',
  ];
  const { bidders, forecasts, neededBudget } = cohortbidJson('plan', roster, ...flags, ...more);
  expect(bidders).toBe(70);
  expect(forecasts[0].auctionBudget).toBe(25_000);
  expect(forecasts[0].attendees).toBeLessThan(forecasts[0].winners);
  expect(forecasts[0].margins.map(({ term }) => term)).toEqual(['intercept', 'age', 'group=b', 'group=rare']);
  expect(forecasts[1].margins[1].margin).toBeNull();
  expect(neededBudget.term).toBe('age');
  expect(neededBudget.budgets.clock.median).toBeLessThan(neededBudget.budgets['flat-rate'].median);
});

test('the table says it in money', () => {
  const { status, stdout } = cohortbid('plan', roster, ...flags);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^\$300 would select about \d+ people\./);
  expect(stdout).toMatch(/A flat rate would need about \$[\d,]+ to learn as much\./);
});

test.each([
  [['--bid-range', '30,12'], /--bid-range: the low amount/],
  [['--bid-range', '12'], /--bid-range: .* not two amounts/],
  [['--budgets', '1,000'], /write 1000/],
  [['--budgets', '100,,200'], /--budgets/],
  [['--budgets', '0'], /more than zero/],
  [['--runs', '0'], /--runs/],
  [['--runs', '2.5'], /--runs/],
  [['--no-show', '100'], /--no-show/],
  [['--floor', '30', '--cap', '20'], /floor/],
  [['--margin', '2'], /--effect, --margin and --sigma/],
])('%j is refused', (extra, message) => {
  const { status, stdout, stderr } = cohortbid('plan', roster, ...flags, ...extra);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});

test('says when a margin rests on the prior', () => {
  const path = join(scratchFolder(), 'island.csv');
  const rows = mixedValues(120).map(
    ([age], at) => `P${at},${age.toFixed(1)},${at === 0 ? 'island' : 'town'}`,
  );
  writeFileSync(path, ['id,age,site', ...rows].join('\n'));
  const args = [
    path,
    ...'--budgets 300 --bid-range 13,31 --runs 10 --sigma 4 --effect site=island --margin 9'.split(' '),
  ];
  const { stdout } = cohortbid('plan', ...args);
  expect(stdout).toMatch(/A flat rate would need about \$\d+, but in \d+% .* rests on the prior/);
  expect(stdout).toContain('* This margin rests on the prior');
  const flat = cohortbidJson('plan', ...args).forecasts.at(-1);
  expect(flat.margins.map(({ restsOnPrior }) => restsOnPrior)).toEqual([false, false, true]);
});

test('warns of flags that were probably meant otherwise', () => {
  const warnings = (more) => cohortbidJson('plan', roster, ...flags, ...more.split(' ')).warnings;
  expect(warnings('--no-show 0.2 --fee 0.33 --budgets 1,200')).toEqual([
    expect.stringContaining('write --no-show 20.'),
    expect.stringContaining('write --fee 33.'),
    expect.stringContaining('write 1200.'),
  ]);
  expect(warnings('--no-show 20 --fee 0.5% --budgets 50,200')).toEqual([]);
  const { status, stderr } = cohortbid('plan', roster, '--budget', '900', '--bid-range', '13,31');
  expect([status, stderr]).toEqual([2, expect.stringContaining('Write --budgets 900.')]);
});

test('rounds no payment past the budget, and gives a follow-up wave no first wave’s yardstick', () => {
  const { stdout } = cohortbid('plan', roster, ...flags, '--budgets', '164.78', '--measured', 'P1,P2');
  expect(stdout).toMatch(/Proportional share +1 +\$164\.78 +\$164\.78/);
  expect(stdout).toContain('The earlier waves count on both sides');
  expect(stdout).not.toContain('80% is very good');
});
