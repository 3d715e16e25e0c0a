import { pdfPages } from '../support/pdf.ts';
import { draftAuction, seedStudy } from '../support/study.ts';
import { expect, test } from './support/app.ts';

const FINISHED = /^\s*From 50 simulated auctions/;
const PATIENT = { timeout: 60_000 };
const box = (lab, name) => lab.page.getByRole('textbox', { name, exact: true });

async function openPlan(lab) {
  await lab.openExample();
  await lab.go('Plan');
}

async function openFinishedPlan(lab) {
  await openPlan(lab);
  await expect(lab.page.getByText(FINISHED)).toBeVisible(PATIENT);
}

test('a plan becomes a draft, which warns before one person could be paid everything', async ({ lab }) => {
  const { page } = lab;
  await openFinishedPlan(lab);
  await expect(page.getByText(/^\$1,200 would select about \d\d people\.$/)).toBeVisible();
  await expect(page.getByText(/^A flat rate would need about \$1,\d\d0 to learn as much\.$/)).toBeVisible();
  await expect(page.locator('figure canvas')).toHaveCount(4);

  await lab.fill('High guess', '5');
  await expect(page.getByRole('alert')).toHaveText('The high guess cannot be under the low guess.');
  await lab.fill('High guess', '28');
  await lab.fill('Budget', '900');
  await lab.fill('Cap', '');
  await page.getByText(/^More settings/).click();
  await page.getByRole('checkbox', { name: /^Plan a follow-up wave/ }).check();
  await lab.fill('Platform fee (%)', '20');
  await expect(page.getByText(/After fees, the auction has \$750\./)).toBeVisible(PATIENT);
  await expect(page.getByText(FINISHED)).toBeVisible(PATIENT);
  const clockCount = () =>
    page
      .getByRole('row', { name: /^Descending clock/ })
      .getByRole('cell')
      .first();
  const planned = await clockCount().innerText();

  await lab.press('Draft this auction');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Auction 2');
  await expect(box(lab, 'Budget')).toHaveValue('750.00');
  await expect(page.getByText('Pay everyone at least $10.00.')).toBeVisible();
  await expect(page.getByText(FINISHED)).toBeVisible(PATIENT);
  await page.getByText('Compare the ways to choose').click();
  await expect(clockCount()).toHaveText(planned);
  await expect(page.getByText(/it leaves out the platform fee/)).toBeVisible();

  await page.getByRole('checkbox', { name: /^This is a follow-up wave/ }).uncheck();
  await page.getByRole('radio', { name: /^Proportional share/ }).check();
  await expect(page.getByText(/It did so in every simulated auction/)).toBeVisible(PATIENT);
  await lab.press('Open for bids');
  await expect(page.getByRole('dialog')).toContainText('likely to select just one person and pay them $750.');
});

test('a draft with no plan warns all the same, and asks for guesses', async ({ lab }) => {
  const { page } = lab;
  await lab.openExample();
  await lab.call('plan.update', { projectId: 1, plan: { low: null, high: null, pastAuction: 1 } });
  await lab.go('Auctions');
  await lab.press('New auction');
  await page.getByRole('checkbox', { name: /^This is a follow-up wave/ }).uncheck();
  await lab.fill('Budget', '500');
  await page.getByRole('radio', { name: /^Proportional share/ }).check();
  await expect(page.getByText('At lab budgets, proportional share is likely to')).toBeVisible();
  // The first wave's bids are about to be run again, so they are not used.
  await lab.press('I have bids already');
  await page.getByRole('menuitem', { name: /bids of First wave/ }).click();
  await lab.fill('Low guess', '10');
  await lab.fill('High guess', '25');
  await expect(page.getByText(/8 in 10 ask between \$10 and \$25/)).toBeVisible(PATIENT);
});

test('a forecast can be stopped and run again', async ({ lab }) => {
  const { page } = lab;
  await openFinishedPlan(lab);
  await lab.fill('Budget', '2000');
  await lab.press('Stop');
  await expect(page.getByText(/^\s*Stopped\./)).toBeVisible();
  await expect(page.getByText(/^\$1,200 would select/)).toBeHidden();
  await lab.press('Run again');
  await expect(page.getByText(/^\$2,000 would select about/)).toBeVisible(PATIENT);
});

test('the budget for a margin is found, or said to be out of reach', async ({ lab }) => {
  const { page } = lab;
  await openPlan(lab);
  await page.getByRole('tab', { name: 'Precision' }).click();
  await page.getByRole('button', { name: /^Plan for \$/ }).click(PATIENT);
  const budget = Number(await box(lab, 'Budget').inputValue()).toLocaleString('en-US');
  await expect(page.getByText(`About $${budget} would reach ±4.`)).toBeVisible();
  await lab.fill('Margin wanted (±)', '0,5');
  await expect(page.getByText('This pool cannot reach ±0.5 at any price.')).toBeVisible(PATIENT);
});

test('the ethics pack has the method, the forecast and the lab’s own wording, which is kept', async ({
  lab,
}) => {
  await openFinishedPlan(lab);
  const headline = await lab.page.getByText(/would select about \d+ people\.$/).innerText();
  await lab.press('Ethics pack…');
  await lab.page.getByText('Edit the consent wording').click();
  await lab.fill('Consent wording', 'We pay <you> [floor] to [cap].');
  await lab.press('Preview the pack…');
  const pages = pdfPages(await lab.savePreview());
  expect(pages).toHaveLength(3);
  expect(pages[0]).toMatch(/How participants are selected and paid.*Why amounts differ.*later round/);
  expect(pages[2]).toMatch(/^Pay by group.*Forecast.*Awarded: First wave/);
  expect(pages[1]).toContain(headline);
  expect(pages[1]).toContain('We pay <you> $10.00 to $45.00.');

  await lab.restart();
  expect(await lab.call('plan.get', { projectId: 1 })).toMatchObject({
    consent: 'We pay <you> [floor] to [cap].',
  });
});

test('hindsight sets an award beside the other ways', async ({ lab }) => {
  const { page } = lab;
  await lab.openExample();
  const { winners } = await lab.call('auctions.get', { projectId: 1, auction: 1 });
  await lab.go('Auctions');
  await lab.press('First wave');
  await page.getByRole('tab', { name: 'Hindsight' }).click();
  await expect(
    page
      .getByRole('row', { name: /What happened/ })
      .getByRole('cell')
      .first(),
  ).toHaveText(String(winners), PATIENT);
  await expect(page.getByRole('row', { name: /^Paying bare bids/ })).toContainText('Not truthful');
  await expect(page.getByText('This is hindsight only')).toBeVisible();

  const verdict = await page.getByText(/^A flat rate would have needed/).innerText();
  await lab.go('Reports');
  await page.getByRole('checkbox', { name: /^Add the audit appendix/ }).check();
  await lab.press('Preview report');
  const report = pdfPages(await lab.savePreview()).join(' ');
  expect(report).toContain(verdict);
  expect(report).toMatch(/This is hindsight only.*Paying bare bids.*Not truthful/);
});

test('a follow-up wave is offered what is free, in the plan and in its draft', async ({ lab }) => {
  const offer = lab.page.getByRole('button', { name: /^Use the free/ });
  await openPlan(lab);
  await lab.page.getByText(/^More settings/).click();
  await lab.page.getByRole('checkbox', { name: /^Plan a follow-up wave/ }).check();
  const free = (await offer.innerText()).split('$')[1];
  await offer.click();
  await lab.press('Draft this auction');
  await expect(lab.page.getByRole('checkbox', { name: /^This is a follow-up wave/ })).toBeChecked();
  await expect(box(lab, 'Budget')).toHaveValue(free);
  await lab.fill('Budget', '5');
  await offer.click();
  await expect(box(lab, 'Budget')).toHaveValue(free);
});

test('a plan goes into the draft that holds the bids, and asks before it replaces a budget', async ({
  lab,
}) => {
  const { projectId } = await seedStudy(lab);
  const key = await draftAuction(lab, projectId, { seats: 3 });
  await lab.openProject('Test study');
  await lab.go('Plan');
  await lab.fill('Budget', '200');
  await lab.press('Draft this auction');
  await expect(lab.page.getByRole('dialog')).toContainText(/budget of \$150\.00.*keeps its 12 bids/);
  await lab.press('Cancel');
  expect(await lab.call('auctions.get', key)).toMatchObject({ budget: 15_000, seats: 3 });

  await lab.press('Draft this auction');
  await lab.press('Use the plan');
  await expect(box(lab, 'Budget')).toHaveValue('200.00');
  expect(await lab.call('auctions.list', { projectId })).toMatchObject([
    { draftBids: 12, budget: 20_000, cap: null, seats: null },
  ]);
});
