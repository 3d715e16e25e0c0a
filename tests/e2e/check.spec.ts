import { readFileSync } from 'node:fs';
import { check, checkBothThemes } from './support/accessibility.ts';
import { expect, test } from './support/app.ts';

const field = (name) => readFileSync(new URL(`../fixtures/field/${name}`, import.meta.url), 'utf8');
const FAULTY = field('tickbox-blank-excludes.csv')
  .replace('P04,19,44', 'P04,19,250')
  .replace('P01,10,34,female', 'P01,10,34,F')
  .replace('male,173', 'male,1.73')
  .replace('P05,17,49', 'P05,17,-99');

async function startImport(lab, text) {
  const projectId = await lab.call('projects.create', { name: 'Made up', currency: 'USD' });
  await lab.resize(1024, 700);
  await lab.openProject('Made up');
  await lab.press('Import a roster…');
  const dialog = lab.page.locator('dialog[open]');
  await dialog
    .locator('input[type=file]')
    .setInputFiles({ name: 'roster.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  await expect(dialog).toContainText('24 people to add');
  return { projectId, dialog };
}

const finding = ({ page }, text) =>
  page.getByRole('list', { name: 'Things to check' }).getByRole('listitem').filter({ hasText: text });
const answer = (lab, text, name) => finding(lab, text).getByRole('button', { name }).click();

test('mistakes are shown on import, answered under Covariates and remembered', async ({ lab }) => {
  const { page } = lab;
  const { projectId, dialog } = await startImport(lab, FAULTY);
  await expect(dialog).toContainText('4 things to check');
  await expect(dialog).toContainText('“smoker” was read as a tick box');
  await checkBothThemes(lab, 'Preview');
  await lab.press('Import');
  await expect(page.getByText('The covariates have 4 things to check')).toBeVisible();
  await checkBothThemes(lab, 'People');
  await lab.press('Check the covariates');
  await expect(finding(lab, 'P04 has 250')).toBeVisible();
  await checkBothThemes(lab, 'Findings');

  await answer(lab, 'P04 has 250', 'Correct it…');
  await dialog.getByLabel('age').fill('forty');
  await lab.press('Save');
  await expect(dialog).toContainText('“forty” is not a number');
  await checkBothThemes(lab, 'Correction');
  await dialog.getByLabel('age').fill('44');
  await lab.press('Save');
  await answer(lab, 'P05 has -99', 'Treat as missing');
  await answer(lab, '“F”', 'Merge into “female”');
  await expect(finding(lab, '“F”')).toHaveCount(0);
  await lab.press('Undo');
  await answer(lab, '“F”', 'It is right');
  await answer(lab, 'P02 has 1.73', 'Convert (× 100)');
  await expect(page.getByText('Nothing in the ticked covariates looks like a mistake.')).toBeVisible();
  await expect(page.getByText('20 to 60, median 34')).toBeVisible();
  await expect(page.getByText('23 people, 1 missing')).toBeVisible();
  await expect(page.getByRole('img', { name: /^smoker\. no: 14 people; yes: 10 people/ })).toBeVisible();
  await page.getByText('Your answers (4)').click();
  await checkBothThemes(lab, 'Answered');

  await lab.restart();
  await lab.openProject('Made up');
  await lab.page.getByRole('tab', { name: /^Covariates/ }).click();
  await lab.page.getByText('Your answers (4)').click();
  await lab.press('Take back: In “age”, 250 is now 44 (P04).');
  await expect(finding(lab, 'P04 has 250')).toBeVisible();
  expect((await lab.call('participants.get', { projectId, code: 'P02' })).values).toEqual([
    38,
    'male',
    173,
    'no',
  ]);
});

test('a draft shows what is still to check, and says so before it opens', async ({ lab }) => {
  const { page } = lab;
  const { dialog } = await startImport(lab, field('branching-nobody-could-bid.csv'));
  await lab.press('Import');
  await expect(dialog).toHaveCount(0);
  await lab.press('Check the covariates');
  await lab.press('New auction');
  await expect(page.getByText('0 people can bid.')).toBeVisible();
  await check(lab, 'Draft');
  await answer(lab, '“arm_a” is missing for 12 of 24', 'Drop the column');
  await expect(page.getByText('12 people can bid.')).toBeVisible();
  await page.getByRole('textbox', { name: 'Budget' }).fill('150');
  await page.keyboard.press('Tab');
  await lab.press('Open for bids');
  await expect(page.getByRole('dialog')).toContainText('The roster has 1 thing still to check.');
  await page.keyboard.press('Escape');
  await answer(lab, '“arm_b”', 'Drop the column');
  await expect(page.getByText('24 people can bid.')).toBeVisible();
  await expect(page.getByText('to check in the roster')).toHaveCount(0);
});

test('a file with many columns asks which the study is about', async ({ lab }) => {
  const { projectId, dialog } = await startImport(lab, field('surveymonkey-grid-header.csv'));
  await expect(dialog).toContainText('Which of these 13 columns is the study about?');
  await expect(dialog.getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
  await check(lab, 'Many columns');
  for (const name of ['age', 'height', 'sex', 'height'])
    await dialog.getByRole('checkbox', { name, exact: true }).click();
  await lab.press('Import');
  await expect(dialog).toHaveCount(0);
  const { covariates } = await lab.call('projects.get', { projectId });
  expect(covariates.filter(({ inModel }) => inModel).map(({ name }) => name)).toEqual(['age', 'sex']);
  await lab.page.getByRole('tab', { name: /^Covariates/ }).click();
  await expect(lab.page.getByRole('img', { name: /^Item J/ })).toBeVisible();
  await check(lab, 'Many covariates');
});
