import { selectRows, squaredLength, type Rows } from '../design/rows.ts';
import type { Rules } from './rules.ts';
import type { AuctionResult } from './types.ts';

export type Limits = Pick<Rules, 'budget' | 'floor' | 'cap'>;

/** People to buy from, at a cost each. Amounts are whole minor units. */
export interface Offering {
  rows: Rows;
  costs: Float64Array;
  budget: number;
}

/** The eligible bidders in draw order, with their bids raised to the floor: all that a mechanism sees. */
export interface Market extends Offering {
  /** At most the budget. */
  cap: number;
  /** Each bidder's place in the design. */
  people: number[];
}

/** `payments[k]` goes to `winners[k]`. */
export interface Allocation {
  winners: number[];
  payments: number[];
  branch: AuctionResult['branch'];
}

// A row this short is zero for every purpose, and dividing by its score could overflow.
const NEGLIGIBLE_ROW = 1e-100;

export function highestPayment({ budget, cap }: Limits): number {
  return Math.min(cap ?? budget, budget);
}

/** `bids` follows the rows, with NaN for no bid. */
export function openMarket(rows: Rows, limits: Limits, bids: ArrayLike<number>): Market {
  const cap = highestPayment(limits);
  const people: number[] = [];
  const costs: number[] = [];
  for (let person = 0; person < rows.count; person++) {
    const cost = Math.max(bids[person], limits.floor ?? 0);
    if (cost <= cap && squaredLength(rows, person) > NEGLIGIBLE_ROW) {
      people.push(person);
      costs.push(cost);
    }
  }
  return {
    rows: people.length === rows.count ? rows : selectRows(rows, people),
    costs: Float64Array.from(costs),
    budget: limits.budget,
    cap,
    people,
  };
}
