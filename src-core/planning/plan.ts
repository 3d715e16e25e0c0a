// What the Plan screen asks for: the auction's terms, and guesses at what people will do.
import * as z from 'zod';
import { auctionSettings } from '../auctions/auction.ts';
import type { Obstacle } from '../auctions/quotas/obstacles.ts';
import { studyRules, studyRulesOf } from '../auctions/rules.ts';
import type { Money } from '../money.ts';
import { amount, longText, serial } from '../schemas.ts';
import { isPowerPercent } from './power.ts';

export const positive = z.number().positive('must be above zero');

/** What people might ask, and how many will bid and come. */
export const guesses = z.object({
  low: amount.nullable(),
  high: amount.nullable(),
  /** An awarded auction whose bids take the place of the two guesses. */
  pastAuction: serial.nullable(),
  /** Null is everyone, up to the usual limit. */
  bidders: serial.nullable(),
  noShowPercent: z.number().min(0, 'must be from 0 to 99').max(99, 'must be from 0 to 99'),
});

export type Guesses = z.infer<typeof guesses>;

/** What a plan and a draft have in common. */
export const auctionTerms = z.object({
  ...auctionSettings.pick({ mechanism: true, budget: true, floor: true, cap: true, followUp: true }).shape,
  ...studyRules.shape,
});

export type AuctionTerms = z.infer<typeof auctionTerms>;

export function auctionTermsOf(source: AuctionTerms): AuctionTerms {
  const { mechanism, budget, floor, cap, followUp } = source;
  return { mechanism, budget, floor, cap, followUp, ...studyRulesOf(source) };
}

export interface RuleReview {
  /** Why no auction could be opened. */
  fault: { field: string; message: string } | null;
  obstacles: Obstacle[];
  /** How many of each quota's group can bid. */
  groupSizes: number[];
}

/** The budget includes the fees. */
export const planTerms = z.object({
  ...guesses.shape,
  ...auctionTerms.shape,
  feePercent: z.number().min(0, 'must be from 0 to 100').max(100, 'must be from 0 to 100'),
});

export type PlanTerms = z.infer<typeof planTerms>;

export const powerPercent = z.number().refine(isPowerPercent, 'must be over 5 and under 100');

export const planFields = planTerms.extend({
  sigma: positive.nullable(),
  term: z.string().max(2000).nullable(),
  margin: positive.nullable(),
  /** Between the means of two arms. */
  difference: positive.nullable(),
  powerPercent,
  /** Null is the standard wording. */
  consent: longText.nullable(),
});

export type Plan = z.infer<typeof planFields>;

export interface PlanChoices {
  awarded: { number: number; title: string }[];
  earlierWinners: number;
  free: Money;
}

/** While it fills in, it has fewer runs than planned. For a registry, more may bid than were candidates. */
export type Simulated<Answer> = Answer & { plannedRuns: number; mayBid: number };
