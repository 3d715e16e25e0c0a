import * as z from 'zod';
import type { Money } from '../money.ts';
import { amount, code, requiredText, serial } from '../schemas.ts';
import { inAuction, pageQuery, takes, type Page } from './define.ts';
import type { OutputFile } from './files.ts';

export type BidSource = 'kiosk' | 'slip' | 'file' | 'manager';

export interface BidEntry {
  /** A kiosk amount is `sealed` unless the auction is awarded. Null is a withdrawal. */
  amount: Money | 'sealed' | null;
  source: BidSource;
  at: string;
  revision: number;
}

export interface Bidder {
  code: string;
  name: string;
  mayBid: boolean;
  bid: BidEntry | null;
  award: Money | null;
  /** Their number on the standby list. */
  standby: number | null;
}

export interface DraftBidder {
  code: string;
  name: string;
  amount: Money | null;
}

/** An auction whose bids a draft could take. */
export interface BidOffer {
  auction: number;
  title: string;
  bids: number;
}

export interface Turnout {
  mayBid: number;
  haveBid: number;
}

export const bidCalls = {
  /** Sort keys: code, name, bid, source, at, award. */
  'bids.page': takes({ ...inAuction, query: pageQuery }).returns<Page<Bidder>>(),
  'bids.turnout': takes(inAuction).returns<Turnout>(),
  /** The codes of those whose bid does not count, since a covariate of theirs is missing. */
  'bids.incomplete': takes(inAuction).returns<string[]>(),
  'bids.find': takes({ ...inAuction, code }).returns<Bidder>(),
  'bids.history': takes({ ...inAuction, code }).returns<BidEntry[]>(),
  'bids.enterSlip': takes({ ...inAuction, code, amount }).returns(),
  'bids.withdraw': takes({ ...inAuction, code, reason: requiredText }).returns(),
  /** Sort keys: code, name, amount. */
  'draftBids.page': takes({ ...inAuction, query: pageQuery }).returns<Page<DraftBidder>>(),
  'draftBids.set': takes({ ...inAuction, code, amount: amount.nullable() }).returns(),
  'draftBids.clear': takes(inAuction).returns(),
  'draftBids.offers': takes(inAuction).returns<BidOffer[]>(),
  'draftBids.carryOver': takes({ ...inAuction, from: serial }).returns(),
  /** Slips for the people named, or for everyone who may bid. */
  'file.bidSlips': takes({ ...inAuction, codes: z.array(code).optional() }).returns<OutputFile>(),
};
