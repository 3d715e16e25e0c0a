import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { awardedAuction, seedStudy } from '../support/study.ts';
import { expect, test } from './support/app.ts';
import { choose } from './support/desktop.ts';

const ROSTER = 'tests/fixtures/exports/clean.csv';
const { payments } = JSON.parse(readFileSync('tests/fixtures/exports/expected.json', 'utf8'));
const HEADLINE = '9 people selected. $200.00 of $200.00 awarded.';

async function chooseFromMenu({ page }, menu, item) {
  await page.getByRole('button', { name: menu }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

test('a roster goes in, payments come out, and all of it is there after a restart', async ({ lab }) => {
  await lab.press('New project');
  await lab.fill('Project name', 'Sleep study');
  await lab.press('Create project');
  await lab.page.getByRole('button', { name: /^Import/ }).click();
  await lab.page.locator('dialog input[type=file]').setInputFiles(ROSTER);
  await lab.press('Import');
  await expect(lab.page.getByText('24 people in the pool. The draft Auction 1 holds 24 bids.')).toBeVisible();

  await lab.press('Set up Auction 1');
  await expect(lab.page.getByRole('radio', { name: /Descending clock Recommended/ })).toBeChecked();
  await lab.fill('Budget', '200');
  await lab.dropSuggestedRules();
  await lab.press('Run auction now');
  await lab.press('Run and award');
  await expect(lab.page.getByText(HEADLINE)).toBeVisible();
  await expect(lab.page.getByRole('img', { name: /^Bid against payment/ })).toBeVisible();
  await lab.press('Why was 003 selected?');
  await expect(lab.page.getByRole('dialog')).toContainText('$33.95');
  await lab.press('Close');
  await lab.page.getByRole('tab', { name: 'Selected against pool' }).click();
  await expect(lab.page.getByRole('figure')).toHaveText([/^age/, /^bmi/, /^site/]);
  await lab.page.getByRole('tab', { name: 'Everyone, and why' }).click();
  await lab.press('001');
  await expect(lab.page.getByRole('dialog')).toContainText(/not selected.*\$41\.03/is);
  await lab.press('Close');

  const exportAwards = async () =>
    readFileSync(
      await lab.saved(() => choose(lab, 'More for this auction', 'Export the awards as CSV')),
      'utf8',
    );
  const csv = await exportAwards();
  const { data } = Papa.parse(csv, { header: true, skipEmptyLines: true });
  expect(Object.fromEntries(data.map(({ id, payment }) => [id, Number(payment.replace('.', ''))]))).toEqual(
    payments,
  );

  await lab.restart();
  await lab.openProject('Sleep study');
  await expect(lab.page.getByText('24 people in the pool.')).toBeVisible();
  await lab.go('Auctions');
  await lab.press('Auction 1');
  await expect(lab.page.getByText(HEADLINE)).toBeVisible();
  expect(await exportAwards()).toBe(csv);
});

test('the paper’s mechanism says why it picked one person', async ({ lab }) => {
  await seedStudy(lab);
  await lab.openProject('Test study');
  await lab.go('Auctions');
  await lab.press('Set up Auction 1');
  await lab.fill('Budget', '200');
  await lab.page.getByRole('radio', { name: /Proportional share/ }).check();
  await lab.press('Run auction now');
  await expect(lab.page.getByRole('dialog')).toContainText('one person could be awarded all $200.00');
  await lab.press('Run and award');
  await expect(lab.page.getByText('1 person selected. $200.00 of $200.00 awarded.')).toBeVisible();
  await expect(lab.page.getByText('Why only one person?')).toBeVisible();
});

test('people, covariates and bids can be typed in, and a bad bid is refused in its cell', async ({ lab }) => {
  const { page } = lab;
  const { projectId } = await seedStudy(lab, { count: 2 });
  const bids = async () => {
    const query = { filter: '', sort: null, offset: 0, limit: 9 };
    return (await lab.call('draftBids.page', { projectId, auction: 1, query })).rows.map(
      ({ amount }) => amount,
    );
  };
  await lab.openProject('Test study');
  await lab.press('Add person');
  await lab.fill('Code', '003');
  await lab.fill('age', 'forty');
  await lab.press('Add');
  await expect(page.getByRole('alert')).toHaveText('“forty” is not a number.');
  await lab.fill('age', '40');
  await lab.press('Add');
  await expect(page.getByText('1 person is missing a covariate')).toBeVisible();

  await lab.go('Auctions');
  await lab.press('Set up Auction 1');
  await chooseFromMenu(lab, 'Change the bids', 'See or type bids…');
  await page.getByLabel('Bid of 001').focus();
  await page.keyboard.type('12,5\n-3\n0\n');
  await expect(page.getByRole('alert')).toContainText('“-3” is negative');
  await expect.poll(bids).toEqual([1250, 1730, 0]);
  await expect(page.getByLabel('Bid of 001')).toHaveValue('12.50');
  await lab.press('Done');

  await lab.go('Participants');
  await page.getByRole('tab', { name: /Covariates/ }).click();
  await page.getByRole('checkbox', { name: 'site' }).uncheck();
  await page.getByLabel('Type of site').selectOption('number');
  await expect(page.getByRole('alert')).toHaveText([
    /cannot become a number while 001 has “north”/,
    /Not saved\. Bid of \w+: “-3” is negative/,
  ]);
  await page.getByRole('tab', { name: 'People' }).click();
  await expect(page.getByText('missing a covariate, and')).toBeHidden();
  await chooseFromMenu(lab, 'Actions for 002', 'Remove…');
  await lab.press('Remove');
  await expect.poll(bids).toEqual([1250, 0]);
});

test('a file too large for one message arrives whole, and its table pages to the end', async ({ lab }) => {
  const rows = Array.from(
    { length: 1250 },
    (_, at) => `P${1000 + at},${at},${'made-up words '.repeat(150)}${at}`,
  );
  const buffer = Buffer.from(['id,bid,comments', ...rows].join('\n'));
  expect(buffer.length).toBeGreaterThan(2 * 2 ** 20);
  await lab.call('projects.create', { name: 'Large', currency: 'USD' });
  await lab.openProject('Large');
  await lab.page.getByRole('button', { name: /^Import/ }).click();
  await lab.page
    .locator('dialog input[type=file]')
    .setInputFiles({ name: 'large.csv', mimeType: 'text/csv', buffer });
  await lab.press('Import');
  await expect(
    lab.page.getByText('1,250 people in the pool. The draft Auction 1 holds 1,250 bids.'),
  ).toBeVisible();
  await lab.go('Auctions');
  await lab.press('Set up Auction 1');
  await chooseFromMenu(lab, 'Change the bids', 'See or type bids…');
  for (let turn = 0; turn < 12; turn++) await lab.press('Next page');
  await expect(lab.page.getByText('1,201–1,250 of 1,250')).toBeVisible();
  await expect(lab.page.getByLabel('Bid of P2249')).toHaveValue('1249.00');
});

test('a new draft starts from the last cap, and asks before it is deleted', async ({ lab }) => {
  const { projectId } = await seedStudy(lab);
  await awardedAuction(lab, projectId);
  await lab.openProject('Test study');
  await lab.go('Auctions');
  await lab.press('New auction');
  await expect(lab.page.getByRole('textbox', { name: 'Cap' })).toHaveValue('40.00');
  await lab.press('Delete draft');
  await expect(lab.page.getByRole('dialog')).toContainText('Delete this draft?');
  await lab.press('Delete draft');
  await expect.poll(() => lab.call('auctions.list', { projectId })).toHaveLength(1);
});

test('projects are renamed, archived and deleted', async ({ lab }) => {
  await seedStudy(lab, { count: 1 });
  await chooseFromMenu(lab, 'Actions for Test study', 'Rename…');
  await lab.fill('Project name', 'Pilot');
  await lab.press('Rename');
  await chooseFromMenu(lab, 'Actions for Pilot', 'Archive');
  await lab.page.getByText('Archived projects (1)').click();
  await chooseFromMenu(lab, 'Actions for Pilot', 'Delete…');
  await expect(lab.page.getByRole('dialog')).toContainText('1 participant');
  await lab.press('Delete project');
  await expect.poll(() => lab.call('projects.list')).toEqual([]);
});

test('erasing someone in the app names the export that still holds them', async ({ lab }) => {
  await lab.openExample();
  const path = await lab.saved(() => chooseFromMenu(lab, 'Actions for S002', 'Export their data'));
  await chooseFromMenu(lab, 'Actions for S002', 'Erase identity…');
  await lab.press('Erase identity');
  await expect(lab.page.getByRole('dialog')).toContainText(path);
  expect(readFileSync(`${lab.dataDir}/cohortbid.sqlite`).includes('Example Person 002')).toBe(false);
});
