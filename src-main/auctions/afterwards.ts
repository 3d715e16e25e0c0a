// Questions about an award that has been made. Their answers never change, so the dear ones are kept.
import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import { explainPerson, type Explanation } from '../../src-core/auctions/explain.ts';
import { placeIn, type Grounds } from '../../src-core/auctions/grounds.ts';
import type { Hindsight } from '../../src-core/planning/hindsight.ts';
import { unsealedBids } from '../bids/bids.ts';
import type { Context } from '../service/context.ts';
import { scalar, type Db } from '../sql/connection.ts';
import { IN_AUCTION, requireAuction } from './auctions.ts';
import { loadAward } from './awards.ts';
import { loadOpening } from './openings.ts';
import { listSelections } from './selections.ts';

/** Keeps the latest few answers of a database by name. Whoever asks while one is being worked out waits for that. */
function keeper<Value>(most: number): (db: Db, name: string, work: () => Promise<Value>) => Promise<Value> {
  const shelves = new WeakMap<Db, Map<string, Promise<Value>>>();
  return async (db, name, work) => {
    const shelf = shelves.get(db) ?? new Map<string, Promise<Value>>();
    shelves.set(db, shelf);
    // Whoever started it may have stopped it, which says nothing about this call.
    const known = await shelf.get(name)?.catch(() => undefined);
    if (known !== undefined) return known;
    const answer = work();
    shelf.delete(name);
    shelf.set(name, answer);
    for (const old of [...shelf.keys()].slice(0, -most)) shelf.delete(old);
    return answer;
  };
}

/** It covers the roster, the rules, the amendments and the bids, so it names an award across restores and imports. */
function closingFingerprintOf(db: Db, key: AuctionKey): string {
  requireAuction(db, key, 'awarded');
  return scalar<string>(db, `SELECT closing_fingerprint FROM session_result WHERE ${IN_AUCTION}`, key);
}

// A registry's grounds take about 25 MB.
const keptGrounds = keeper<Grounds>(3);
const keptHindsight = keeper<Hindsight>(20);

export function loadGrounds(key: AuctionKey, { db, runJob }: Context): Promise<Grounds> {
  return keptGrounds(db, closingFingerprintOf(db, key), () =>
    runJob('grounds', { opening: loadOpening(db, key), bids: unsealedBids(db, key) }),
  );
}

export async function explain(key: AuctionKey, code: string, context: Context): Promise<Explanation> {
  const { result } = loadAward(context.db, key);
  return explainPerson(await loadGrounds(key, context), result, code);
}

export async function findWinningBid(key: AuctionKey, code: string, context: Context): Promise<string> {
  const grounds = await loadGrounds(key, context);
  const { rules, rows, groups, amounts } = grounds;
  return context.runJob('winningBid', {
    bidding: { rules, rows, groups, amounts },
    person: placeIn(grounds, code),
  });
}

export function loadHindsight(key: AuctionKey, { db, runJob }: Context): Promise<Hindsight> {
  const fingerprint = closingFingerprintOf(db, key);
  const droppedOut = listSelections(db, key.projectId)
    .filter(({ auction, absent }) => auction === key.auction && absent)
    .map(({ code }) => code);
  return keptHindsight(db, JSON.stringify([fingerprint, droppedOut]), () => {
    const { winners, standby, branch } = loadAward(db, key).result;
    const award = { winners, standby, branch };
    return runJob('hindsight', {
      opening: loadOpening(db, key),
      bids: unsealedBids(db, key),
      award,
      droppedOut,
    });
  });
}
