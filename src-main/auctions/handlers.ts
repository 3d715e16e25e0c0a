import type { auctionCalls } from '../../src-core/api/auctions.ts';
import { InputError } from '../../src-core/errors.ts';
import type { Handlers } from '../service/context.ts';
import { inStage } from '../sql/pace.ts';
import { explain, findWinningBid, loadGrounds } from './afterwards.ts';
import { amendRoster, pendingChanges } from './amend.ts';
import { checkReason, listAmendments, listSealEvents } from './amendments.ts';
import * as auctions from './auctions.ts';
import { awardSummary, voidAward } from './awards.ts';
import { auctionReadiness } from './candidates.ts';
import { closeAndAward, openAndAward } from './closing.ts';
import { redraft, startDraft } from './drafts.ts';
import { awardsFile, recordFile } from './files.ts';
import { prepareOpening, storeOpening } from './openings.ts';
import { checkOnlyOpenCopy, settleSeals } from './seal.ts';

export const auctionHandlers: Handlers<typeof auctionCalls> = {
  'auctions.list': ({ projectId }, { db }) => auctions.listAuctions(db, projectId),
  'auctions.get': (key, { db }) => auctions.getAuction(db, key),
  'auctions.create': ({ projectId, settings }, { db }) => startDraft(db, projectId, settings),
  'auctions.update': ({ settings, ...key }, { db }) => auctions.updateDraft(db, key, settings),
  'auctions.discard': (key, { db }) => auctions.discardDraft(db, key),
  'auctions.readiness': (key, { db }) => auctionReadiness(db, key),
  'auctions.open': (key, { db }) => inStage(0.3, 1, () => storeOpening(db, key, prepareOpening(db, key))),
  'auctions.close': closeAndAward,
  'auctions.runNow': openAndAward,
  'auctions.cancel': ({ reason, ...key }, { db, dataFolder }) => {
    checkOnlyOpenCopy(db, key, 'cancelling');
    auctions.cancelAuction(db, key, reason);
    settleSeals(db, dataFolder);
  },
  'auctions.redraft': (key, { db }) => redraft(db, key),
  'auctions.void': ({ reason, ...key }, { db }) => voidAward(db, key, reason),
  'auctions.award': (key, { db }) => awardSummary(db, key),
  'auctions.explain': ({ code, ...key }, context) => explain(key, code, context),
  'auctions.winningBid': ({ code, ...key }, context) => findWinningBid(key, code, context),
  'auctions.prepareToExplain': async (key, context) => void (await loadGrounds(key, context)),
  'amendments.list': (key, { db }) => listAmendments(db, key),
  'amendments.sealEvents': (key, { db }) => listSealEvents(db, key),
  'amendments.pending': (key, { db }) => pendingChanges(db, key),
  'amendments.make': ({ codes, reason, ...key }, { db }) => {
    checkReason(db, key.projectId, reason);
    const wanted = new Set(codes);
    if (amendRoster(db, key, ({ id }) => wanted.has(id) && reason).length === 0)
      throw new InputError('The auction already has these people and their details.');
  },
  'records.verify': ({ text }, { runJob }) => runJob('verify', text),
  'file.record': (key, { db }) => recordFile(db, key),
  'file.awards': (key, { db }) => awardsFile(db, key),
};
