import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { awardedStudy } from '../support/books.ts';
import { scratchFolder } from '../support/scratch.ts';
import { expect, test } from './support/app.ts';
import { chooseFromMenu } from './support/desktop.ts';
import { acceptPrintDialog, expectPrinted, startPrinter } from './support/printer.ts';
import { answerDialog } from './support/system-dialogs.ts';

test.skip(process.platform !== 'linux', 'xdotool types into the dialogs of Linux only.');

test('the system’s dialogs choose where to save, and which database to use', async ({ unstarted: lab }) => {
  await lab.start({ exportDir: '', env: { GTK_USE_PORTAL: '0' } });
  const { page } = lab;
  const folder = scratchFolder();
  await lab.openExample();
  await lab.go('Settings');

  await lab.press('Export this project…');
  await page.getByLabel('Lock it with a passphrase').uncheck();
  await lab.press('Save…');
  await answerDialog('Save', null);
  await expect(page.getByRole('button', { name: 'Save…' })).not.toHaveAttribute('aria-busy');
  await lab.press('Save…');
  await answerDialog('Save', join(folder, 'study.cohortbid'));
  await expect(page.getByText('Saved “study.cohortbid”.')).toBeVisible();
  expect(readdirSync(folder)).toEqual(['study.cohortbid']);
  expect(readFileSync(join(folder, 'study.cohortbid')).length).toBeGreaterThan(10_000);

  await chooseFromMenu(lab, 'Backups and Database');
  await lab.press('Start a new one…');
  await answerDialog('New database', join(folder, 'second.sqlite'));
  await expect(page.getByText('Now using “second.sqlite”.')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'How a study goes' })).toBeVisible();

  await chooseFromMenu(lab, 'Backups and Database');
  await lab.press('Open another…');
  await answerDialog('Open a database', join(lab.dataDir, 'cohortbid.sqlite'));
  await expect(page.getByRole('button', { name: /^Sleep and reaction time/ })).toBeVisible();
});

test('a desk receipt and a previewed PDF reach a printer', async ({ unstarted: lab }) => {
  const printer = startPrinter();
  try {
    await lab.start({ env: { CUPS_SERVER: printer.socket, GTK_USE_PORTAL: '0' } });
    await awardedStudy(lab);
    await lab.openProject('Test study');
    await lab.go('Payments');
    await lab.page.getByRole('tab', { name: 'Payout desk' }).click();
    await lab.fill('Code or name', '002');
    await lab.press('Record payment');
    await lab.press('Print receipt');
    await acceptPrintDialog();
    await expectPrinted(printer, 0, /\$21\.39.*Receipt number \w+-0001 Participant code 002/);

    await lab.press('Finance log…');
    await lab.press('Show the PDF');
    await lab.press('Print…');
    await acceptPrintDialog();
    await expectPrinted(printer, 1, 'We confirm that $21.39 was paid');
  } finally {
    printer.stop();
  }
});
