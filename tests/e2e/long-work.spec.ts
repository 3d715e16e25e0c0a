import { toDecimal } from '../../src-core/money.ts';
import { registryPool } from '../support/pools.ts';
import { expect, test } from './support/app.ts';

test('a long auction shows its progress, and stopping it leaves the draft as it was', async ({ lab }) => {
  const { page } = lab;
  const { values, amounts } = registryPool(3000, 4);
  const rows = values.map((row, at) => [
    `P${at}`,
    toDecimal(amounts[at], 'USD'),
    ...row.map((x) => x.toFixed(3)),
  ]);
  const bytes = new TextEncoder().encode(['id,bid,a,b,c,d', ...rows].join('\n'));
  const projectId = await lab.call('projects.create', { name: 'Registry', currency: 'USD' });
  const { token } = await lab.call('imports.preview', {
    projectId,
    target: { kind: 'roster' },
    bytes,
    choices: {},
  });
  await lab.call('imports.apply', { token });
  // With thousands of winners, proportional share's payments take minutes.
  const settings = { mechanism: 'proportional-share', budget: 100_000_000, cap: 10_000 };
  const key = { projectId, auction: await lab.call('auctions.create', { projectId, settings }) };
  await lab.openProject('Registry');
  await lab.go('Auctions');
  await lab.press('Set up Auction 1');
  await lab.press('Run auction now');
  await lab.press('Run and award');

  const bar = page.getByRole('progressbar', { name: 'Running the auction' });
  await expect(bar).toHaveAttribute('value', /^0\.\d/);
  await lab.press('Stop running the auction');
  await expect(bar).toHaveCount(0);
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await lab.call('auctions.get', key)).toMatchObject({ status: 'draft', draftBids: 3000 });

  await page.getByText('Descending clock', { exact: true }).click();
  await page.getByRole('textbox', { name: 'Budget' }).fill('500');
  await lab.press('Run auction now');
  await lab.press('Run and award');
  await expect(page.getByRole('button', { name: 'Go to payments' })).toBeVisible();
});
