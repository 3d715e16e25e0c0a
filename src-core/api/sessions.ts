import { z } from 'zod';
import type { Explanation } from '../auction/explain.ts';
import { MECHANISM_NAMES } from '../auction/mechanisms.ts';
import type { Verification } from '../auction/record.ts';
import type { AuctionResult } from '../auction/types.ts';
import type { Money } from '../money.ts';
import type { CovariateBalance } from '../results/balance.ts';
import { amount, code, inProject, inSession, requiredText, shortText, takes } from './define.ts';
import type { OutputFile } from './files.ts';

export const sessionSettings = z.object({
  name: shortText,
  mechanism: z.enum(MECHANISM_NAMES),
  constant: z.enum(['draft', 'published']),
  budget: amount.nullable(),
  floor: amount.nullable(),
  cap: amount.nullable(),
  /** Null takes the mechanism's own default. */
  ridge: z.number().positive('must be above zero').nullable(),
  /** Count earlier winners as prior information, and leave them out of the bidding. */
  followUp: z.boolean(),
});
export type SessionSettings = z.infer<typeof sessionSettings>;

export type SessionStatus = 'draft' | 'open' | 'awarded' | 'cancelled';

export interface Session extends SessionSettings {
  number: number;
  /** The name, or "Auction 2" where there is none. */
  title: string;
  status: SessionStatus;
  fingerprint: string | null;
  createdAt: string;
  openedAt: string | null;
  closedAt: string | null;
  cancelReason: string | null;
  winners: number;
  awarded: Money;
}

/** What opening a draft now would freeze. */
export interface Readiness {
  mayBid: number;
  incomplete: number;
  /** Earlier winners who took part or are still expected. */
  earlierWinners: number;
  bidsOnFile: number;
  /** Of the bids on file, those that an earlier auction has already taken. */
  usedBids: number;
  /** What earlier auctions' budgets have left, neither paid nor owed. */
  unspent: Money;
}

export interface AwardSummary extends Omit<AuctionResult, 'excluded'> {
  closingFingerprint: string;
  balance: CovariateBalance[];
  exclusions: { reason: string; count: number }[];
}

export const sessionCalls = {
  'sessions.list': takes(inProject).returns<Session[]>(),
  'sessions.get': takes(inSession).returns<Session>(),
  'sessions.create': takes({ ...inProject, settings: sessionSettings.partial() }).returns<number>(),
  'sessions.update': takes({ ...inSession, settings: sessionSettings.partial() }).returns(),
  'sessions.discard': takes(inSession).returns(),
  'sessions.readiness': takes(inSession).returns<Readiness>(),
  'sessions.open': takes({ ...inSession, takeBidsOnFile: z.boolean() }).returns(),
  /** Closes the bidding and awards. Cancelling the call leaves the session open. */
  'sessions.close': takes(inSession).returns(),
  /** The quick route: opens a draft with the bids on file and awards it, or changes nothing. */
  'sessions.runNow': takes(inSession).returns(),
  'sessions.cancel': takes({ ...inSession, reason: requiredText }).returns(),
  'sessions.award': takes(inSession).returns<AwardSummary>(),
  'sessions.explain': takes({ ...inSession, code }).returns<Explanation>(),
  'records.verify': takes({ text: z.string() }).returns<Verification>(),
  'file.record': takes(inSession).returns<OutputFile>(),
  'file.awards': takes(inSession).returns<OutputFile>(),
};
