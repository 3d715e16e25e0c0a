import { fitEncoding } from '../design/encoding.ts';
import { splitRoster, type Person } from '../design/model.ts';
import { MAX_MONEY, money, type Money } from '../money.ts';
import { seededRandom } from '../random.ts';
import { pickAtRandom } from './simulation.ts';
import type { Scenario } from './types.ts';

/** A larger pool is taken to bring in this many bids, unless the plan says how many to expect. */
export const USUAL_MOST_BIDDERS = 2000;

const MOST_RUNS = 50;
const FEWEST_RUNS = 10;
/** Fifty runs of 500 bidders with 20 model columns. */
const WORK = 50 * 500 * 20;

/** Fewer for many bidders or a wide model. It ignores the budgets, so every view of a plan has the same runs. */
export function affordableRuns({ roster, model, bidders }: Omit<Scenario, 'runs'>): number {
  const complete = splitRoster(roster, model.covariates).roster;
  const size = Math.min(bidders ?? Infinity, complete.length) * fitEncoding(complete, model).columns.length;
  return Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, Math.floor(WORK / size)));
}

/** A registry is stood in for by a random part of it, several times as large as the number who bid. */
export function thinCandidates<P extends Person>(candidates: P[], bidders: number, seed: string): P[] {
  const kept = 2.5 * Math.max(bidders, USUAL_MOST_BIDDERS);
  if (candidates.length <= kept) return candidates;
  const picks = pickAtRandom(candidates.length, Math.ceil(kept), seededRandom(seed));
  return Array.from(picks, (at) => candidates[at]);
}

const BUDGET_STEPS = [0.25, 0.5, 0.75, 1, 1.5, 2, 3];

/** The budgets to chart, this one among them. */
export function budgetsAround(budget: Money): Money[] {
  const budgets = BUDGET_STEPS.map((step) => money(Math.min(Math.ceil(step * budget), MAX_MONEY)));
  return [...new Set(budgets)];
}
