import { descendingClock } from './clock/clock.ts';
import type { Allocation, Market } from './market.ts';
import { onePrice } from './one-price.ts';
import {
  proportionalShare,
  proportionalShares,
  provedRatio,
} from './proportional-share/proportional-share.ts';
import type { StudyRuleName } from './rules.ts';
import type { ConstantName, MechanismName, OnProgress } from './types.ts';

export interface Mechanism {
  label: string;
  /** One plain sentence for a lab manager. */
  summary: string;
  defaultRidge: number | 'unit';
  /** The first version of the fingerprint, and of the record format, that has it. */
  since: number;
  takes: (rule: StudyRuleName) => boolean;
  /** The market has at least one bidder. Winners are numbered as in the market. */
  run(market: Market, constant: ConstantName, onProgress?: OnProgress): Allocation;
  /** What `run` gives for each of several markets that differ only in budget and cap, where that is quicker. */
  runAtBudgets?(markets: readonly Market[], constant: ConstantName): Allocation[];
  /** The proved worst case of OPT / V(S) in this market, where there is one. */
  worstCaseRatio?(market: Market, constant: ConstantName): number | null;
}

export const MECHANISMS: Record<MechanismName, Mechanism> = {
  clock: {
    label: 'Descending clock',
    summary:
      'Offers start at the cap and fall until they fit the budget, and stay higher for people who add more information.',
    defaultRidge: 1,
    since: 1,
    takes: () => true,
    run: (market, _, onProgress) => descendingClock(market, onProgress),
  },
  'proportional-share': {
    label: 'Proportional share',
    summary:
      'The research paper’s rule has a proved worst case, but at lab budgets it usually picks just one person and pays them the cap.',
    defaultRidge: 'unit',
    since: 1,
    takes: () => false,
    run: proportionalShare,
    runAtBudgets: proportionalShares,
    worstCaseRatio: provedRatio,
  },
  'one-price': {
    label: 'One price',
    summary:
      'The bids set one price for everyone, and of those who accept it, the people who add most information are selected.',
    defaultRidge: 1,
    since: 2,
    takes: (rule) => rule !== 'step',
    run: onePrice,
  },
};

export const MECHANISM_NAMES = Object.keys(MECHANISMS) as MechanismName[];
export const DEFAULT_MECHANISM: MechanismName = 'clock';
