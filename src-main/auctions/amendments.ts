// Stores an auction's amendments. They only grow, and go in its record.
import { randomBytes } from 'node:crypto';
import type { Amendment, Change, ListedAmendment } from '../../src-core/auctions/amendments/amendment.ts';
import type { SealEvent } from '../../src-core/auctions/amendments/seal-events.ts';
import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import { reasonDigest } from '../../src-core/auctions/fingerprint.ts';
import { InputError } from '../../src-core/errors.ts';
import { mentionedIn } from '../participants/mentioned.ts';
import { now, scalar, type Db } from '../sql/connection.ts';
import { OF_AUCTION } from './auctions.ts';

interface Row {
  number: number;
  at: string;
  kind: string;
  /** Empty for an event of the seal. */
  id: string;
  detail: string;
  reason: string | null;
  salt: string | null;
  erasedDigest: string | null;
}

function readRows(db: Db, { projectId, auction }: AuctionKey, filter: string = ''): Row[] {
  const sql = `SELECT number, at, kind, code AS id, detail, reason, salt, erased_digest AS erasedDigest
    FROM amendment WHERE ${OF_AUCTION} ${filter} ORDER BY number`;
  return db.prepare<AuctionKey, Row>(sql).all({ projectId, auction });
}

function changeOf({ kind, id, detail }: Row): Change | SealEvent {
  return { kind, ...(id !== '' && { id }), ...(JSON.parse(detail) as object) } as Change | SealEvent;
}

/** Those about a person, oldest first. */
export function listAmendments(db: Db, key: AuctionKey): ListedAmendment[] {
  return readRows(db, key).flatMap((row) => {
    const change = changeOf(row);
    return 'id' in change ? { ...change, number: row.number, at: row.at, reason: row.reason } : [];
  });
}

export function listSealEvents(db: Db, key: AuctionKey): SealEvent[] {
  return readRows(db, key, "AND code = ''").map((row) => changeOf(row) as SealEvent);
}

/** As the record and the closing fingerprint take them. */
export function stampedAmendments(db: Db, key: AuctionKey): Amendment[] {
  return readRows(db, key).map((row) => {
    const { at, reason, salt, erasedDigest } = row;
    return { ...changeOf(row), at, reason, salt, reasonDigest: erasedDigest ?? reasonDigest(row) };
  });
}

/** Call it in the transaction that makes the changes. */
export function addAmendments(
  db: Db,
  key: AuctionKey,
  changes: readonly (Change | SealEvent)[],
  reason: string,
): void {
  const { projectId, auction } = key;
  const insert = db.prepare(
    `INSERT INTO amendment (project_id, auction, number, at, kind, code, detail, reason, salt)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)`,
  );
  const sql = `SELECT coalesce(max(number), 0) FROM amendment WHERE ${OF_AUCTION}`;
  let number = scalar(db, sql, { projectId, auction });
  const [at, salt] = [now(), randomBytes(16).toString('hex')];
  for (const { kind, id, ...detail } of changes.map((change) => ({ id: '', ...change })))
    insert.run(projectId, auction, ++number, at, kind, id, JSON.stringify(detail), reason, salt);
}

/** A record goes to auditors as coded data, so a typed reason must name nobody. */
export function checkReason(db: Db, projectId: number, reason: string): void {
  const named = mentionedIn(db, projectId, reason).at(0)?.code;
  if (named === undefined) return;
  throw new InputError(
    `The reason goes in the auction’s record, which holds no names or contact details. Call them ${named} instead.`,
    { field: 'reason' },
  );
}

/** Erases the reason wherever the project's amendments give it. Fingerprints stay as they are. */
export function eraseReason(db: Db, projectId: number, reason: string): void {
  const salts = db.prepare<[number, string], string>(
    'SELECT DISTINCT salt FROM amendment WHERE project_id = ? AND reason = ?',
  );
  const erase = db.prepare(
    `UPDATE amendment SET reason = NULL, salt = NULL, erased_digest = ?
     WHERE project_id = ? AND salt = ? AND reason = ?`,
  );
  for (const salt of salts.pluck().all(projectId, reason))
    erase.run(reasonDigest({ salt, reason }), projectId, salt, reason);
}
