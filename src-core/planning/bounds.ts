import { certifiedOffering } from '../auctions/certificate.ts';
import { openMarket } from '../auctions/market.ts';
import { upperBound } from '../auctions/relaxation/relaxation.ts';
import { rulesTakenBy } from '../auctions/rules.ts';
import { money } from '../money.ts';
import type { BidderSet, Selection } from './bidder-set.ts';
import type { Way } from './types.ts';
import { byKey, WAYS } from './ways.ts';

/**
 * What each way's efficiency is measured against: the bound on the chosen mechanism's certificate, so that the
 * ways can be compared. Proportional share runs without the study's rules, and is judged without them.
 */
export function boundsFor(
  bidderSet: BidderSet,
  selections: Record<Way, Selection>,
  gap?: number,
): Record<Way, number> {
  const { rules, groups, bids } = bidderSet;
  const { market } = selections['flat-rate'];
  const offering = certifiedOffering(market, groups, selections[rules.mechanism]);
  const shared = upperBound(offering, gap);
  const bare = { ...rules, ...rulesTakenBy('proportional-share', rules), budget: money(market.budget) };
  const isSame = market.overhead === 0 && offering.budget === market.budget;
  return byKey(WAYS, (way) =>
    way !== 'proportional-share' || isSame ? shared : upperBound(openMarket(bidderSet, bare, bids), gap),
  );
}
