// Forecasts as the app runs them: shared between workers of the built job script, their start included.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { budgetsAround } from '../../src-core/planning/workload.ts';
import { loadRoster } from '../../src-main/cli/roster.ts';
import { runJob } from '../../src-main/jobs/run.ts';
import { loadScenario } from '../../src-main/planning/scenarios.ts';
import { runForecast } from '../../src-main/planning/simulate.ts';
import { projectOf, scenarioOf, TERMS } from '../support/planning.ts';
import { listOf, registryPool } from '../support/pools.ts';
import { startService } from '../support/service.ts';
import { formatSeconds, markdownTable, median, verdict } from './report.ts';
import { registryFile } from './rosters.ts';

const REPEATS = 3;
const JOB_SCRIPT = fileURLToPath(new URL('../../dist/job.cjs', import.meta.url));

export default async function planner() {
  const { pool } = await loadRoster(registryFile(500), {}, { bids: 'ignored' });
  const budgets = listOf(10, (at) => 100_000 * (at + 1));
  const scenario = scenarioOf(
    pool.map(({ values }) => values),
    { budgets, runs: 50 },
  );
  const lab = await measure(() => ({ scenario, mayBid: pool.length }));

  const app = startService();
  const projectId = await projectOf(app, registryPool(100_000, 19).values);
  const terms = { ...TERMS, budget: 1_000_000 };
  const fromStore = (amounts) => measure(() => loadScenario(app.db, projectId, terms, amounts));
  const [screen, draft] = [await fromStore(budgetsAround(terms.budget)), await fromStore([terms.budget])];
  app.close();
  rmSync(app.dataFolder, { recursive: true });

  const row = (label, { runs, first, all, processor }, targets = []) => [
    label,
    runs,
    ...[first, all].map((seconds, at) =>
      targets[at]
        ? `${formatSeconds(seconds)} (${targets[at]} s, ${verdict(seconds <= targets[at])})`
        : formatSeconds(seconds),
    ),
    formatSeconds(processor),
  ];
  return markdownTable(
    'The planner',
    ['Forecast', 'Runs', 'First curve', 'All runs', 'Processor time'],
    [
      row('500 people, 10 budgets from 1,000 to 10,000', lab, [1, 10]),
      row('Plan screen at 10,000; 2,000 of 100,000 people bid', screen),
      row('Draft form, the same', draft),
    ],
  );
}

async function measure(load) {
  const timings = [];
  while (timings.length < REPEATS) {
    const start = performance.now();
    const usedBefore = process.cpuUsage();
    const seconds = () => (performance.now() - start) / 1000;
    const { signal } = new AbortController();
    let first;
    const runner = {
      runJob: (name, input, onRun) => runJob(JOB_SCRIPT, name, input, signal, onRun),
      report: () => (first ??= seconds()),
    };
    const { runs } = await runForecast(runner, load());
    const { user, system } = process.cpuUsage(usedBefore);
    timings.push({ runs, first, all: seconds(), processor: (user + system) / 1e6 });
  }
  return {
    runs: timings[0].runs,
    first: median(timings.map(({ first }) => first)),
    all: median(timings.map(({ all }) => all)),
    processor: median(timings.map(({ processor }) => processor)),
  };
}
