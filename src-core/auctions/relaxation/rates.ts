import type { Factor } from '../../design/factor.ts';
import { longestSquaredLength } from '../../design/rows.ts';
import type { Offering } from '../market.ts';
import { cutValue } from './knapsack.ts';

/** How many working sets deep the rates are kept exact. It changes the speed, never the result. */
const DEPTH = 5;
/** Up to this ‖x‖², rounding moves a leverage by far less than the slack. Longer rows are always rescored. */
const LONGEST_ROW = 1e6;
const SLACK = 1.001;

/**
 * Each person's leverage over their cost. In a registry most are far too dear to be bought or to enter a working
 * set, so they keep a ceiling on their rate in place of a new score in every round.
 */
export class Rates {
  readonly values: Float64Array;
  readonly #offering: Offering;
  readonly #paid: Int32Array;
  readonly #wanted: number;
  #last: Factor | null = null;
  /** Every value from here up is exact. */
  #floor = 0;

  /** Exact for the `paid` who are bought, who could be, and for the `wanted` best of the others. */
  constructor(offering: Offering, paid: Int32Array, wanted: number) {
    this.values = new Float64Array(offering.rows.count);
    this.#offering = offering;
    this.#paid = paid;
    this.#wanted = wanted;
  }

  update(factor: Factor, weights: Float64Array): void {
    const last = this.#last;
    if (last || this.#isWorthSkipping()) this.#last = factor;
    if (last && this.#rescore(factor, weights, SLACK * factor.mostGrowthSince(last))) return;
    this.#rescore(factor, weights, Infinity);
    if (!this.#last) return;
    const bought = weights.reduce((count, weight) => count + Number(weight > 0), 0);
    this.#floor = cutValue(this.#paid.slice(), this.values, null, 2 * bought + DEPTH * this.#wanted);
  }

  #isWorthSkipping(): boolean {
    const isLarge = this.#paid.length > 4 * DEPTH * this.#wanted;
    return isLarge && longestSquaredLength(this.#offering.rows) <= LONGEST_ROW;
  }

  /** Returns whether the exact values reach far enough: past the budget, and past the `wanted` best of the rest. */
  #rescore(factor: Factor, weights: Float64Array, growth: number): boolean {
    const { rows, costs, budget } = this.#offering;
    const { values } = this;
    const [paid, floor] = [this.#paid, this.#floor];
    let asked = 0;
    let leftOut = 0;
    for (let at = 0; at < paid.length; at++) {
      const person = paid[at];
      values[person] *= growth;
      if (weights[person] === 0 && values[person] < floor) continue;
      values[person] = factor.leverage(rows, person) / costs[person];
      if (values[person] < floor) continue;
      asked += costs[person];
      if (weights[person] === 0) leftOut++;
    }
    return asked > budget && leftOut > this.#wanted;
  }
}
