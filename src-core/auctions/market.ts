import { selectRows, squaredLength, type Rows } from '../design/rows.ts';
import type { Capacity } from './capacity.ts';
import type { Rules, StudyRules } from './rules.ts';
import type { AuctionResult } from './types.ts';

export type Limits = Pick<Rules, 'budget' | 'floor' | 'cap' | keyof StudyRules>;

/** People to buy from, at a cost each. Amounts are whole minor units. */
export interface Offering {
  rows: Rows;
  costs: Float64Array;
  budget: number;
}

/** The eligible bidders in draw order, with their bids raised to the floor: all that a mechanism sees. */
export interface Market extends Offering, Capacity {
  /** A multiple of the step, and at most what the budget leaves after one overhead. */
  cap: number;
  step: number;
  /** The standby list's share, in percent. */
  standby: number;
  /** The quotas that each bidder counts toward, as bits. */
  groups: Int32Array;
  /** Each bidder's place in the design. */
  people: number[];
}

export interface Offer {
  person: number;
  payment: number;
}

/** `payments[k]` goes to `winners[k]`. */
export interface Allocation {
  winners: number[];
  payments: number[];
  /** In calling order. */
  standby: Offer[];
  branch: AuctionResult['branch'];
}

/** Everyone who may bid, in draw order. */
export interface Bidders {
  rows: Rows;
  groups?: Int32Array;
}

// A row this short is zero for every purpose, and dividing by its score could overflow.
const NEGLIGIBLE_ROW = 1e-100;

export function stepUp(amount: number, step: number): number {
  return Math.ceil(amount / step) * step;
}

export function stepDown(amount: number, step: number): number {
  return Math.floor(amount / step) * step;
}

export function highestPayment({ budget, cap, step, overhead }: Omit<Limits, 'floor'>): number {
  return Math.max(0, stepDown(Math.min(cap ?? budget, budget - (overhead ?? 0)), step ?? 1));
}

/** Which of the two sets the highest payment. */
export function limitOnBids({ budget, cap, overhead }: Limits): 'cap' | 'budget' {
  return cap !== null && cap < budget - (overhead ?? 0) ? 'cap' : 'budget';
}

export function capacityOf({ budget, overhead, seats, quotas }: Omit<Limits, 'floor' | 'cap'>): Capacity {
  return { budget, overhead: overhead ?? 0, seats: seats ?? Infinity, quotas: quotas ?? [] };
}

/** `bids` follows the rows, with NaN for no bid. */
export function openMarket({ rows, groups }: Bidders, limits: Limits, bids: ArrayLike<number>): Market {
  const cap = highestPayment(limits);
  const capacity = capacityOf(limits);
  const people: number[] = [];
  const costs: number[] = [];
  for (let person = 0; person < rows.count; person++) {
    const cost = Math.max(bids[person], limits.floor ?? 0);
    const isAffordable = cost <= cap && capacity.overhead <= capacity.budget;
    if (isAffordable && squaredLength(rows, person) > NEGLIGIBLE_ROW) {
      people.push(person);
      costs.push(cost);
    }
  }
  return {
    ...capacity,
    rows: people.length === rows.count ? rows : selectRows(rows, people),
    costs: Float64Array.from(costs),
    cap,
    step: limits.step ?? 1,
    standby: limits.standby ?? 0,
    groups: groups ? new Int32Array(people.map((person) => groups[person])) : new Int32Array(people.length),
    people,
  };
}

/** Renumbers an allocation from the market's bidders to places in the design. */
export function inDesign(market: Market, allocation: Allocation): Allocation & { market: Market } {
  const { people } = market;
  return {
    ...allocation,
    winners: allocation.winners.map((winner) => people[winner]),
    standby: allocation.standby.map(({ person, payment }) => ({ person: people[person], payment })),
    market,
  };
}

/** Payments and overhead. */
export function totalCost({ overhead }: Capacity, payments: readonly number[]): number {
  return payments.reduce((total, payment) => total + payment + overhead, 0);
}

/** Ties go to the earlier in the draw. */
export function cheapestFirst(costs: Float64Array): Int32Array {
  return Int32Array.from(costs.keys()).sort((a, b) => costs[a] - costs[b] || a - b);
}
