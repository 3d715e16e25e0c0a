import { readFileSync } from 'node:fs';
import { pdfPages } from '../support/pdf.ts';
import { awardedAuction, seedStudy } from '../support/study.ts';
import { check } from './support/accessibility.ts';
import { expect, test } from './support/app.ts';

const PATIENT = { timeout: 60_000 };

async function openArms(lab, name) {
  await lab.openProject(name);
  await lab.go('Analysis');
  await lab.page.getByRole('tab', { name: 'Arms' }).click();
}

async function choose(lab, item) {
  await lab.press('More for the arms');
  await lab.page.getByRole('menuitem', { name: item }).click();
}

test('winners are drawn into arms, a standby joins them, and the arms are replaced by a paste', async ({
  lab,
}) => {
  const { page } = lab;
  const { projectId } = await seedStudy(lab, { count: 24 });
  const key = await awardedAuction(lab, projectId, {
    mechanism: 'one-price',
    budget: 60_000,
    seats: 12,
    standby: 30,
  });
  await openArms(lab, 'Test study');
  await lab.press('Draw arms…');
  await lab.press('Add an arm');
  await lab.fill('Arm 3', 'control');
  await lab.press('Draw');
  await expect(page.getByRole('alert')).toHaveText('Two arms are called “control”.');
  await check(lab, 'the draw');
  await lab.fill('Arm 3', '<b>High</b>');
  await lab.press('Draw');
  await expect(page.getByRole('heading', { name: '12 people in 3 arms' })).toBeVisible(PATIENT);
  await expect(page.getByRole('row').filter({ hasText: '<b>High</b>' })).toHaveCount(4);

  const [{ code, arm }] = (await lab.call('arms.overview', { projectId })).list;
  await lab.call('bookings.answer', { ...key, codes: [code], answer: 'declined' });
  const [{ entries }] = await lab.call('standby.lists', { projectId });
  const standby = entries.find(({ state }) => state === 'next').code;
  await lab.call('standby.call', { ...key, code: standby });
  await page.getByText('How the arms compare').click();
  await page.getByText('How they were assigned').click();
  await check(lab, 'the arms');
  await lab.press('Draw their arm…');
  await lab.press('Draw');
  await expect(page.getByText(/^Draw 2, .*: 1 person, seed \w{16}\./)).toBeVisible(PATIENT);
  const list = readFileSync(await lab.saved(() => lab.press('Save the list…')), 'utf8');
  expect(list).toContain(`${standby},Made Up ${standby},${arm},Expected,Draw 2`);

  await choose(lab, 'Discard the arms…');
  await lab.press('Discard the arms');
  await lab.press('Import arms…');
  await lab.fill('Or paste cells from a spreadsheet', `${code}\tNap\n${standby}\tRest\n999\tNap`);
  await lab.press('Preview');
  await expect(page.getByText('2 people would get an arm.')).toBeVisible(PATIENT);
  await page.getByLabel('Control', { exact: true }).selectOption('Rest');
  await check(lab, 'the preview');
  await lab.press('Import');
  await expect(page.getByText('Rest (control)')).toBeVisible(PATIENT);
});

test('results that pass over a column of arms offer to use it', async ({ lab }) => {
  const { projectId, codes } = await seedStudy(lab);
  const outcome = await lab.call('outcomes.add', { projectId, name: 'Score' });
  const entries = codes.map((code, at) => ({ code, outcome, value: (at * 7) % 10 }));
  await lab.call('outcomes.enter', { projectId, entries });
  const text = ['id\tcondition', ...codes.map((code, at) => `${code}\t${at % 2 ? 'drug' : 'placebo'}`)];
  const token = await lab.page.evaluate(
    async ([projectId, text]) => {
      const request = {
        projectId,
        target: { kind: 'roster' },
        bytes: new TextEncoder().encode(text),
        choices: {},
      };
      return (await window.cohortbid.call('imports.preview', request, 'test')).value.token;
    },
    [projectId, text.join('\n')],
  );
  await lab.call('imports.apply', { token });
  await lab.openProject('Test study');
  await lab.go('Analysis');
  await lab.press('Use it as the arms');
  await expect(lab.page.locator('.lead')).toContainText('in “drug” than in “placebo”', PATIENT);
  await expect(lab.page.getByText('seems to hold')).toBeHidden();
});

test('the planner finds the people and the budget for a difference, and the ethics pack says so', async ({
  lab,
}) => {
  const { page } = lab;
  const { projectId } = await seedStudy(lab, { count: 40 });
  await lab.call('plan.update', {
    projectId,
    plan: { budget: 20_000, low: 1000, high: 3000, noShowPercent: 10 },
  });
  await lab.openProject('Test study');
  await lab.go('Plan');
  await page.getByRole('tab', { name: 'Power' }).click(PATIENT);
  await lab.fill('Difference to detect', '5');
  await lab.fill('Noise (sigma)', '10');
  await expect(page.getByText('It takes 128 people, 64 in each of two arms.')).toBeVisible();
  await expect(page.getByText('No budget brings that many under this plan.')).toBeVisible(PATIENT);
  await lab.fill('Difference to detect', '12');
  await page.getByRole('button', { name: /^Plan for \$\d+/ }).click(PATIENT);
  await check(lab, 'power');
  await expect(
    page.getByText(/about 24 people would take part, and the power would be 80%\.$/),
  ).toBeVisible();

  await lab.press('Ethics pack…');
  await lab.press('Preview the pack…');
  const text = pdfPages(await lab.savePreview())
    .join(' ')
    .replace(/\s+/g, ' ');
  expect(text).toContain('a difference of 12 between two equal arms with 80% power');
  expect(text).toContain('about 24 people would take part, and the power would be 80%.');
  expect(text).toContain('needs 24 people (12 in each arm)');
  expect(text).toContain('An auction favours people who ask for less, and they may differ');
});
