import { auctionTermsOf, type Guesses, type Plan, type PlanTerms } from '../../src-core/planning/plan.ts';

/** Null until there is enough to simulate bids from. */
export function guessesOf({ low, high, pastAuction, bidders, noShowPercent }: Guesses): Guesses | null {
  if (pastAuction === null && (low === null || high === null)) return null;
  return { low, high, pastAuction, bidders, noShowPercent };
}

/** Only what a forecast depends on, so that other edits do not start it again. */
export function termsOf(plan: Plan): PlanTerms | null {
  const { budget, feePercent } = plan;
  const guesses = guessesOf(plan);
  return guesses && budget !== null ? { ...guesses, ...auctionTermsOf(plan), feePercent } : null;
}
