import { InputError } from '../errors.ts';
import { money } from '../money.ts';
import { formatList } from '../wording.ts';
import { medianBid } from './baselines.ts';
import { choose, UNLIMITED } from './bidder-set.ts';
import { withFees } from './fees.ts';
import { Simulation, type SimulatedBidderSet } from './simulation.ts';
import { spreadOf } from './spread.ts';
import type { Effect, Scenario, Spread } from './types.ts';
import { BASELINES, byKey } from './ways.ts';

/** Proportional share is left out: it can learn less from a larger budget, so there is nothing to search for. */
const SEARCHED = ['clock', ...BASELINES] as const;
type SearchedWay = (typeof SEARCHED)[number];

/** The search stops within this share of the budget. */
const TOLERANCE = 0.01;

/** Estimate `term` to within ± `margin`, where outcomes scatter by `sigma`. */
export interface Target {
  term: string;
  margin: number;
  sigma: number;
}

/** The budget and the winners are Infinity where no budget is enough. */
interface Need {
  budget: number;
  winners: number;
  restsOnPrior: boolean;
}

export interface SearchRun {
  needs: Record<SearchedWay, Need>;
  /** With every bidder within the cap selected. */
  reachableMargin: number;
}

export interface SearchOutline {
  effect: Effect;
  /** How many could bid, and how many do in each run. */
  candidates: number;
  bidders: number;
  /** With the whole roster measured, at any price. */
  narrowestMargin: number;
}

export interface NeededBudget extends Target, SearchOutline {
  currency: string;
  runs: number;
  reachableMargin: number;
  /** Fees included. */
  budgets: Record<SearchedWay, Spread>;
  /** The share of runs in which that budget meets the margin through the prior, and not the people. */
  priorShares: Record<SearchedWay, number>;
  /** How many the descending clock selects at that budget. */
  winners: number;
}

export function neededBudget(scenario: Scenario, target: Target): NeededBudget {
  const simulation = new Simulation(scenario);
  const runs = Array.from({ length: scenario.runs }, (_, run) => searchRun(simulation, target, run));
  return summariseSearch(scenario, target, outlineSearch(simulation, target), runs);
}

function findEffect({ outline: { effects } }: Simulation, term: string): number {
  const terms = effects.map((effect) => effect.term);
  const exact = terms.indexOf(term);
  const at = exact < 0 ? terms.findIndex((name) => name.toLowerCase() === term.trim().toLowerCase()) : exact;
  if (at >= 0) return at;
  throw new InputError(`The model has no term “${term}”. It has ${formatList(terms, 12)}.`, {
    field: 'term',
  });
}

export function outlineSearch(simulation: Simulation, { term, sigma }: Target): SearchOutline {
  const { effects, candidates, bidders } = simulation.outline;
  const at = findEffect(simulation, term);
  return {
    effect: effects[at],
    candidates,
    bidders,
    narrowestMargin: sigma * simulation.narrowestMargins()[at],
  };
}

export function searchRun(simulation: Simulation, { term, margin, sigma }: Target, run: number): SearchRun {
  const bidderSet = simulation.bidderSet(run);
  const effect = findEffect(simulation, term);
  const marginWith = (winners: readonly number[]): number =>
    sigma * bidderSet.measure(winners).margins[effect];
  return {
    needs: byKey(SEARCHED, (way) => {
      const found = search(bidderSet, way, (winners) => marginWith(winners) <= margin);
      if (!found) return { budget: Infinity, winners: Infinity, restsOnPrior: false };
      const { budget, winners } = found;
      return {
        budget,
        winners: winners.length,
        restsOnPrior: bidderSet.measure(winners).restsOnPrior()[effect],
      };
    }),
    reachableMargin: marginWith(choose(bidderSet, 'lowest-bids', UNLIMITED).winners),
  };
}

/** Doubles the budget until it is enough, then bisects. Under these ways a larger budget only adds people. */
function search(
  bidderSet: SimulatedBidderSet,
  way: SearchedWay,
  isEnough: (winners: number[]) => boolean,
): { budget: number; winners: number[] } | null {
  if (isEnough([])) return { budget: 0, winners: [] };
  const winnersAt = (budget: number): number[] => choose(bidderSet, way, money(budget)).winners;
  let enough = winnersAt(UNLIMITED);
  if (!isEnough(enough)) return null;
  let low = 0;
  let high: number = UNLIMITED;
  const firstTry = 4 * bidderSet.rows.width * Math.max(1, medianBid(bidderSet.bids));
  while (high - low > Math.max(1, TOLERANCE * high)) {
    const budget = Math.min(Math.floor((low + high) / 2), Math.max(firstTry, 2 * low));
    const winners = winnersAt(budget);
    if (isEnough(winners)) [high, enough] = [budget, winners];
    else low = budget;
  }
  return { budget: high, winners: enough };
}

export function summariseSearch(
  { currency, feePercent }: Scenario,
  target: Target,
  outline: SearchOutline,
  runs: readonly SearchRun[],
): NeededBudget {
  return {
    ...target,
    ...outline,
    currency,
    runs: runs.length,
    reachableMargin: spreadOf(runs.map((run) => run.reachableMargin)).median,
    budgets: byKey(SEARCHED, (way) =>
      spreadOf(runs.map(({ needs }) => withFees(needs[way].budget, feePercent))),
    ),
    priorShares: byKey(
      SEARCHED,
      (way) => runs.filter(({ needs }) => needs[way].restsOnPrior).length / runs.length,
    ),
    winners: spreadOf(runs.map(({ needs }) => needs.clock.winners)).median,
  };
}
