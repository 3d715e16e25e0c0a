// Forecasts what each way to choose people would give, from many auctions on simulated bids.
import { upperBound } from '../auctions/relaxation/relaxation.ts';
import { choose } from './bidder-set.ts';
import { beforeFees, withFees } from './fees.ts';
import { figuresOf, matchingBudgets } from './figures.ts';
import { Simulation } from './simulation.ts';
import { spreadOf } from './spread.ts';
import type { Forecast, Outline, Scenario, Spread, Trial, Way, WayForecast } from './types.ts';
import { BASELINES, byKey, isBaseline, WAYS } from './ways.ts';

/** For each model column. It moves an efficiency by at most a thousandth of itself. */
const BOUND_GAP = 1e-3;

/** One entry for each budget. */
export type Run = Record<Way, Trial>[];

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
  const toMatch = allocations.map((ways) => ways[mechanism].winners);
  const matching = byKey(BASELINES, (way) => matchingBudgets(bidderSet, way, toMatch));
  return allocations.map((ways, at) => {
    const bound = upperBound(ways['flat-rate'].market, BOUND_GAP * bidderSet.rows.width);
    return byKey(WAYS, (way) => {
      const { margins, restsOnPrior } = bidderSet.measure(ways[way].winners);
      return {
        ...figuresOf(bidderSet, ways[way], bound, feePercent),
        matchingBudget: isBaseline(way) ? withFees(matching[way][at], feePercent) : null,
        margins,
        restsOnPrior: restsOnPrior(),
      };
    });
  });
}

/** Takes one run or more, in any order. */
export function summariseRuns(scenario: Scenario, outline: Outline, runs: readonly Run[]): Forecast {
  const { currency, mechanism, feePercent } = scenario;
  const budgets = scenario.budgets.map((budget, at) => ({
    budget,
    auctionBudget: beforeFees(budget, feePercent),
    ways: byKey(WAYS, (way) =>
      summariseTrials(
        way,
        runs.map((run) => run[at][way]),
      ),
    ),
  }));
  return { ...outline, currency, mechanism, runs: runs.length, budgets };
}

const COUNTED = [
  'winners',
  'attendees',
  'totalPayment',
  'totalCost',
  'lowestPayment',
  'medianPayment',
  'highestPayment',
  'efficiency',
] as const;

function summariseTrials(way: Way, trials: readonly Trial[]): WayForecast {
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
  const singleWinnerShare = trials.filter(({ winners }) => winners === 1).length / trials.length;
  return { way, singleWinnerShare, median: take('median'), low: take('low'), high: take('high') };
}
