import type { Money } from '../money.ts';
import { Headcount } from './capacity.ts';
import {
  inDesign,
  openMarket,
  totalCost,
  type Allocation,
  type Bidders,
  type Limits,
  type Market,
} from './market.ts';
import { MECHANISMS } from './mechanisms.ts';
import type { Rules } from './rules.ts';
import type { OnProgress } from './types.ts';

export type Terms = Limits & Pick<Rules, 'mechanism' | 'constant'>;

/**
 * Runs a mechanism, without the certificate. `bids` follows `design.ids`, in whole minor units, with NaN for
 * no bid; the winners and the standby list are places in the design too.
 */
export function allocate(
  design: Bidders,
  terms: Terms,
  bids: ArrayLike<number>,
  onProgress?: OnProgress,
): Allocation & { market: Market } {
  const market = openMarket(design, terms, bids);
  if (market.people.length === 0) return inDesign(market, nobody());
  const allocation = MECHANISMS[terms.mechanism].run(market, terms.constant, onProgress);
  checkPromises(market, allocation);
  return inDesign(market, allocation);
}

/** What `allocate` gives at each of the budgets. */
export function allocateAtBudgets(
  design: Bidders,
  terms: Omit<Terms, 'budget'>,
  budgets: readonly Money[],
  bids: ArrayLike<number>,
): (Allocation & { market: Market })[] {
  const { runAtBudgets } = MECHANISMS[terms.mechanism];
  if (!runAtBudgets) return budgets.map((budget) => allocate(design, { ...terms, budget }, bids));
  const markets = budgets.map((budget) => openMarket(design, { ...terms, budget }, bids));
  const allocations = new Map<Market, Allocation>();
  // A larger budget only lets more bidders in, so markets of one size hold the same people.
  for (const size of new Set(markets.map(({ people }) => people.length))) {
    if (size === 0) continue;
    const alike = markets.filter(({ people }) => people.length === size);
    runAtBudgets(alike, terms.constant).forEach((allocation, at) => {
      checkPromises(alike[at], allocation);
      allocations.set(alike[at], allocation);
    });
  }
  return markets.map((market) => inDesign(market, allocations.get(market) ?? nobody()));
}

function nobody(): Allocation {
  return { winners: [], payments: [], standby: [], branch: null };
}

/** Real money follows, so a defect must stop the auction rather than pay wrongly. */
function checkPromises(market: Market, { winners, payments, standby }: Allocation): void {
  const { costs, budget, cap, step, groups } = market;
  const isFair = (person: number, payment: number): boolean =>
    payment % step === 0 && payment >= costs[person] && payment <= cap;
  const isKept =
    payments.every((payment, at) => isFair(winners[at], payment)) &&
    standby.every(({ person, payment }) => isFair(person, payment)) &&
    totalCost(market, payments) <= budget &&
    new Headcount(market, groups, winners).hasRoom;
  if (isKept) return;
  throw new Error('The payments failed their check against the bids and the limits, so nothing was awarded.');
}
