import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from './support/app.ts';
import { chooseFromMenu } from './support/desktop.ts';

const fromRoot = (path) => new URL(`../../${path}`, import.meta.url);

test('the guide has every page of docs/, with its pictures and working links', async ({ lab }) => {
  const opened = lab.app.waitForEvent('window');
  await chooseFromMenu(lab, 'User Guide');
  const guide = await opened;
  await expect(guide.getByRole('heading', { level: 1 })).toHaveCount(1);

  for (const file of readdirSync(fromRoot('docs')).filter((name) => name.endsWith('.md'))) {
    const title = /^# (.*)/m.exec(readFileSync(fromRoot(`docs/${file}`), 'utf8'))[1].replaceAll('`', '');
    await guide.getByRole('navigation').getByRole('link', { name: title, exact: true }).click();
    await expect(guide.getByRole('heading', { level: 1 })).toHaveText(title);
  }
  const broken = await guide.evaluate(() => [
    ...[...document.images].filter((image) => image.naturalWidth === 0).map(({ src }) => src),
    ...[...document.links]
      .map(({ hash }) => decodeURIComponent(hash.slice(1)))
      .filter((id) => !document.getElementById(id)),
  ]);
  expect(broken).toEqual([]);
});

test('the About box gives the version and the third-party licences', async ({ lab }) => {
  const { version } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));
  await expect(lab.page.getByRole('button', { name: 'New project' })).toBeVisible();
  await chooseFromMenu(lab, 'About CohortBid');
  await expect(lab.page.getByRole('dialog')).toContainText(`CohortBid ${version}`);
  const opened = lab.app.waitForEvent('window');
  await lab.press('Third-party licences');
  const licences = (await opened).getByRole('article');
  const bundled = ['svelte', 'chart.js', 'ml-matrix', 'better-sqlite3', 'electron', 'pdfjs-dist', 'zod'];
  for (const text of [...bundled, 'SIL OPEN FONT LICENSE']) await expect(licences).toContainText(text);
});

test('saving something does not take the window out of full screen', async ({ lab }) => {
  const isFullScreen = () =>
    lab.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].isFullScreen());
  const setFullScreen = async (isOn) => {
    await lab.app.evaluate(
      ({ BrowserWindow }, isOn) => BrowserWindow.getAllWindows()[0].setFullScreen(isOn),
      isOn,
    );
    await expect.poll(isFullScreen).toBe(isOn);
  };
  await setFullScreen(true);
  await lab.openExample();
  await lab.setTheme('dark');
  expect(await isFullScreen()).toBe(true);
  await setFullScreen(false);
});
