import type { kioskCalls } from '../../src-core/api/kiosk.ts';
import type { Handlers } from '../service/context.ts';
import { bidderReader } from '../store/bidders.ts';
import { placeBids } from '../store/bids.ts';
import { authenticate, kioskView, leaveKiosk, startKiosk } from '../store/kiosk.ts';

export const kioskHandlers: Handlers<typeof kioskCalls> = {
  'kiosk.status': (_, { storage }) => (storage.isOpen ? kioskView(storage.db) : null),
  'kiosk.signIn': ({ code: typed, passcode }, { db }) => {
    const { key, code } = authenticate(db, typed, passcode);
    return { code, hasBid: (bidderReader(db, key)(code).bid?.amount ?? null) !== null };
  },
  'kiosk.bid': ({ code: typed, passcode, amount }, { db }) => {
    const { key, code } = authenticate(db, typed, passcode);
    placeBids(db, key, [{ id: code, amount }], 'kiosk');
  },
  'kiosk.leave': ({ pin }, { db }) => leaveKiosk(db, pin),
  'sessions.startKiosk': ({ pin, ...key }, { db }) => startKiosk(db, key, pin),
};
