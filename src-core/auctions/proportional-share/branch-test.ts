import { placesWhere, selectRows } from '../../design/rows.ts';
import type { Allocation, Market, Offering } from '../market.ts';
import { solveRelaxation, type Bracket } from '../relaxation/relaxation.ts';

/** At the largest budget allowed, one minor unit of a bid still moves L* by more than this. */
const TIE_GAP = 1e-12;
/** A warm start is trusted only when it settles the test by this much, so that no answer depends on one. */
const CLEAR_MARGIN = 1e-10;

/** Step 2 of the mechanism: is L* over everyone but the best single person at least the target? */
export class BranchTest {
  readonly isGreedy: boolean;
  readonly #others: Offering;
  readonly #best: number;
  readonly #target: number;

  constructor({ rows, costs, budget }: Market, best: number, target: number) {
    const others = placesWhere(rows.count, (person) => person !== best);
    this.#others = {
      rows: selectRows(rows, others),
      costs: costs.filter((_, person) => person !== best),
      budget,
    };
    this.#best = best;
    this.#target = target;
    this.isGreedy = this.#passes(this.#others.costs);
  }

  /** Lowers each payment to the largest bid that keeps the test on the greedy side. */
  limit({ winners, payments }: Allocation): number[] {
    const places = winners.map((winner) =>
      winner === this.#best ? -1 : winner - Number(winner > this.#best),
    );
    const raised = this.#others.costs.slice();
    places.forEach((place, at) => place >= 0 && (raised[place] = payments[at]));
    // If the test passes with every winner at their threshold at once, it does for each alone.
    const clear = this.#target + CLEAR_MARGIN;
    if (
      solveRelaxation({ ...this.#others, costs: raised }, { gap: CLEAR_MARGIN, target: clear }).lower >= clear
    ) {
      return payments;
    }
    const optimum = solveRelaxation(this.#others, { gap: 1e-4 });
    return places.map((place, at) =>
      place < 0 ? payments[at] : this.#highestBid(place, payments[at], optimum),
    );
  }

  #passes(costs: Float64Array): boolean {
    const target = this.#target;
    return solveRelaxation({ ...this.#others, costs }, { gap: TIE_GAP, target }).upper >= target;
  }

  #highestBid(place: number, most: number, optimum: Bracket): number {
    let low = this.#others.costs[place];
    if (low === most || this.#passesWith(place, most, optimum)) return most;
    for (let high = most; high - low > 1;) {
      const middle = Math.floor((low + high) / 2);
      if (this.#passesWith(place, middle, optimum)) low = middle;
      else high = middle;
    }
    return low;
  }

  /** The test with one bid raised, starting from the optimum with the same money spent on that person. */
  #passesWith(place: number, bid: number, optimum: Bracket): boolean {
    const costs = this.#others.costs.with(place, bid);
    if (optimum.weights.some((weight) => weight < 1)) {
      const start = optimum.weights.with(place, (optimum.weights[place] * this.#others.costs[place]) / bid);
      const goal = { gap: CLEAR_MARGIN, target: this.#target + CLEAR_MARGIN, start };
      const { lower, upper } = solveRelaxation({ ...this.#others, costs }, goal);
      if (lower >= goal.target) return true;
      if (upper < this.#target - CLEAR_MARGIN) return false;
    }
    return this.#passes(costs);
  }
}
