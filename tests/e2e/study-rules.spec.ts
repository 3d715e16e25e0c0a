import { formatMoney } from '../../src-core/money.ts';
import { cohortbid } from '../support/command.ts';
import { pdfPages } from '../support/pdf.ts';
import { seedStudy } from '../support/study.ts';
import { expect, test } from './support/app.ts';
import { choose } from './support/desktop.ts';

const PATIENT = { timeout: 60_000 };
const usd = (amount) => formatMoney(amount, 'USD');
const isEast = ({ code }) => code % 3 === 0;
const rules = (lab) => lab.page.getByRole('list', { name: 'Rules' }).getByRole('listitem');

async function newDraft(lab, options) {
  const { projectId } = await seedStudy(lab, options);
  await lab.openProject('Test study');
  await lab.go('Auctions');
  await lab.press('Set up Auction 1');
  await lab.fill('Budget', '400');
  await lab.fill('Cap', '40');
  return projectId;
}

test('from a quota to a no-show to the standby’s receipt', async ({ lab }) => {
  const { page } = lab;
  const projectId = await newDraft(lab, { count: 60 });

  await test.step('state the rules, and hear what cannot work', async () => {
    await expect(rules(lab)).toHaveText([/steps of \$0\.50/, /standby list of about 20%/]);
    await choose(lab, 'Add a rule', 'Head count');
    await lab.fill('People', '10');
    await lab.press('Add rule');
    await choose(lab, 'Add a rule', 'Cost for each person');
    await lab.fill('Cost', '12');
    await lab.press('Add rule');
    await choose(lab, 'Add a rule', 'Minimum for a group');
    await lab.fill('People', '25');
    await page.getByLabel('Is', { exact: true }).selectOption('east');
    await expect(page.getByRole('dialog')).toContainText('Aim for at least 25 people whose site is “east”.');
    await lab.press('Add rule');
    await expect(page.getByText('The standby list was taken off.')).toBeVisible();
    await expect(rules(lab).filter({ hasText: 'standby' })).toHaveCount(0);
    await lab.press('Put it back');
    await expect(page.getByText('cannot be met: the group has 20 who can bid')).toBeVisible();
    await expect(page.getByText('there are only 10 seats')).toBeVisible();
    await page.getByRole('button', { name: /^Change: Aim for/ }).click();
    await lab.fill('People', '6');
    await lab.press('Save');
    await expect(page.getByText('cannot be met')).toBeHidden();
    await lab.fill('Low guess', '11');
    await lab.fill('High guess', '28');
    await expect(page.getByText(/“east” was met in all of the simulated auctions/)).toBeVisible(PATIENT);
  });

  await test.step('award, and tell the standbys', async () => {
    await lab.press('Run auction now');
    await expect(page.getByRole('dialog')).toContainText(
      '60 of the 60 people who can bid have done so. The budget is $400.00.',
    );
    await lab.press('Run and award');
    await expect(page.getByText(/^10 people selected/)).toBeVisible(PATIENT);
    await expect(
      page.getByText(/With \$120\.00 of overhead.*2 people were put on the standby list/),
    ).toBeVisible();
    expect(cohortbid('verify', await lab.saved(() => lab.press('Export record')))).toMatchObject({
      status: 0,
    });
    await page.getByRole('button', { name: /^Tell \d+ people/ }).click();
    await page.getByRole('dialog').getByRole('tab', { name: 'Standby (2)' }).click();
    await lab.press('Print letters…');
  });
  const notices = pdfPages(await lab.savePreview());
  await lab.press('Close');
  const [{ entries }] = await lab.call('standby.lists', { projectId });
  const standby = entries.find(isEast);
  expect(notices.find((text) => text.includes(`code: ${standby.code}`))).toContain(
    `if you are invited and take part: ${usd(standby.amount)}`,
  );

  await test.step('replace a no-show with one click, and pay the standby', async () => {
    const east = (await lab.call('books.get', { projectId })).accounts.filter(isEast);
    expect(east).toHaveLength(6);
    await lab.go('Payments');
    await expect(page.getByRole('button', { name: /^Call / })).toBeHidden();
    await lab.press(east[0].code);
    await choose(lab, 'Mark as', 'No-show');
    await expect(page.getByText('Nothing to pay')).toBeVisible();
    await lab.press('Close');
    await lab.press(`Call ${standby.code}`);
    await expect(page.getByRole('button', { name: /^Call / })).toBeHidden();
    await expect(page.locator('main dl')).toContainText('Overhead $120.00');
    await lab.press(standby.code);
    await lab.press('Record payment');
    await choose(lab, `Actions for “Paid: ${usd(standby.amount)}”`, 'Show the receipt');
    const [receipt] = pdfPages(await lab.savePreview());
    expect(receipt).toContain(`Participant code ${standby.code}`);
    expect(receipt.match(/\$[\d.]+/g)).toEqual([expect.stringMatching(/\.[05]0$/)]);
    expect(receipt).toContain(usd(standby.amount));
  });
});

test('rules that a way to pay cannot take are set aside, and come back with a change of mind', async ({
  lab,
}) => {
  const { page } = lab;
  const projectId = await newDraft(lab, { count: 40 });
  await page.getByRole('radio', { name: /^Proportional share/ }).check();
  await expect(rules(lab)).toHaveCount(0);
  await expect(page.getByText(/so they are set aside/)).toBeVisible();
  await page.getByRole('radio', { name: /^Descending clock/ }).check();
  await expect(rules(lab)).toHaveCount(2);
  await page.getByRole('radio', { name: /^One price/ }).check();
  await expect(rules(lab)).toHaveText([/standby list/]);
  await lab.press('Run auction now');
  await lab.press('Run and award');
  await expect(page.getByText(/Each is awarded \$/)).toBeVisible(PATIENT);
  expect(await lab.call('auctions.get', { projectId, auction: 1 })).toMatchObject({
    mechanism: 'one-price',
    step: null,
    standby: 20,
  });
});

test('a single bid is said to get the cap before it does, and is not called precise', async ({ lab }) => {
  const { page } = lab;
  await newDraft(lab, { count: 3, people: { '002': { bid: null }, '003': { bid: null } } });
  await lab.press('Run auction now');
  await expect(page.getByRole('dialog')).toContainText(
    /With only 1 bid, nobody has to compete.*full \$40\.00.*1 of the 3 people who can bid has done so/s,
  );
  await lab.press('Run and award');
  await expect(page.getByText(/no choice to judge/)).toBeVisible(PATIENT);
  await expect(page.getByText(/as precise/)).toBeHidden();
});

test('a plan in which pay follows a group offers one price', async ({ lab }) => {
  const { page } = lab;
  const people = Object.fromEntries(
    ['003', '006', '009', '012'].map((code) => [code, { values: ['40', 'island'] }]),
  );
  const { projectId } = await seedStudy(lab, { count: 60, people });
  await lab.call('plan.update', { projectId, plan: { budget: 50_000, cap: 6000, low: 1100, high: 2800 } });
  await lab.openProject('Test study');
  await lab.go('Plan');
  await expect(
    page.getByText(/Pay would follow site: the group “island”.*Paying everyone the same/),
  ).toBeVisible(PATIENT);
  await lab.press('Ethics pack…');
  await lab.press('Preview the pack…');
  expect(pdfPages(await lab.savePreview()).join(' ')).toMatch(
    /Pay by group.*Pay would follow site.*site: island/,
  );
  await lab.press('Close');
  await lab.press('Pay everyone the same');
  await expect(page.getByText(/Each would be paid about/)).toBeVisible(PATIENT);
  await expect(page.getByText(/Pay would follow/)).toBeHidden();
});
