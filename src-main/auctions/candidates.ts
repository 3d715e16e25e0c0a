// Who an auction opened now would hold, and which of a draft's bids it would take.
import type { AuctionKey, Readiness } from '../../src-core/auctions/auction.ts';
import { repeatsMost, type EarlierBids } from '../../src-core/auctions/draft-bids.ts';
import type { Bid } from '../../src-core/auctions/types.ts';
import { splitRoster, type Model } from '../../src-core/design/model.ts';
import { hasBudget } from '../../src-core/payments/balances.ts';
import { latestBids } from '../bids/bidders.ts';
import { draftBids, earlierBids } from '../bids/draft-bids.ts';
import { loadPool, type PoolMember } from '../participants/pool.ts';
import { readBalances } from '../payments/books.ts';
import type { Db } from '../sql/connection.ts';
import { getAuction, listAuctions } from './auctions.ts';
import { placesHeld } from './selections.ts';

/** It never depends on a bid. */
export interface Candidates {
  model: Model;
  /** Also those with a missing covariate, who cannot bid. */
  roster: PoolMember[];
  /** Those of the roster who have every covariate. */
  complete: PoolMember[];
  measured: string[];
  bidders: PoolMember[];
  /** Those who hold a place from another auction, and so cannot bid. */
  held: Map<string, number>;
}

export function findCandidates(db: Db, projectId: number, followUp: boolean): Candidates {
  const { model, pool } = loadPool(db, projectId);
  const held = placesHeld(db, projectId);
  const earlier = new Set(followUp ? held.keys() : []);
  // An earlier measurement still informs after its person stops, but not once it is left out of the analysis.
  const roster = pool.filter(({ id, stopped, leftOut }) => !leftOut && (earlier.has(id) || !stopped));
  const complete = splitRoster(roster, model.covariates).roster;
  return {
    model,
    roster,
    complete,
    measured: complete.filter(({ id }) => earlier.has(id)).map(({ id }) => id),
    bidders: complete.filter(({ id }) => !held.has(id)),
    held,
  };
}

/** The bid of someone with a missing covariate is taken too, and counts if that is filled in while bidding is open. */
export function bidsToTake(db: Db, key: AuctionKey, { roster, held }: Candidates): Bid[] {
  const amounts = draftBids(db, key);
  const bids: Bid[] = [];
  for (const { id } of roster) {
    const amount = amounts.get(id);
    if (amount !== undefined && !held.has(id)) bids.push({ id, amount });
  }
  return bids;
}

export function repeatedAuction(db: Db, projectId: number, bids: readonly Bid[]): EarlierBids | undefined {
  return bids.length === 0
    ? undefined
    : earlierBids(db, projectId).findLast((earlier) => repeatsMost(bids, earlier.bids));
}

/** How many bid at the kiosk in the auction before, which was cancelled, and have no bid in this draft. */
function countSealedOut(db: Db, key: AuctionKey, bidderIds: ReadonlySet<string>): number {
  const last = listAuctions(db, key.projectId).findLast(({ status }) => status !== 'draft');
  if (last?.status !== 'cancelled') return 0;
  const own = draftBids(db, key);
  return latestBids(db, { ...key, auction: last.number }).filter(
    ({ code, amount }) => amount === 'sealed' && bidderIds.has(code) && !own.has(code),
  ).length;
}

export function auctionReadiness(db: Db, key: AuctionKey): Readiness {
  const draft = getAuction(db, key);
  const candidates = findCandidates(db, key.projectId, draft.followUp);
  const { roster, complete, measured, bidders, held } = candidates;
  const balances = readBalances(db, key.projectId);
  const bids = bidsToTake(db, key, candidates);
  const bidderIds = new Set(bidders.map(({ id }) => id));
  return {
    mayBid: bidders.length,
    incomplete: roster.length - complete.length,
    earlierWinners: held.size,
    holdingPlaces: complete.length - measured.length - bidders.length,
    haveBid: bids.filter(({ id }) => bidderIds.has(id)).length,
    droppedBids: draft.draftBids - bids.length,
    sealedOut: countSealedOut(db, key, bidderIds),
    repeats: repeatedAuction(db, key.projectId, bids)?.title ?? null,
    free: hasBudget(balances) ? balances.free : null,
  };
}
