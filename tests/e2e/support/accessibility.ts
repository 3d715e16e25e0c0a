import axe from 'axe-core';
import { expect } from './app.ts';

export async function settled({ page }) {
  await expect(page.getByText('Loading…').or(page.locator('progress'))).toHaveCount(0, { timeout: 90_000 });
}

/** No serious finding by axe, and nothing that makes the smallest supported window scroll sideways. */
export async function check(lab, place) {
  const { page } = lab;
  await settled(lab);
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() => window.axe.run({ preload: false }));
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  expect.soft(serious, place).toEqual([]);
  expect(passes.length).toBeGreaterThan(5);
  const overflows = await page.evaluate(() =>
    [...document.querySelectorAll('html, main, dialog .body')].some(
      (box) => box.scrollWidth > box.clientWidth,
    ),
  );
  expect.soft(overflows, `${place} scrolls sideways`).toBe(false);
}
