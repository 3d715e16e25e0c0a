// What a project holds, for the job that compares a file with it.
import type { ImportTarget } from '../../src-core/api/imports.ts';
import type { Auction, AuctionKey } from '../../src-core/auctions/auction.ts';
import type { Bidding, BidsSnapshot, Snapshot, StandingBid } from '../../src-core/import/types.ts';
import type { PrivacyRequest } from '../../src-core/privacy/requests.ts';
import { outcomeOverviews, outcomeValues } from '../analysis/outcomes.ts';
import { listAmendments } from '../auctions/amendments.ts';
import { getAuction, IN_AUCTION, listAuctions, requireAuction } from '../auctions/auctions.ts';
import { latestDraft } from '../auctions/drafts.ts';
import { passcodeSecret } from '../auctions/openings.ts';
import { latestSelections, placesHeld } from '../auctions/selections.ts';
import { latestBids } from '../bids/bidders.ts';
import { bidBarrier } from '../bids/bids.ts';
import { draftBids, earlierBids } from '../bids/draft-bids.ts';
import { getTask } from '../messages/task.ts';
import { IS_INACTIVE } from '../participants/check.ts';
import { listRulings } from '../participants/rulings.ts';
import { getProject } from '../projects/projects.ts';
import { now, type Db } from '../sql/connection.ts';
import { storedPeople } from './roster.ts';
import { UNDONE } from './undo.ts';

/** Of a project that is still to be made. */
export function emptySnapshot(currency: string, requests: PrivacyRequest[]): Snapshot {
  return {
    kind: 'roster',
    currency,
    requests,
    covariates: [],
    people: [],
    products: [],
    rulings: [],
    inactive: new Set(),
    selected: new Set(),
    draft: null,
    openAuction: null,
    earlierBids: [],
  };
}

export function takeSnapshot(
  db: Db,
  projectId: number,
  target: ImportTarget,
  requests: PrivacyRequest[] = [],
): Snapshot {
  const { currency, covariates, products } = getProject(db, projectId);
  const pool = { currency, covariates, people: storedPeople(db, projectId), requests };
  if (target.kind === 'outcomes') {
    const outcomes = outcomeOverviews(db, projectId).map((outcome) => ({
      ...outcome,
      values: outcomeValues(db, projectId, outcome.number),
    }));
    return { ...pool, kind: 'outcomes', outcomes };
  }
  const codes = db.prepare<[number], string>(
    `SELECT code FROM participant WHERE project_id = ? AND ${IS_INACTIVE}`,
  );
  const checked = {
    ...pool,
    products,
    rulings: listRulings(db, projectId),
    inactive: new Set(codes.pluck().all(projectId)),
    selected: new Set(latestSelections(db, projectId).keys()),
  };
  if (target.kind === 'bids')
    return {
      ...checked,
      kind: 'bids',
      ...auctionSnapshot(db, { projectId, auction: target.auction }, checked.inactive),
    };
  const draft = latestDraft(db, projectId);
  const open = listAuctions(db, projectId).findLast(({ status }) => status === 'open');
  return {
    ...checked,
    kind: 'roster',
    draft: draft ? { title: draft.title, bids: draftBids(db, { projectId, auction: draft.number }) } : null,
    openAuction: open ? { number: open.number, title: open.title } : null,
    earlierBids: earlierBids(db, projectId),
  };
}

function auctionSnapshot(
  db: Db,
  key: AuctionKey,
  inactive: ReadonlySet<string>,
): Pick<BidsSnapshot, 'standing' | 'barriers' | 'limit' | 'bidding'> {
  const auction = getAuction(db, key);
  const { cap, budget } = auction;
  const limit =
    cap !== null ? { name: 'cap', amount: cap } : budget ? { name: 'budget', amount: budget } : null;
  const barriers = new Map(
    [...inactive].map((code) => [code, `${code} has stopped taking part, or is left out.`]),
  );
  for (const [code, number] of placesHeld(db, key.projectId))
    barriers.set(code, `${code} cannot bid here: they hold a place in auction ${number}.`);
  if (auction.status === 'draft') {
    const bids = [...draftBids(db, key)].map(([code, amount]): [string, StandingBid] => [
      code,
      { amount, source: 'file', at: auction.createdAt },
    ]);
    return { standing: new Map(bids), barriers, limit, bidding: null };
  }
  const bidding = biddingOf(db, key, requireAuction(db, key, 'open'));
  const barrierOf = bidBarrier(db, key);
  for (const code of bidding.members) {
    const barrier = barrierOf(code);
    if (barrier?.isFinal) barriers.set(code, barrier.message);
    else barriers.delete(code);
  }
  return {
    standing: new Map(latestBids(db, key).map(({ code, ...bid }) => [code, bid])),
    barriers,
    limit,
    bidding,
  };
}

function biddingOf(db: Db, key: AuctionKey, { openedAt }: Auction): Bidding {
  const { deadline, surveyAddress } = getTask(db, key);
  const amendments = listAmendments(db, key);
  const members = db
    .prepare<AuctionKey, string>(`SELECT code FROM session_member WHERE ${IN_AUCTION}`)
    .pluck()
    .all(key);
  const latecomers = new Set(amendments.flatMap(({ kind, id }) => (kind === 'enrolled' ? id : [])));
  return {
    openedAt: openedAt ?? now(),
    deadline,
    hasPassedDeadline: deadline !== null && Date.parse(deadline) < Date.now(),
    usesSurvey: Boolean(surveyAddress),
    passcodeSecret: passcodeSecret(db, key),
    otherAuctions: listAuctions(db, key.projectId)
      .filter(({ number, status }) => number !== key.auction && status !== 'draft')
      .map(({ number: auction, title }) => ({ title, secret: passcodeSecret(db, { ...key, auction }) })),
    members: new Set(members),
    invited: new Set(members.filter((code) => !latecomers.has(code))),
    // What an undo took back may well be meant to come in again.
    corrections: amendments.flatMap((one) => (one.kind === 'corrected' && one.reason !== UNDONE ? one : [])),
  };
}
