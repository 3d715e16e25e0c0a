// Forecasts as the app runs them: shared between workers of the built job script, which repeats find warm.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { MECHANISMS } from '../../src-core/auctions/mechanisms.ts';
import { isChosenComplete } from '../../src-core/planning/stages.ts';
import { budgetsAround } from '../../src-core/planning/workload.ts';
import { loadRoster } from '../../src-main/cli/roster.ts';
import { runJob } from '../../src-main/jobs/run.ts';
import { loadScenario } from '../../src-main/planning/scenarios.ts';
import { runForecast } from '../../src-main/planning/simulate.ts';
import { projectOf, scenarioOf, TERMS } from '../support/planning.ts';
import { listOf, registryPool } from '../support/pools.ts';
import { startService } from '../support/service.ts';
import { formatSeconds, markdownTable, median } from './report.ts';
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
  const lab = [];
  for (const [mechanism, { label }] of Object.entries(MECHANISMS)) {
    const timings = await measure(() => ({ scenario: { ...scenario, mechanism }, mayBid: pool.length }));
    lab.push(row(`500 people, 10 budgets: ${label.toLowerCase()}`, timings));
  }

  const app = startService();
  const projectId = await projectOf(app, registryPool(100_000, 19).values);
  const terms = { ...TERMS, budget: 1_000_000 };
  const fromStore = (amounts) => measure(() => loadScenario(app.db, projectId, terms, amounts));
  const [screen, draft] = [await fromStore(budgetsAround(terms.budget)), await fromStore([terms.budget])];
  app.close();
  rmSync(app.dataFolder, { recursive: true });

  return markdownTable(
    'The planner',
    ['Forecast', 'Runs', 'First curve', 'Chosen curve', 'All runs', 'Processor time'],
    [
      ...lab,
      row('Plan screen at 10,000; 2,000 of 100,000 people bid', screen),
      row('Draft form, the same', draft),
    ],
  );
}

const row = (label, { runs, first, chosen, all, processor }) => [
  label,
  runs,
  ...[first, chosen, all, processor].map(formatSeconds),
];

async function measure(load) {
  const timings = [];
  while (timings.length < REPEATS) {
    const start = performance.now();
    const usedBefore = process.cpuUsage();
    const seconds = () => (performance.now() - start) / 1000;
    const { signal } = new AbortController();
    let first, chosen;
    const runner = {
      runJob: (name, input, onRun) => runJob(JOB_SCRIPT, name, input, signal, onRun),
      report: ({ partial }) => {
        first ??= seconds();
        if (partial && isChosenComplete(partial)) chosen ??= seconds();
      },
    };
    const { runs } = await runForecast(runner, load());
    const { user, system } = process.cpuUsage(usedBefore);
    timings.push({ runs, first, chosen, all: seconds(), processor: (user + system) / 1e6 });
  }
  return {
    runs: timings[0].runs,
    first: median(timings.map(({ first }) => first)),
    chosen: median(timings.map(({ chosen }) => chosen)),
    all: median(timings.map(({ all }) => all)),
    processor: median(timings.map(({ processor }) => processor)),
  };
}
