// One simulated auction: every way to choose people, at every budget, on one set of made-up bids.
import { Headcount } from '../auctions/capacity.ts';
import type { ColumnPay } from '../auctions/results/pay-by-group.ts';
import type { Money } from '../money.ts';
import { whoComes } from './attendance.ts';
import { chooseAtBudgets, type Choice } from './bidder-set.ts';
import { boundFor, sharedBound, type SharedBound } from './bounds.ts';
import { beforeFees, withFees } from './fees.ts';
import { figuresOf, matchingBudgets } from './figures.ts';
import type { SimulatedBidderSet, Simulation } from './simulation.ts';
import type { Misses, Trial, Way } from './types.ts';
import { isBaseline, WAYS } from './ways.ts';

/** For each model column. It moves an efficiency by at most a thousandth of itself. */
const BOUND_GAP = 1e-3;

export interface Outcome extends Trial {
  /** The minima that are missed, as bits: among those selected, and among those who come. */
  short: Record<keyof Misses, number>;
  pay: ColumnPay[];
}

/** For the ways that have been tried, an outcome at each budget. */
export type Run = Partial<Record<Way, Outcome[]>>;

/** A run in two stages, so that the chosen mechanism's forecast need not wait for the comparisons. */
export interface StagedRun {
  chosen: Run;
  compare: () => Run;
}

export function startRun(simulation: Simulation, run: number): StagedRun {
  const { mechanism, feePercent } = simulation.scenario;
  const budgets = simulation.scenario.budgets.map((budget) => beforeFees(budget, feePercent));
  const { choices, bounds } = chooseFirst(simulation.bidderSet(run), budgets);

  // The bidders are dealt afresh each time: kept for every run, a registry's would fill the memory.
  const tryWays = (ways: readonly Way[]): Run => {
    const bidderSet = simulation.bidderSet(run);
    const outcomesOf = (way: Way): Outcome[] => {
      const matching = isBaseline(way) ? matchingBudgets(bidderSet, way, choices) : null;
      return (way === mechanism ? choices : chooseAtBudgets(bidderSet, way, budgets)).map((choice, at) => ({
        ...outcomeOf(bidderSet, choice, boundFor(bidderSet, way, bounds[at]), feePercent),
        matchingBudget: matching && withFees(matching[at], feePercent),
      }));
    };
    return Object.fromEntries(ways.map((way) => [way, outcomesOf(way)]));
  };
  return { chosen: tryWays([mechanism]), compare: () => tryWays(WAYS.filter((way) => way !== mechanism)) };
}

export function simulateRun(simulation: Simulation, run: number): Run {
  const { chosen, compare } = startRun(simulation, run);
  return { ...chosen, ...compare() };
}

/** What the chosen mechanism does at each budget, which the other ways are measured against. */
function chooseFirst(
  bidderSet: SimulatedBidderSet,
  budgets: readonly Money[],
): { choices: Choice[]; bounds: SharedBound[] } {
  const choices = chooseAtBudgets(bidderSet, bidderSet.rules.mechanism, budgets).map(
    ({ market: { budget, overhead, seats, quotas }, ...allocation }) => ({
      ...allocation,
      market: { budget, overhead, seats, quotas },
    }),
  );
  const gap = BOUND_GAP * bidderSet.rows.width;
  return { choices, bounds: choices.map((choice, at) => sharedBound(bidderSet, budgets[at], choice, gap)) };
}

function outcomeOf(
  bidderSet: SimulatedBidderSet,
  choice: Choice,
  bound: number,
  feePercent: number,
): Omit<Outcome, 'matchingBudget'> {
  const capacity = { ...choice.market, quotas: bidderSet.rules.quotas ?? [] };
  const shortOf = (people: number[]): number => new Headcount(capacity, bidderSet.groups, people).short;
  const attendees = whoComes(bidderSet, choice).people;
  const { margins, restsOnPrior } = bidderSet.measure(attendees);
  return {
    ...figuresOf(bidderSet, choice, bound, feePercent),
    margins,
    restsOnPrior: restsOnPrior(),
    short: { selected: shortOf(choice.winners), attending: shortOf(attendees) },
    pay: bidderSet.payByGroup(choice),
  };
}
