import type { bidCalls } from '../../src-core/api/bids.ts';
import { checkReason } from '../auctions/amendments.ts';
import { resolveCode } from '../participants/participants.ts';
import type { Handlers } from '../service/context.ts';
import { bidderReader, biddersPage, bidHistoryReader, incompleteBidders, turnout } from './bidders.ts';
import { placeBid, withdrawBid } from './bids.ts';
import * as drafts from './draft-bids.ts';
import { bidSlipsFile } from './slips.ts';

export const bidHandlers: Handlers<typeof bidCalls> = {
  'bids.page': ({ query, ...key }, { db }) => biddersPage(db, key, query),
  'bids.turnout': (key, { db }) => turnout(db, key),
  'bids.incomplete': (key, { db }) => incompleteBidders(db, key),
  'bids.find': ({ code, ...key }, { db }) =>
    bidderReader(db, key)(resolveCode(db, key.projectId, code) ?? code),
  'bids.history': ({ code, ...key }, { db }) => bidHistoryReader(db, key)(code),
  'bids.enterSlip': ({ code, amount, ...key }, { db }) => placeBid(db, key, { id: code, amount }, 'slip'),
  'bids.withdraw': ({ code, reason, ...key }, { db }) => {
    checkReason(db, key.projectId, reason);
    withdrawBid(db, key, code, reason);
  },
  'draftBids.page': ({ query, ...key }, { db }) => drafts.draftBiddersPage(db, key, query),
  'draftBids.set': ({ code, amount, ...key }, { db }) => drafts.typeDraftBid(db, key, code, amount),
  'draftBids.clear': (key, { db }) => drafts.removeDraftBids(db, key),
  'draftBids.offers': (key, { db }) => drafts.bidOffers(db, key),
  'draftBids.carryOver': ({ from, ...key }, { db }) => drafts.carryOverBids(db, key, from),
  'file.bidSlips': ({ codes, ...key }, { db }) => bidSlipsFile(db, key, codes),
};
