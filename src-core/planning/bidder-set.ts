import { allocateAtBudgets } from '../auctions/allocate.ts';
import type { Capacity } from '../auctions/capacity.ts';
import { drawRoster } from '../auctions/drawn-roster.ts';
import type { Allocation, Market } from '../auctions/market.ts';
import { MECHANISM_NAMES, MECHANISMS } from '../auctions/mechanisms.ts';
import { prepareDesign, type Design } from '../auctions/prepare.ts';
import { rulesTakenBy, type Rules } from '../auctions/rules.ts';
import type { MechanismName, Opening } from '../auctions/types.ts';
import type { Rows } from '../design/rows.ts';
import { MAX_MONEY, money, type Money } from '../money.ts';
import { allocateBaseline } from './baselines.ts';
import type { Setting, Way } from './types.ts';
import { byKey, isBaseline } from './ways.ts';

const COMMON_RIDGE = 1;
export const UNLIMITED = money(MAX_MONEY);

/** One set of bidders in draw order, simulated or real, for every way to choose from. */
export interface BidderSet {
  /** The rules at whichever budget. Their mechanism is the one that the other ways are compared with. */
  rules: Omit<Rules, 'budget' | 'ridge'>;
  /** At the one ridge that every way is judged by. */
  rows: Rows;
  /** At the ridge that each mechanism runs with. */
  mechanismRows: Record<MechanismName, Rows>;
  groups: Int32Array;
  bids: Float64Array;
  /** Whether each would come if selected. */
  attends: Uint8Array;
}

export interface Designs {
  design: Design;
  mechanismRows: BidderSet['mechanismRows'];
}

export function prepareDesigns(setting: Setting): Designs {
  const { model, roster, measured } = setting;
  const openingAt = (ridge: Rules['ridge']): Opening => ({
    model,
    roster,
    measured,
    rules: { ...setting, budget: UNLIMITED, ridge },
  });
  const common = setting.ridge ?? COMMON_RIDGE;
  const drawn = drawRoster(openingAt(common));
  const designAt = (ridge: Rules['ridge']): Design => prepareDesign(openingAt(ridge), drawn);
  const design = designAt(common);
  const mechanismRows = byKey(MECHANISM_NAMES, (name) => {
    const ridge = setting.ridge ?? MECHANISMS[name].defaultRidge;
    return (ridge === common ? design : designAt(ridge)).rows;
  });
  return { design, mechanismRows };
}

export type Selection = Allocation & { market: Market };

/** A selection without its market's bidders, which is all that its figures need. */
export type Choice = Allocation & { market: Capacity };

export function choose(bidderSet: BidderSet, way: Way, budget: Money): Selection {
  return chooseAtBudgets(bidderSet, way, [budget])[0];
}

/** Each mechanism runs with those of the study's rules that it can take. */
export function chooseAtBudgets(bidderSet: BidderSet, way: Way, budgets: readonly Money[]): Selection[] {
  const { rules, groups, bids } = bidderSet;
  if (isBaseline(way))
    return budgets.map((budget) => allocateBaseline(bidderSet, way, { ...rules, budget }, bids));
  const terms = { ...rules, ...rulesTakenBy(way, rules), mechanism: way };
  return allocateAtBudgets({ rows: bidderSet.mechanismRows[way], groups }, terms, budgets, bids);
}
