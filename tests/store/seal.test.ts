import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import { verifyRecord } from '../../src-core/auctions/record.ts';
import { compareFingerprint } from '../../src-core/auctions/record/compare.ts';
import { shortFingerprint } from '../../src-core/auctions/short-fingerprint.ts';
import { placeBid } from '../../src-main/bids/bids.ts';
import { cohortbid } from '../support/command.ts';
import { ALL_ROWS, startService } from '../support/service.ts';
import { draftAuction, seedStudy } from '../support/study.ts';

const SEALED = 1777;
let app, key;
const history = async (lab, { projectId }) =>
  (await lab.call('history.page', { projectId, query: ALL_ROWS })).rows.map(({ event }) => event).join('\n');
const exported = async () => (await app.call('file.project', key)).content;
const importInto = async (lab, bytes) => ({
  projectId: await lab.call('projects.import', { bytes }),
  auction: 1,
});

async function backUp() {
  await app.call('backups.create');
  const [{ name }] = (await app.call('database.status')).backups;
  return () => app.call('backups.restore', { source: name });
}

async function closed(lab, auction) {
  await lab.call('auctions.close', auction);
  const { content } = await lab.call('file.record', auction);
  const checked = verifyRecord(content);
  expect(checked.ok).toBe(true);
  return { ...checked, content, kinds: JSON.parse(content).amendments?.map(({ kind }) => kind) };
}

/** All that the app will show of the sealed bidder. */
async function shown(auction) {
  const about = { ...auction, code: '001' };
  const table = { table: 'bids', format: 'csv', analyses: [], withNames: false };
  const calls = [
    ['bids.history'],
    ['bids.page', { query: ALL_ROWS }],
    ['auctions.explain'],
    ['auctions.winningBid'],
    ['auctions.prepareToExplain'],
    ['file.personalData'],
    ['file.record'],
    ['file.table', table],
  ];
  return JSON.stringify(
    await Promise.all(calls.map(([name, more]) => app.call(name, { ...about, ...more }))),
  );
}
const SEALED_AMOUNT = /\b1777\b|17\.77\b(?!\d)/;

beforeEach(async () => {
  app = startService();
  key = await draftAuction(app, (await seedStudy(app, { count: 5 })).projectId);
  await app.call('auctions.open', key);
  placeBid(app.db, key, { id: '001', amount: SEALED }, 'kiosk');
});
afterEach(() => app.close());

test('a copy cannot be closed beside its original, whose history tells of it', async () => {
  const copy = await importInto(app, await exported());
  await expect(app.call('auctions.close', copy)).rejects.toThrow('also open in the project “Test study”');
  await expect(app.call('auctions.cancel', { ...copy, reason: 'A copy' })).rejects.toThrow(
    'would withdraw the sealed bids',
  );
  expect(await history(app, key)).toContain('A copy was made while it held sealed bids');
  await app.call('projects.delete', key);
  expect((await closed(app, copy)).kinds).toEqual(['copied', 'imported']);
  expect(await shown(copy)).toMatch(SEALED_AMOUNT);
});

test('an open auction still moves to another computer, and both records say that it was copied', async () => {
  const other = startService();
  onTestFinished(() => other.close());
  const there = await closed(other, await importInto(other, await exported()));
  expect([there.kinds, JSON.parse(there.content).bids[0]]).toEqual([
    ['copied', 'imported'],
    { id: '001', amount: SEALED },
  ]);
  expect((await closed(app, key)).cautions).toEqual([
    expect.stringContaining('Closing that copy would show them'),
  ]);
});

test.each([
  ['a restore', async (restore) => (await restore(), key)],
  [
    'an import, its project deleted',
    async (_, file) => (await app.call('projects.delete', key), importInto(app, file)),
  ],
  [
    'an old file put in the database’s place',
    async (_, __, bytes) => {
      app.close();
      writeFileSync(join(app.dataFolder, 'cohortbid.sqlite'), bytes);
      app = startService(app.dataFolder);
      return key;
    },
  ],
])('a cancelled auction’s kiosk bids stay sealed after %s', async (_, bringBack) => {
  const copies = [await backUp(), await exported(), readFileSync(join(app.dataFolder, 'cohortbid.sqlite'))];
  await app.call('auctions.cancel', { ...key, reason: 'A mistake' });
  const back = await bringBack(...copies);
  expect(await app.call('bids.turnout', back)).toEqual({ mayBid: 5, haveBid: 4 });
  placeBid(app.db, back, { id: '002', amount: 888 }, 'kiosk');
  const { kinds, content } = await closed(app, back);
  expect(kinds.slice(-2)).toEqual(['resealed', 'withdrawn']);
  expect(JSON.parse(content).bids[0]).toEqual({ id: '002', amount: 888 });
  expect(await shown(back)).not.toMatch(SEALED_AMOUNT);
});

test('an award that is undone by a restore is in the history and the record, once', async () => {
  const restore = await backUp();
  expect((await closed(app, key)).kinds).toBeUndefined();
  await restore();
  await app.call('database.retry');
  expect(await history(app, key)).toContain('its bids may have been seen');
  expect((await closed(app, key)).kinds).toEqual(['restored', 'seen']);
});

test('a record is compared with the closing fingerprint, and the opening one is not taken for it', async () => {
  const checked = await closed(app, key);
  const [opening, closing] = [checked.fingerprint, checked.closingFingerprint].map(shortFingerprint);
  const typed = [`Closing fingerprint: ${closing}`, checked.closingFingerprint, opening, '0000-0000-0000'];
  expect(typed.map((text) => compareFingerprint(text, checked).verdict)).toEqual([
    'closing',
    'closing',
    'opening',
    'neither',
  ]);
  expect(() => compareFingerprint(closing.slice(0, 9), checked)).toThrow('at least 12');
  const path = join(app.dataFolder, 'record.json');
  writeFileSync(path, checked.content);
  expect([closing, opening].map((text) => cohortbid('verify', path, '--fingerprint', text).status)).toEqual([
    0, 1,
  ]);
});
