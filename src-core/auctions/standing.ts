import type { Auction } from './auction.ts';

/** Awarded, and not voided since. Only such an auction counts toward the study. */
export function hasStandingAward({ status, voidedAt }: Auction): boolean {
  return status === 'awarded' && voidedAt === null;
}
