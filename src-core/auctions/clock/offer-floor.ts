/** A lower bound on the total of the offers in later rounds, at O(1) a round. */
export class OfferFloor {
  readonly #shares: Float64Array;
  readonly #startLevel: number;
  readonly #margin: number;
  #total = 0;
  #lowestLevel: number;

  /** Each share is at most that person's offer at `level`, and at most level × any later score of theirs. */
  constructor(shares: Float64Array, people: readonly number[], level: number) {
    this.#shares = shares;
    this.#startLevel = level;
    this.#lowestLevel = level;
    for (const person of people) this.#total += shares[person];
    // Offers round down by up to a unit each, and the running total is inexact.
    this.#margin = people.length + 1e-9 * this.#total;
  }

  /** Whether the offers at the next round's level surely add up to more than the budget. */
  exceeds(budget: number, level: number): boolean {
    this.#lowestLevel = Math.min(this.#lowestLevel, level);
    return (this.#total * this.#lowestLevel) / this.#startLevel - this.#margin > budget;
  }

  remove(person: number): void {
    this.#total -= this.#shares[person];
  }
}
