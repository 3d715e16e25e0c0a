import { certifiedOffering } from '../auctions/certificate.ts';
import { openMarket } from '../auctions/market.ts';
import { upperBound } from '../auctions/relaxation/relaxation.ts';
import { rulesTakenBy } from '../auctions/rules.ts';
import type { Money } from '../money.ts';
import type { BidderSet, Choice } from './bidder-set.ts';
import type { Way } from './types.ts';

/** The bound on the chosen mechanism's certificate. Every way is measured against it, so that they compare. */
export interface SharedBound {
  value: number;
  budget: Money;
  /** No study rule had a say in it. */
  isBare: boolean;
  gap?: number;
}

export function sharedBound(bidderSet: BidderSet, budget: Money, chosen: Choice, gap?: number): SharedBound {
  const { rules, groups, bids } = bidderSet;
  const market = openMarket(bidderSet, { ...rules, budget }, bids);
  const offering = certifiedOffering(market, groups, chosen);
  const isBare = market.overhead === 0 && offering.budget === budget;
  return { value: upperBound(offering, gap), budget, isBare, gap };
}

/** Proportional share runs without the study's rules, and is judged without them. */
export function boundFor(
  bidderSet: BidderSet,
  way: Way,
  { value, budget, isBare, gap }: SharedBound,
): number {
  if (way !== 'proportional-share' || isBare) return value;
  const { rules, bids } = bidderSet;
  return upperBound(openMarket(bidderSet, { ...rules, ...rulesTakenBy(way, rules), budget }, bids), gap);
}
