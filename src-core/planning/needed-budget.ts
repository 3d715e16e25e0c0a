import { InputError } from '../errors.ts';
import { money } from '../money.ts';
import { formatList } from '../wording.ts';
import { whoComes } from './attendance.ts';
import { medianBid, type BaselineName } from './baselines.ts';
import { choose, UNLIMITED, type Selection } from './bidder-set.ts';
import { withFees } from './fees.ts';
import type { Measurement } from './precision.ts';
import { Simulation, type SimulatedBidderSet } from './simulation.ts';
import { spreadOf } from './spread.ts';
import type { Effect, Scenario, Spread } from './types.ts';
import { BASELINES, byKey } from './ways.ts';

/** Proportional share is left out: it can learn less from a larger budget, so there is nothing to search for. */
const SEARCHED = ['clock', ...BASELINES, 'one-price'] as const;
type SearchedWay = (typeof SEARCHED)[number];
type SearchedMechanism = Exclude<SearchedWay, BaselineName>;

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
  /** With money no object. */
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
  /** The mechanism that the answer is for, and how many it selects at that budget. */
  mechanism: SearchedMechanism;
  winners: number;
}

export function neededBudget(scenario: Scenario, target: Target): NeededBudget {
  const simulation = new Simulation(scenario);
  const runs = Array.from({ length: scenario.runs }, (_, run) => searchRun(simulation, target, run));
  return summariseSearch(scenario, target, outlineSearch(simulation, target), runs);
}

function searchedMechanism({ mechanism }: Scenario): SearchedMechanism {
  return mechanism === 'one-price' ? mechanism : 'clock';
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
  const measure = (selection: Selection): Measurement =>
    bidderSet.measure(whoComes(bidderSet, selection).people);
  const marginWith = (selection: Selection): number => sigma * measure(selection).margins[effect];
  return {
    needs: byKey(SEARCHED, (way) => {
      const found = search(bidderSet, way, (selection) => marginWith(selection) <= margin);
      if (!found) return { budget: Infinity, winners: Infinity, restsOnPrior: false };
      const { budget, selection } = found;
      return {
        budget,
        winners: selection.winners.length,
        restsOnPrior: measure(selection).restsOnPrior()[effect],
      };
    }),
    reachableMargin: marginWith(choose(bidderSet, searchedMechanism(simulation.scenario), UNLIMITED)),
  };
}

/** Doubles the budget until it is enough, then bisects. Under these ways a larger budget learns more. */
function search(
  bidderSet: SimulatedBidderSet,
  way: SearchedWay,
  isEnough: (selection: Selection) => boolean,
): { budget: number; selection: Selection } | null {
  const selectAt = (budget: number): Selection => choose(bidderSet, way, money(budget));
  let enough = selectAt(UNLIMITED);
  const nobody = { ...enough, winners: [], payments: [], standby: [] };
  if (isEnough(nobody)) return { budget: 0, selection: nobody };
  if (!isEnough(enough)) return null;
  let low = 0;
  let high: number = UNLIMITED;
  const firstTry = 4 * bidderSet.rows.width * Math.max(1, medianBid(bidderSet.bids));
  while (high - low > Math.max(1, TOLERANCE * high)) {
    const budget = Math.min(Math.floor((low + high) / 2), Math.max(firstTry, 2 * low));
    const selection = selectAt(budget);
    if (isEnough(selection)) [high, enough] = [budget, selection];
    else low = budget;
  }
  return { budget: high, selection: enough };
}

export function summariseSearch(
  scenario: Scenario,
  target: Target,
  outline: SearchOutline,
  runs: readonly SearchRun[],
): NeededBudget {
  const { currency, feePercent } = scenario;
  const mechanism = searchedMechanism(scenario);
  return {
    mechanism,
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
    winners: spreadOf(runs.map(({ needs }) => needs[mechanism].winners)).median,
  };
}
