// Who each kind of message is for, and what it tells each of them.
import type { ListedAmendment } from '../../src-core/auctions/amendments/amendment.ts';
import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import { InputError } from '../../src-core/errors.ts';
import type { PersonFacts } from '../../src-core/messages/compose.ts';
import {
  kindsOf,
  MESSAGE_KINDS,
  type AuctionMessage,
  type MessageKind,
} from '../../src-core/messages/kinds.ts';
import type { Money } from '../../src-core/money.ts';
import { ATTENDANCE_LABELS, holdsPlace } from '../../src-core/payments/places.ts';
import { STANDBY_STATES } from '../../src-core/payments/standby.ts';
import { listAmendments } from '../auctions/amendments.ts';
import { getAuction, IN_AUCTION, requireAuction, requireStandingAward } from '../auctions/auctions.ts';
import { placesHeld } from '../auctions/selections.ts';
import { incompleteBidders, invitedCodes } from '../bids/bidders.ts';
import { bidderCodes, unsealedBids } from '../bids/bids.ts';
import { appointmentReader, listBookings } from '../bookings/bookings.ts';
import { UNDONE } from '../import/undo.ts';
import { standbyLists } from '../payments/standby.ts';
import type { Db } from '../sql/connection.ts';

export interface Member extends Omit<PersonFacts, 'name' | 'passcode'> {
  mayBid?: boolean;
  /** Why they do not need it. */
  spare?: string;
  /** Why it must not go to them. */
  barred?: string;
}

type Audience = (db: Db, key: AuctionKey) => Member[];

function codesOf(db: Db, key: AuctionKey, sql: string): string[] {
  return db.prepare<AuctionKey, string>(sql).pluck().all(key);
}

function amendmentsByCode(db: Db, key: AuctionKey): Map<string, ListedAmendment[]> {
  const byCode = new Map<string, ListedAmendment[]>();
  for (const amendment of listAmendments(db, key))
    byCode.set(amendment.id, [...(byCode.get(amendment.id) ?? []), amendment]);
  return byCode;
}

function bidsByCode(db: Db, key: AuctionKey): Map<string, Money> {
  return new Map(unsealedBids(db, key).map(({ id, amount }) => [id, amount]));
}

/** Bad news about one auction would only puzzle someone whom another has selected. */
function placedElsewhere(db: Db, { projectId }: AuctionKey): (code: string) => string | undefined {
  const held = placesHeld(db, projectId);
  return (code) => (held.has(code) ? `Has a place in auction ${held.get(code)}` : undefined);
}

function placed(db: Db, key: AuctionKey, wasCalled: boolean): Member[] {
  const [bids, appointmentOf] = [bidsByCode(db, key), appointmentReader(db, key)];
  return listBookings(db, key)
    .filter((booking) => booking.wasCalled === wasCalled)
    .map(({ code, payment, attendance }) => {
      const label = attendance === 'expected' ? undefined : ATTENDANCE_LABELS[attendance];
      return {
        code,
        bid: bids.get(code),
        amount: payment,
        appointment: appointmentOf(code),
        ...(holdsPlace(attendance) ? { spare: label } : { barred: label }),
      };
    });
}

/** Whose bid repeats one in an auction that has ended, so that they may not know of it. No sealed amount is compared. */
const CARRIED_OVER = `SELECT code FROM current_bid AS own WHERE ${IN_AUCTION} AND source = 'file' AND EXISTS (
  SELECT 1 FROM session CROSS JOIN current_bid AS earlier
  WHERE session.project_id = @projectId AND closed_at NOT NULL
    AND earlier.project_id = @projectId AND earlier.session = number AND earlier.code = own.code
    AND (status = 'awarded' OR earlier.source <> 'kiosk') AND earlier.amount = own.amount)`;

const AUDIENCES: Record<MessageKind, Audience> = {
  invitation: (db, key) => {
    const haveBid = bidderCodes(db, key);
    const late = listAmendments(db, key).flatMap(({ kind, id }) => (kind === 'enrolled' ? id : []));
    // These are written to even though they have a bid.
    const unaware = new Set([...late, ...codesOf(db, key, CARRIED_OVER)]);
    return invitedCodes(db, key).map((code) => ({
      code,
      mayBid: true,
      hasBid: haveBid.has(code),
      spare: haveBid.has(code) && !unaware.has(code) ? 'Has already bid' : undefined,
    }));
  },
  reminder: (db, key) => {
    const haveBid = bidderCodes(db, key);
    return invitedCodes(db, key).flatMap((code) => (haveBid.has(code) ? [] : { code, mayBid: true }));
  },
  selected: (db, key) => placed(db, key, false),
  called: (db, key) => placed(db, key, true),
  standby: (db, key) => {
    const entries = standbyLists(db, key.projectId).find(({ auction }) => auction === key.auction)?.entries;
    const bids = entries && bidsByCode(db, key);
    return (entries ?? [])
      .filter(({ state }) => state !== 'called')
      .map(({ code, amount, state }) => ({
        code,
        bid: bids?.get(code),
        amount,
        barred: state === 'stopped' || state === 'placed' ? STANDBY_STATES[state] : undefined,
      }));
  },
  notSelected: (db, key) => {
    const sql = `SELECT code FROM award WHERE ${IN_AUCTION}
      UNION SELECT code FROM standby WHERE project_id = @projectId AND auction = @auction`;
    const [others, elsewhere] = [
      new Set([...codesOf(db, key, sql), ...incompleteBidders(db, key)]),
      placedElsewhere(db, key),
    ];
    return unsealedBids(db, key).flatMap(({ id, amount }) =>
      others.has(id) ? [] : { code: id, bid: amount, spare: elsewhere(id) },
    );
  },
  withdrawn: (db, key) => {
    const amendments = amendmentsByCode(db, key);
    return [
      ...Array.from(bidderCodes(db, key, 'withdrawn'), (code) => ({
        code,
        amendments: amendments.get(code),
      })),
      ...incompleteBidders(db, key).map((code) => ({ code, isIncomplete: true })),
    ];
  },
  amended: (db, key) => {
    const byCode = amendmentsByCode(db, key);
    if (byCode.size === 0) return [];
    const isOpen = getAuction(db, key).status === 'open';
    const [haveBid, invited] = [bidderCodes(db, key), new Set(isOpen ? invitedCodes(db, key) : [])];
    return Array.from(byCode).flatMap(([code, all]) => {
      // After the close, a withdrawal that no new bid followed has a message of its own.
      const tellsWithdrawal = isOpen || haveBid.has(code);
      // An import that was undone and made again is no news to anyone.
      const isNews = (reason: string | null): boolean => !(reason === UNDONE && haveBid.has(code));
      const amendments = all.filter(
        ({ kind, reason }) =>
          kind === 'corrected' || (kind === 'withdrawn' && tellsWithdrawal && isNews(reason)),
      );
      if (amendments.length === 0) return [];
      return { code, amendments, hasBid: invited.has(code) && haveBid.has(code), mayBid: invited.has(code) };
    });
  },
  cancelled: (db, key) => {
    const sql = `SELECT code FROM current_bid WHERE ${IN_AUCTION} AND amount NOT NULL
      UNION SELECT code FROM message WHERE project_id = @projectId AND auction = @auction`;
    const elsewhere = placedElsewhere(db, key);
    return codesOf(db, key, sql).map((code) => ({ code, spare: elsewhere(code) }));
  },
};

/** Refuses a kind that is not true of the auction as it stands, which also keeps sealed bids unread. */
export function listAudience(db: Db, { projectId, auction, kind }: AuctionMessage): Member[] {
  const key = { projectId, auction };
  const stored = getAuction(db, key);
  if (kindsOf(stored).includes(kind)) return AUDIENCES[kind](db, key);
  if (kind === 'invitation' || kind === 'reminder') requireAuction(db, key, 'open');
  if (kind !== 'cancelled') requireStandingAward(db, key);
  throw new InputError(`${stored.title} stands, so it has no ${MESSAGE_KINDS[kind].title}.`);
}
