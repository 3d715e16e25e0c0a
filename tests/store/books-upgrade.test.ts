// Made-up databases that release 1 wrote, each with one of its ledger's faults, and what that release showed of them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { doubtsAbout } from '../../src-core/payments/payouts/doubts.ts';
import { booksOf, PAYPAL, rowsOf, sum, textOf } from '../support/books.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startService } from '../support/service.ts';

const fixtures = new URL('../fixtures/release-1-books/', import.meta.url);
const states = readdirSync(fixtures).flatMap((name) => name.match(/.*(?=\.json$)/) ?? []);

function open(state) {
  const folder = scratchFolder();
  writeFileSync(
    join(folder, 'cohortbid.sqlite'),
    gunzipSync(readFileSync(new URL(`${state}.sqlite.gz`, fixtures))),
  );
  const app = startService(folder);
  const books = booksOf(app, 1);
  return {
    app,
    ...books,
    doubts: async () => (await books.get()).batches.flatMap((batch) => doubtsAbout(batch, 'USD')),
  };
}

test.each(states)('%s keeps every figure, receipt, payout file and export column', async (state) => {
  const then = JSON.parse(readFileSync(new URL(`${state}.json`, fixtures)));
  const books = open(state);
  const { balances, receipts, batches, isBudgetToConfirm } = await books.get();
  const totalOf = (figure) => sum(then.auctions.map(({ totals }) => totals[figure]));
  expect([balances.budget, balances.paid, balances.owed + balances.sending, isBudgetToConfirm]).toEqual([
    15000,
    totalOf('paid'),
    totalOf('outstanding'),
    true,
  ]);
  expect(books.app.db.pragma('foreign_key_check')).toEqual([]);

  const reprints = receipts.map(async ({ number }) => [
    number,
    textOf(await books.call('file.receipts', { numbers: [number] })),
  ]);
  // Days of issue are printed in the local time zone.
  const undated = (pages) => JSON.parse(JSON.stringify(pages).replace(/(Issued|since) \d+ /g, ''));
  expect(undated(Object.fromEntries(await Promise.all(reprints)))).toEqual(undated(then.receipts));
  const files = batches.map(async ({ number, withdrawnAt }) => [
    number,
    withdrawnAt ? null : await books.file(number),
  ]);
  expect(Object.fromEntries(await Promise.all(files))).toEqual(then.payoutFiles);

  const csv = async (name, args) => rowsOf((await books.call(name, { ...args, format: 'csv' })).content);
  expect(await csv('file.table', { table: 'payments', analyses: [] })).toMatchObject(rowsOf(then.payments));
  expect(await csv('file.financeLog')).toMatchObject(
    then.auctions.flatMap(({ financeLog }) => rowsOf(financeLog)),
  );
});

test('a study that overspent says by how much, and can add nothing until its budget covers that', async () => {
  const books = open('overspent');
  expect(await books.balances()).toMatchObject({ overspent: 5751, free: 0, paid: 20751 });
  await expect(books.add((await books.accounts())[0], 'bonus', 100)).rejects.toThrow(
    '$57.51 over its budget, and this needs $58.51',
  );
  await books.raiseBy(5751);
  expect(await books.get()).toMatchObject({
    balances: { overspent: 0, budget: 20751 },
    isBudgetToConfirm: false,
  });
});

test('of two waves that were offered the same money, only one can be awarded', async () => {
  const books = open('two-open-waves');
  await expect(books.call('auctions.close', { auction: 2 })).rejects.toThrow('over its budget');
  await books.call('auctions.cancel', { auction: 3, reason: 'Opened twice' });
  await books.call('auctions.close', { auction: 2 });
  expect(await books.balances()).toMatchObject({ budget: 15000, overspent: 0, reserved: 0 });
});

test('a payment by hand that was also in a file is pointed out, and counts once', async () => {
  const books = open('paid-by-hand-and-in-a-file');
  expect(await books.doubts()).toEqual([expect.stringContaining('Batch 1 lists 001,')]);
  await books.call('payouts.markPaid', { batch: 1, paidOn: '2026-03-03' });
  expect(await books.balances()).toMatchObject({ paid: 12810, owed: 0, sending: 0 });
});

test('the file that would have paid everyone again can be withdrawn, and made for the one who bounced', async () => {
  const books = open('bounced');
  expect(await books.doubts()).toEqual([
    expect.stringContaining('Batch 2 lists 002, 004, 006, 009 and 012,'),
  ]);
  await books.call('payouts.withdraw', { batch: 2, baseRewardsToo: false });
  expect(
    (await books.file(await books.call('payouts.create', { choices: PAYPAL }))).match(/^[^,]+,[^,]+/gm),
  ).toEqual(['p001@example.org,19.46']);
});

test('a part payment stays settled, unless the manager undoes the reduction', async () => {
  const books = open('part-paid');
  const [first] = await books.accounts();
  expect(first).toMatchObject({ paid: 1000, owed: 0 });
  await books.call('payments.undo', { entry: first.entries.at(-1).number, reason: 'The rest is due' });
  expect(await books.account(first)).toMatchObject({ paid: 1000, owed: 946 });
});

test('a base reward that was never recorded is pointed out', async () => {
  expect(await open('base-reward-above-award').doubts()).toEqual([
    expect.stringContaining('paid $5.81 more than was recorded'),
  ]);
});

test('when a Prolific bonus bounces, the base reward beside it stays paid', async () => {
  const books = open('base-reward-above-award');
  const {
    payments: [payment],
    ...second
  } = (await books.accounts())[1];
  await books.call('payouts.bounce', { payment: payment.number, reason: 'Not found' });
  expect(await books.account(second)).toMatchObject({ awarded: 2139, paid: 2000, owed: 139 });
});

test('when a no-show’s fee bounces, it is owed again', async () => {
  const books = open('part-paid');
  const {
    payments: [payment],
    ...noShow
  } = (await books.accounts())[1];
  await books.call('payouts.bounce', { payment: payment.number, reason: 'Not found' });
  expect(await books.account(noShow)).toMatchObject({ attendance: 'no-show', paid: 0, owed: 500 });
});

test('withdrawing a repeated batch leaves its money on its way in the first', async () => {
  const books = open('exported-twice');
  await books.call('payouts.withdraw', { batch: 2, baseRewardsToo: false });
  expect([await books.doubts(), await books.balances()]).toMatchObject([[], { owed: 0, sending: 12810 }]);
  await books.call('payouts.markPaid', { batch: 1, paidOn: '2026-03-03' });
  expect(await books.balances()).toMatchObject({ paid: 12810, sending: 0 });
});
