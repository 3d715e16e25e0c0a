// Pressing a control leaves a box, whose saving or refusal redraws the screen before the release.
import { awardedStudy } from '../support/books.ts';
import { expect, test } from './support/app.ts';

async function openStudy(lab, screen, prepare) {
  const study = await awardedStudy(lab);
  await prepare?.(study);
  await lab.openProject('Test study');
  await lab.go(screen);
  return study;
}

/** Holds the button down near the control's top edge until the screen has moved the control from under it. */
async function pressUntilMoved({ page }, control) {
  await control.hover({ position: { x: 6, y: 3 } });
  const before = await control.boundingBox();
  await page.mouse.down();
  await expect.poll(async () => (await control.boundingBox()).y).toBeGreaterThan(before.y + 6);
  return before;
}

test('a click is not lost when leaving a cell saves it and brings a new button', async ({ lab }) => {
  const { page } = lab;
  const study = await openStudy(lab, 'Analysis', ({ call }) => call('outcomes.add', { name: 'Grip' }));
  await lab.fill(`Grip of ${study.winners[0].code}`, '12');
  await page.getByRole('button', { name: 'Add outcome' }).hover();
  await page.mouse.down();
  await expect.poll(() => study.call('outcomes.list')).toMatchObject([{ count: 1 }]);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.mouse.up();
  await expect(page.getByRole('dialog').getByLabel('Name', { exact: true })).toBeVisible();
  await lab.press('Cancel');
  await expect(page.getByRole('button', { name: 'Go to results' })).toBeVisible();
});

test('a button that an error pushes down takes the click, unless the pointer was dragged off it', async ({
  lab,
}) => {
  const { page } = lab;
  const button = page.getByRole('button', { name: 'Edit wording…' });
  await openStudy(lab, 'Settings');

  await lab.fill('Project name', '');
  const { x, y } = await pressUntilMoved(lab, button);
  await page.mouse.move(x - 40, y - 40);
  await page.mouse.up();
  await lab.fill('Project name', ' ');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await pressUntilMoved(lab, button);
  // No hand is quite still.
  await page.mouse.move(x + 7, y + 4);
  await page.mouse.up();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
});

test('a checkbox that an error pushes down takes the click, on its box or on its words', async ({ lab }) => {
  const { page } = lab;
  const followUp = page.getByRole('checkbox', { name: /^This is a follow-up wave/ });
  await openStudy(lab, 'Auctions');
  await lab.press('New auction');
  await expect(followUp).toBeChecked();

  await lab.fill('Budget', '1.250');
  await pressUntilMoved(lab, followUp);
  await page.mouse.up();
  await expect(followUp).not.toBeChecked();

  await lab.fill('Budget', '1.350');
  await pressUntilMoved(lab, page.getByText(/^This is a follow-up wave/));
  await page.mouse.up();
  await expect(followUp).toBeChecked();
});
