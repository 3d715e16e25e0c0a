import axe from 'axe-core';
import { expect } from './app.ts';

export async function settled({ page }) {
  await expect(page.getByText('Loading…').or(page.locator('progress'))).toHaveCount(0, { timeout: 90_000 });
}

/** The themes differ in colours alone, and axe's other rules read none. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** A finding has the impact of its rule, so these could never fail a check. They are a third of axe's work. */
const NEVER_SERIOUS = Object.fromEntries(
  axe._audit.rules
    .filter(({ impact }) => impact === 'minor' || impact === 'moderate')
    .map(({ id }) => [id, { enabled: false }]),
);

/** Runs in the page, and sends back little: axe's whole result takes longer to copy than to work out. */
async function inspect(choice) {
  const { violations, passes } = await window.axe.run({
    preload: false,
    resultTypes: ['violations'],
    ...choice,
  });
  return {
    serious: violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
    passed: passes.map(({ id }) => id),
    overflows: [...document.querySelectorAll('html, main, dialog .body')].some(
      (box) => box.scrollWidth > box.clientWidth,
    ),
  };
}

async function expectClean(page, place, choice) {
  const { serious, passed, overflows } = await page.evaluate(inspect, choice);
  expect.soft(serious, place).toEqual([]);
  expect.soft(overflows, `${place} scrolls sideways`).toBe(false);
  return passed;
}

/** No serious finding by axe, and nothing that makes the smallest supported window scroll sideways. */
export async function check(lab, place) {
  const { page } = lab;
  await settled(lab);
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${axe.source};0`);
  expect((await expectClean(page, place, { rules: NEVER_SERIOUS })).length).toBeGreaterThan(5);
}

/** Checks in the theme in use, and then in the other, which it leaves on. */
export async function checkBothThemes(lab, place) {
  const [first, second] = (await lab.isDark()) ? ['dark', 'light'] : ['light', 'dark'];
  await check(lab, `${place}, in ${first}`);
  await lab.page.emulateMedia({ colorScheme: second });
  expect(await lab.isDark()).toBe(second === 'dark');
  expect(await expectClean(lab.page, `${place}, in ${second}`, { runOnly: COLOUR_RULES })).toContain(
    'color-contrast',
  );
}
