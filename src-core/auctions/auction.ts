// An auction in a project: drafted, opened for bids, then awarded or cancelled.
import * as z from 'zod';
import type { Money } from '../money.ts';
import { shortText } from '../schemas.ts';
import type { CovariateBalance } from './results/balance.ts';
import { draftRules } from './rules.ts';
import type { AuctionResult } from './types.ts';

export const auctionSettings = z.object({
  name: shortText,
  ...draftRules.shape,
  /** Count earlier winners as prior information, and leave them out of the bidding. */
  followUp: z.boolean(),
});

export type AuctionSettings = z.infer<typeof auctionSettings>;

export type AuctionStatus = 'draft' | 'open' | 'awarded' | 'cancelled';

export interface Auction extends AuctionSettings {
  number: number;
  /** The name, or "Auction 2" where there is none. */
  title: string;
  status: AuctionStatus;
  fingerprint: string | null;
  createdAt: string;
  openedAt: string | null;
  closedAt: string | null;
  cancelReason: string | null;
  /** Set where an award was taken back. Its result and record stay. */
  voidedAt: string | null;
  voidReason: string | null;
  /** How many bids it holds while it is a draft. */
  draftBids: number;
  winners: number;
  awarded: Money;
}

/** What opening a draft now would freeze. */
export interface Readiness {
  mayBid: number;
  incomplete: number;
  /** Earlier winners who took part or are still expected. */
  earlierWinners: number;
  /** Those who would be able to bid, but hold a place from another auction. */
  holdingPlaces: number;
  /** The draft's bids from those who can bid. */
  haveBid: number;
  /** Its bids that opening would drop: their people have stopped, are left out or hold a place. */
  droppedBids: number;
  /** Those with no bid here, whose kiosk bid stays sealed in the cancelled auction before. */
  sealedOut: number;
  /** The title of the earlier auction whose amounts most of them repeat. */
  repeats: string | null;
  /** What is free of the study's budget. Null while it has none, and so will take this auction's. */
  free: Money | null;
}

export interface AwardSummary extends Omit<AuctionResult, 'excluded'> {
  closingFingerprint: string;
  balance: CovariateBalance[];
  exclusions: { reason: string; count: number }[];
}

export interface AuctionKey {
  projectId: number;
  auction: number;
}
