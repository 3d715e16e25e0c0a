import { Encrypter } from 'age-encryption';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pdfPages } from '../support/pdf.ts';
import { scratchFolder } from '../support/scratch.ts';
import { cohortbidJson } from '../support/command.ts';
import { CASH } from '../support/study.ts';
import { check } from './support/accessibility.ts';
import { expect, test } from './support/app.ts';
import { choose, giveFile } from './support/desktop.ts';
import { acceptPrintDialog, expectPrinted, startPrinter } from './support/printer.ts';

const ROSTER = resolve('tests/fixtures/exports/clean.csv');

/** Through Chromium's input, as from a file manager, so that a drop that nothing takes would navigate. */
async function drop({ page }, path) {
  const input = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await input.send('Input.dispatchDragEvent', { type, x: 500, y: 300, data });
  await input.detach();
}

function fileOf(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

const primary = ({ page }) => page.locator('main button.primary');

test('from launch to a printed receipt takes nine clicks, or ten if the file is chosen', async ({
  unstarted: lab,
}) => {
  test.skip(process.platform !== 'linux', 'xdotool answers the print dialog of Linux only.');
  const printer = startPrinter();
  try {
    await lab.start({ env: { CUPS_SERVER: printer.socket, GTK_USE_PORTAL: '0' } });
    const { page } = lab;
    await expect(primary(lab)).toHaveText('Start from a file…');
    await page.evaluate(() => {
      window.seen = { clicks: 0, keys: '' };
      for (const type of ['pointerdown', 'drop'])
        window.addEventListener(type, () => window.seen.clicks++, true);
      window.addEventListener('keydown', ({ key }) => (window.seen.keys += key), true);
    });

    // Both ways lead to the same preview. The page cannot see the file being picked in the system's dialog.
    const preview = page.getByText('24 people to add and 24 bids to enter.');
    await giveFile(lab, 'Start from a file…', ROSTER);
    await expect(preview).toBeVisible();
    await expect(page.getByLabel('Project name')).toBeFocused();
    const clicksToChoose = (await page.evaluate(() => window.seen.clicks)) + 1;
    await lab.press('Cancel');
    await page.evaluate(() => (window.seen.clicks = 0));

    await drop(lab, ROSTER);
    await expect(preview).toBeVisible();
    const clicksToDrop = await page.evaluate(() => window.seen.clicks);
    await page.keyboard.type('Sleep study');
    await lab.press('Create project');
    await expect(page.getByRole('textbox', { name: 'Budget' })).toBeFocused();
    await page.keyboard.type('200');
    await page.getByRole('textbox', { name: 'Cap' }).click();
    await page.keyboard.type('40');
    await expect(primary(lab)).toHaveText('Run auction now');
    await primary(lab).click();
    await expect(page.getByRole('dialog')).toContainText(
      /more than \$40\.00\..*steps of \$0\.50.*standby list/,
    );
    await lab.press('Run and award');
    await expect(primary(lab)).toHaveText('Go to payments');
    await primary(lab).click();
    const flags = ['--budget', '200', '--cap', '40', '--step', '0.50', '--standby', '20'];
    const [{ id, payment }] = cohortbidJson('auction', ROSTER, ...flags).winners;
    await lab.press(id);
    await lab.press('Record and print receipt');
    await acceptPrintDialog();

    // Keys only filled in fields. The print dialog's button is the one click that the page cannot see.
    const { clicks, keys } = await page.evaluate(() => window.seen);
    expect(keys).toBe('Sleep study20040');
    expect(clicks + 1).toBe(9);
    expect(clicks + 1 - clicksToDrop + clicksToChoose).toBe(10);

    await expectPrinted(printer, 0, 'Sleep study');
    const pages = pdfPages(printer.jobs()[0]);
    const { receipts, balances } = await lab.call('books.get', { projectId: 1 });
    expect(receipts).toMatchObject([{ code: id, amount: payment }]);
    expect(balances.paid).toBe(payment);
    expect(pages).toHaveLength(1);
    expect(pages[0].match(/\$[\d.]+/g)).toEqual([`$${(payment / 100).toFixed(2)}`]);
    expect(pages[0]).toContain(`Receipt number ${receipts[0].number} Participant code ${id}`);
  } finally {
    printer.stop();
  }
});

test('the start screen takes any kind of file, and keeps nothing of one that is given up', async ({
  lab,
}) => {
  const { page } = lab;
  const dialog = page.getByRole('dialog');
  await lab.resize(1024, 700);
  const projectId = await lab.call('projects.create', {
    name: 'Pilot',
    currency: 'EUR',
    institution: 'Made-up Lab',
  });

  await drop(lab, fileOf('notes.pdf', '%PDF-1.7'));
  await expect(dialog.getByRole('alert')).toContainText('This is a PDF file.');
  await expect(dialog.getByRole('button', { name: 'Create project' })).toBeDisabled();
  await drop(
    lab,
    fileOf('hearing_study.csv', Buffer.from('id;site;bid\na;Zürich;£5\nb;Genève;£6', 'latin1')),
  );
  await expect(dialog.getByLabel('Project name')).toHaveValue('hearing study');
  await expect(dialog.getByText('2 people to add and 2 bids to enter.')).toBeVisible();
  await expect(dialog.getByLabel('Currency')).toHaveValue('GBP');
  await expect(dialog.getByLabel('Encoding')).toBeVisible();
  await expect(dialog.getByLabel('Separator')).toBeHidden();
  await lab.press('Cancel');
  expect(await lab.call('projects.list')).toHaveLength(1);

  await giveFile(lab, 'Start from a file…', fileOf('pool.csv', 'id,age\na,30\nb,40'));
  await expect(dialog.getByLabel('Use of age')).toBeVisible();
  await expect(dialog.getByLabel('Encoding')).toBeHidden();
  await dialog.getByText('How the file is read').click();
  await expect(dialog.getByLabel('Separator')).toHaveValue('comma');
  await check(lab, 'New project from a file');
  await dialog.getByRole('tab', { name: /^Added/ }).click();
  await dialog.getByRole('searchbox').pressSequentially('a\n');
  expect(await lab.call('projects.list'), 'Enter in a filter only filters').toHaveLength(1);
  await dialog.getByLabel('Project name').press('Enter');
  await expect(page.getByText('2 people in the pool.')).toBeVisible();
  expect((await lab.call('projects.list'))[0]).toMatchObject({
    name: 'pool',
    currency: 'EUR',
    institution: 'Made-up Lab',
  });

  await lab.go('Auctions');
  const address = page.url();
  await drop(lab, ROSTER);
  await lab.press('All projects');
  expect([page.url(), lab.app.windows().length]).toEqual([address, 1]);

  const exported = async (call, args) => {
    const name = await lab.call('desktop.save', { call, args });
    return join(lab.exportDir, name);
  };
  await drop(lab, await exported('file.backup', {}));
  await expect(dialog).toContainText('Every project goes back to how it was then.');
  await lab.press('Cancel');
  const locker = new Encrypter();
  locker.setPassphrase('seven green lamps');
  locker.setScryptWorkFactor(4);
  const project = readFileSync(await exported('file.project', { projectId }));
  await drop(lab, fileOf('Pilot.cohortbid.age', await locker.encrypt(project)));
  await lab.fill('Passphrase', 'seven green lamps');
  await lab.press('Unlock');
  await expect(page.getByRole('navigation')).toContainText('Pilot (imported)');
});

test('through a whole study, each screen has one next step and the sidebar agrees with it', async ({
  lab,
}) => {
  const { page } = lab;
  const projectId = 1;
  const key = (auction) => ({ projectId, auction });
  const status = (screen) =>
    page.getByRole('navigation').getByRole('button', { name: new RegExp(`^${screen}`) });
  async function expectScreen(screen, count, sentence, next) {
    await lab.go(screen);
    await expect(status(screen)).toHaveText(`${screen} ${count}`);
    if (sentence) await expect(page.locator('main header').first()).toContainText(sentence);
    if (next) await expect(primary(lab)).toHaveText([next]);
  }
  async function follow(next) {
    await primary(lab).click();
    await expect(primary(lab)).toHaveText([next]);
  }

  await drop(lab, ROSTER);
  await expect(page.getByText('24 people to add')).toBeVisible();
  await lab.press('Create project');
  await expectScreen('Participants', '24 people', '24 people in the pool.', 'Set up Auction 1');
  await lab.call('privacy.erase', { projectId, code: '023' });
  await lab.call('privacy.setStopped', { projectId, code: '024', stopped: true });
  await expectScreen('Participants', '24 people', '24 people in the pool, of whom 2 have stopped.');
  await expect(page.getByRole('table').locator('tbody tr')).toHaveCount(24);
  await expectScreen('Auctions', '1 draft', '1 draft.', 'Set up Auction 1');
  await follow('Run auction now');

  await lab.call('auctions.update', { ...key(1), settings: { budget: 20_000, cap: 4000 } });
  await lab.call('auctions.open', key(1));
  await expectScreen('Auctions', '1 open', '1 open.', 'Go to Auction 1');
  await follow('Close bidding…');
  await choose(lab, 'More for this auction', 'Cancel auction…');
  await lab.fill('Reason', 'Wrong budget');
  await lab.press('Cancel auction');
  await expect(primary(lab)).toHaveText(['Start again']);
  await expect(status('Auctions')).toHaveText('Auctions');
  await follow('Run auction now');
  await lab.go('Auctions');
  await lab.press('Auction 1');
  await expect(primary(lab)).toHaveText(['Set up Auction 2']);
  expect(await lab.call('auctions.redraft', key(1))).toBe(2);

  await lab.call('auctions.runNow', key(2));
  const { winners } = await lab.call('auctions.get', key(2));
  await expectScreen('Payments', `${winners} to settle`, `${winners} people still to settle.`);
  await expectScreen('Auctions', '1 awarded', '1 awarded.', 'Go to payments');
  await lab.call('auctions.void', { ...key(2), reason: 'Wrong cap' });
  await expect(primary(lab)).toHaveText(['New auction']);
  await expect(status('Auctions')).toHaveText('Auctions');
  await expect(status('Payments')).toHaveText('Payments');
  await follow('Open for bids');

  await lab.call('auctions.update', { ...key(3), settings: { budget: 20_000 } });
  await lab.call('draftBids.carryOver', { ...key(3), from: 2 });
  await lab.call('auctions.runNow', key(3));
  const [first, ...others] = (await lab.call('books.get', { projectId })).accounts.map(({ code }) => ({
    auction: 3,
    code,
  }));
  await lab.call('payments.payInFull', { projectId, ...CASH, places: others });
  await expectScreen('Payments', '1 to settle', '1 person still to settle.');
  await lab.call('payments.setAttendance', { projectId, places: [first], attendance: 'no-show' });
  await expectScreen('Payments', 'Settled', 'Everyone is settled.');
  await expectScreen('Auctions', '1 awarded', '1 awarded.', 'Go to analysis');

  const outcome = await lab.call('outcomes.add', { projectId, name: 'Score' });
  await lab.call('outcomes.enter', {
    projectId,
    entries: others.map(({ code }, value) => ({ code, outcome, value })),
  });
  await expectScreen('Analysis', `${others.length} measured`, `${others.length} people measured.`);
});
