import { z } from 'zod';
import type { Money } from '../money.ts';
import { amount, code, inSession, pageQuery, takes, type Page } from './define.ts';
import type { OutputFile } from './files.ts';

export type BidSource = 'kiosk' | 'slip' | 'file' | 'manager';

export interface BidEntry {
  /** A kiosk amount is `sealed` unless the session is awarded. Null is a withdrawal. */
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
}

export interface Turnout {
  mayBid: number;
  haveBid: number;
}

export const bidCalls = {
  /** Sort keys: code, name, bid, source, at, award. */
  'bids.page': takes({ ...inSession, query: pageQuery }).returns<Page<Bidder>>(),
  'bids.turnout': takes(inSession).returns<Turnout>(),
  'bids.find': takes({ ...inSession, code }).returns<Bidder>(),
  'bids.history': takes({ ...inSession, code }).returns<BidEntry[]>(),
  'bids.enterSlip': takes({ ...inSession, code, amount }).returns(),
  'bids.withdraw': takes({ ...inSession, code }).returns(),
  /** Slips for the people named, or for everyone who may bid. */
  'file.bidSlips': takes({ ...inSession, codes: z.array(code).optional() }).returns<OutputFile>(),
};
