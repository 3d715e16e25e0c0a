import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import type { Plan } from '../../src-core/import/types.ts';
import type { Money } from '../../src-core/money.ts';
import { getAuction, IN_AUCTION, requireAuction } from '../auctions/auctions.ts';
import { bidBarrier, placeBids } from '../bids/bids.ts';
import { now, type Db } from '../sql/connection.ts';
import { cannotUndo, loadUndoRecord, type UndoRecord } from './undo.ts';

/** The bids that count now in an open auction, with kiosk amounts sealed. */
export function standingBids(db: Db, key: AuctionKey): Map<string, Money | 'sealed'> {
  requireAuction(db, key, 'open');
  const sql = `SELECT code, iif(source = 'kiosk', 'sealed', amount) FROM current_bid WHERE ${IN_AUCTION} AND amount NOT NULL`;
  return new Map(db.prepare<AuctionKey, [string, Money | 'sealed']>(sql).raw().all(key));
}

function latestRevisions(db: Db, key: AuctionKey): Map<string, number> {
  const sql = `SELECT code, max(revision) FROM bid WHERE ${IN_AUCTION} GROUP BY code`;
  return new Map(db.prepare<AuctionKey, [string, number]>(sql).raw().all(key));
}

/** Only revision numbers are noted, so that no sealed amount is copied anywhere. */
export function applyBids(db: Db, key: AuctionKey, { bids }: Plan & { kind: 'bids' }): UndoRecord<null> {
  placeBids(db, key, bids, 'file');
  const revisions = latestRevisions(db, key);
  const lines = bids.map(({ id }) => {
    const revision = revisions.get(id) ?? 1;
    return { code: id, before: String(revision - 1), after: String(revision) };
  });
  return { columns: null, lines };
}

/** Bids are never deleted, so each gets a further revision: the earlier bid with its seal, or a withdrawal. */
export function undoBids(db: Db, key: AuctionKey): void {
  const { status, title } = getAuction(db, key);
  if (status !== 'open') throw cannotUndo(`${title} is no longer open for bids`);
  const revisions = latestRevisions(db, key);
  const barrierOf = bidBarrier(db, key);
  const earlier = `FROM bid WHERE ${IN_AUCTION} AND code = @code AND revision = @before`;
  const restore = db.prepare(
    `INSERT INTO bid (project_id, session, code, revision, amount, source, at) VALUES (@projectId, @auction, @code,
       @revision, (SELECT amount ${earlier}), coalesce((SELECT source ${earlier}), 'manager'), @at)`,
  );
  const at = now();
  for (const { code, before, after } of loadUndoRecord(db, key.projectId).lines) {
    if (revisions.get(code) !== Number(after) || barrierOf(code))
      throw cannotUndo(`the bid of participant ${code} has changed since`);
    restore.run({ ...key, code, before: Number(before), revision: Number(after) + 1, at });
  }
}
