// Stores bids. A bid is replaced or withdrawn by a later one, never changed.
import type { BidSource } from '../../src-core/api/bids.ts';
import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import type { Bid } from '../../src-core/auctions/types.ts';
import { InputError } from '../../src-core/errors.ts';
import type { Money } from '../../src-core/money.ts';
import { addAmendments } from '../auctions/amendments.ts';
import { IN_AUCTION, requireAuction } from '../auctions/auctions.ts';
import { placesHeld } from '../auctions/selections.ts';
import { addHistory } from '../history/history.ts';
import { writeRows } from '../sql/bulk.ts';
import { inTransaction, now, parsedScalar, scalar, type Db } from '../sql/connection.ts';
import { untilWritten } from '../sql/memo.ts';

const SOURCE_WORDS = { kiosk: 'at the kiosk', slip: 'from a slip' };

export interface Barrier {
  message: string;
  /** False where a correction can lift it. A bid from a file is then kept, and counts from that moment. */
  isFinal: boolean;
}

/** Gives a function that says why a person cannot bid in this auction, or null if they can. */
export function bidBarrier(db: Db, key: AuctionKey): (code: string) => Barrier | null {
  const member = db.prepare<[number, number, string], { mayBid: number; stopped: number }>(
    `SELECT may_bid AS mayBid, stopped FROM session_member JOIN participant USING (project_id, code)
     WHERE project_id = ? AND session = ? AND code = ?`,
  );
  const held = placesHeld(db, key.projectId);
  let measured: Set<string> | undefined;
  return (code) => {
    const found = member.get(key.projectId, key.auction, code);
    const barred = (why: string, isFinal: boolean = true): Barrier => ({
      message: `${code} ${why}.`,
      isFinal,
    });
    if (!found) return barred('is not enrolled in this auction');
    if (found.stopped) return barred('has stopped taking part');
    if (found.mayBid && !held.has(code)) return null;
    measured ??= new Set(
      JSON.parse(
        scalar<string>(db, `SELECT opening -> 'measured' FROM session_opening WHERE ${IN_AUCTION}`, key),
      ),
    );
    if (measured.has(code)) return barred('cannot bid here: they were measured in an earlier wave');
    if (held.has(code)) return barred(`cannot bid here: they hold a place in auction ${held.get(code)}`);
    return scalar(db, 'SELECT count(*) FROM place WHERE project_id = ? AND code = ?', key.projectId, code) > 0
      ? barred('cannot bid here: they held another place when bidding opened')
      : barred('cannot bid until their missing covariate is filled in', false);
  };
}

/**
 * For bids whose barriers have been looked at, at most one a person. A new bid replaces their earlier one, which stays
 * in their history. A null amount withdraws it.
 */
export function recordBids(
  db: Db,
  { projectId, auction }: AuctionKey,
  bids: readonly { id: string; amount: Money | null }[],
  source: BidSource,
): void {
  writeRows(
    db,
    (values) => `INSERT INTO bid (project_id, session, code, revision, amount, source, at)
      SELECT @projectId, @auction, column1,
        coalesce((SELECT max(revision) FROM bid WHERE ${IN_AUCTION} AND code = column1), 0) + 1, column2, @source, @at
      FROM (${values})`,
    bids.map(({ id, amount }) => [id, amount]),
    { projectId, auction, source, at: now() },
  );
}

export function placeBid(db: Db, key: AuctionKey, bid: Bid, source: 'kiosk' | 'slip'): void {
  inTransaction(db, () => {
    requireAuction(db, key, 'open');
    const barrier = bidBarrier(db, key)(bid.id);
    if (barrier) throw new InputError(barrier.message, { field: 'code' });
    addHistory(
      db,
      key.projectId,
      `A bid for ${bid.id} entered ${SOURCE_WORDS[source]} in auction ${key.auction}.`,
    );
    recordBids(db, key, [bid], source);
  });
}

export function withdrawBid(db: Db, key: AuctionKey, code: string, reason: string): void {
  inTransaction(db, () => {
    requireAuction(db, key, 'open');
    const standing = db.prepare(
      `SELECT 1 FROM current_bid WHERE ${IN_AUCTION} AND code = @code AND amount NOT NULL`,
    );
    if (!standing.get({ ...key, code })) throw new InputError(`${code} has no bid to withdraw.`);
    recordBids(db, key, [{ id: code, amount: null }], 'manager');
    addAmendments(db, key, [{ kind: 'withdrawn', id: code }], reason);
    addHistory(db, key.projectId, `The bid of ${code} withdrawn from auction ${key.auction}.`);
  });
}

export function withdrawOpenBids(db: Db, projectId: number, code: string): void {
  const auctions = db.prepare<{ projectId: number; code: string }, number>(
    `SELECT number FROM session WHERE project_id = @projectId AND status = 'open' AND EXISTS (
       SELECT 1 FROM current_bid
       WHERE project_id = @projectId AND session = number AND code = @code AND amount NOT NULL)`,
  );
  for (const auction of auctions.pluck().all({ projectId, code }))
    withdrawBid(db, { projectId, auction }, code, 'Stopped taking part');
}

/** SQL for each person's last bid in an auction. For all of them, one pass in order is quicker than `current_bid`. */
const lastBids = (): string =>
  `(SELECT code, amount, max(revision) FROM bid WHERE ${IN_AUCTION} GROUP BY code)`;

/** The amounts that count, by code, seal or no seal: for the mechanism, and for auctions that are awarded. */
export function unsealedBids(db: Db, key: AuctionKey): Bid[] {
  const sql = `SELECT json_group_array(json_object('id', code, 'amount', amount)) FROM ${lastBids()} WHERE amount NOT NULL`;
  return parsedScalar(db, sql, key);
}

/** Reads no amount, so it is safe while bids are sealed. */
export function bidderCodes(
  db: Db,
  key: AuctionKey,
  whose: 'stands' | 'withdrawn' = 'stands',
): ReadonlySet<string> {
  const from =
    whose === 'stands'
      ? `${lastBids()} WHERE amount NOT NULL`
      : `current_bid WHERE ${IN_AUCTION} AND amount IS NULL`;
  const sql = `SELECT json_group_array(code) FROM ${from}`;
  return untilWritten(
    db,
    `bidders ${key.projectId} ${key.auction} ${whose}`,
    () => new Set(parsedScalar<string[]>(db, sql, key)),
  );
}
