// A click does what was aimed at, though the hand slips or the screen moves under the pointer.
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

test('a press that slips on the words of a choice still makes it', async ({ lab }) => {
  const { mouse } = lab.page;
  await openStudy(lab, 'Auctions');
  await lab.press('New auction');
  const words = lab.page.getByText(/^Pays everyone the same price/);
  await words.hover({ position: { x: 2, y: 8 } });
  const { x, y } = await words.boundingBox();
  await mouse.down();
  await mouse.move(x + 14, y + 8);
  await mouse.up();
  await expect(lab.page.getByRole('radio', { name: /^One price/ })).toBeChecked();
});

test('the second half of a double click does not land on what has moved under the pointer', async ({
  lab,
}) => {
  const { page } = lab;
  const { mouse } = page;
  async function clickAgain() {
    await mouse.down({ clickCount: 2 });
    await mouse.up({ clickCount: 2 });
  }
  const hovered = () => page.locator(':is(button, input):hover');
  const { winners } = await openStudy(lab, 'Analysis', ({ call }) => call('outcomes.add', { name: 'Grip' }));
  const [first, , above, aimed] = winners.map(({ code }) => `Grip of ${code}`).sort();
  await lab.fill(first, '3oo');
  await page.getByLabel(aimed).click({ position: { x: 6, y: 2 } });
  await expect(hovered()).toHaveAccessibleName(above);
  await clickAgain();
  await expect(page.getByLabel(aimed)).toBeFocused();
  await lab.fill(first, '');

  await lab.go('Payments');
  await lab.press('Pay someone');
  await expect(hovered()).toHaveAccessibleName('Finance log…');
  await clickAgain();
  await expect(page.getByLabel('Code or name')).toBeFocused();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await lab.press('Finance log…');
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
});

test('a click with Shift ticks, or unticks, the rows back to the last one', async ({ lab }) => {
  const tick = (code, ...modifiers) => lab.page.getByLabel(`Select ${code}`).click({ modifiers });
  const ticked = lab.page.locator('tbody :checked');
  await openStudy(lab, 'Participants');
  await tick('002', 'Shift');
  await expect(ticked).toHaveCount(1);
  await tick('006', 'Shift');
  await expect(ticked).toHaveCount(5);
  await tick('004', 'Shift');
  await expect(ticked).toHaveCount(2);
  await lab.page.keyboard.press('Space');
  await expect(ticked).toHaveCount(3);
});
