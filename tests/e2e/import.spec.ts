import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ALL_ROWS } from '../support/service.ts';
import { expect, test } from './support/app.ts';

const exported = (name) => fileURLToPath(new URL(`../fixtures/exports/${name}`, import.meta.url));
const csv = (text) => ({ name: 'roster.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

async function newProject(lab) {
  const projectId = await lab.call('projects.create', { name: 'Sleep study', currency: 'USD' });
  await lab.openProject('Sleep study');
  const dialog = lab.page.locator('dialog[open]');
  return {
    projectId,
    dialog,
    choose: (file) => dialog.locator('input[type=file]').setInputFiles(file),
    pool: async () => (await lab.call('participants.page', { projectId, view: 'all', query: ALL_ROWS })).rows,
    bid: async () =>
      (await lab.call('draftBids.page', { projectId, auction: 1, query: ALL_ROWS })).rows[0].amount,
    async confirm(headline) {
      await expect(dialog.getByText(headline)).toBeVisible();
      await lab.press('Import');
      await expect(dialog).toHaveCount(0);
    },
  };
}

test('a guess is overruled, a second file is merged, and the merge is undone after a restart', async ({
  lab,
}) => {
  const { dialog, choose, pool, bid, confirm } = await newProject(lab);
  await lab.press('Import a roster…');
  await choose(exported('redcap.csv'));
  await expect(dialog).toContainText('REDCap export');
  await expect(dialog.getByLabel('Decimal mark of bmi')).toHaveValue('comma');
  await dialog.getByLabel('Type of bmi').selectOption('Category');
  await expect(dialog.getByLabel('Decimal mark of bmi')).toHaveCount(0);
  await dialog.getByLabel('Type of bmi').selectOption('Number');
  await expect(dialog.getByLabel('Decimal mark of bmi')).toHaveValue('comma');
  await expect(dialog.getByLabel('Type of site')).toHaveValue('number');
  await dialog.getByLabel('Type of site').selectOption('Category');
  await confirm('24 people to add and 24 bids to enter.');
  const first = await pool();
  expect(first[0]).toMatchObject({ code: '001', values: [28, 26.7, '2'] });
  expect(await bid()).toBe(4103);

  await lab.press('Import…');
  await choose(csv('Second wave\n\nID;Bid;Age\n1;12,50;29\n2;17,14;31\n25;9,00;44\nTotal;38,64;'));
  await expect(dialog.getByRole('alert')).toContainText('“1” looks like “001”');
  await lab.press('Take them as the same people');
  await dialog.getByRole('tab', { name: 'Changed (1)' }).click();
  await expect(dialog).toContainText('age: 28 → 29 · bid: $41.03 → $12.50');
  await dialog.getByRole('tab', { name: 'Left out (2)' }).click();
  await expect(dialog).toContainText('A totals row');
  await lab.press('Keep row 7');
  await expect(dialog).toContainText('2 people to add');
  await lab.press('Reset my choices');
  await lab.press('Take them as the same people');
  await confirm('1 person to add, 1 to change and 2 bids to enter. 1 unchanged.');
  expect(await bid()).toBe(1250);
  await expect(lab.page.getByText('1 person is missing a covariate')).toBeVisible();

  await lab.restart();
  await lab.openProject('Sleep study');
  await lab.press('More ways to import');
  await lab.page.getByRole('menuitem', { name: 'Undo the last import…' }).click();
  await lab.press('Undo import');
  await expect.poll(bid).toBe(4103);
  expect(await pool()).toEqual(first);
});

test('bad input is named by row, column and value, and changes nothing stored', async ({ lab }) => {
  const { dialog, choose, confirm } = await newProject(lab);
  await lab.press('Import a roster…');
  await choose(exported('clean.csv'));
  await confirm('24 people to add and 24 bids to enter.');
  const database = async () => readFileSync(`${lab.dataDir}/cohortbid.sqlite`);
  const before = await database();

  await lab.press('Import…');
  for (const [text, message] of [
    ['id,bid\n001,5\n002,-3', 'Row 3, column “bid”: “-3” is negative'],
    ['id,bid\n001,five\n002,3', 'Row 2, column “bid”: “five” is not an amount'],
    ['id,bid\n001,5\n001,6', 'Row 3, column “id”: “001” is a duplicate of the ID in row 2'],
    ['', 'The file is empty.'],
    ['bid,age\n5,30', 'The header in row 1 has no column “id”'],
    ['id,bid\n001,<b>5</b>', '“<b>5</b>” is not an amount'],
  ]) {
    await choose(csv(text));
    await expect(dialog.getByRole('alert').first()).toContainText(message);
    const button = dialog.getByRole('button', { name: 'Import', exact: true });
    await expect(button).toBeDisabled();
    await button.press('Enter');
  }
  await lab.press('Cancel');
  expect((await database()).equals(before)).toBe(true);
});

test('a roster is dropped on the screen, and bids are pasted into an open auction', async ({ lab }) => {
  const { projectId, dialog, confirm } = await newProject(lab);
  const { page } = lab;
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['id,age\na,30\nb,40\nc,50'], 'pool.csv'));
    return transfer;
  });
  await page.getByText('Who could take part?').dispatchEvent('dragover', { dataTransfer });
  await expect(page.getByText('Drop the file to preview it')).toBeVisible();
  await page.getByText('Who could take part?').dispatchEvent('drop', { dataTransfer });
  await confirm('3 people to add.');

  const auction = await lab.call('auctions.create', { projectId, settings: { budget: 5000 } });
  await lab.call('auctions.open', { projectId, auction });
  await lab.go('Auctions');
  await lab.press('Auction 1');
  await lab.press('Import bids…');
  expect(readFileSync(await lab.saved(() => lab.press('Save a template…')), 'utf8')).toBe(
    '\uFEFFid,bid (USD)\r\na,\r\nb,\r\nc,\r\n',
  );
  await lab.call('desktop.copy', { text: 'id\tbid\r\na\t$12.50\r\nB\t9\r\nz\t1\r\n' });
  await dialog.getByLabel('Or paste cells from a spreadsheet').press('ControlOrMeta+V');
  await expect(dialog.getByRole('tabpanel')).toContainText('Nobody in this project fits');
  await confirm('2 bids to add. 1 unmatched.');
  await expect(page.getByText('2 of 3 people have bid.')).toBeVisible();
  await lab.press('Undo');
  await expect(page.getByText('0 of 3 people have bid.')).toBeVisible();
});

test('a roster is copied from another project without its winners', async ({ lab }) => {
  const { progress } = await lab.call('projects.get', { projectId: await lab.call('projects.openExample') });
  const { dialog, pool, confirm } = await newProject(lab);
  await lab.press('Copy from another project…');
  await dialog.getByLabel('Its past winners').selectOption('Leave them out');
  await confirm(`${progress.participants - progress.winners} people to add.`);
  expect(await pool()).toHaveLength(progress.participants - progress.winners);
});
