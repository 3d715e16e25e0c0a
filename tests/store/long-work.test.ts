// What makes a registry quick must change no answer, and whatever is stopped must leave nothing behind.
import Database from 'better-sqlite3';
import fc from 'fast-check';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { turnout } from '../../src-main/bids/bidders.ts';
import { fromParcel, toParcel } from '../../src-main/jobs/parcel.ts';
import { loadPool } from '../../src-main/participants/pool.ts';
import { inTransaction } from '../../src-main/sql/connection.ts';
import { dump } from '../support/dump.ts';
import { listOf } from '../support/pools.ts';
import { startService } from '../support/service.ts';
import { awardedAuction, draftAuction, openWithoutBids, seedStudy } from '../support/study.ts';

describe('a long step that is stopped', () => {
  const PEOPLE = 2300;
  const rows = listOf(PEOPLE, (at) => `P${at},${10 + ((at * 37) % 200) / 10},${20 + ((at * 17) % 45)}`);
  const bytes = Buffer.from(['id,bid,age', ...rows].join('\n'));
  let app, projectId;
  const preview = () =>
    app.call('imports.preview', { projectId, target: { kind: 'roster' }, bytes, choices: {} });

  beforeAll(async () => {
    app = startService();
    projectId = await app.call('projects.create', { name: 'Registry', currency: 'USD' });
  });

  /** Raises the flag as the main thread does, once the step is this far. */
  async function expectNoTrace(name, args, from) {
    const before = dump(app.db);
    const stopFlag = new Int32Array(1);
    const onProgress = ({ fraction }) => (stopFlag[0] ||= Number(fraction >= from));
    await expect(app.call(name, args, { stopFlag, onProgress })).rejects.toThrow('Nothing was changed');
    expect(dump(app.db)).toEqual(before);
  }

  test('leaves no trace, early or late, and can then be done', async () => {
    for (const from of [0, 0.9])
      await expectNoTrace('imports.apply', { token: (await preview()).token }, from);
    const fractions = [];
    const onProgress = ({ fraction }) => fractions.push(fraction);
    await app.call('imports.apply', { token: (await preview()).token }, { onProgress });
    expect(fractions.length).toBeGreaterThan(10);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));

    const key = await draftAuction(app, projectId);
    await expectNoTrace('auctions.open', key, 0.5);
    await expectNoTrace('auctions.runNow', key, 0.9);
    await app.call('auctions.runNow', key);
    expect(await app.call('bids.turnout', key)).toEqual({ mayBid: PEOPLE, haveBid: PEOPLE });
    const { content: text } = await app.call('file.record', key);
    expect(await app.call('records.verify', { text })).toMatchObject({ ok: true });
    expect(JSON.parse(text).openingFingerprint).toBe((await app.call('auctions.get', key)).fingerprint);
  });

  test('keeps a project whose deletion is stopped during the backup before it', async () => {
    const countBackups = () => app.service.database.listBackups().length;
    const before = countBackups();
    const signal = Object.defineProperty(new AbortController().signal, 'aborted', {
      get: () => countBackups() > before,
    });
    await expect(app.call('projects.delete', { projectId }, { signal })).rejects.toThrow('Cancelled');
    expect(await app.call('projects.list')).toHaveLength(1);
  });

  test('does not start if it was still waiting its turn, unless it cannot be stopped', async () => {
    const stopped = { stopFlag: Int32Array.of(1) };
    await expect(app.call('projects.delete', { projectId }, stopped)).rejects.toThrow('Nothing was changed');
    expect(await app.call('projects.list')).toHaveLength(1);
    await app.call('privacy.setStopped', { projectId, code: 'P1', stopped: true }, stopped);
    expect(await app.call('participants.get', { projectId, code: 'P1' })).toMatchObject({ stopped: true });
  });
});

test('the kept pool follows edits, rollbacks and other programs, and outlasts any other write', async () => {
  const app = startService();
  const { projectId } = await seedStudy(app, { count: 3 });
  const pool = () => loadPool(app.db, projectId).pool;
  const first = pool();
  await app.call('draftBids.set', { projectId, auction: 1, code: '001', amount: 5 });
  expect(pool()).toBe(first);

  const setAge = (db, age) =>
    db.exec(`UPDATE participant SET covariates = '[${age},"north"]' WHERE code = '001'`);
  setAge(app.db, 50);
  expect(pool()[0].values).toEqual([50, 'north']);
  const undone = () => {
    setAge(app.db, 60);
    throw new Error(`saw ${pool()[0].values[0]}`);
  };
  expect(() => inTransaction(app.db, undone)).toThrow('saw 60');
  expect(pool()[0].values[0]).toBe(50);

  const other = new Database(join(app.dataFolder, 'cohortbid.sqlite'));
  setAge(other, 70);
  other.close();
  expect(pool()[0].values[0]).toBe(70);
  await app.call('participants.remove', { projectId, codes: ['003'] });
  expect(pool().map(({ id }) => id)).toEqual(['001', '002']);
});

test('the kept counts of an open auction follow bids, rollbacks and other programs', async () => {
  const app = startService();
  const { projectId } = await seedStudy(app, { count: 3 });
  const key = await draftAuction(app, projectId);
  await openWithoutBids(app, key);
  async function counts() {
    const { mayBid, haveBid } = await app.call('bids.turnout', key);
    const { due } = (await app.call('messages.due', key)).find(({ kind }) => kind === 'reminder');
    return { mayBid, haveBid, due };
  }
  expect(await counts()).toEqual({ mayBid: 3, haveBid: 0, due: 3 });
  await app.call('bids.enterSlip', { ...key, code: '001', amount: 500 });
  expect(await counts()).toEqual({ mayBid: 3, haveBid: 1, due: 2 });

  const stop = (db) => db.exec(`UPDATE participant SET stopped = 1 WHERE code = '002'`);
  const undone = () => {
    stop(app.db);
    throw new Error(`saw ${turnout(app.db, key).mayBid}`);
  };
  expect(() => inTransaction(app.db, undone)).toThrow('saw 2');
  expect(await counts()).toEqual({ mayBid: 3, haveBid: 1, due: 2 });

  const other = new Database(join(app.dataFolder, 'cohortbid.sqlite'));
  stop(other);
  other.close();
  expect(await counts()).toEqual({ mayBid: 2, haveBid: 1, due: 1 });
});

test('an award is explained from its own bids, though the work that it waited on was stopped', async () => {
  const app = startService();
  const explained = async (bid) => {
    const { projectId } = await seedStudy(app, { people: { '002': { bid } } });
    const key = { ...(await awardedAuction(app, projectId)), code: '002' };
    const stopped = new AbortController();
    const preparing = app.call('auctions.prepareToExplain', key, { signal: stopped.signal });
    const explaining = app.call('auctions.explain', key);
    stopped.abort();
    await expect(preparing).rejects.toThrow('Cancelled');
    return [(await explaining).headline, await app.call('auctions.winningBid', key)];
  };
  const [headline, threshold] = await explained(3900);
  expect(headline).toContain('$39.00');
  expect(await explained(4100)).toEqual([expect.stringContaining('$41.00 is over the cap'), threshold]);
});

test('a job gets exactly the input that it was sent', () => {
  const value = fc.oneof(fc.double(), fc.string({ maxLength: 2 }), fc.constant(null));
  const person = fc.record(
    { id: fc.string(), values: fc.array(value, { maxLength: 4 }) },
    { noNullPrototype: true },
  );
  fc.assert(
    fc.property(fc.array(person, { minLength: 100, maxLength: 110 }), (roster) => {
      const named = roster.map((one) => ({ ...one, name: 'kept' }));
      const input = [
        { opening: { roster }, named, arms: new Map([['a', 1]]), bytes: Uint8Array.of(1) },
        roster,
      ];
      expect(toParcel(input)[1]).not.toBeInstanceOf(Array);
      expect(fromParcel(structuredClone(toParcel(input)))).toEqual(input);
    }),
    { seed: 1, numRuns: 20 },
  );
});
