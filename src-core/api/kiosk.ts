import * as z from 'zod';
import type { BidderTerms } from '../auctions/results/bidder-terms.ts';
import type { AuctionTask } from '../messages/task.ts';
import type { Wording } from '../messages/voice.ts';
import { amount } from '../schemas.ts';
import { inAuction, takes } from './define.ts';

/** All that a participant at the kiosk may learn. */
export interface KioskView extends BidderTerms, Pick<AuctionTask, 'description' | 'deadline'> {
  study: string;
  currency: string;
  fingerprint: string;
  wording: Wording;
}

const credentials = { code: z.string().max(500), passcode: z.string().max(50) };

/** While the kiosk is on, only `kiosk.` calls are answered. */
export const kioskCalls = {
  'kiosk.status': takes({}).returns<KioskView | null>(),
  'kiosk.signIn': takes(credentials).returns<{ code: string; hasBid: boolean }>(),
  'kiosk.bid': takes({ ...credentials, amount }).returns(),
  /** Gives the auction to go back to. */
  'kiosk.leave': takes({ pin: z.string().max(50) }).returns<{ projectId: number; auction: number }>(),
  'auctions.startKiosk': takes({
    ...inAuction,
    pin: z.string().regex(/^\d{4,12}$/, 'must be 4 to 12 digits'),
  }).returns(),
};
