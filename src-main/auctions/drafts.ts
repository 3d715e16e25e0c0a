// Which draft a new auction, or a roster's bids, go to.
import {
  auctionSettings,
  type Auction,
  type AuctionKey,
  type AuctionSettings,
} from '../../src-core/auctions/auction.ts';
import { draftSince, latestDraftOf, newDraft } from '../../src-core/auctions/new-draft.ts';
import { draftRulesOf } from '../../src-core/auctions/rules.ts';
import { countVisibleBids } from '../bids/bidders.ts';
import { carryOverBids } from '../bids/draft-bids.ts';
import { getTask, updateTask } from '../messages/task.ts';
import { getPlan } from '../planning/plans.ts';
import { currencyOf } from '../projects/projects.ts';
import { inTransaction, type Db } from '../sql/connection.ts';
import { createDraft, listAuctions, requireAuction, updateDraft } from './auctions.ts';
import { listSelections } from './selections.ts';

export function latestDraft(db: Db, projectId: number): Auction | undefined {
  return latestDraftOf(listAuctions(db, projectId));
}

function suggestedSettings(db: Db, projectId: number): Partial<AuctionSettings> {
  const earlier =
    listAuctions(db, projectId).findLast(({ status }) => status !== 'draft') ?? getPlan(db, projectId);
  return {
    ...newDraft(earlier, currencyOf(db, projectId)),
    followUp: listSelections(db, projectId).length > 0,
  };
}

/** A draft that holds bids and has no budget yet is the one that gets set up, so that its bids are not left behind. */
export function startDraft(db: Db, projectId: number, settings?: Partial<AuctionSettings>): number {
  const waiting = latestDraft(db, projectId);
  if (!waiting || waiting.draftBids === 0 || waiting.budget !== null)
    return createDraft(db, projectId, settings ?? suggestedSettings(db, projectId));
  return settings ? setUpDraft(db, projectId, settings) : waiting.number;
}

/** Replaces all the rules of the latest draft, or else starts one. */
export function setUpDraft(db: Db, projectId: number, settings: Partial<AuctionSettings>): number {
  const auction = latestDraft(db, projectId)?.number;
  if (auction === undefined) return createDraft(db, projectId, settings);
  updateDraft(db, { projectId, auction }, { followUp: false, ...settings, ...draftRulesOf(settings) });
  return auction;
}

/** A draft like a cancelled auction, with those of its bids that are not sealed, unless one has been started since. */
export function redraft(db: Db, key: AuctionKey): number {
  const { projectId } = key;
  return inTransaction(db, () => {
    const cancelled = requireAuction(db, key, 'cancelled');
    const started = draftSince(listAuctions(db, projectId), cancelled);
    if (started) return started.number;
    const settings = auctionSettings.parse(cancelled);
    const draft = { projectId, auction: createDraft(db, projectId, { ...settings, name: '' }) };
    const { description, surveyAddress } = getTask(db, key);
    if (description || surveyAddress) updateTask(db, draft, { description, surveyAddress });
    if (countVisibleBids(db, key) > 0) carryOverBids(db, draft, key.auction);
    return draft.auction;
  });
}
