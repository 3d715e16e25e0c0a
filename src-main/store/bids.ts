import type { BidSource } from '../../src-core/api/bids.ts';
import type { SessionKey } from '../../src-core/api/define.ts';
import type { Bid } from '../../src-core/auction/types.ts';
import { InputError } from '../../src-core/errors.ts';
import type { Money } from '../../src-core/money.ts';
import { plural } from '../../src-core/wording.ts';
import { inTransaction, now, scalar, type Db } from './database.ts';
import { addHistory } from './history.ts';
import { IN_SESSION, requireSession } from './sessions.ts';

const SOURCE_WORDS: Record<BidSource, string> = {
  kiosk: 'at the kiosk',
  slip: 'from a slip',
  file: 'from a file',
  manager: 'by the manager',
};

/** Prepares once. Gives why a person cannot bid in this session, or null if they can. */
export function bidBarrier(db: Db, key: SessionKey): (code: string) => string | null {
  const member = db.prepare<[number, number, string], { mayBid: number; stopped: number }>(
    `SELECT may_bid AS mayBid, stopped FROM session_member JOIN participant USING (project_id, code)
     WHERE project_id = ? AND session = ? AND code = ?`,
  );
  let measured: Set<string> | undefined;
  return (code) => {
    const found = member.get(key.projectId, key.session, code);
    if (!found) return `“${code}” was not on the roster when bidding opened.`;
    if (found.stopped) return `${code} has stopped taking part.`;
    if (found.mayBid) return null;
    measured ??= new Set(
      JSON.parse(
        scalar<string>(db, `SELECT opening -> 'measured' FROM session_opening WHERE ${IN_SESSION}`, key),
      ),
    );
    return `${code} cannot bid here: ${measured.has(code) ? 'they were measured in an earlier wave' : 'a covariate was missing when bidding opened'}.`;
  };
}

function bidWriter(db: Db, key: SessionKey, source: BidSource): (code: string, amount: Money | null) => void {
  const insert = db.prepare(
    `INSERT INTO bid (project_id, session, code, revision, amount, source, at) VALUES (@projectId, @session, @code,
       (SELECT coalesce(max(revision), 0) + 1 FROM bid WHERE ${IN_SESSION} AND code = @code), @amount, @source, @at)`,
  );
  const { projectId, session } = key;
  const at = now();
  return (code, amount) => void insert.run({ projectId, session, code, amount, source, at });
}

/** All or nothing. A new bid replaces a person's earlier one, which stays in their history. */
export function placeBids(db: Db, key: SessionKey, bids: readonly Bid[], source: BidSource): void {
  if (bids.length === 0) return;
  const barrierOf = bidBarrier(db, key);
  const write = bidWriter(db, key, source);
  inTransaction(db, () => {
    requireSession(db, key, 'open');
    for (const { id, amount } of bids) {
      const barrier = barrierOf(id);
      if (barrier) throw new InputError(barrier, { field: 'code' });
      write(id, amount);
    }
    const what = bids.length === 1 ? `A bid for ${bids[0].id}` : plural(bids.length, 'bid');
    addHistory(db, key.projectId, `${what} entered ${SOURCE_WORDS[source]} in auction ${key.session}.`);
  });
}

export function withdrawBid(db: Db, key: SessionKey, code: string): void {
  inTransaction(db, () => {
    requireSession(db, key, 'open');
    const standing = db.prepare(
      `SELECT 1 FROM current_bid WHERE ${IN_SESSION} AND code = @code AND amount NOT NULL`,
    );
    if (!standing.get({ ...key, code })) throw new InputError(`${code} has no bid to withdraw.`);
    bidWriter(db, key, 'manager')(code, null);
    addHistory(db, key.projectId, `The bid of ${code} withdrawn from auction ${key.session}.`);
  });
}

export function withdrawOpenBids(db: Db, projectId: number, code: string): void {
  const sessions = db.prepare<{ projectId: number; code: string }, number>(
    `SELECT number FROM session WHERE project_id = @projectId AND status = 'open' AND EXISTS (
       SELECT 1 FROM current_bid
       WHERE project_id = @projectId AND session = number AND code = @code AND amount NOT NULL)`,
  );
  for (const session of sessions.pluck().all({ projectId, code }))
    withdrawBid(db, { projectId, session }, code);
}

/** The amounts that count, seal or no seal: for the mechanism, and for sessions that are awarded. */
export function unsealedBids(db: Db, key: SessionKey): Bid[] {
  return db
    .prepare<SessionKey, Bid>(
      `SELECT code AS id, amount FROM current_bid WHERE ${IN_SESSION} AND amount NOT NULL`,
    )
    .all(key);
}
