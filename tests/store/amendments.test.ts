import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { verifyRecord } from '../../src-core/auctions/record.ts';
import { placeBid } from '../../src-main/bids/bids.ts';
import { draftBids } from '../../src-main/bids/draft-bids.ts';
import { startService } from '../support/service.ts';
import { draftAuction, seedStudy } from '../support/study.ts';

let app, key;
const call = (name, args = {}) => app.call(name, { ...key, ...args });
const record = async () => JSON.parse((await call('file.record')).content);
const verify = (json) => verifyRecord(JSON.stringify(json));

async function setValues(code, values) {
  await call('participants.update', {
    code,
    form: { ...(await call('participants.get', { code })), values },
  });
}

beforeEach(async () => {
  app = startService();
  const { projectId } = await seedStudy(app, { count: 8, people: { '003': { name: 'Zelda Made-Up' } } });
  key = await draftAuction(app, projectId, { step: 50 });
  await call('auctions.open');
});
afterEach(() => app.close());

async function amendAndClose() {
  await call('participants.add', {
    form: { code: 'late', name: '', email: '', phone: '', values: ['90', 'west'] },
  });
  await setValues('002', ['73', 'south']);
  expect(await call('amendments.pending')).toEqual([
    { kind: 'corrected', id: '002', column: 'age', from: 37, to: 73 },
    { kind: 'enrolled', id: 'late', values: [90, 'west'] },
  ]);
  await call('amendments.make', { codes: ['002'], reason: 'Digits swapped' });
  await call('amendments.make', { codes: ['late'], reason: 'Wrote in late' });
  await call('bids.enterSlip', { code: 'late', amount: 500 });
  await call('bids.withdraw', { code: '003', reason: 'Zelda is away that week' });
  await call('auctions.close');
}

test('amendments are in the record under the closing fingerprint, and leave the opening as it was', async () => {
  const { fingerprint } = await call('auctions.get');
  await amendAndClose();
  const json = await record();
  expect(json).toMatchObject({
    formatVersion: 3,
    rulesVersion: 2,
    openingFingerprint: fingerprint,
    closingFingerprint: (await call('auctions.award')).closingFingerprint,
  });
  expect(json.amendments.map(({ id, reason }) => `${id}: ${reason}`)).toEqual([
    '002: Digits swapped',
    'late: Wrote in late',
    '003: Zelda is away that week',
  ]);
  expect([json.roster.length, json.winners.at(-1).id]).toEqual([8, 'late']);
  expect(verify(json)).toMatchObject({
    ok: true,
    message: expect.stringContaining('1 person enrolled, 1 value corrected and 1 bid withdrawn'),
  });

  const tampered = (edit) => {
    const copy = structuredClone(json);
    edit(copy);
    return verify(copy);
  };
  for (const [edit, message] of [
    [({ amendments }) => (amendments[0].to = 37), 'Amendment 1 was changed.'],
    [({ amendments }) => (amendments[1].reason = 'Other'), 'The reason for amendment 2 was changed.'],
    [({ amendments }) => amendments.pop(), 'Amendment 3 was removed.'],
    [
      (copy) => [copy.amendments, copy.checks.amendments].forEach((list) => list.pop()),
      'The bids and amendments do not match the closing fingerprint.',
    ],
  ])
    expect(tampered(edit)).toMatchObject({ ok: false, message });
});

test('an erasure takes out a reason that names the person, and the record still verifies', async () => {
  await expect(call('bids.withdraw', { code: '003', reason: 'Zelda Made-Up rang' })).rejects.toThrow(
    'Call them 003',
  );
  await amendAndClose();
  const before = await record();
  await call('privacy.erase', { code: '003' });
  const after = await record();
  expect([app.db.serialize().includes('Zelda'), after.amendments[2].reason]).toEqual([false, null]);
  expect(verify(after)).toMatchObject({
    ok: true,
    closingFingerprint: before.closingFingerprint,
    message: expect.stringContaining('erased from 1'),
  });
});

test('a value can be cleared and filled in again, and the bid waits for it', async () => {
  for (const [age, mayBid] of [
    ['', 7],
    ['20', 8],
  ]) {
    await setValues('001', [age, 'north']);
    await call('amendments.make', { codes: ['001'], reason: 'Checked' });
    expect(await call('bids.turnout')).toEqual({ mayBid, haveBid: mayBid });
  }
  await expect(call('amendments.make', { codes: ['001'], reason: 'Again' })).rejects.toThrow('already has');
});

test('stopping leaves its trace, and nothing can be amended after the close or behind the record', async () => {
  await call('privacy.setStopped', { code: '001', stopped: true });
  await expect(call('covariates.rename', { name: 'age', newName: 'years' })).rejects.toThrow(
    'until it closes',
  );
  expect(() => app.db.exec(`UPDATE session_member SET may_bid = 0`)).toThrow('frozen');
  await call('auctions.close');
  expect((await record()).amendments).toMatchObject([
    { kind: 'withdrawn', id: '001', reason: 'Stopped taking part' },
  ]);
  await setValues('002', ['73', 'south']);
  await expect(call('amendments.make', { codes: ['002'], reason: 'Late' })).rejects.toThrow(
    'already awarded',
  );
  for (const sql of [
    `UPDATE amendment SET reason = 'x'`,
    `UPDATE amendment SET code = '002'`,
    'DELETE FROM amendment',
  ])
    expect(() => app.db.exec(sql)).toThrow('cannot be changed');
});

describe('bids have one home', () => {
  test('thirteen typed at the amounts of the last wave all count', async () => {
    const { projectId, codes } = await seedStudy(app, { count: 16 });
    key = await draftAuction(app, projectId, { seats: 3 });
    const amounts = draftBids(app.db, key);
    await call('auctions.runNow');
    const winners = (await call('auctions.award')).winners.map(({ id }) => id);
    key = await draftAuction(app, projectId, { followUp: true });
    for (const code of codes.filter((one) => !winners.includes(one)))
      await call('draftBids.set', { code, amount: amounts.get(code) });
    expect(await call('auctions.readiness')).toMatchObject({ haveBid: 13, repeats: 'Auction 1' });
    await call('books.setBudget', { budget: 50_000, reason: 'More' });
    await call('auctions.runNow');
    expect((await call('auctions.award')).eligible).toBe(13);
  });

  test('a cancelled wave starts again with its rules and bids, but for the sealed ones', async () => {
    placeBid(app.db, key, { id: '001', amount: 777 }, 'kiosk');
    await call('auctions.cancel', { reason: 'Wrong cap' });
    key = { ...key, auction: await call('auctions.redraft') };
    expect(await call('auctions.get')).toMatchObject({ number: 2, budget: 15000, step: 50, draftBids: 7 });
    expect(draftBids(app.db, key).has('001')).toBe(false);
  });
});
