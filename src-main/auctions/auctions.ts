// Stores auctions, from draft to cancellation. Openings and awards have files of their own.
import type { Auction, AuctionKey, AuctionSettings, AuctionStatus } from '../../src-core/auctions/auction.ts';
import { draftRulesOf } from '../../src-core/auctions/rules.ts';
import { hasStandingAward } from '../../src-core/auctions/standing.ts';
import { InputError } from '../../src-core/errors.ts';
import { cancelMoves } from '../../src-core/payments/auction-steps.ts';
import { addHistory } from '../history/history.ts';
import { forgetImportedBids } from '../import/undo.ts';
import { post, readJournal } from '../payments/books.ts';
import { inTransaction, keptStatement, now, scalar, type Db } from '../sql/connection.ts';
import { packRules, unpackRules, type WithRulesColumn } from '../sql/study-rules.ts';

/** SQL that picks one auction's rows, given an AuctionKey. The oldest tables call an auction a session. */
export const IN_AUCTION = 'project_id = @projectId AND session = @auction';
export const OF_AUCTION = 'project_id = @projectId AND auction = @auction';
export const IS_AUCTION = 'project_id = @projectId AND number = @auction';

/** The first rules have a column each. All later ones share `study_rules`. */
const RULE_COLUMNS = 'mechanism, constant, budget, floor, cap, ridge';
const RULE_PARAMETERS = RULE_COLUMNS.replace(/\w+/g, '@$&');

const STATUS_WORDS: Record<AuctionStatus, string> = {
  draft: 'still a draft',
  open: 'open for bids',
  awarded: 'already awarded',
  cancelled: 'cancelled',
};

export function getAuction(db: Db, key: AuctionKey): Auction {
  const row = keptStatement<WithRulesColumn<Omit<Auction, 'title'>>>(
    db,
    `SELECT number, name, status, ${RULE_COLUMNS}, study_rules AS studyRules, follow_up AS followUp,
         created_at AS createdAt, opened_at AS openedAt, closed_at AS closedAt, cancel_reason AS cancelReason,
         voided_at AS voidedAt, void_reason AS voidReason,
         (SELECT fingerprint FROM session_opening WHERE ${IN_AUCTION}) AS fingerprint,
         iif(status = 'draft', (SELECT count(*) FROM draft_bid WHERE ${OF_AUCTION}), 0) AS draftBids,
         (SELECT count(*) FROM award WHERE ${IN_AUCTION}) AS winners,
         (SELECT coalesce(sum(amount), 0) FROM award WHERE ${IN_AUCTION}) AS awarded
       FROM session WHERE ${IS_AUCTION}`,
  ).get(key);
  if (!row) throw new InputError(`Auction ${key.auction} no longer exists.`);
  return { ...unpackRules(row), followUp: row.followUp === 1, title: row.name || `Auction ${row.number}` };
}

export function requireAuction(db: Db, key: AuctionKey, status: AuctionStatus): Auction {
  const auction = getAuction(db, key);
  if (auction.status === status) return auction;
  throw new InputError(`${auction.title} is ${STATUS_WORDS[auction.status]}, so this cannot be done.`);
}

export function requireStandingAward(db: Db, key: AuctionKey): Auction {
  const auction = requireAuction(db, key, 'awarded');
  if (hasStandingAward(auction)) return auction;
  throw new InputError(`The award of ${auction.title} is void, so this cannot be done.`);
}

export function listAuctions(db: Db, projectId: number): Auction[] {
  const numbers = db.prepare<[number], number>(
    'SELECT number FROM session WHERE project_id = ? ORDER BY number',
  );
  return numbers
    .pluck()
    .all(projectId)
    .map((auction) => getAuction(db, { projectId, auction }));
}

export function createDraft(db: Db, projectId: number, settings: Partial<AuctionSettings>): number {
  const draft = { name: '', followUp: false, ...settings, ...draftRulesOf(settings) };
  return inTransaction(db, () => {
    const number = scalar(
      db,
      'SELECT coalesce(max(number), 0) + 1 FROM session WHERE project_id = ?',
      projectId,
    );
    db.prepare(
      `INSERT INTO session (project_id, number, name, ${RULE_COLUMNS}, study_rules, follow_up, created_at)
       VALUES (@projectId, @number, @name, ${RULE_PARAMETERS}, @studyRules, @followUp, @at)`,
    ).run({
      ...draft,
      projectId,
      number,
      studyRules: packRules(draft),
      followUp: Number(draft.followUp),
      at: now(),
    });
    addHistory(db, projectId, `Auction ${number} drafted.`);
    return number;
  });
}

export function updateDraft(db: Db, key: AuctionKey, changes: Partial<AuctionSettings>): void {
  const draft = { ...requireAuction(db, key, 'draft'), ...changes };
  db.prepare(
    `UPDATE session SET name = @name, (${RULE_COLUMNS}) = (${RULE_PARAMETERS}), study_rules = @studyRules,
       follow_up = @followUp
     WHERE ${IS_AUCTION}`,
  ).run({ ...draft, ...key, studyRules: packRules(draft), followUp: Number(draft.followUp) });
}

export function discardDraft(db: Db, key: AuctionKey): void {
  inTransaction(db, () => {
    requireAuction(db, key, 'draft');
    db.prepare(`DELETE FROM session WHERE ${IS_AUCTION}`).run(key);
    forgetImportedBids(db, key);
    addHistory(db, key.projectId, `Draft auction ${key.auction} deleted.`);
  });
}

export function cancelAuction(db: Db, key: AuctionKey, reason: string): void {
  inTransaction(db, () => {
    requireAuction(db, key, 'open');
    db.prepare(
      `UPDATE session SET status = 'cancelled', cancel_reason = @reason, closed_at = @at WHERE ${IS_AUCTION}`,
    ).run({ ...key, reason, at: now() });
    post(db, key.projectId, cancelMoves(readJournal(db, key.projectId), key.auction));
    addHistory(db, key.projectId, `Auction ${key.auction} cancelled. Its kiosk bids stay sealed.`);
  });
}
