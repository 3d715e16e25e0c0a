import { awardedStudy } from '../support/books.ts';
import { atLeast } from '../support/ruled-pools.ts';
import { passcodeOnSlip } from '../support/study.ts';
import { checkBothThemes as check, settled } from './support/accessibility.ts';
import { expect, test } from './support/app.ts';

const SCREENS = [
  'Participants',
  'Plan',
  'Auctions',
  'Payments',
  'Analysis',
  'Reports',
  'History',
  'Settings',
];

/** Checks each tab in view, and the tabs inside it, with their folds open. */
async function checkTabs(lab, place, scope = lab.page.locator('main')) {
  await settled(lab);
  const tabs = await scope.getByRole('tablist').first().getByRole('tab').all();
  for (const tab of tabs) {
    await tab.click();
    await checkTabs(lab, `${place} > ${await tab.innerText()}`, scope.getByRole('tabpanel').first());
  }
  if (tabs.length > 0) return;
  await lab.page.locator('details').evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
  await check(lab, place);
}

async function checkDialog(lab, button) {
  await lab.press(button);
  await expect(lab.page.getByRole('dialog')).toBeVisible();
  await check(lab, button);
  await lab.page.keyboard.press('Escape');
  await expect(lab.page.getByRole('button', { name: button, exact: true })).toBeFocused();
}

test.describe('in light and dark at 1024 × 700', () => {
  test.slow();
  test.beforeEach(({ lab }) => lab.resize(1024, 700));

  test('the start screen and an empty project are accessible', async ({ lab }) => {
    await check(lab, 'Start');
    await lab.press('New project');
    await lab.press('Create project');
    await expect(lab.page.getByRole('alert')).toBeVisible();
    await check(lab, 'New project, in error');
    await lab.fill('Project name', 'Empty');
    await lab.press('Create project');
    for (const screen of SCREENS) {
      await lab.go(screen);
      await check(lab, screen);
    }
    await lab.go('Participants');
    await lab.page.getByRole('button', { name: /^Import/ }).click();
    await check(lab, 'Import');
    await lab.page.locator('dialog input[type=file]').setInputFiles('tests/fixtures/exports/qualtrics.csv');
    await checkTabs(lab, 'Import preview', lab.page.getByRole('dialog'));
  });

  test('every screen of the example study is accessible', async ({ lab }) => {
    await lab.openExample();
    await checkDialog(lab, 'Add person');
    for (const screen of SCREENS) {
      await lab.go(screen);
      await checkTabs(lab, screen);
    }
    await lab.go('Payments');
    for (const button of ['S001', 'Budget…', 'Finance log…']) await checkDialog(lab, button);
    await lab.page.getByRole('tab', { name: 'Payout files' }).click();
    await checkDialog(lab, 'Make a payout file…');
    await lab.go('Auctions');
    await checkDialog(lab, 'Check a record…');
    await lab.press('First wave');
    await checkDialog(lab, 'Why was S001 selected?');
    await checkTabs(lab, 'Result');
    await lab.press('All projects');
    await check(lab, 'Project list');
  });

  test('a study’s rules and its standby list are accessible', async ({ lab }) => {
    const settings = {
      budget: 40_000,
      overhead: 500,
      seats: 8,
      standby: 50,
      quotas: [atLeast('site=east:9')],
    };
    const books = await awardedStudy(lab, { count: 30 }, settings);
    await books.mark([books.winners[0]], 'no-show');
    await books.call('auctions.create', { settings });
    await lab.openProject('Test study');
    await lab.go('Payments');
    await lab.page.getByRole('tab', { name: 'Standby' }).click();
    await check(lab, 'Standby list');
    await lab.go('Auctions');
    await lab.press('Auction 2');
    await check(lab, 'Draft with rules');
    await checkDialog(lab, 'Change: Aim for at least 9 people whose site is “east”.');
    await checkDialog(lab, 'Change: Select at most 8 people.');
  });

  test('an auction and its kiosk are accessible', async ({ lab }) => {
    await lab.openExample();
    await lab.go('Auctions');
    await lab.press('New auction');
    await lab.fill('Budget', '300');
    await lab.fill('Cap', '40');
    await checkTabs(lab, 'Draft');
    await lab.press('Open for bids');
    await lab.press('Open for bids');
    await expect(lab.page.getByText('people have bid')).toBeVisible();
    await checkTabs(lab, 'Open');
    await checkDialog(lab, 'Bid slips…');
    await checkDialog(lab, 'Start kiosk…');
    const key = { projectId: 1, auction: 2 };
    const slips = (await lab.call('file.bidSlips', key)).content.body;
    await lab.call('auctions.startKiosk', { ...key, pin: '1234' });
    await lab.fill('Your code', 'S003');
    await check(lab, 'Kiosk');
    await lab.fill('Passcode', passcodeOnSlip(slips, 'S003'));
    await lab.press('Continue');
    await lab.fill('Your bid', '99');
    await checkTabs(lab, 'Kiosk bid');
    await lab.press('Review my bid');
    await check(lab, 'Kiosk confirmation');
    await lab.call('kiosk.leave', { pin: '1234' });
  });
});

test('a study goes from a new project to a payment by keyboard alone', async ({ lab }) => {
  const { keyboard } = lab.page;
  async function tabTo(control) {
    await expect(control).toBeVisible();
    for (let presses = 0; presses < 80; presses++) {
      if (await control.evaluate((element) => element === document.activeElement)) return;
      await keyboard.press('Tab');
    }
    throw new Error(`Tab never reaches ${control}`);
  }
  async function typeAcross(first, second) {
    await keyboard.type(first);
    await keyboard.press('Tab');
    await keyboard.type(second);
  }
  async function enter(name) {
    await tabTo(lab.page.getByRole('button', { name }).last());
    await keyboard.press('Enter');
  }

  const focused = lab.page.locator(':focus');

  await lab.resize(1024, 700);
  await enter('New project');
  await keyboard.type('Keys only\n');
  await enter('Add person');
  await keyboard.type('A1\n');
  await enter('New auction');
  await tabTo(lab.page.getByRole('textbox', { name: 'Budget' }));
  await typeAcross('50', '20');
  await enter(/^Remove: Pay in steps/);
  await expect(focused, 'what stands in for the rule').toContainText('Keep a standby list');
  await expect(focused).toHaveCSS('outline-style', 'solid');
  const bar = lab.page.getByRole('button', { name: 'Open for bids' });
  const fold = lab.page.getByText('More settings');
  await tabTo(lab.page.getByRole('radio', { name: /^Descending/ }));
  await fold.evaluate((element) => {
    element.closest('main').scrollBy(0, element.getBoundingClientRect().bottom - innerHeight + 10);
  });
  await tabTo(fold);
  const { y, height } = await fold.boundingBox();
  expect(y + height, 'the focus comes out from under the bar').toBeLessThan((await bar.boundingBox()).y);
  await enter('I have bids already');
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await tabTo(lab.page.getByLabel('Bid of A1'));
  await keyboard.type('12\n');
  await enter('Done');
  await enter('Run auction now');
  await enter('Run and award');
  await enter(/^(Tell|Messages)/);
  await expect(lab.page.getByRole('document', { name: 'Message to A1' })).toBeVisible();
  await expect(focused).toHaveText('Messages for Auction 1');
  await keyboard.press('Escape');
  await enter('Go to payments');
  await tabTo(lab.page.getByRole('tab', { name: 'People' }));
  await keyboard.press('ArrowRight');
  await typeAcross('', 'a1\n');
  await expect(focused).toHaveText('Record and print receipt');
  await enter('Record payment');
  await expect(lab.page.getByRole('status').getByText('Paid $20.00')).toBeVisible();
});
