import type { kioskCalls } from '../../src-core/api/kiosk.ts';
import { bidderReader } from '../bids/bidders.ts';
import { placeBid } from '../bids/bids.ts';
import type { Handlers } from '../service/context.ts';
import { authenticate, kioskView, leaveKiosk, startKiosk } from './kiosk.ts';

export const kioskHandlers: Handlers<typeof kioskCalls> = {
  'kiosk.status': (_, { database }) => (database.isOpen ? kioskView(database.db) : null),
  'kiosk.signIn': ({ code: typed, passcode }, { db }) => {
    const { key, code } = authenticate(db, typed, passcode);
    return { code, hasBid: (bidderReader(db, key)(code).bid?.amount ?? null) !== null };
  },
  'kiosk.bid': ({ code: typed, passcode, amount }, { db }) => {
    const { key, code } = authenticate(db, typed, passcode);
    placeBid(db, key, { id: code, amount }, 'kiosk');
  },
  'kiosk.leave': ({ pin }, { db }) => leaveKiosk(db, pin),
  'auctions.startKiosk': ({ pin, ...key }, { db }) => startKiosk(db, key, pin),
};
