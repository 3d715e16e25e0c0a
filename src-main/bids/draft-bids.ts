// The bids that a draft holds until it opens.
import type { BidOffer, DraftBidder } from '../../src-core/api/bids.ts';
import type { Page, PageQuery } from '../../src-core/api/define.ts';
import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import type { EarlierBids } from '../../src-core/auctions/draft-bids.ts';
import { InputError } from '../../src-core/errors.ts';
import type { Money } from '../../src-core/money.ts';
import { plural } from '../../src-core/wording.ts';
import { getAuction, listAuctions, OF_AUCTION, requireAuction } from '../auctions/auctions.ts';
import { addHistory } from '../history/history.ts';
import { getParticipant } from '../participants/participants.ts';
import { writeRows } from '../sql/bulk.ts';
import { inTransaction, parsedScalar, type Db } from '../sql/connection.ts';
import { readPage } from '../sql/paging.ts';
import { countVisibleBids, latestBids } from './bidders.ts';

export function draftBids(db: Db, { projectId, auction }: AuctionKey): Map<string, Money> {
  const sql = `SELECT json_group_array(json_array(code, amount)) FROM draft_bid WHERE ${OF_AUCTION}`;
  return new Map(parsedScalar<[string, Money][]>(db, sql, { projectId, auction }));
}

/** A null amount takes the bid out. */
export function writeDraftBids(
  db: Db,
  { projectId, auction }: AuctionKey,
  bids: readonly { id: string; amount: Money | null }[],
): void {
  const key = { projectId, auction };
  inTransaction(db, () => {
    requireAuction(db, key, 'draft');
    writeRows(
      db,
      (values) => `DELETE FROM draft_bid WHERE ${OF_AUCTION} AND code IN (${values})`,
      bids.filter(({ amount }) => amount === null).map(({ id }) => [id]),
      key,
    );
    writeRows(
      db,
      (values) => `INSERT INTO draft_bid SELECT @projectId, @auction, * FROM (${values}) WHERE true
        ON CONFLICT DO UPDATE SET amount = excluded.amount`,
      bids.filter(({ amount }) => amount !== null).map(({ id, amount }) => [id, amount]),
      key,
    );
  });
}

export function clearDraftBids(db: Db, { projectId, auction }: AuctionKey): number {
  return db.prepare(`DELETE FROM draft_bid WHERE ${OF_AUCTION}`).run({ projectId, auction }).changes;
}

export function typeDraftBid(db: Db, key: AuctionKey, code: string, amount: Money | null): void {
  inTransaction(db, () => {
    getParticipant(db, key.projectId, code);
    writeDraftBids(db, key, [{ id: code, amount }]);
    addHistory(
      db,
      key.projectId,
      `A bid for ${code} ${amount === null ? 'taken out of' : 'typed into'} draft auction ${key.auction}.`,
    );
  });
}

export function removeDraftBids(db: Db, key: AuctionKey): void {
  inTransaction(db, () => {
    requireAuction(db, key, 'draft');
    addHistory(
      db,
      key.projectId,
      `${plural(clearDraftBids(db, key), 'bid')} taken out of draft auction ${key.auction}.`,
    );
  });
}

function visibleBids(db: Db, key: AuctionKey): Map<string, Money> {
  if (getAuction(db, key).status === 'draft') return draftBids(db, key);
  return new Map(
    latestBids(db, key).flatMap(({ code, amount }) => (typeof amount === 'number' ? [[code, amount]] : [])),
  );
}

export function earlierBids(db: Db, projectId: number): EarlierBids[] {
  return listAuctions(db, projectId)
    .filter(({ closedAt }) => closedAt !== null)
    .map(({ number: auction, title }) => ({ auction, title, bids: visibleBids(db, { projectId, auction }) }));
}

export function bidOffers(db: Db, key: AuctionKey): BidOffer[] {
  return listAuctions(db, key.projectId)
    .filter((one) => one.number !== key.auction && one.status !== 'open')
    .map(({ number: auction, title, draftBids: held }) => ({
      auction,
      title,
      bids: held + countVisibleBids(db, { ...key, auction }),
    }))
    .filter(({ bids }) => bids > 0);
}

/** Copies another auction's bids, but none that is sealed, and none over a bid that the draft has. */
export function carryOverBids(db: Db, key: AuctionKey, from: number): void {
  inTransaction(db, () => {
    const source = { ...key, auction: from };
    const { status, title } = getAuction(db, source);
    if (status === 'open') throw new InputError(`${title} is still open for bids.`);
    const own = draftBids(db, key);
    const bids = [...visibleBids(db, source)].flatMap(([id, amount]) => (own.has(id) ? [] : { id, amount }));
    if (bids.length === 0) throw new InputError(`${title} has no bid that could be added to this draft.`);
    writeDraftBids(db, key, bids);
    addHistory(
      db,
      key.projectId,
      `${plural(bids.length, 'bid')} of auction ${from} copied to draft auction ${key.auction}.`,
    );
  });
}

export function draftBiddersPage(
  db: Db,
  { projectId, auction }: AuctionKey,
  query: PageQuery,
): Page<DraftBidder> {
  const amount = `(SELECT amount FROM draft_bid WHERE ${OF_AUCTION} AND code = participant.code)`;
  const select = db.prepare(
    `SELECT code, name, ${amount} AS amount FROM participant WHERE project_id = @projectId AND code = @code`,
  );
  return readPage(
    db,
    {
      key: 'code',
      from: 'participant WHERE project_id = @projectId AND NOT stopped AND NOT left_out',
      parameters: { projectId, auction },
      searched: ['code', 'name'],
      sorts: { code: 'code', name: "nullif(name, '') COLLATE NOCASE", amount },
      defaultOrder: 'code',
      load: (code: string) => select.get({ projectId, auction, code }) as DraftBidder,
    },
    query,
  );
}

/** Each person's latest bid that was imported, or typed into a draft: the `bid` column of the participants' table. */
export function listedBids(db: Db, projectId: number): Map<string, Money> {
  const select = db.prepare<{ projectId: number }, [string, Money]>(
    `SELECT code, amount FROM (
       SELECT code, amount, 0 AS is_draft, session AS auction, revision FROM bid
       WHERE project_id = @projectId AND source = 'file'
       UNION ALL SELECT code, amount, 1, auction, 0 FROM draft_bid WHERE project_id = @projectId)
     ORDER BY is_draft, auction, revision`,
  );
  return new Map(select.raw().all({ projectId }));
}
