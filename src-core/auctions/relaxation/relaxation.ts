// Bounds the information that a budget could buy, by letting people be bought in fractions.
import { Factor } from '../../design/factor.ts';
import { placesWhere, selectRows, squaredLength } from '../../design/rows.ts';
import type { Offering } from '../market.ts';
import { exchange } from './exchange.ts';
import { cutValue, largest } from './knapsack.ts';
import { Rates } from './rates.ts';

/** lower ≤ L* ≤ upper, where `weights` is feasible and reaches `lower`. */
export interface Bracket {
  lower: number;
  upper: number;
  weights: Float64Array;
}

export interface Goal {
  /** Stop once the bounds are this close, or as close as rounding lets them come. */
  gap: number;
  /** Stop as soon as both bounds are on one side of this. */
  target?: number;
  /** Feasible weights that spend the whole budget. */
  start?: Float64Array;
}

const CERTIFICATE_GAP = 1e-5;
/** Rounds in a row that improve neither bound mean that rounding is all that is left. */
const MOST_IDLE_ROUNDS = 8;

/** No set of people whose costs fit the budget has more information than this. It is within `gap` of L*. */
export function upperBound(offering: Offering, gap: number = CERTIFICATE_GAP): number {
  return solveRelaxation(offering, { gap }).upper;
}

/** Brackets L* = max log det(I + Σ w x xᵀ) over 0 ≤ w ≤ 1, Σ w c ≤ B. A round costs O(n d²). */
export function solveRelaxation(offering: Offering, { gap, target, start }: Goal): Bracket {
  const { rows, costs, budget } = offering;
  if (costs.reduce((total, cost) => total + cost, 0) <= budget) {
    const value = Factor.of(rows).logDeterminant();
    return { lower: value, upper: value, weights: new Float64Array(rows.count).fill(1) };
  }
  const paid = placesWhere(rows.count, (person) => costs[person] > 0);
  // This size balances the cost of the exchanges against that of a round over everyone.
  const size = Math.ceil(Math.sqrt(rows.count * rows.width) / 4) + 8;
  const scored = new Rates(offering, paid, size);
  const rates = scored.values;
  const weights = start ?? firstWeights(offering, paid, rates);
  const bracket = { lower: -Infinity, upper: Infinity, weights };

  for (let idle = 0; idle < MOST_IDLE_ROUNDS; idle++) {
    const factor = Factor.of(rows, weights);
    const value = factor.logDeterminant();
    if (value > bracket.lower) [bracket.lower, idle] = [value, 0];
    if (target !== undefined && value >= target) break;
    scored.update(factor, weights);
    const headroom = dualityGap(offering, paid, rates, weights);
    if (value + headroom < bracket.upper) [bracket.upper, idle] = [value + headroom, 0];
    if (bracket.upper - bracket.lower <= gap || (target !== undefined && bracket.upper < target)) break;

    const working = workingSet(costs, rates, weights, size);
    const improved = new Float64Array(working.map((person) => weights[person]));
    const workingCosts = new Float64Array(working.map((person) => costs[person]));
    // The working set sees only part of the gap, so a round that did nothing is followed by a stricter one.
    const tolerance = Math.max(gap / 2, headroom / 100) / (1 << (3 * idle));
    exchange(factor.whiten(selectRows(rows, working)), workingCosts, improved, tolerance);
    working.forEach((person, at) => (weights[person] = improved[at]));
  }
  return bracket;
}

/** Spends the budget on those who would tell most for their cost, each taken alone. */
function firstWeights(
  { rows, costs, budget }: Offering,
  paid: Int32Array,
  rates: Float64Array,
): Float64Array {
  for (const person of paid) rates[person] = squaredLength(rows, person) / costs[person];
  const cut = cutValue(paid.slice(), rates, costs, budget);
  const weights = costs.map((cost, person) => Number(cost === 0 || rates[person] > cut));
  let left = weights.reduce((rest, weight, person) => rest - weight * costs[person], budget);
  for (const person of paid) {
    if (rates[person] !== cut) continue;
    const spent = Math.min(left, costs[person]);
    weights[person] = spent / costs[person];
    left -= spent;
  }
  return weights;
}

/**
 * max g·(s − w) over feasible s, a fractional knapsack, which by concavity bounds L* − L(w). It is summed in
 * its dual form around the knapsack's price, where no term cancels another.
 */
function dualityGap(
  { costs, budget }: Offering,
  paid: Int32Array,
  rates: Float64Array,
  weights: Float64Array,
): number {
  const price = cutValue(paid.slice(), rates, costs, budget);
  let gap = 0;
  let unspent = budget;
  for (const person of paid) {
    const surplus = (rates[person] - price) * costs[person];
    gap += surplus > 0 ? surplus * (1 - weights[person]) : -surplus * weights[person];
    unspent -= weights[person] * costs[person];
  }
  return gap + price * Math.max(0, unspent);
}

/** Everyone bought in part, the best buys among those left out, and the worst among those bought whole. */
function workingSet(costs: Float64Array, rates: Float64Array, weights: Float64Array, size: number): number[] {
  const none: number[] = [];
  const part: number[] = [];
  const whole: number[] = [];
  for (let person = 0; person < weights.length; person++) {
    const weight = weights[person];
    if (costs[person] > 0) (weight === 0 ? none : weight === 1 ? whole : part).push(person);
  }
  const inverseRates = new Float64Array(rates.length);
  for (const person of whole) inverseRates[person] = 1 / rates[person];
  return part.concat(largest(none, rates, size), largest(whole, inverseRates, size));
}
