// Runs an auction's mechanism in a worker, and stores what it awards.
import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import { openingText } from '../../src-core/auctions/fingerprint.ts';
import type { DecidedAward } from '../../src-core/auctions/results/award.ts';
import type { Bid, Opening } from '../../src-core/auctions/types.ts';
import { InputError } from '../../src-core/errors.ts';
import { unsealedBids, withdrawBid } from '../bids/bids.ts';
import type { Context } from '../service/context.ts';
import { changeCount, inTransaction } from '../sql/connection.ts';
import { inStage } from '../sql/pace.ts';
import { requireAuction } from './auctions.ts';
import { storeAward } from './awards.ts';
import { loadOpening, prepareOpening, storeOpening } from './openings.ts';
import { checkOnlyOpenCopy, settleSeals } from './seal.ts';
import { placesHeld } from './selections.ts';

/** Roughly how much of the work is done when the job ends. */
const DECIDED = 0.8;

/** Other calls are answered while the job runs, and an award must not be stored over what they changed. */
async function decide(context: Context, opening: Opening, bids: Bid[]): Promise<DecidedAward> {
  const { db } = context;
  const before = changeCount(db);
  const award = await context.runJob('award', { opening, bids }, ({ fraction }) =>
    context.report({ fraction: fraction * DECIDED }),
  );
  if (context.db === db && changeCount(db) === before) return award;
  throw new InputError('Something was edited while the auction ran, so nothing was awarded. Run it again.');
}

export async function closeAndAward(key: AuctionKey, context: Context): Promise<void> {
  const { db } = context;
  requireAuction(db, key, 'open');
  settleSeals(db, context.dataFolder);
  checkOnlyOpenCopy(db, key, 'closing');
  // Another wave may have given some of the bidders a place since they bid.
  const held = placesHeld(db, key.projectId);
  const placed = unsealedBids(db, key);
  const bids = placed.filter(({ id }) => !held.has(id));
  const award = await decide(context, loadOpening(db, key), bids);
  inTransaction(db, () => {
    for (const { id } of placed)
      if (held.has(id)) withdrawBid(db, key, id, `Has a place in auction ${held.get(id)}`);
    storeAward(db, key, award);
  });
  settleSeals(db, context.dataFolder);
}

export async function openAndAward(key: AuctionKey, context: Context): Promise<void> {
  const { db } = context;
  const prepared = prepareOpening(db, key);
  const { opening, bids } = prepared;
  if (bids.length === 0)
    throw new InputError('This draft has no bids that could count. Import or type some first.');
  const deciding = decide(context, opening, bids);
  const text = openingText(opening);
  const award = await deciding;
  inTransaction(db, () => {
    inStage(DECIDED, 1, () => storeOpening(db, key, prepared, text));
    storeAward(db, key, award);
  });
}
