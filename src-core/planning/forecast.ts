// Forecasts what each way to choose people would give, from many auctions on simulated bids.
import type { ColumnPay } from '../auctions/results/pay-by-group.ts';
import { studyRulesOf } from '../auctions/rules.ts';
import { beforeFees } from './fees.ts';
import { simulateRun, type Outcome, type Run } from './run.ts';
import { Simulation } from './simulation.ts';
import { spreadOf } from './spread.ts';
import type { Forecast, Outline, Scenario, Spread, Trial, Way, WayForecast } from './types.ts';
import { byKey, isBaseline, WAYS } from './ways.ts';

export function forecast(scenario: Scenario): Forecast {
  const simulation = new Simulation(scenario);
  const runs = Array.from({ length: scenario.runs }, (_, run) => simulateRun(simulation, run));
  return summariseRuns(scenario, simulation.outline, runs);
}

/** Takes whole runs and stages of runs, in any order. Every way needs one at least. */
export function summariseRuns(scenario: Scenario, outline: Outline, runs: readonly Run[]): Forecast {
  const { currency, mechanism, feePercent } = scenario;
  const rules = studyRulesOf(scenario);
  const tried = byKey(WAYS, (way) =>
    runs.map((run) => run[way]).filter((outcomes) => outcomes !== undefined),
  );
  const budgets = scenario.budgets.map((budget, at) => ({
    budget,
    auctionBudget: beforeFees(budget, feePercent),
    ways: byKey(WAYS, (way) =>
      summariseTrials(
        way,
        tried[way].map((outcomes) => outcomes[at]),
        rules.quotas.length,
      ),
    ),
  }));
  const compared = Math.min(...WAYS.map((way) => tried[way].length));
  const ahead = tried[mechanism].length > compared && { chosenRuns: tried[mechanism].length };
  return { ...outline, currency, mechanism, rules, runs: compared, ...ahead, budgets };
}

const COUNTED = [
  'winners',
  'shortOfMinima',
  'standby',
  'attendees',
  'replaced',
  'totalPayment',
  'totalCost',
  'lowestPayment',
  'medianPayment',
  'highestPayment',
  'efficiency',
] as const;

function summariseTrials(way: Way, trials: readonly Outcome[], quotas: number): WayForecast {
  const spreads = byKey(COUNTED, (figure) => spreadOf(trials.map((trial) => trial[figure])));
  const matching = isBaseline(way) ? spreadOf(trials.flatMap((trial) => trial.matchingBudget ?? [])) : null;
  const margins = trials[0].margins.map((_, effect) =>
    spreadOf(trials.map((trial) => trial.margins[effect])),
  );
  const onPrior = margins.map((_, effect) =>
    spreadOf(trials.map((trial) => Number(trial.restsOnPrior[effect]))),
  );
  const take = (level: keyof Spread): Trial => ({
    ...byKey(COUNTED, (figure) => spreads[figure][level]),
    matchingBudget: matching?.[level] ?? null,
    margins: margins.map((spread) => spread[level]),
    restsOnPrior: onPrior.map((spread) => spread[level] === 1),
  });
  const shareThat = (holds: (trial: Outcome) => unknown): number =>
    trials.filter(holds).length / trials.length;
  return {
    way,
    singleWinnerShare: shareThat(({ winners }) => winners === 1),
    misses: Array.from({ length: quotas }, (_, bit) => ({
      selected: shareThat(({ short }) => short.selected & (1 << bit)),
      attending: shareThat(({ short }) => short.attending & (1 << bit)),
    })),
    payByGroup: averagePay(trials.map(({ pay }) => pay)),
    median: take('median'),
    low: take('low'),
    high: take('high'),
  };
}

/** Means, not medians: a rare group has nobody selected in many a run. */
function averagePay(runs: readonly ColumnPay[][]): ColumnPay[] {
  return runs[0].map(({ column, groups }, at) => ({
    column,
    groups: groups.map(({ label }, group) => {
      const mean = (figure: 'people' | 'total'): number =>
        runs.reduce((sum, run) => sum + run[at].groups[group][figure], 0) / runs.length;
      return { label, people: mean('people'), total: mean('total') };
    }),
  }));
}
