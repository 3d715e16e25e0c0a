import * as z from 'zod';
import type { ListedAmendment, RosterChange } from '../auctions/amendments/amendment.ts';
import type { SealEvent } from '../auctions/amendments/seal-events.ts';
import { auctionSettings, type Auction, type Readiness, type AwardSummary } from '../auctions/auction.ts';
import type { Explanation } from '../auctions/explain.ts';
import type { Verification } from '../auctions/record.ts';
import { code, requiredText } from '../schemas.ts';
import { inProject, inAuction, takes } from './define.ts';
import type { OutputFile } from './files.ts';

export const auctionCalls = {
  'auctions.list': takes(inProject).returns<Auction[]>(),
  'auctions.get': takes(inAuction).returns<Auction>(),
  /** Without settings, it starts from the last auction or the plan. */
  'auctions.create': takes({
    ...inProject,
    settings: auctionSettings.partial().optional(),
  }).returns<number>(),
  'auctions.update': takes({ ...inAuction, settings: auctionSettings.partial() }).returns(),
  'auctions.discard': takes(inAuction).returns(),
  'auctions.readiness': takes(inAuction).returns<Readiness>(),
  'auctions.open': takes(inAuction).returns(),
  /** Closes the bidding and awards. Cancelling the call leaves the auction open. */
  'auctions.close': takes(inAuction).returns(),
  /** The quick route: opens a draft with its bids and awards it, or changes nothing. */
  'auctions.runNow': takes(inAuction).returns(),
  'auctions.cancel': takes({ ...inAuction, reason: requiredText }).returns(),
  /** Starts a cancelled auction again as a draft, whose number it gives. */
  'auctions.redraft': takes(inAuction).returns<number>(),
  /** Takes back an award that was made by mistake, while none of it is paid. Its record stays. */
  'auctions.void': takes({ ...inAuction, reason: requiredText }).returns(),
  'auctions.award': takes(inAuction).returns<AwardSummary>(),
  'auctions.explain': takes({ ...inAuction, code }).returns<Explanation>(),
  /** For someone who lost: a sentence on the bid that would have won. */
  'auctions.winningBid': takes({ ...inAuction, code }).returns<string>(),
  /** Does ahead of time the work that all explanations of an award share. */
  'auctions.prepareToExplain': takes(inAuction).returns(),
  'amendments.list': takes(inAuction).returns<ListedAmendment[]>(),
  'amendments.sealEvents': takes(inAuction).returns<SealEvent[]>(),
  /** How the pool has come to differ from an open auction's roster. */
  'amendments.pending': takes(inAuction).returns<RosterChange[]>(),
  /** Makes the pending changes of these people. */
  'amendments.make': takes({ ...inAuction, codes: z.array(code), reason: requiredText }).returns(),
  'records.verify': takes({ text: z.string() }).returns<Verification>(),
  'file.record': takes(inAuction).returns<OutputFile>(),
  'file.awards': takes(inAuction).returns<OutputFile>(),
};
