// The mechanisms' own time, payments included, beside the NumPy baseline's. Each run is a fresh process.
import { toDecimal } from '../../src-core/money.ts';
import { cohortbidJson } from '../support/command.ts';
import {
  auctionOf,
  leastGreedyBudget,
  listOf,
  randomSource,
  registryPool,
  unitVector,
} from '../support/pools.ts';
import { hasShared, sharedPath } from '../support/shared.ts';
import { formatSeconds, markdownTable, median } from './report.ts';
import { hasBaseline, registryFile, runPython, writeRoster } from './rosters.ts';

const RUNS = 5;
const BASELINE_RUNS = 3;
const BASELINE_LIMIT_SECONDS = 120;
const SHARE = ['--mechanism', 'proportional-share'];

export default async function auctions() {
  const registry = [registryFile(10_000), '--budget', '10000'];
  const rows = [
    compare('Clock, 10,000 people', registry),
    compare('Proportional share, 10,000 people', [...registry, ...SHARE]),
  ];
  if (hasShared) {
    const args = [sharedPath('cases', 'wide.csv'), '--raw', '--budget', '329', ...SHARE];
    rows.push(compare('Branch test limits payments, 70 people', args));
  }
  rows.push(compare('Branch test limits payments, 1,000 people', onTheBranchTest(1000)));
  return markdownTable(
    'Mechanisms',
    ['Auction', 'Winners', 'CohortBid', 'NumPy', 'Speed-up', 'Payments'],
    rows,
  );
}

/** Rows of length one, at the least whole budget that takes the greedy branch. */
function onTheBranchTest(people) {
  const random = randomSource(1);
  const pool = { ...registryPool(people, 1), values: listOf(people, () => unitVector(random, 30)) };
  const auction = auctionOf(
    pool.values,
    pool.amounts,
    { mechanism: 'proportional-share', budget: 100_000 },
    { raw: true },
  );
  return [
    writeRoster('wide.csv', pool),
    '--raw',
    '--budget',
    toDecimal(leastGreedyBudget(auction, 100), 'USD'),
    ...SHARE,
  ];
}

function compare(label, args) {
  const results = listOf(RUNS, () => cohortbidJson('auction', ...args));
  const [{ winners }] = results;
  const seconds = median(results.map((result) => result.seconds));
  const ours = [label, winners.length, formatSeconds(seconds)];
  if (!hasBaseline) return [...ours, 'skipped', '', ''];
  const baseline = runBaseline(args);
  const over = baseline.payments ? '' : 'over ';
  const speedUp = baseline.seconds / seconds;
  return [
    ...ours,
    over + formatSeconds(baseline.seconds),
    `${over}${Number(speedUp.toPrecision(2))}×`,
    baseline.payments ? agreement(winners, baseline.payments) : 'not compared',
  ];
}

/** Gives no payments if it runs out of time. */
function runBaseline(args) {
  const results = [];
  while (results.length < BASELINE_RUNS) {
    const { error, status, stdout, stderr } = runPython('reference.py', args, BASELINE_LIMIT_SECONDS * 1000);
    if (error?.code === 'ETIMEDOUT') return { seconds: BASELINE_LIMIT_SECONDS };
    if (status !== 0) throw new Error(`The baseline failed: ${stderr}`);
    results.push(JSON.parse(stdout));
  }
  return { seconds: median(results.map(({ seconds }) => seconds)), payments: results[0].payments };
}

function agreement(winners, payments) {
  const isSame =
    winners.length === Object.keys(payments).length &&
    winners.every(({ id, payment }) => payments[id] === payment);
  return isSame ? 'identical' : '**different**';
}
