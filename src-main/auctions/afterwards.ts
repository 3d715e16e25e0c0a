// Questions about an award that has been made. Their answers never change, so the dear ones are kept.
import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import { explainPerson, type Explanation } from '../../src-core/auctions/explain.ts';
import { placeIn, type Grounds } from '../../src-core/auctions/grounds.ts';
import type { Hindsight } from '../../src-core/planning/hindsight.ts';
import { unsealedBids } from '../bids/bids.ts';
import type { Context } from '../service/context.ts';
import { keeper } from '../service/keeper.ts';
import { scalar, type Db } from '../sql/connection.ts';
import { IN_AUCTION, requireAuction } from './auctions.ts';
import { loadAward } from './awards.ts';
import { loadOpening } from './openings.ts';
import { listSelections } from './selections.ts';

/** It covers the roster, the rules, the amendments and the bids, so it names an award across restores and imports. */
function closingFingerprintOf(db: Db, key: AuctionKey): string {
  requireAuction(db, key, 'awarded');
  return scalar<string>(db, `SELECT closing_fingerprint FROM session_result WHERE ${IN_AUCTION}`, key);
}

// A registry's grounds take about 25 MB.
const keptGrounds = keeper<Grounds>(3);
const keptHindsight = keeper<Hindsight>(20);

export function loadGrounds(key: AuctionKey, context: Context): Promise<Grounds> {
  const { db, runJob } = context;
  return keptGrounds(context, closingFingerprintOf(db, key), () =>
    runJob('grounds', { opening: loadOpening(db, key), bids: unsealedBids(db, key) }),
  );
}

export async function explain(key: AuctionKey, code: string, context: Context): Promise<Explanation> {
  const { result } = loadAward(context.db, key);
  const sql =
    'SELECT count(*) FROM place WHERE project_id = @projectId AND auction = @auction AND code = @code';
  const hasPlace = scalar(context.db, sql, { ...key, code }) > 0;
  return explainPerson(await loadGrounds(key, context), result, code, hasPlace);
}

export async function findWinningBid(key: AuctionKey, code: string, context: Context): Promise<string> {
  const grounds = await loadGrounds(key, context);
  const { rules, rows, groups, amounts } = grounds;
  return context.runJob('winningBid', {
    bidding: { rules, rows, groups, amounts },
    person: placeIn(grounds, code),
  });
}

export function loadHindsight(key: AuctionKey, context: Context): Promise<Hindsight> {
  const { db, runJob } = context;
  const fingerprint = closingFingerprintOf(db, key);
  const droppedOut = listSelections(db, key.projectId)
    .filter(({ auction, absent }) => auction === key.auction && absent)
    .map(({ code }) => code);
  return keptHindsight(context, JSON.stringify([fingerprint, droppedOut]), (report) => {
    const { winners, standby, branch } = loadAward(db, key).result;
    const auction = { opening: loadOpening(db, key), bids: unsealedBids(db, key) };
    return runJob('hindsight', { ...auction, award: { winners, standby, branch }, droppedOut }, report);
  });
}
