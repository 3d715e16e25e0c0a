import { randomBytes } from 'node:crypto';
import { amended } from '../../src-core/auctions/amendments/roster.ts';
import type { Auction, AuctionKey } from '../../src-core/auctions/auction.ts';
import { checkRules } from '../../src-core/auctions/check-rules.ts';
import { openingText } from '../../src-core/auctions/fingerprint.ts';
import { MECHANISMS } from '../../src-core/auctions/mechanisms.ts';
import { passcodeOf } from '../../src-core/auctions/passcode.ts';
import { draftRulesOf, type Rules } from '../../src-core/auctions/rules.ts';
import { shortFingerprint } from '../../src-core/auctions/short-fingerprint.ts';
import type { Bid, Opening } from '../../src-core/auctions/types.ts';
import { fitEncoding } from '../../src-core/design/encoding.ts';
import { nobodyCouldBid } from '../../src-core/design/nobody.ts';
import { InputError } from '../../src-core/errors.ts';
import { formatMoney, type Money } from '../../src-core/money.ts';
import { checkStep } from '../../src-core/payments/allowed.ts';
import { openingMoves } from '../../src-core/payments/auction-steps.ts';
import { sha256Hex } from '../../src-core/sha256.ts';
import { people, plural } from '../../src-core/wording.ts';
import { recordBids } from '../bids/bids.ts';
import { clearDraftBids } from '../bids/draft-bids.ts';
import { addHistory } from '../history/history.ts';
import { post, readJournal } from '../payments/books.ts';
import { getProject } from '../projects/projects.ts';
import { writeRows } from '../sql/bulk.ts';
import { inTransaction, now, scalar, type Db } from '../sql/connection.ts';
import { tableMemo } from '../sql/memo.ts';
import { inStage } from '../sql/pace.ts';
import { listAmendments } from './amendments.ts';
import { IN_AUCTION, IS_AUCTION, requireAuction } from './auctions.ts';
import { bidsToTake, findCandidates, repeatedAuction } from './candidates.ts';
import { withQuotaColumns } from './quota-columns.ts';

export function requireBudget(budget: Money | null): Money {
  if (budget) return budget;
  throw new InputError('Enter a budget above zero.', { field: 'budget' });
}

function rulesOf(draft: Auction, currency: string, seed: string): Rules {
  const budget = requireBudget(draft.budget);
  const ridge = draft.ridge ?? MECHANISMS[draft.mechanism].defaultRidge;
  const rules = { ...draftRulesOf(draft), currency, budget, ridge, seed };
  checkRules(rules);
  return rules;
}

export interface PreparedOpening {
  opening: Opening;
  bidderIds: Set<string>;
  bids: Bid[];
}

/** Works out what a draft would freeze, and refuses one that could never be awarded. Stores nothing. */
export function prepareOpening(
  db: Db,
  key: AuctionKey,
  seed: string = randomBytes(16).toString('hex'),
): PreparedOpening {
  const draft = requireAuction(db, key, 'draft');
  const rules = rulesOf(draft, getProject(db, key.projectId).currency, seed);
  const journal = readJournal(db, key.projectId);
  checkStep(journal, openingMoves(journal, key.auction, rules.budget), rules.currency);
  const candidates = findCandidates(db, key.projectId, draft.followUp);
  const { model, roster, complete, measured, bidders } = candidates;
  if (bidders.length === 0) {
    if (complete.length === measured.length || roster.some(({ id }) => !candidates.held.has(id)))
      throw nobodyCouldBid(roster, model.covariates);
    throw new InputError('Nobody could bid: everyone holds a place already. Add participants.');
  }
  fitEncoding(complete, model);
  return {
    opening: {
      rules,
      model,
      roster: withQuotaColumns(db, key.projectId, model, roster, draft.quotas),
      measured,
    },
    bidderIds: new Set(bidders.map(({ id }) => id)),
    bids: bidsToTake(db, key, candidates),
  };
}

/** Working out `text` takes a while for a registry, so a caller that waits on a job can do that meanwhile. */
export function storeOpening(
  db: Db,
  key: AuctionKey,
  prepared: PreparedOpening,
  text: string = openingText(prepared.opening),
): void {
  const { opening, bidderIds, bids } = prepared;
  const fingerprint = sha256Hex(text);
  const repeated = repeatedAuction(db, key.projectId, bids);
  inTransaction(db, () => {
    post(db, key.projectId, openingMoves(readJournal(db, key.projectId), key.auction, opening.rules.budget));
    db.prepare(
      `INSERT INTO session_opening (project_id, session, fingerprint, passcode_secret, opening)
       VALUES (@projectId, @auction, @fingerprint, @secret, @opening)`,
    ).run({ ...key, fingerprint, secret: randomBytes(32).toString('hex'), opening: text });
    inStage(0, 0.4, () =>
      writeRows(
        db,
        (values) => `INSERT INTO session_member SELECT @projectId, @auction, * FROM (${values})`,
        opening.roster.map(({ id }) => [id, Number(bidderIds.has(id))]),
        { ...key },
      ),
    );
    db.prepare(`UPDATE session SET status = 'open', opened_at = @at WHERE ${IS_AUCTION}`).run({
      ...key,
      at: now(),
    });

    const budget = formatMoney(opening.rules.budget, opening.rules.currency);
    const held = bids.length > 0 ? ` It starts with ${plural(bids.length, 'bid')}.` : '';
    const reuse = repeated ? ` Most repeat those of auction ${repeated.auction}.` : '';
    addHistory(
      db,
      key.projectId,
      `Auction ${key.auction} opened to ${people(bidderIds.size)} with a budget of ${budget}. Fingerprint ${shortFingerprint(fingerprint)}.${held}${reuse}`,
    );
    inStage(0.4, 1, () => recordBids(db, key, bids, 'file'));
    clearDraftBids(db, key);
  });
}

/** The rules, and the roster as its amendments have left it: what the auction runs on. */
export function loadOpening(db: Db, key: AuctionKey): Opening {
  return amended(loadFrozenOpening(db, key), listAmendments(db, key));
}

const keptOpening = tableMemo<Opening>('session_opening');

export function loadFrozenOpening(db: Db, key: AuctionKey): Opening {
  return keptOpening(db, `${key.projectId} ${key.auction}`, () => {
    const text = scalar<string>(db, `SELECT opening FROM session_opening WHERE ${IN_AUCTION}`, key);
    const { rules, model, roster, measured } = JSON.parse(text) as Opening;
    return { rules, model, roster, measured };
  });
}

export function passcodeSecret(db: Db, key: AuctionKey): string {
  return scalar<string>(db, `SELECT passcode_secret FROM session_opening WHERE ${IN_AUCTION}`, key);
}

export function passcodeMaker(db: Db, key: AuctionKey): (code: string) => string {
  const secret = passcodeSecret(db, key);
  return (code) => passcodeOf(secret, code);
}
