import type { SessionKey } from '../../src-core/api/define.ts';
import type { sessionCalls } from '../../src-core/api/sessions.ts';
import { InputError } from '../../src-core/errors.ts';
import { awardsFile, recordFile } from '../documents/auction-files.ts';
import type { Context, Handlers } from '../service/context.ts';
import { awardSummary, loadAward, storeAward } from '../store/awards.ts';
import { unsealedBids } from '../store/bids.ts';
import { changeCount, inTransaction } from '../store/database.ts';
import { loadOpening, prepareOpening, sessionReadiness, storeOpening } from '../store/openings.ts';
import * as sessions from '../store/sessions.ts';

/** Other calls are answered while a job runs, and an award must not be stored over what they changed. */
async function unlessChanged<Value>(context: Context, job: Promise<Value>): Promise<Value> {
  const { db } = context;
  const before = changeCount(db);
  const value = await job;
  if (context.db === db && changeCount(db) === before) return value;
  throw new InputError('Something was edited while the auction ran, so nothing was awarded. Run it again.');
}

async function closeAndAward(key: SessionKey, context: Context): Promise<void> {
  const { db } = context;
  sessions.requireSession(db, key, 'open');
  const job = context.runJob('award', { opening: loadOpening(db, key), bids: unsealedBids(db, key) });
  storeAward(db, key, await unlessChanged(context, job));
}

async function openAndAward(key: SessionKey, context: Context): Promise<void> {
  const { db } = context;
  const prepared = prepareOpening(db, key, true);
  const { opening, bids } = prepared;
  if (bids.length === 0) throw new InputError('There are no bids on file. Import or type some first.');
  const award = await unlessChanged(context, context.runJob('award', { opening, bids }));
  inTransaction(db, () => {
    storeOpening(db, key, prepared);
    storeAward(db, key, award);
  });
}

export const sessionHandlers: Handlers<typeof sessionCalls> = {
  'sessions.list': ({ projectId }, { db }) => sessions.listSessions(db, projectId),
  'sessions.get': (key, { db }) => sessions.getSession(db, key),
  'sessions.create': ({ projectId, settings }, { db }) => sessions.createDraft(db, projectId, settings),
  'sessions.update': ({ settings, ...key }, { db }) => sessions.updateDraft(db, key, settings),
  'sessions.discard': (key, { db }) => sessions.discardDraft(db, key),
  'sessions.readiness': (key, { db }) => sessionReadiness(db, key),
  'sessions.open': ({ takeBidsOnFile, ...key }, { db }) =>
    storeOpening(db, key, prepareOpening(db, key, takeBidsOnFile)),
  'sessions.close': closeAndAward,
  'sessions.runNow': openAndAward,
  'sessions.cancel': ({ reason, ...key }, { db }) => sessions.cancelSession(db, key, reason),
  'sessions.award': (key, { db }) => awardSummary(db, key),
  'sessions.explain': ({ code, ...key }, { db, runJob }) => {
    const { result } = loadAward(db, key);
    return runJob('explain', { opening: loadOpening(db, key), bids: unsealedBids(db, key), result, code });
  },
  'records.verify': ({ text }, { runJob }) => runJob('verify', text),
  'file.record': (key, { db }) => recordFile(db, key),
  'file.awards': (key, { db }) => awardsFile(db, key),
};
