import type { Bidder, BidEntry, Turnout } from '../../src-core/api/bids.ts';
import type { Page, PageQuery } from '../../src-core/api/define.ts';
import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import { InputError } from '../../src-core/errors.ts';
import { getAuction, IN_AUCTION } from '../auctions/auctions.ts';
import { placesHeld } from '../auctions/selections.ts';
import { parsedScalar, scalar, type Db } from '../sql/connection.ts';
import { untilWritten } from '../sql/memo.ts';
import { readPage } from '../sql/paging.ts';
import type { Stored } from '../sql/stored.ts';
import { bidderCodes } from './bids.ts';

const BIDDERS = `session_member AS member JOIN participant USING (project_id, code) WHERE ${IN_AUCTION}`;
const OF_MEMBER = 'project_id = member.project_id AND session = member.session AND code = member.code';

// Subqueries, not joins, so that a registry's page pays only for the column that it is sorted by.
const AWARD =
  '(SELECT awarded FROM place WHERE project_id = member.project_id AND auction = member.session AND code = member.code)';
const STANDBY_NUMBER =
  '(SELECT position FROM standby WHERE project_id = member.project_id AND auction = member.session AND code = member.code)';
const ofLatestBid = (expression: string): string =>
  `(SELECT ${expression} FROM bid WHERE ${OF_MEMBER} ORDER BY revision DESC LIMIT 1)`;

/** The seal is applied in SQL, so that not even the order of a sorted page gives a kiosk amount away. */
function visibleAmountSql(db: Db, key: AuctionKey): string {
  if (getAuction(db, key).status !== 'awarded') return "iif(source = 'kiosk', 'sealed', amount)";
  // Those of a cancelled copy stay sealed after the award too.
  const resealedUpTo = `(SELECT max(detail ->> 'upTo') FROM amendment
    WHERE project_id = @projectId AND code = '' AND auction = @auction AND kind = 'resealed')`;
  return `iif(source = 'kiosk' AND at <= ${resealedUpTo}, 'sealed', amount)`;
}

/** Gives a function that lists all of a person's bids in this auction, newest first. */
export function bidHistoryReader(db: Db, key: AuctionKey): (code: string) => BidEntry[] {
  const select = db.prepare<AuctionKey & { code: string }, BidEntry>(
    `SELECT ${visibleAmountSql(db, key)} AS amount, source, at, revision FROM bid
     WHERE ${IN_AUCTION} AND code = @code ORDER BY revision DESC`,
  );
  return (code) => select.all({ ...key, code });
}

/** Each person's last bid, by code. */
export function latestBids(db: Db, key: AuctionKey): (BidEntry & { code: string })[] {
  const sql = `SELECT code, ${visibleAmountSql(db, key)} AS amount, source, at, revision FROM current_bid
    WHERE ${IN_AUCTION} ORDER BY code`;
  return db.prepare<AuctionKey, BidEntry & { code: string }>(sql).all(key);
}

export function countVisibleBids(db: Db, key: AuctionKey): number {
  const sql = `SELECT count(*) FROM current_bid WHERE ${IN_AUCTION} AND typeof(${visibleAmountSql(db, key)}) = 'integer'`;
  return scalar(db, sql, key);
}

export function bidderReader(db: Db, key: AuctionKey): (code: string) => Bidder {
  const historyOf = bidHistoryReader(db, key);
  const select = db.prepare<AuctionKey & { code: string }, Stored<Omit<Bidder, 'bid'>>>(
    `SELECT code, name, may_bid AND NOT stopped AS mayBid, ${AWARD} AS award,
       ${STANDBY_NUMBER} AS standby FROM ${BIDDERS} AND code = @code`,
  );
  const held = getAuction(db, key).status === 'open' ? placesHeld(db, key.projectId) : null;
  return (code) => {
    const row = select.get({ ...key, code });
    if (!row)
      throw new InputError(`Nobody on this auction’s roster has the code “${code}”.`, { field: 'code' });
    return { ...row, mayBid: row.mayBid === 1 && !held?.has(code), bid: historyOf(code).at(0) ?? null };
  };
}

export function biddersPage(db: Db, key: AuctionKey, query: PageQuery): Page<Bidder> {
  return readPage(
    db,
    {
      key: 'code',
      from: BIDDERS,
      parameters: { projectId: key.projectId, auction: key.auction },
      searched: ['code', 'name'],
      sorts: {
        code: 'code',
        name: "nullif(name, '') COLLATE NOCASE",
        bid: ofLatestBid(visibleAmountSql(db, key)),
        source: ofLatestBid('source'),
        at: ofLatestBid('at'),
        award: AWARD,
        standby: STANDBY_NUMBER,
      },
      defaultOrder: 'code',
      load: bidderReader(db, key),
    },
    query,
  );
}

/** Those who may bid now, by code. Someone who has got a place elsewhere no longer counts. */
export function invitedCodes(db: Db, key: AuctionKey): readonly string[] {
  return untilWritten(db, `invited ${key.projectId} ${key.auction}`, () => readInvited(db, key));
}

function readInvited(db: Db, key: AuctionKey): string[] {
  const held = placesHeld(db, key.projectId);
  const sql = `SELECT json_group_array(code) FROM (
    SELECT code FROM session_member WHERE ${IN_AUCTION} AND may_bid
      AND code NOT IN (SELECT code FROM participant WHERE project_id = @projectId AND stopped) ORDER BY code)`;
  const codes = parsedScalar<string[]>(db, sql, key);
  return codes.filter((code) => (held.get(code) ?? key.auction) === key.auction);
}

export function turnout(db: Db, key: AuctionKey): Turnout {
  const [invited, haveBid] = [invitedCodes(db, key), bidderCodes(db, key)];
  return { mayBid: invited.length, haveBid: invited.filter((code) => haveBid.has(code)).length };
}

/** Those whose bid does not count, since a covariate of theirs is missing. */
export function incompleteBidders(db: Db, key: AuctionKey): string[] {
  const sql = `SELECT code FROM session_member CROSS JOIN current_bid USING (project_id, session, code)
    WHERE ${IN_AUCTION} AND amount NOT NULL AND NOT may_bid ORDER BY code`;
  return db.prepare<AuctionKey, string>(sql).pluck().all(key);
}
