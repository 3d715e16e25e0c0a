import { checkRules } from '../auctions/check-rules.ts';
import { MECHANISM_NAMES } from '../auctions/mechanisms.ts';
import { groupingsOf, payByGroup, type ColumnPay, type Grouping } from '../auctions/results/pay-by-group.ts';
import { splitRoster, type Person } from '../design/model.ts';
import { nobodyCouldBid } from '../design/nobody.ts';
import { selectRows } from '../design/rows.ts';
import { InputError } from '../errors.ts';
import { MAX_MONEY, money } from '../money.ts';
import { seededRandom, type Random } from '../random.ts';
import { prepareDesigns, type Designs, type BidderSet, type Choice } from './bidder-set.ts';
import { beforeFees } from './fees.ts';
import { effectsOf, Precision, type Measurement } from './precision.ts';
import type { BidGuess, Outline, Scenario } from './types.ts';
import { byKey } from './ways.ts';

/** The standard normal's 90th percentile. */
const NINETIETH = 1.2815515655446004;

export interface SimulatedBidderSet extends BidderSet {
  /** The margin of each effect at a sigma of 1, if these bidders take part. */
  measure(attendees: readonly number[]): Measurement;
  payByGroup(selection: Choice): ColumnPay[];
}

/** Deals made-up bids to the real roster. A run depends on the scenario and its own number alone. */
export class Simulation {
  readonly scenario: Scenario;
  readonly outline: Outline;
  readonly #designs: Designs;
  readonly #precision: Precision;
  readonly #groupings: Grouping[];

  constructor(scenario: Scenario) {
    checkScenario(scenario);
    this.scenario = scenario;
    this.#designs = prepareDesigns(scenario);
    const { ids, encoding, warnings } = this.#designs.design;
    const complete = splitRoster(scenario.roster, scenario.model.covariates).roster;
    const peopleById = new Map(complete.map((person) => [person.id, person]));
    const find = (wanted: readonly string[]): Person[] => wanted.flatMap((id) => peopleById.get(id) ?? []);
    const measured = find([...new Set(scenario.measured)].sort());
    this.#precision = new Precision(encoding, find(ids), measured);
    this.#groupings = groupingsOf(this.#designs.design.people, scenario.model, scenario.quotas);
    const bidders = Math.min(scenario.bidders ?? Infinity, ids.length);
    this.outline = {
      effects: effectsOf(encoding, scenario.model),
      candidates: ids.length,
      bidders,
      warnings,
      isFollowUp: scenario.measured.length > 0,
      measured: measured.length,
    };
  }

  /** All ways and budgets of a run meet the same bids and no-shows, so that luck cancels out of comparisons. */
  bidderSet(run: number): SimulatedBidderSet {
    const { seed, guess, noShowPercent } = this.scenario;
    const { design, mechanismRows } = this.#designs;
    const random = seededRandom(`${seed}\nrun ${run}`);
    const people = pickAtRandom(design.ids.length, this.outline.bidders, random);
    const inDesign = (bidders: readonly number[]): number[] => bidders.map((at) => people[at]);
    return {
      rules: this.scenario,
      rows: selectRows(design.rows, people),
      mechanismRows: byKey(MECHANISM_NAMES, (name) => selectRows(mechanismRows[name], people)),
      groups: people.map((person) => design.groups[person]),
      bids: Float64Array.from(people, () => simulateBid(guess, random)),
      attends: Uint8Array.from(people, () => Number(100 * random.uniform() >= noShowPercent)),
      measure: (attendees) => this.#precision.measure(inDesign(attendees)),
      payByGroup: ({ winners, payments }) => payByGroup(this.#groupings, inDesign(winners), payments),
    };
  }

  /** With the whole roster measured, whatever they ask. */
  narrowestMargins(): number[] {
    return this.#precision.measure([...this.#designs.design.ids.keys()]).margins;
  }
}

export function simulateBid(guess: BidGuess, { uniform, normal }: Random): number {
  if (guess.kind === 'past') return guess.amounts[Math.floor(uniform() * guess.amounts.length)];
  const { low, high } = guess;
  const bid = Math.sqrt(low * high) * (high / low) ** (normal() / (2 * NINETIETH));
  return Math.min(Math.round(bid), MAX_MONEY);
}

/** `count` of the numbers under `total`, in random order (Fisher–Yates). */
export function pickAtRandom(total: number, count: number, { uniform }: Random): Int32Array {
  const order = Int32Array.from({ length: total }, (_, index) => index);
  for (let at = 0; at < count; at++) {
    const other = at + Math.floor(uniform() * (total - at));
    [order[at], order[other]] = [order[other], order[at]];
  }
  return order.subarray(0, count);
}

export function checkScenario(scenario: Omit<Scenario, 'runs'>): void {
  const { guess, budgets, feePercent, roster, model } = scenario;
  if (guess.kind === 'past' && guess.amounts.length === 0)
    throw new InputError('That auction has no bids to go by, or only those of earlier winners.', {
      field: 'pastAuction',
    });
  if (guess.kind === 'range' && guess.low === 0)
    throw new InputError('The low guess must be more than zero.', { field: 'low' });
  if (guess.kind === 'range' && guess.high < guess.low)
    throw new InputError('The high guess cannot be under the low guess.', { field: 'high' });
  if (budgets.includes(money(0)))
    throw new InputError('A budget must be more than zero.', { field: 'budget' });
  const budget = beforeFees(money(Math.max(...budgets)), feePercent);
  checkRules({ ...scenario, budget, ridge: scenario.ridge ?? 'unit' });
  const measured = new Set(scenario.measured);
  if (splitRoster(roster, model.covariates).roster.every(({ id }) => measured.has(id))) {
    throw nobodyCouldBid(roster, model.covariates);
  }
}
