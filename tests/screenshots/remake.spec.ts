import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exampleRosterCsv } from '../../src-core/example/roster.ts';
import { expect, test } from '../e2e/support/app.ts';
import { giveFile } from '../e2e/support/desktop.ts';
import { scratchFolder } from '../support/scratch.ts';
import { openWithoutBids, passcodeOnSlip } from '../support/study.ts';

test('remake the pictures in docs/images from the made-up example study', async ({ lab }) => {
  const { page } = lab;
  async function shoot(name, subject) {
    await expect(subject.first()).toBeVisible();
    await expect(page.getByText('Loading…').or(page.locator('progress'))).toHaveCount(0, { timeout: 90_000 });
    await page.mouse.move(0, 0);
    await page.screenshot({ path: `docs/images/${name}.png`, animations: 'disabled' });
  }
  await lab.resize(1200, 800);

  await shoot('start', page.getByText('How a study goes'));
  const roster = join(scratchFolder(), 'Made-up study.csv');
  writeFileSync(roster, exampleRosterCsv());
  await giveFile(lab, 'Start from a file…', roster);
  await shoot('import', page.getByText('Work pattern'));
  await lab.press('Create project');
  await lab.fill('Budget', '1200');
  await lab.fill('Cap', '45');
  await page.getByRole('heading', { level: 1 }).click();
  await shoot('draft', page.getByRole('button', { name: 'Run auction now' }));
  await lab.press('All projects');

  await lab.openExample();
  await lab.go('Plan');
  await shoot('plan', page.getByText('would select about'));
  await lab.go('Auctions');
  await lab.press('First wave');
  await shoot('result', page.locator('canvas'));
  await lab.go('Payments');
  await shoot('payments', page.getByRole('cell'));
  await lab.go('Analysis');
  await shoot('analysis', page.locator('main canvas'));
  await page.getByRole('tab', { name: /^Arms/ }).click();
  await shoot('arms', page.getByText('How the arms compare'));
  await lab.go('Reports');
  await lab.press('Preview report');
  await shoot('report', page.locator('.sheet canvas'));
  await lab.press('Close');

  const projectId = await lab.call('projects.openExample');
  const settings = { name: 'Second wave', budget: 30_000, floor: 1000, cap: 4500, followUp: true };
  const key = { projectId, auction: await lab.call('auctions.create', { projectId, settings }) };
  await openWithoutBids(lab, key);
  const slips = (await lab.call('file.bidSlips', key)).content.body;
  await lab.call('auctions.startKiosk', { ...key, pin: '1234' });
  await lab.fill('Your code', 'S003');
  await lab.fill('Passcode', passcodeOnSlip(slips, 'S003'));
  await lab.press('Continue');
  await lab.fill('Your bid', '18.50');
  await page.locator('main').screenshot({ path: 'docs/images/kiosk.png' });
});
