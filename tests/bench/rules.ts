// What the study rules add to the clock's own time, on a registry. Each run is a fresh process.
import { cohortbidJson } from '../support/command.ts';
import { listOf } from '../support/pools.ts';
import { formatSeconds, markdownTable, median } from './report.ts';
import { registryFile } from './rosters.ts';

const RUNS = 3;

/** The minima are on rare groups and the maximum on a common one, so that each comes to bind. */
const everyRule = (seats) =>
  [
    ['--step', '0.50', '--overhead', '2', '--seats', seats, '--standby', '20'],
    [
      '--at-least',
      `x1>1.5:${0.4 * seats}`,
      '--at-least',
      `x2<-1.5:${0.3 * seats}`,
      '--at-most',
      `x3>0:${0.3 * seats}`,
    ],
  ]
    .flat()
    .map(String);

export default async function rules() {
  const roster = registryFile(100_000);
  const rows = [
    [10_000, 700],
    [200_000, 10_000],
  ].map(([budget, seats]) => {
    const run = (...flags) =>
      cohortbidJson('auction', roster, '--budget', String(budget), '--cap', '60', ...flags);
    // In turns, so that a busy moment slows both alike.
    const pairs = listOf(RUNS, () => [run(), run(...everyRule(seats))]);
    const [plain, ruled] = [0, 1].map((at) => median(pairs.map((pair) => pair[at].seconds)));
    const { winners, standby } = pairs[0][1];
    return [
      budget.toLocaleString('en-US'),
      `${winners.length} + ${standby.length}`,
      formatSeconds(plain),
      formatSeconds(ruled),
      `${(ruled / plain).toFixed(2)}×`,
    ];
  });
  const titles = ['Budget', 'Invited + standby', 'Plain clock', 'Every rule', 'Ratio'];
  return markdownTable('Study rules, 100,000 people', titles, rows);
}
