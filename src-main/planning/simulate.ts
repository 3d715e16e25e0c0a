import { availableParallelism } from 'node:os';
import type { JobProgress } from '../../src-core/api/contract.ts';
import { summariseRuns } from '../../src-core/planning/forecast.ts';
import {
  summariseSearch,
  type NeededBudget,
  type SearchOutline,
  type SearchRun,
  type Target,
} from '../../src-core/planning/needed-budget.ts';
import type { Simulated } from '../../src-core/planning/plan.ts';
import { summarisePower, type PowerBudget, type PowerRun } from '../../src-core/planning/power-budget.ts';
import { peopleNeeded, type PowerTarget } from '../../src-core/planning/power.ts';
import type { Run } from '../../src-core/planning/run.ts';
import type { Forecast, Outline, Scenario } from '../../src-core/planning/types.ts';
import type { Context } from '../service/context.ts';
import type { Finished, Share } from './jobs.ts';
import type { PoolScenario } from './scenarios.ts';

const MOST_WORKERS = 4;
/** Charts that redraw more often than this only flicker. */
const MILLISECONDS_BETWEEN_PARTIALS = 400;
/** Drawing them takes a core from the runs, so a slow computer must not draw them more times than a fast one. */
const WORK_BETWEEN_PARTIALS = 0.25;

export type Runner = Pick<Context, 'runJob' | 'report'>;

interface Progress {
  fraction: number;
  /** A part of the answer has just become final, which is shown at once. */
  isMilestone?: boolean;
}

/** Deals the runs out to a worker for each core, and reports the answer so far as they come in. */
async function shareOut<Heading, Result, Answer>(
  { scenario, mayBid }: PoolScenario,
  report: Runner['report'],
  start: (share: Share, onRun: (progress: JobProgress) => void) => Promise<void>,
  summarise: (outline: Heading, runs: Result[]) => Answer,
  progressOf: (runs: Result[]) => Progress = (runs) => ({ fraction: runs.length / scenario.runs }),
): Promise<Simulated<Answer>> {
  const finished: Finished<Heading, Result>[] = [];
  const answer = (): Simulated<Answer> => {
    const runs = finished.map(({ run }) => run);
    return { ...summarise(finished[0].outline, runs), mayBid, plannedRuns: scenario.runs };
  };
  let lastReport = -Infinity;
  let drawnAt = -Infinity;
  const onRun = ({ partial }: JobProgress): void => {
    finished.push(partial as Finished<Heading, Result>);
    const { fraction, isMilestone } = progressOf(finished.map(({ run }) => run));
    if (!isMilestone && performance.now() - lastReport < MILLISECONDS_BETWEEN_PARTIALS) return;
    const isDrawn = isMilestone || fraction - drawnAt >= WORK_BETWEEN_PARTIALS;
    report(isDrawn ? { fraction, partial: answer() } : { fraction });
    if (isDrawn) drawnAt = fraction;
    lastReport = performance.now();
  };
  const workers = Math.min(availableParallelism(), MOST_WORKERS);
  const numbers = Array.from({ length: scenario.runs }, (_, run) => run);
  await Promise.all(
    numbers
      .slice(0, workers)
      .map((worker) =>
        start({ scenario, runNumbers: numbers.filter((run) => run % workers === worker) }, onRun),
      ),
  );
  return answer();
}

export function runForecast({ runJob, report }: Runner, input: PoolScenario): Promise<Simulated<Forecast>> {
  return shareOut(
    input,
    report,
    (share, onRun) => runJob('forecast', share, onRun),
    (outline: Outline, runs: Run[]) => summariseRuns(input.scenario, outline, runs),
    (stages) => forecastProgress(input.scenario, stages),
  );
}

/** The chosen mechanism's runs count as one half of the work, and the comparisons as the other. */
function forecastProgress({ mechanism, runs }: Scenario, stages: readonly Run[]): Progress {
  const chosen = stages.filter((stage) => stage[mechanism]);
  const compared = stages.filter((stage) => stage['flat-rate']);
  return {
    fraction: (chosen.length + compared.length) / (2 * runs),
    isMilestone: chosen.length === runs && chosen.at(-1) === stages.at(-1),
  };
}

export function runBudgetSearch(
  { runJob, report }: Runner,
  input: PoolScenario,
  target: Target,
): Promise<Simulated<NeededBudget>> {
  return shareOut(
    input,
    report,
    (share, onRun) => runJob('neededBudget', { ...share, target }, onRun),
    (outline: SearchOutline, runs: SearchRun[]) => summariseSearch(input.scenario, target, outline, runs),
  );
}

export function runPowerSearch(
  { runJob, report }: Runner,
  input: PoolScenario,
  target: PowerTarget,
): Promise<Simulated<PowerBudget>> {
  const people = peopleNeeded(target);
  return shareOut(
    input,
    report,
    (share, onRun) => runJob('powerBudget', { ...share, people }, onRun),
    (outline: Outline, runs: PowerRun[]) =>
      summarisePower(input.scenario, { ...target, people }, outline, runs),
  );
}
