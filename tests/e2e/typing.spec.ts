// What becomes of typing: its errors, its focus, and its fate when the app quits.
import { awardedStudy } from '../support/books.ts';
import { draftAuction, openWithoutBids, seedStudy } from '../support/study.ts';
import { check } from './support/accessibility.ts';
import { expect, test } from './support/app.ts';
import { choose, chooseFromMenu } from './support/desktop.ts';

async function openOutcomes(lab) {
  const study = await awardedStudy(lab);
  await study.call('outcomes.add', { name: 'Grip' });
  await lab.openProject('Test study');
  await lab.go('Analysis');
  return { study, cell: `Grip of ${study.winners[0].code}` };
}

// Later, so that the reply gets out before the process ends.
const closeWindow = (lab) =>
  lab.app.evaluate(({ BrowserWindow }) => void setTimeout(() => BrowserWindow.getAllWindows()[0].close()));
const quit = (lab) => lab.app.evaluate(({ app }) => void setTimeout(() => app.quit()));

async function startAgainAfter(lab, leave) {
  await Promise.all([lab.app.waitForEvent('close'), leave(lab)]);
  await lab.start({ dataDir: lab.dataDir, exportDir: lab.exportDir });
}

test('an error clears when its cause does, and the focus keeps its place', async ({ lab }) => {
  const { page } = lab;
  const alert = page.getByRole('alert');
  const { study, cell } = await openOutcomes(lab);

  await lab.fill(cell, '12o');
  await page.keyboard.press('Tab');
  await expect(alert).toHaveText('“12o” is not a number.');
  await lab.fill(cell, '12');
  await expect(alert).toHaveCount(0);

  await lab.press('Add outcome');
  await lab.press('Add');
  await expect(alert).toBeVisible();
  await expect(page.getByLabel('Name', { exact: true })).toBeFocused();
  await page.getByRole('radio', { name: /^Yes or no/ }).check();
  await expect(alert, 'the name is still missing').toBeVisible();
  await lab.fill('Name', 'Grip');
  await expect(alert).toHaveCount(0);
  await lab.press('Add');
  await expect(alert).toContainText('already an outcome');
  await page.evaluate(() => void (window.told = new Promise((tell) => window.cohortbid.listen(tell))));
  await lab.call('backups.create');
  await page.evaluate(() => window.told.then(() => new Promise(requestAnimationFrame)));
  await expect(alert, 'a backup mends nothing').toContainText('already an outcome');
  await study.call('outcomes.add', { name: 'Speed' });
  await expect(alert, 'the stored data changed').toHaveCount(0);
  await lab.press('Cancel');

  await choose(lab, 'Actions for Speed', 'Delete…');
  await lab.press('Delete');
  await expect(page.getByRole('listitem').filter({ hasText: 'Grip' })).toBeFocused();

  await page.getByRole('tab', { name: 'Results' }).click();
  const unfitted = page.getByText('This cannot be fitted yet');
  await expect(unfitted).toBeVisible();
  await study.call('outcomes.setSettings', { outcome: 1, settings: { sigma: 2 } });
  await expect(unfitted).toBeHidden();

  const [paid] = study.winners;
  await study.pay([paid]);
  await lab.go('Payments');
  await page.getByRole('checkbox', { name: `Select ${paid.code}` }).check();
  for (const mend of [() => lab.go('History'), () => study.raiseBy(100)]) {
    await choose(lab, 'Mark as', 'No-show');
    await expect(alert).toContainText(paid.code);
    await mend();
    await expect(alert).toHaveCount(0);
    await lab.go('Payments');
    await page.getByRole('checkbox', { name: `Select ${paid.code}` }).check();
  }
});

test('what is being typed is kept on quitting, and what is refused is asked about', async ({ lab }) => {
  const { cell } = await openOutcomes(lab);
  await lab.fill(cell, '4x');
  await quit(lab);
  await expect(lab.page.getByRole('dialog')).toContainText(`${cell}: “4x” is not a number.`);
  await check(lab, 'Quit without saving?');
  await lab.press('Cancel');
  await expect(lab.page.getByLabel(cell)).toBeFocused();
  await lab.fill(cell, '41');
  await lab.go('Participants');
  await lab.press('Add person');
  await lab.fill('Code', 'half-typed');
  await quit(lab);
  await expect(lab.page.getByRole('dialog').last()).toContainText('What you entered under “Add a person”');
  await lab.press('Cancel');
  await expect(lab.page.getByLabel('Code', { exact: true })).toHaveValue('half-typed');
  await lab.press('Cancel');
  await lab.go('Analysis');
  await lab.page.getByRole('tab', { name: 'Outcomes' }).click();
  await lab.fill(cell, '41.5');
  await startAgainAfter(lab, closeWindow);

  await lab.openProject('Test study');
  await lab.go('Analysis');
  await lab.page.getByRole('tab', { name: 'Outcomes' }).click();
  await expect(lab.page.getByLabel(cell)).toHaveValue('41.5');
  await lab.fill(cell, 'heavy');
  await chooseFromMenu(lab, 'Settings');
  await expect(lab.page.getByRole('alert')).toContainText(`Not saved. ${cell}: “heavy”`);
  await lab.fill('One payment', 'lots');
  await lab.fill('Fund code', 'F-17');
  await quit(lab);
  await expect(lab.page.getByRole('dialog')).toContainText('One payment: “lots”');
  await startAgainAfter(lab, quit);
  expect(await lab.call('projects.get', { projectId: 1 })).toMatchObject({ fundCode: 'F-17' });
});

test('a doubt about an erasure stays on screen until it is checked', async ({ lab }) => {
  const { projectId } = await seedStudy(lab, { count: 4 });
  const add = (name) =>
    lab.call('participants.add', {
      projectId,
      form: { code: 'P1', name, email: '', phone: '', values: ['30', 'east'] },
    });
  await lab.call('backups.create');
  const [{ name: source }] = (await lab.call('database.status')).backups;
  await add('Made Up First');
  await lab.call('privacy.erase', { projectId, code: 'P1' });
  await lab.call('backups.restore', { source });
  await add('Made Up Second');
  await lab.restart();
  await lab.openProject('Test study');
  await lab.go('Payments');
  const doubt = lab.page.getByText('Check P1: someone who had this code asked to be erased');
  await expect(doubt).toBeVisible();
  await lab.press('I have checked');
  await expect(doubt).toBeHidden();
});

test('the ethics pack is found with no forecast, and asks for what it needs', async ({ lab }) => {
  await seedStudy(lab, { count: 12 });
  await lab.openProject('Test study');
  const dialog = lab.page.getByRole('dialog');
  await lab.go('Reports');
  await lab.press('Ethics pack…');
  await expect(dialog).toContainText('needs a budget, a low guess and a high guess.');
  await check(lab, 'Ethics pack');
  await lab.fill('Budget', '100');
  await lab.page.keyboard.press('Escape');
  await lab.go('Plan');
  await lab.press('Ethics pack…');
  await expect(dialog).toContainText('needs a low guess and a high guess.');
});

test('a page that has stopped answering does not keep the app open', async ({ unstarted: lab }) => {
  await lab.start();
  await expect(lab.page.getByRole('heading', { level: 1 })).toBeVisible();
  await lab.page.evaluate(
    () =>
      void setTimeout(() => {
        for (;;);
      }),
  );
  await Promise.all([lab.app.waitForEvent('close', { timeout: 60_000 }), quit(lab)]);
});

test('refused slips wait through a visit to the kiosk, under the news of the last one', async ({ lab }) => {
  const { page } = lab;
  const { projectId } = await seedStudy(lab, { count: 4 });
  const key = await draftAuction(lab, projectId);
  await openWithoutBids(lab, key);
  await lab.openProject('Test study');
  await lab.go('Auctions');
  await lab.press('Auction 1');
  await page.getByLabel('Code on the slip').focus();
  await page.keyboard.type('Z1\n10\nZ2\n11\n001\n150\n');
  await expect(page.getByText(/Entered \$150|Not entered/)).toHaveText([/cannot win/, /Z2/, /Z1/]);

  await lab.call('auctions.startKiosk', { ...key, pin: '1234' });
  await expect(page.getByLabel('Your code')).toBeVisible();
  await expect(page.getByText('Not entered')).toHaveCount(0);
  await lab.call('kiosk.leave', { pin: '1234' });
  await expect(page.getByText('Not entered')).toHaveText([/Z2/, /Z1/]);
});
