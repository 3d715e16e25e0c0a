import { readFileSync } from 'node:fs';
import { awardedStudy, booksOf } from '../support/books.ts';
import { pdfPages, pdfPaper } from '../support/pdf.ts';
import { awardedAuction, seedStudy } from '../support/study.ts';
import { expect, test } from './support/app.ts';

const save = (lab, call, args) =>
  lab.call('desktop.save', { call, args }).then((name) => `${lab.exportDir}/${name}`);

async function paidStudy(lab, options, settings) {
  const { projectId } = await seedStudy(lab, options);
  const key = await awardedAuction(lab, projectId, settings);
  const books = booksOf(lab, projectId);
  const payments = await books.pay(await books.accounts(), { reference: '=1+1' });
  return { key, projectId, numbers: await books.call('receipts.issue', { payments }) };
}

test('a previewed PDF is saved as it was shown, unless its contents have changed since', async ({ lab }) => {
  const { projectId, numbers } = await paidStudy(lab, { count: 3 });
  const request = { call: 'file.receipts', args: { projectId, numbers } };
  const printings = await lab.app.evaluateHandle(({ app }) => {
    const counter = { count: 0, stop: () => app.off('browser-window-created', count) };
    const count = () => counter.count++;
    app.on('browser-window-created', count);
    return counter;
  });
  // Save can be pressed while the preview is still being laid out.
  const [shown, saved] = await Promise.all([
    lab.call('desktop.preview', request),
    save(lab, request.call, request.args),
  ]);
  expect(readFileSync(saved).equals(shown)).toBe(true);
  expect(await printings.evaluate(({ count, stop }) => stop() && count)).toBe(1);

  await lab.call('desktop.preview', request);
  await lab.call('preferences.update', { printNames: false });
  const [page] = pdfPages(await save(lab, request.call, request.args));
  expect(page).toContain('Participant code 001');
  expect(page).not.toContain('Made Up');
});

for (const [currency, paper, size, amount] of [
  ['JPY', 'A4', 'A4', '¥3,250'],
  ['KWD', 'Letter', 'letter', 'KWD 3.250'],
]) {
  test(`receipts in ${currency} on ${paper} print every script and the right decimals`, async ({ lab }) => {
    const names = ['Zoë Ñandú Łąka', '例示 太郎', 'Пример Примеров', '예시 이름', 'مثال'];
    const people = Object.fromEntries(names.map((name, index) => [`00${index + 1}`, { name, bid: 100 }]));
    await lab.call('preferences.update', { paper });
    const { projectId, numbers } = await paidStudy(
      lab,
      { count: 5, currency, people },
      { budget: 90_000, cap: 3250 },
    );
    const path = await save(lab, 'file.receipts', { projectId, numbers });
    const pages = pdfPages(path).map((page) => page.normalize('NFKC'));
    expect(pages).toHaveLength(5);
    names.forEach((name, index) => {
      expect(pages[index]).toContain(name);
      expect(pages[index]).toContain(`${amount} `);
    });
    expect(pdfPaper(path)).toBe(size);

    await lab.call('preferences.update', { printNames: false });
    expect(pdfPages(await save(lab, 'file.receipts', { projectId, numbers }))[0]).not.toContain('Zoë');
  });
}

test('markup and formulas stay text on screen, in PDFs and in CSV files', async ({ lab }) => {
  const markup = '<b>=1+1</b>';
  const people = { '001': { name: markup }, '002': { code: '=1+1', name: '=1+1', values: ['30', '=1+1'] } };
  const { key, projectId, numbers } = await paidStudy(lab, { count: 2, name: markup, people });
  await lab.call('projects.update', { projectId, fundCode: '=1+1' });

  await lab.openProject('<b>=1\\+1</b>');
  for (const screen of ['Participants', 'Payments']) {
    await lab.go(screen);
    await expect(lab.page.getByRole('cell', { name: markup, exact: true })).toBeVisible();
    await expect(lab.page.locator('b')).toHaveCount(0);
  }
  await lab.press('Copy People to pay');
  await expect(lab.page.getByText('Copied 2 rows')).toBeVisible();
  const copied = await lab.app.evaluate(({ clipboard }) => clipboard.readText());
  expect(copied).toContain("'=1+1\t'=1+1\t");

  expect(pdfPages(await save(lab, 'file.receipts', { projectId, numbers }))[0]).toContain(`Name ${markup}`);
  expect(
    pdfPages(await save(lab, 'file.messageLetters', { ...key, kind: 'selected', codes: ['001'] }))[0],
  ).toContain(`Dear ${markup}`);
  expect(pdfPages(await save(lab, 'file.financeLog', key))[0]).toContain(`${markup}: finance log`);

  for (const [call, args] of [
    ['file.awards', key],
    ['file.messageTable', { ...key, kind: 'selected', codes: ['=1+1'] }],
    ...['participants', 'bids', 'awards', 'payments', 'journal', 'analysis-table'].map((table) => [
      'file.table',
      { projectId, table, format: 'csv', analyses: [], withNames: true },
    ]),
    ['file.financeLog', { ...key, format: 'csv' }],
    ['file.personalData', { projectId, code: '=1+1' }],
  ]) {
    const csv = readFileSync(await save(lab, call, args), 'utf8');
    expect(csv, call).toContain("'=1+1");
    expect(csv, call).not.toMatch(/(^|,)"?=/m);
  }
});

test('a reissued receipt with every extra fits one Letter page', async ({ lab }) => {
  const books = await awardedStudy(lab, { count: 1 });
  await lab.call('preferences.update', { paper: 'Letter' });
  await books.call('projects.update', {
    institution: 'Made up',
    investigator: 'Made up',
    ethicsNumber: '1',
    fundCode: '2',
  });
  for (const item of ['expenses', 'show-up-fee', 'bonus']) await books.add(books.winners[0], item, 300);
  const payments = [await books.payPart(books.winners[0], 4800, { reference: 'V-1' })];
  const [number] = await books.call('receipts.issue', { payments });
  const numbers = [await books.call('receipts.void', { number, reason: 'Torn', reissue: true })];
  const pages = pdfPages(await save(lab, 'file.receipts', { projectId: books.projectId, numbers }));
  expect(pages).toEqual([
    expect.stringMatching(/Bonus \$2\.00.*Replaces.*Still to be paid \$1\.00.*Witness/),
  ]);
});
