import { readFileSync, writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import { shortFingerprint } from '../../src-core/auctions/short-fingerprint.ts';
import { formatMoney } from '../../src-core/money.ts';
import { cohortbid } from '../support/command.ts';
import { pdfPages } from '../support/pdf.ts';
import { passcodeOnSlip, seedStudy } from '../support/study.ts';
import { check } from './support/accessibility.ts';
import { expect, test } from './support/app.ts';
import { choose } from './support/desktop.ts';

const usd = (amount) => formatMoney(amount, 'USD');

async function bidAtKiosk(lab, code, passcode, amount) {
  await lab.fill('Your code', code);
  await lab.fill('Passcode', passcode);
  await lab.press('Continue');
  await lab.fill('Your bid', amount);
  await lab.press('Review my bid');
  await lab.press('Confirm my bid');
  await lab.press('Done');
}

async function typeSlip({ page }, code, amount) {
  await page.getByLabel('Code on the slip').focus();
  for (const text of [code, amount]) {
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  }
}

test('an auction from opening to reissued receipt agrees with its documents to the cent', async ({ lab }) => {
  const { projectId } = await seedStudy(lab, { count: 8 });
  const key = { projectId, auction: 1 };
  let slips, fingerprint;

  await test.step('open, and print the slips', async () => {
    await lab.openProject('Test study');
    await lab.go('Auctions');
    await lab.press('Set up Auction 1');
    await lab.fill('Budget', '100');
    await expect(lab.page.getByText('Without a cap')).toBeVisible();
    await lab.fill('Cap', '35');
    await lab.dropSuggestedRules();
    await choose(lab, 'Change the bids', 'Remove all bids…');
    await lab.press('Remove bids');
    await lab.press('Open for bids');
    await lab.press('Open for bids');
    await expect(lab.page.getByText('0 of 8 people have bid.')).toBeVisible();
    await lab.page.getByText('The rules').click();
    fingerprint = await lab.page.getByText(/^\w{4}-\w{4}-\w{4}$/).innerText();
    await lab.press('Bid slips…');
    const pages = pdfPages(await lab.savePreview());
    expect(pages).toHaveLength(4);
    for (const text of [fingerprint, '$35.00', '$100.00']) expect(pages[3]).toContain(text);
    slips = pages.join(' ');
  });

  await test.step('bid at the kiosk, through a restart', async () => {
    await lab.press('Start kiosk…');
    await lab.fill('Manager PIN', '2468');
    await lab.fill('Repeat the PIN', '2468');
    await lab.press('Start kiosk');
    await lab.fill('Your code', '001');
    await lab.fill('Passcode', passcodeOnSlip(slips, '002'));
    await lab.press('Continue');
    await expect(lab.page.getByRole('alert')).toContainText('do not match');
    await lab.fill('Passcode', passcodeOnSlip(slips, '001'));
    await lab.press('Continue');
    await lab.press('Not sure? Help me find it');
    await expect(lab.page.getByRole('heading', { level: 1 })).toHaveText('Would you take part for $35.00?');
    await lab.press('Type my bid instead');
    await lab.press('Leave without bidding');
    await bidAtKiosk(lab, '001', passcodeOnSlip(slips, '001'), '12.34');

    await lab.restart();
    await bidAtKiosk(lab, '002', passcodeOnSlip(slips, '002'), '9.87');
    await expect(lab.page.locator('body')).not.toContainText(/Made Up|12\.34|9\.87/);
    expect(await lab.app.evaluate(({ Menu }) => Menu.getApplicationMenu().items)).toEqual([]);
    for (const name of ['projects.list', 'bids.page', 'desktop.save', 'desktop.copy']) {
      expect((await lab.reply(name)).failure.message).toContain('kiosk is on');
    }
    await lab.press('Manager');
    await lab.fill('Manager PIN', '1111');
    await lab.press('Leave kiosk');
    await expect(lab.page.getByRole('alert')).toHaveText('That is not the PIN.');
    await lab.fill('Manager PIN', '2468');
    await lab.press('Leave kiosk');
    await expect(lab.page.getByRole('row', { name: /001.*Sealed/ })).toBeVisible();
    await expect(lab.page.locator('body')).not.toContainText(/12\.34|9\.87/);
  });

  await test.step('enter slips by keyboard, and close', async () => {
    for (const [code, amount] of [
      ['003', '11'],
      ['004', '14.50'],
      ['005', '60'],
    ]) {
      await typeSlip(lab, code, amount);
      await expect(lab.page.getByText(new RegExp(`Entered .* for ${code}`))).toBeVisible();
    }
    // A refused slip must not hand its amount to the next one.
    await typeSlip(lab, '06', '9');
    await typeSlip(lab, '007', '1.250');
    await typeSlip(lab, '004', '13.50');
    await expect(lab.page.getByRole('alert')).toHaveText([
      /already bid \(Slip: \$14\.50\)/,
      /two ways/,
      /“9” for “06”/,
    ]);
    await expect(lab.page.getByText('5 of 8 people have bid.')).toBeVisible();
    await lab.page.getByRole('button', { name: 'Replace bid' }).click();
    await expect(lab.page.getByRole('row', { name: /004.*\$13\.50.*changed/ })).toBeVisible();
    await lab.press('Close bidding…');
    await lab.press('Close and award');
    await expect(lab.page.getByText(/^4 people selected/)).toBeVisible();
    await expect(lab.page.getByRole('row', { name: /001.*\$12\.34/ })).toBeVisible();
  });

  await test.step('check the record, and catch a changed bid', async () => {
    const record = await lab.saved(() => lab.press('Export record'));
    expect(cohortbid('verify', record)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(fingerprint),
    });
    const changed = JSON.parse(readFileSync(record, 'utf8'));
    changed.bids.find(({ id }) => id === '005').amount = 5999;
    await lab.go('Auctions');
    await lab.press('Check a record…');
    await lab.page.locator('dialog input[type=file]').setInputFiles(record);
    const dialog = lab.page.getByRole('dialog');
    await expect(dialog).toContainText('record.json agrees with itself');
    const closing = shortFingerprint(changed.closingFingerprint);
    await expect(dialog.getByRole('definition')).toHaveText([fingerprint, closing]);
    for (const [typed, verdict] of [
      [fingerprint, 'a changed bid would leave it the same'],
      ['0000-0000-0000', 'It does not match.'],
      [closing, 'It matches. The rules, bids'],
    ]) {
      await lab.fill('Closing fingerprint on a result message', typed);
      await expect(dialog).toContainText(verdict);
    }
    await check(lab, 'A checked record');
    writeFileSync(record, JSON.stringify(changed));
    await lab.page.locator('dialog input[type=file]').setInputFiles(record);
    await expect(lab.page.getByRole('alert')).toContainText(/does not hold.*005/s);
    await lab.press('Close');
  });

  await test.step('pay at the desk, in bulk and in part; void and reissue', async () => {
    await lab.go('Payments');
    await lab.press('004');
    await choose(lab, 'Mark as', 'Withdrew');
    await lab.fill('They keep', '7.25');
    await lab.fill('Reason', 'Left after one task');
    await lab.press('Save');
    await expect(lab.page.getByText('$7.25 to pay')).toBeVisible();
    await lab.press('Record payment');
    await expect(lab.page.getByRole('status').getByText('Paid $7.25')).toBeVisible();
    await lab.press('Close');
    for (const code of ['002', '003']) await lab.page.getByLabel(`Select ${code}`).check();
    await lab.press('Pay in full…');
    await lab.press('Record payments');
    await lab.page.getByRole('tab', { name: 'Payout desk' }).click();
    await lab.fill('Code or name', '001');
    await lab.press('Record payment');
    await expect(lab.page.getByText('Everyone is settled.')).toBeVisible();
    await lab.page.getByRole('tab', { name: 'Receipts' }).click();
    await lab.press('Issue 4 receipts');
    await expect(lab.page.getByText('4 pages')).toBeVisible();
    await lab.press('Close');
    await lab.page.getByRole('button', { name: /Actions for .*-0001/ }).click();
    await lab.page.getByRole('menuitem', { name: 'Void and reissue…' }).click();
    await lab.fill('Reason', 'Coffee stain');
    await lab.press('Void and reissue');
    expect(pdfPages(await lab.savePreview())).toEqual([expect.stringMatching(/-0005 Replaces \w+-0001/)]);
  });

  await test.step('read the documents back', async () => {
    const books = await lab.call('books.get', key);
    const totals = books.balances;
    const receiptOf = (code) => books.receipts.findLast((receipt) => receipt.code === code).number;
    const lines = books.accounts.map((account) => ({ ...account, receipt: receiptOf(account.code) }));
    expect(totals.paid).toBe((await lab.call('auctions.get', key)).awarded - lines[3].awarded + 725);
    await expect(lab.page.locator('main dl')).toContainText(`Paid ${usd(totals.paid)}`);

    await lab.press('All valid receipts…');
    const receipts = pdfPages(await lab.savePreview());
    expect(receipts).toHaveLength(4);
    for (const { code, receipt, paid } of lines) {
      const text = receipts.find((page) => page.includes(`Receipt number ${receipt}`));
      expect(text).toContain(`Participant code ${code} Name Made Up ${code}`);
      expect(text.match(/\$[\d.]+/g)).toEqual([usd(paid)]);
    }

    await lab.press('Finance log…');
    await lab.press('Show the PDF');
    const log = pdfPages(await lab.savePreview()).join(' ');
    for (const { code, receipt, paid } of lines) expect(log).toContain(`${code} ${receipt} ${usd(paid)}`);
    expect(log).toContain(`Total 4 ${usd(totals.paid)}`);
    expect(log).toContain(`004 1 Withdrew Left after one task ${usd(lines[3].awarded)}`);
    expect(log).toMatch(/Void receipts.*-0001 001.*Coffee stain/);
    expect(log).not.toMatch(/Made Up|12\.34/);

    await lab.press('Finance log…');
    const csv = readFileSync(await lab.saved(() => lab.press('Save CSV')), 'utf8');
    const { data } = Papa.parse(csv, { header: true, skipEmptyLines: true });
    expect(
      data.map(({ id, status, paid, receipt }) => [id, status, Number(paid.replace('.', '')), receipt]),
    ).toEqual([
      ...lines.map(({ code, paid, receipt }) => [code, 'settled', paid, receipt]),
      ['001', 'void', 0, expect.stringMatching(/-0001$/)],
    ]);

    await lab.go('Auctions');
    await lab.press('Auction 1');
    await lab.press(/^Tell/);
    await lab.page
      .getByRole('dialog')
      .getByRole('tab', { name: /^Selected/ })
      .click();
    // 004 withdrew, and must not be told that they have a place.
    await lab.press('Write to all 3');
    await lab.press('Print letters…');
    const notices = pdfPages(await lab.savePreview());
    expect(notices.map((page) => page.match(/\$[\d.]+/)[0])).toEqual(
      lines.slice(0, 3).map(({ awarded }) => usd(awarded)),
    );
    await expect(lab.page.locator('dialog[open]')).toHaveCount(1);
    await lab.page.getByRole('tab', { name: /Not selected/ }).click();
    await lab.press('Print letters…');
    expect(pdfPages(await lab.savePreview())).toEqual([expect.stringMatching(/not selected.*005/)]);
  });
});
