import type { AuctionSettings } from '../../src-core/auctions/auction.ts';
import {
  budgetSentence,
  fewBidsWarning,
  turnoutSentence,
} from '../../src-core/auctions/results/before-award.ts';
import { money } from '../../src-core/money.ts';

/** What is confirmed before any award: first the warning, if there is one, then the turnout and the budget. */
export function awardFacts(
  settings: AuctionSettings,
  currency: string,
  { haveBid, mayBid }: { haveBid: number; mayBid: number },
): { warning: string | null; message: string } {
  const terms = { ...settings, budget: settings.budget ?? money(0), currency };
  return {
    warning: fewBidsWarning(terms, haveBid),
    message: `${turnoutSentence(haveBid, mayBid)} ${budgetSentence(terms)}`,
  };
}
