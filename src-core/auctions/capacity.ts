// How many people a study can take, in money, in seats and by group.
import type { Quota } from './quotas/quota.ts';

export interface Capacity {
  budget: number;
  /** What each person costs on top of their payment. */
  overhead: number;
  /** Infinity where there is no head count. */
  seats: number;
  quotas: readonly Quota[];
}

/** The limits that the clock runs on, so that it also prices a standby list of `percent` more. */
export function widened({ budget, overhead, seats, quotas }: Capacity, percent: number): Capacity {
  const grow = (count: number): number => Math.ceil((count * (100 + percent)) / 100);
  return {
    budget: Math.floor((budget * (100 + percent)) / 100),
    overhead,
    seats: grow(seats),
    quotas: quotas.map((quota) => ({ ...quota, count: grow(quota.count) })),
  };
}

/** Counts a changing set of people against the seats and quotas. Sets of quotas are bits, as in `groups`. */
export class Headcount {
  size = 0;
  /** Maxima that are passed, and those that have no room for one more. */
  crowded = 0;
  full = 0;
  /** Minima that are missed, and those that have nobody to spare. */
  short = 0;
  needed = 0;
  readonly #capacity: Capacity;
  readonly #groups: ArrayLike<number>;
  readonly #counts: Int32Array;

  constructor(capacity: Capacity, groups: ArrayLike<number>, people: Iterable<number>) {
    this.#capacity = capacity;
    this.#groups = groups;
    this.#counts = new Int32Array(capacity.quotas.length);
    this.#recount(0, 0);
    for (const person of people) this.add(person);
  }

  get hasRoom(): boolean {
    return this.size <= this.#capacity.seats && this.crowded === 0;
  }

  hasRoomFor(person: number): boolean {
    return this.size < this.#capacity.seats && this.crowded === 0 && !(this.#groups[person] & this.full);
  }

  countOf(quota: number): number {
    return this.#counts[quota];
  }

  add(person: number): void {
    this.#recount(this.#groups[person], 1);
  }

  remove(person: number): void {
    this.#recount(this.#groups[person], -1);
  }

  #recount(groups: number, change: number): void {
    const { quotas } = this.#capacity;
    this.size += change;
    this.crowded = this.full = this.short = this.needed = 0;
    for (let at = 0; at < quotas.length; at++) {
      const bit = 1 << at;
      if (groups & bit) this.#counts[at] += change;
      const over = this.#counts[at] - quotas[at].count;
      if (quotas[at].bound === 'at-most') {
        if (over > 0) this.crowded |= bit;
        if (over >= 0) this.full |= bit;
      } else {
        if (over < 0) this.short |= bit;
        if (over <= 0) this.needed |= bit;
      }
    }
  }
}
