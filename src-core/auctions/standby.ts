import { Headcount, type Capacity } from './capacity.ts';
import type { Offer } from './market.ts';

/** Why someone on the list cannot be called now. */
export type Hindrance = 'seats' | 'maximum' | 'budget';

/** For a way of choosing whose list is not priced by the clock. */
export function standbyLength(invited: number, percent: number): number {
  return Math.ceil((invited * percent) / 100);
}

/** The places that are taken, and who gets the next one that comes free. Nobody picks, and no bid is read. */
export class Places {
  readonly #headcount: Headcount;
  readonly #capacity: Capacity;
  readonly #groups: ArrayLike<number>;
  #left: number;

  /** `spent` is money that is gone although its person holds no place, such as pay for part of a visit. */
  constructor(capacity: Capacity, groups: ArrayLike<number>, taken: readonly Offer[], spent: number = 0) {
    this.#headcount = new Headcount(capacity, groups, []);
    this.#capacity = capacity;
    this.#groups = groups;
    this.#left = capacity.budget - spent;
    for (const offer of taken) this.take(offer);
  }

  /** What the auction's budget has left. */
  get left(): number {
    return this.#left;
  }

  take({ person, payment }: Offer): void {
    this.#headcount.add(person);
    this.#left -= payment + this.#capacity.overhead;
  }

  hindrance({ person, payment }: Offer): Hindrance | null {
    if (this.#headcount.size >= this.#capacity.seats) return 'seats';
    if (!this.#headcount.hasRoomFor(person)) return 'maximum';
    return payment + this.#capacity.overhead > this.#left ? 'budget' : null;
  }

  restoresMinimum({ person }: Offer): boolean {
    return (this.#groups[person] & this.#headcount.short) !== 0;
  }

  /** The first on the list who fits, preferring one who restores a minimum. */
  next<Waiting extends Offer>(waiting: readonly Waiting[]): Waiting | undefined {
    const fits = (offer: Offer): boolean => this.hindrance(offer) === null;
    const restorer =
      this.#headcount.short === 0
        ? undefined
        : waiting.find((offer) => this.restoresMinimum(offer) && fits(offer));
    return restorer ?? waiting.find(fits);
  }
}
