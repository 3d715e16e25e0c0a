import type { Quota } from '../../../src-core/auctions/quotas/quota.ts';
import type { StudyRuleName } from '../../../src-core/auctions/rules.ts';

/** What can be added to an auction, one at a time. */
export type RuleKind = 'floor' | Exclude<StudyRuleName, 'quotas'> | Quota['bound'];

/** In the order of the menu. */
export const RULE_KINDS: Record<RuleKind, { title: string; purpose: string }> = {
  floor: {
    title: 'Floor',
    purpose: 'The least that a selected person is paid. Lower bids count as this much.',
  },
  step: {
    title: 'Round amounts',
    purpose: 'For paying from a cash box. Bids round up to the step, and the cap rounds down.',
  },
  seats: {
    title: 'Head count',
    purpose: 'For a fixed number of slots. What it leaves of the budget is saved.',
  },
  overhead: {
    title: 'Cost for each person',
    purpose: 'What each person costs on top of their payment, such as scanner time or a kit.',
  },
  'at-least': {
    title: 'Minimum for a group',
    purpose: 'The auction pays more to keep this group in. It can still fall short, if too few of them bid.',
  },
  'at-most': {
    title: 'Maximum for a group',
    purpose: 'Never passed, also when a standby is called.',
  },
  standby: {
    title: 'Standby list',
    purpose: 'More people are priced in the same auction, ready to replace those who drop out.',
  },
};
