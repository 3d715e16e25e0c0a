// Forecasts what each way to choose people would give, from many auctions on simulated bids.
import { Headcount } from '../auctions/capacity.ts';
import type { ColumnPay } from '../auctions/results/pay-by-group.ts';
import { studyRulesOf } from '../auctions/rules.ts';
import { whoComes } from './attendance.ts';
import { choose } from './bidder-set.ts';
import { boundsFor } from './bounds.ts';
import { beforeFees, withFees } from './fees.ts';
import { figuresOf, matchingBudgets } from './figures.ts';
import { Simulation } from './simulation.ts';
import { spreadOf } from './spread.ts';
import type { Forecast, Misses, Outline, Scenario, Spread, Trial, Way, WayForecast } from './types.ts';
import { BASELINES, byKey, isBaseline, WAYS } from './ways.ts';

/** For each model column. It moves an efficiency by at most a thousandth of itself. */
const BOUND_GAP = 1e-3;

interface Outcome extends Trial {
  /** The minima that are missed, as bits: among those selected, and among those who come. */
  short: Record<keyof Misses, number>;
  pay: ColumnPay[];
}

/** One entry for each budget. */
export type Run = Record<Way, Outcome>[];

export function forecast(scenario: Scenario): Forecast {
  const simulation = new Simulation(scenario);
  const runs = Array.from({ length: scenario.runs }, (_, run) => simulateRun(simulation, run));
  return summariseRuns(scenario, simulation.outline, runs);
}

export function simulateRun(simulation: Simulation, run: number): Run {
  const { budgets, feePercent, mechanism } = simulation.scenario;
  const bidderSet = simulation.bidderSet(run);
  const allocations = budgets.map((budget) =>
    byKey(WAYS, (way) => choose(bidderSet, way, beforeFees(budget, feePercent))),
  );
  const toMatch = allocations.map((ways) => ways[mechanism]);
  const matching = byKey(BASELINES, (way) => matchingBudgets(bidderSet, way, toMatch));
  return allocations.map((ways, at) => {
    const bounds = boundsFor(bidderSet, ways, BOUND_GAP * bidderSet.rows.width);
    const shortOf = (people: number[]): number =>
      new Headcount(ways['flat-rate'].market, bidderSet.groups, people).short;
    return byKey(WAYS, (way) => {
      const attendees = whoComes(bidderSet, ways[way]).people;
      const { margins, restsOnPrior } = bidderSet.measure(attendees);
      return {
        ...figuresOf(bidderSet, ways[way], bounds[way], feePercent),
        matchingBudget: isBaseline(way) ? withFees(matching[way][at], feePercent) : null,
        margins,
        restsOnPrior: restsOnPrior(),
        short: { selected: shortOf(ways[way].winners), attending: shortOf(attendees) },
        pay: bidderSet.payByGroup(ways[way]),
      };
    });
  });
}

/** Takes one run or more, in any order. */
export function summariseRuns(scenario: Scenario, outline: Outline, runs: readonly Run[]): Forecast {
  const { currency, mechanism, feePercent } = scenario;
  const rules = studyRulesOf(scenario);
  const budgets = scenario.budgets.map((budget, at) => ({
    budget,
    auctionBudget: beforeFees(budget, feePercent),
    ways: byKey(WAYS, (way) =>
      summariseTrials(
        way,
        runs.map((run) => run[at][way]),
        rules.quotas.length,
      ),
    ),
  }));
  return { ...outline, currency, mechanism, rules, runs: runs.length, budgets };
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
