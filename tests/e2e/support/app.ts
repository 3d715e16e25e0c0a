import { expect, test as base } from '@playwright/test';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { startService } from '../../support/service.ts';
import { startOwnDisplay } from './display.ts';
import { launchApp } from './launch.ts';
import { canBeReused, reset } from './reuse.ts';

/** Drives one copy of the app, through restarts, and collects what its pages throw. */
export class Driver {
  pageErrors = [];
  /** A test that changes the main process for good sets this to false, so that the next gets a new app. */
  isReusable = false;
  /** A test that changes the page itself sets this, so that the page is loaded again for the next. */
  isPageAltered = false;

  async start(options = {}) {
    Object.assign(this, await launchApp(options));
    // A restart may come up in the kiosk, which fills the screen.
    this.firstSize ??= await this.page.evaluate(() => [innerWidth, innerHeight]);
    this.isReusable = !options.env && !options.args;
    this.app.on('close', () => (this.isReusable = false));
    this.page.on('pageerror', (error) => this.pageErrors.push(error.stack));
    this.page.on('console', (entry) => entry.type() === 'error' && this.pageErrors.push(entry.text()));
    return this;
  }

  /** Whatever is left unsaved: the question about that would wait for ever. */
  async quit() {
    await this.app
      ?.evaluate(({ BrowserWindow }) => {
        for (const window of BrowserWindow.getAllWindows()) window.removeAllListeners('close');
      })
      .catch(() => 'It has quit already.');
    await this.app?.close();
  }

  async restart() {
    await this.app.close();
    await this.start({ dataDir: this.dataDir, exportDir: this.exportDir });
  }

  /** A call as a screen makes it, for setting a scene. */
  async call(name, args = {}) {
    const reply = await this.reply(name, args);
    if (!reply.ok) throw new Error(`${name}: ${reply.failure.message}`);
    return reply.value;
  }

  reply(name, args = {}) {
    return this.page.evaluate(([name, args]) => window.cohortbid.call(name, args, 'test'), [name, args]);
  }

  /** In the topmost dialog, if one is open. */
  async press(name) {
    const scope = this.page.locator('dialog[open], body:not(:has(dialog[open]))').last();
    // A busy button may be about to open the dialog that is meant.
    await scope.getByRole('button', { name, exact: true }).locator('xpath=self::*[not(@aria-busy)]').click();
  }

  async fill(label, text) {
    await this.page.getByLabel(label, { exact: true }).and(this.page.locator('input, textarea')).fill(text);
  }

  async go(screen) {
    await this.page
      .getByRole('navigation')
      .getByRole('button', { name: new RegExp(`^${screen}`) })
      .click();
    await expect(this.page.getByRole('heading', { level: 1 })).toContainText(screen);
  }

  /** Takes the suggested step and standby list off a new draft, which leaves the command's defaults. */
  async dropSuggestedRules() {
    for (const rule of [/^Remove: Pay in steps/, /^Remove: Keep a standby/])
      await this.page.getByRole('button', { name: rule }).click();
  }

  async openProject(name) {
    await this.page.getByRole('button', { name: new RegExp(`^${name}`) }).click();
    await expect(this.page.getByRole('navigation')).toBeVisible();
  }

  async openExample() {
    await this.press('Try the example study');
    await expect(this.page.getByRole('navigation')).toBeVisible();
  }

  /** Does something that saves one file, and gives its path. Earlier exports are cleared first. */
  async saved(action) {
    const files = () => readdirSync(this.exportDir).filter((name) => !name.startsWith('.'));
    for (const name of files()) rmSync(join(this.exportDir, name));
    await action();
    await expect.poll(files, { timeout: 60_000 }).toHaveLength(1);
    await expect(this.page.getByText(`Saved “${files()[0]}”.`).first()).toBeAttached();
    return join(this.exportDir, files()[0]);
  }

  /** Saves the PDF that is being previewed, once its first page is drawn. */
  async savePreview() {
    await expect(this.page.locator('dialog .sheet canvas').first()).toBeVisible({ timeout: 60_000 });
    return this.saved(() => this.press('Save PDF…'));
  }

  async resize(width, height) {
    await this.app.evaluate(
      ({ BrowserWindow }, size) =>
        BrowserWindow.getAllWindows()
          .at(-1)
          .setContentSize(...size),
      [width, height],
    );
    await expect.poll(() => this.page.evaluate(() => window.innerWidth)).toBe(width);
  }

  async setTheme(theme) {
    // Playwright pins pages to the light scheme unless told not to.
    await this.page.emulateMedia({ colorScheme: null });
    await this.call('preferences.update', { theme });
    await expect.poll(() => this.isDark()).toBe(theme === 'dark');
  }

  isDark() {
    return this.page.evaluate(() => window.matchMedia('(prefers-color-scheme: dark)').matches);
  }
}

/** Sets a scene straight in the app's database. Through the window, each of its calls would redraw the screen. */
async function writeBackstage(lab, work) {
  const service = startService(lab.dataDir);
  const result = await work(service).finally(service.close);
  // Any call makes the app catch up.
  await lab.call('database.health');
  return result;
}

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from its first parameter */
/** Each driver fails its test if a page threw. */
export const test = base.extend({
  // Windows on one display share its keyboard focus and its clipboard.
  display: [
    async ({}, use, { config }) => {
      const stop = config.workers > 1 ? await startOwnDisplay() : null;
      await use();
      stop?.();
    },
    { scope: 'worker', auto: true },
  ],

  spare: [
    async ({}, use) => {
      const spare = { lab: null };
      await use(spare);
      await spare.lab?.quit();
    },
    { scope: 'worker' },
  ],

  /** A running app with no data. */
  lab: async ({ spare }, use) => {
    if (spare.lab) await reset(spare.lab);
    const lab = (spare.lab ??= await new Driver().start());
    lab.backstage = (work) => writeBackstage(lab, work);
    await use(lab);
    if (test.info().status !== 'passed' || !(await canBeReused(lab))) {
      spare.lab = null;
      await lab.quit();
    }
    expect(lab.pageErrors).toEqual([]);
  },

  /** For a test that starts an app itself, in its own way. */
  unstarted: async ({}, use) => {
    const lab = new Driver();
    await use(lab);
    await lab.quit();
    expect(lab.pageErrors).toEqual([]);
  },
});

export { expect };
