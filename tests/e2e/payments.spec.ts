import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { awardedStudy, prolificId } from '../support/books.ts';
import { pdfPages } from '../support/pdf.ts';
import { scratchFolder } from '../support/scratch.ts';
import { MADE_UP_IBANS } from '../support/study.ts';
import { check } from './support/accessibility.ts';
import { expect, test } from './support/app.ts';
import { choose } from './support/desktop.ts';

const tab = (lab, name) => lab.page.getByRole('tab', { name }).click();
const totals = (lab) => lab.page.locator('main dl');

async function openPayments(lab, options, settings) {
  const books = await awardedStudy(lab, options, settings);
  await lab.openProject('Test study');
  await lab.go('Payments');
  return books;
}

test('the desk finds someone by name, adds expenses past the budget, and pays in two parts', async ({
  lab,
}) => {
  const { page } = lab;
  await openPayments(lab, { people: { '002': { name: 'Zoë Madeup' } } });
  await tab(lab, 'Payout desk');
  await lab.fill('Code or name', 'nobody');
  await expect(page.getByRole('alert')).toContainText('Nobody who was selected matches');
  await lab.fill('Code or name', 'madeup zoe');
  await expect(page.getByText('$21.39 to pay')).toBeVisible();

  await choose(lab, 'Other amounts', 'Add expenses');
  await lab.fill('Amount', '30');
  await lab.press('Add');
  await expect(page.getByRole('dialog').last()).toContainText('has $21.90 free, and this needs $8.10 more');
  await lab.press('Raise it and go on');
  await expect(page.getByRole('alert')).toHaveText('Say why the budget changes.');
  await lab.fill('Reason', 'Train fare');
  await lab.press('Raise it and go on');
  await expect(totals(lab)).toContainText('Budget $158.10 Free $0.00');

  await choose(lab, 'Other amounts', 'Pay part now');
  await lab.fill('Amount paid', '40');
  await lab.press('Record payment');
  await expect(page.getByText('$11.39 to pay')).toBeVisible();
  await lab.press('Record payment');
  await expect(page.getByRole('status').getByText('Paid $51.39')).toBeVisible();
  await choose(lab, 'Actions for “Paid: $40.00”', 'Show the receipt');
  expect(pdfPages(await lab.savePreview())).toEqual([
    expect.stringMatching(/Travel and other expenses \$30\.00.* Award \$10\.00/),
  ]);

  await choose(lab, 'Actions for “Paid: $40.00”', 'Recorded by mistake');
  await lab.fill('Reason', 'It was a voucher');
  await lab.press('Undo');
  await expect(page.getByText('$40.00 to pay')).toBeVisible();
  await tab(lab, 'Receipts');
  await expect(page.getByRole('cell', { name: 'Void It was a voucher' })).toBeVisible();
  await tab(lab, 'Journal');
  await expect(page.getByRole('cell', { name: 'Reversed' })).toHaveCount(2);
});

test('a SEPA file is made and paid, and one of its lines bounces', async ({ lab }) => {
  const [first, second, own] = MADE_UP_IBANS;
  const books = await openPayments(lab, {
    currency: 'EUR',
    people: { '001': { iban: first }, '002': { iban: second } },
  });
  await books.mark(books.winners, 'took-part');
  await tab(lab, 'Payout files');
  await lab.press('Make a payout file…');
  await lab.page.getByRole('radio', { name: /^SEPA/ }).check();
  await lab.fill('Paying account’s name', 'Made-up lab');
  await lab.fill('Paying account’s IBAN', own.slice(0, -1));
  await lab.press('Record batch and save…');
  await expect(lab.page.getByRole('alert')).toContainText('too few characters');
  await lab.fill('Paying account’s IBAN', own);
  const xml = readFileSync(await lab.saved(() => lab.press('Record batch and save…')), 'utf8');
  expect(xml).toContain('<CtrlSum>40.85</CtrlSum>');
  await expect(totals(lab)).toContainText('On its way €40.85');

  await lab.press('Mark as paid…');
  await lab.press('Mark as paid');
  await expect(totals(lab)).toContainText('Paid €40.85');
  await lab.press('Batch 1: SEPA');
  await lab.press('The payment to 002 bounced');
  await lab.fill('Reason', 'Account closed');
  await lab.press('Mark as bounced');
  await expect(totals(lab)).toContainText('Paid €19.46');
  await lab.press('Save again…');
  expect(readFileSync(await lab.saved(() => lab.press('Save again')), 'utf8')).toBe(xml);
});

test('a Prolific list goes to the clipboard, and the log breaks neither its long codes nor an amount', async ({
  lab,
}) => {
  const people = { '001': { code: prolificId(1) }, '002': { code: 'P00001' } };
  const books = await openPayments(lab, { count: 2, people }, { budget: 900_000, cap: 250_000 });
  await books.mark(books.winners, 'took-part');
  for (const item of ['expenses', 'bonus'])
    for (const winner of books.winners) await books.add(winner, item, 100_000);
  await tab(lab, 'Payout files');
  await lab.press('Make a payout file…');
  await lab.page.getByRole('radio', { name: /^Prolific/ }).check();
  await lab.fill('Base reward', '9');
  await expect(lab.page.getByText('$4,491.00 to 1 person.')).toBeVisible();
  await lab.press('Record batch and copy');
  await expect
    .poll(() => lab.app.evaluate(({ clipboard }) => clipboard.readText()))
    .toBe(`${prolificId(1)},4491.00\r\n`);

  await books.call('payouts.markPaid', { batch: 1, paidOn: '2026-03-02' });
  const payments = await books.pay([books.winners[0]], { reference: 'A long reference. '.repeat(10) });
  await books.call('receipts.issue', { payments: [1, 2, ...payments] });
  await lab.press('Finance log…');
  await lab.press('Show the PDF');
  const words = pdfPages(await lab.savePreview())
    .join(' ')
    .split(' ');
  expect(words).toEqual(
    expect.arrayContaining([prolificId(1), 'P00001', '$4,491.00', '$4,500.00', '$9,000.00']),
  );
});

test('an award with a mistyped budget is voided', async ({ lab }) => {
  await openPayments(lab, {}, { budget: 600_000 });
  await lab.go('Auctions');
  await lab.press('Auction 1');
  await choose(lab, 'More for this auction', 'Void the award');
  await lab.fill('Reason', '6000 typed for 600');
  await lab.press('Void the award');
  await expect(lab.page.getByText('This award was voided')).toBeVisible();
  await lab.go('Payments');
  await expect(lab.page.getByText('Nobody to pay yet')).toBeVisible();
});

test('a study that release 1 overspent says so, and asks for its budget once', async ({ unstarted: lab }) => {
  const dataDir = scratchFolder();
  writeFileSync(
    join(dataDir, 'cohortbid.sqlite'),
    gunzipSync(readFileSync('tests/fixtures/release-1-books/overspent.sqlite.gz')),
  );
  await lab.start({ dataDir });
  await lab.openProject('Made-up study');
  await lab.go('Payments');
  await expect(lab.page.getByRole('alert')).toContainText('This study is $57.51 over its budget');
  await lab.press('Raise the budget…');
  await lab.fill('Reason', 'Covered by the department');
  await lab.press('Save');
  await expect(totals(lab)).toContainText('Budget $207.51 Free $0.00');
  await expect(lab.page.locator('main').getByText(/budget/)).toHaveCount(0);
});

test('ticks that a filter hides are pointed out, and a payment names whom it is for', async ({ lab }) => {
  const { page } = lab;
  const { winners } = await awardedStudy(lab);
  const [first, second] = winners.map(({ code }) => code).sort();
  const notice = page.getByText('1 other row is ticked, out of view.');
  await lab.openProject('Test study');
  await lab.go('Payments');
  await page.getByLabel(`Select ${first}`).check();
  await expect(notice).toHaveCount(0);
  await page.getByRole('searchbox').fill(`Made Up ${second}`);
  await expect(notice).toBeVisible();
  await page.getByLabel(`Select ${second}`).check();
  await check(lab, 'Hidden ticks');
  await lab.press('Pay in full…');
  await expect(page.getByRole('dialog')).toContainText(`${first} and ${second}`);
  await lab.press('Cancel');
  await lab.press('Untick it');
  await expect(notice).toHaveCount(0);
  await expect(page.getByText('1 ticked')).toBeVisible();
  await expect(page.getByLabel(`Select ${second}`)).toBeChecked();
});
