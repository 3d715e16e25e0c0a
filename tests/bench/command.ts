// The whole command, from starting Node to the last byte of JSON, beside the mechanism's own time.
import { spawnSync } from 'node:child_process';
import { MECHANISMS } from '../../src-core/auctions/mechanisms.ts';
import { cliPath } from '../support/command.ts';
import { listOf } from '../support/pools.ts';
import { formatSeconds, markdownTable, median } from './report.ts';
import { registryFile } from './rosters.ts';

const RUNS = 5;
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

export default async function command() {
  const rows = Object.entries(MECHANISMS).map(([mechanism, { label }]) => {
    const [small, large] = [10_000, 100_000].map((people) => measure(registryFile(people), mechanism));
    return [
      label,
      ...[small.seconds, large.seconds, large.mechanismSeconds].map(formatSeconds),
      `${(large.seconds / large.mechanismSeconds).toFixed(1)}×`,
      `${Math.round(large.megabytes)} MB`,
    ];
  });
  const titles = [
    'Mechanism',
    '10,000 people',
    '100,000 people',
    'Of that, the mechanism',
    'Ratio',
    'Memory',
  ];
  return markdownTable('The whole command', titles, rows);
}

function measure(roster, mechanism) {
  const args = [
    '--import',
    REPORT_MEMORY,
    cliPath,
    'auction',
    roster,
    '--budget',
    '10000',
    '--mechanism',
    mechanism,
    '--json',
  ];
  const runs = listOf(RUNS, () => {
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    if (status !== 0) throw new Error(`cohortbid exited with ${status}: ${stderr}`);
    return {
      seconds: (performance.now() - start) / 1000,
      mechanismSeconds: JSON.parse(stdout).seconds,
      kibibytes: Number(stderr.trim().split('\n').at(-1)),
    };
  });
  return {
    seconds: median(runs.map(({ seconds }) => seconds)),
    mechanismSeconds: median(runs.map(({ mechanismSeconds }) => mechanismSeconds)),
    megabytes: (Math.max(...runs.map(({ kibibytes }) => kibibytes)) * 1024) / 1e6,
  };
}
