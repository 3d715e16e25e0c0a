import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/setup/shell.mjs';
import { serviceCalls } from '../../src-core/api/contract.ts';
import { desktopCalls } from '../../src-core/api/desktop.ts';
import { scratchFolder } from '../support/scratch.ts';
import { expect, test } from './support/app.ts';
import { chooseFromMenu } from './support/desktop.ts';
import { startLoopbackServer } from './support/loopback.ts';

const CALLS = Object.entries({ ...serviceCalls, ...desktopCalls });

/** The browser reports each thing that it blocks as an error, which here is the wanted result. */
const forgetRefusals = (lab) => lab.pageErrors.splice(0);

test('every window is sandboxed and isolated, and only the main one has the bridge', async ({ lab }) => {
  await lab.openExample();
  lab.isReusable = false;
  await lab.app.evaluate(({ app, BrowserWindow }) => {
    globalThis.seen = [BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences()];
    app.on('browser-window-created', (_, { webContents }) =>
      webContents.once('dom-ready', () => globalThis.seen.push(webContents.getLastWebPreferences())),
    );
  });
  const opened = lab.app.waitForEvent('window');
  await chooseFromMenu(lab, 'User Guide');
  const guide = await opened;
  await guide.waitForLoadState();
  await lab.call('desktop.save', { call: 'file.financeLog', args: { projectId: 1, auction: 1 } });

  const locked = {
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
    webviewTag: false,
  };
  expect(await lab.app.evaluate(() => globalThis.seen)).toMatchObject([locked, locked, locked]);
  const reach = () => [typeof require, typeof process, Object.keys(window.cohortbid ?? {})];
  expect(await lab.page.evaluate(reach)).toEqual([
    'undefined',
    'undefined',
    ['call', 'sendPart', 'cancel', 'listen'],
  ]);
  expect(await guide.evaluate(reach)).toEqual(['undefined', 'undefined', []]);
  expect(lab.page.url()).toBe('app://cohortbid/index.html');
});

test('markup that got into the page could run no script and set no style', async ({ lab }) => {
  lab.isPageAltered = true;
  await lab.page.evaluate(() => {
    window.refused = [];
    document.addEventListener('securitypolicyviolation', (event) =>
      window.refused.push(event.effectiveDirective),
    );
    document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    document.body.insertAdjacentHTML(
      'beforeend',
      '<style>body{display:none}</style><b onclick="window.ran = true">',
    );
    document.querySelector('b[onclick]').click();
    setTimeout('window.ran = true');
  });
  await expect
    .poll(() => lab.page.evaluate(() => window.refused.toSorted()))
    .toEqual(['script-src', 'script-src-attr', 'script-src-elem', 'style-src-elem']);
  expect(await lab.page.evaluate(() => window.ran)).toBeUndefined();
  forgetRefusals(lab);
});

test('the app protocol serves the app’s own pages and nothing else', async ({ lab }) => {
  const paths = [
    'index.html',
    '../icon.png',
    '%2e%2e/icon.png',
    '..%2ficon.png',
    '..%5cicon.png',
    '../main.cjs',
  ];
  const statuses = await lab.app.evaluate(
    ({ net }, urls) => Promise.all(urls.map(async (url) => (await net.fetch(url)).status)),
    paths.map((path) => `app://cohortbid/${path}`),
  );
  expect(statuses).toEqual([200, 404, 404, 404, 404, 404]);
});

test('a page gets no connection, navigation, new window or permission', async ({ lab }) => {
  const server = await startLoopbackServer();
  const { url } = server;
  const results = await lab.page.evaluate(async (url) => {
    const outcome = (promise) => promise.then(() => 'allowed').catch(() => 'refused');
    const results = {
      fetch: await outcome(fetch(url, { mode: 'no-cors' })),
      window: window.open(url),
      notifications: await Notification.requestPermission(),
      clipboard: await outcome(navigator.clipboard.readText()),
      camera: (await navigator.permissions.query({ name: 'camera' })).state,
    };
    document.body.insertAdjacentHTML('beforeend', `<img src="${url}"><iframe src="${url}"></iframe>`);
    return results;
  }, url);
  expect(results).toEqual({
    fetch: 'refused',
    window: null,
    notifications: 'denied',
    clipboard: 'refused',
    camera: 'denied',
  });

  await expect.poll(() => lab.pageErrors.join()).toMatch(/fram(e|ing) 'http/i);

  // Playwright goes on waiting for the navigation that is refused.
  lab.isReusable = false;
  const fromMain = await lab.app.evaluate(async ({ BrowserWindow, net }, url) => {
    const windows = BrowserWindow.getAllWindows();
    const { webContents } = windows[0];
    const navigation = new Promise((resolve) => webContents.once('will-navigate', resolve));
    await webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
    const isPrevented = (await navigation).defaultPrevented;
    const request = await net.fetch(url).catch(({ message }) => message);
    return { windows: windows.length, isPrevented, request, url: webContents.getURL() };
  }, url);
  expect(fromMain).toEqual({
    windows: 1,
    isPrevented: true,
    request: 'net::ERR_BLOCKED_BY_CLIENT',
    url: 'app://cohortbid/index.html',
  });
  expect(server.connections).toBe(0);
  await fetch(url);
  expect(server.connections).toBe(1);
  forgetRefusals(lab);
});

test('calls from any other window are refused, even one with the bridge', async ({ lab }) => {
  const reply = await lab.app.evaluate(
    async ({ BrowserWindow }, preload) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } });
      await other.loadURL('app://cohortbid/print.html');
      return other.webContents.executeJavaScript(`cohortbid.call('projects.openExample', {}, 'test')`);
    },
    join(root, 'dist/preload.cjs'),
  );
  expect(reply).toEqual({ ok: false, failure: { kind: 'input', message: 'This call is not allowed.' } });
  expect(await lab.call('projects.list')).toEqual([]);
});

test('every call checks its arguments', async ({ lab }) => {
  const attempts = CALLS.flatMap(([name, { input }]) => {
    const fields = Object.keys(input.shape).filter((field) => field !== 'args');
    const wrong = Object.fromEntries(fields.map((field) => [field, [[-1.5]]]));
    return (fields.length > 0 ? [null, wrong] : [null]).map((args) => [name, args]);
  });
  const answers = await lab.page.evaluate(async (attempts) => {
    const answers = [];
    for (const [name, args] of attempts) {
      const { ok, failure } = await window.cohortbid.call(name, args, 'test');
      answers.push([name, ok, failure?.kind]);
    }
    return answers;
  }, attempts);
  expect(answers).toEqual(attempts.map(([name]) => [name, false, 'input']));
  for (const name of ['constructor', '__proto__', 'no.such']) {
    expect((await lab.reply(name)).failure.message).toContain('There is no call named');
  }
});

test('a page cannot choose a path', async ({ lab }) => {
  const takingPaths = CALLS.filter(([, { input }]) =>
    Object.keys(input.shape).some((key) => /path|folder/i.test(key)),
  );
  expect(takingPaths.map(([name]) => name.split('.')[0])).toEqual(takingPaths.map(() => 'internal'));

  const folder = scratchFolder();
  const args = { path: join(folder, 'chosen.sqlite'), how: 'create' };
  expect(await lab.reply('internal.switchDatabase', args)).toMatchObject({ ok: false });
  expect(await lab.reply('desktop.save', { call: 'internal.switchDatabase', args })).toMatchObject({
    ok: false,
  });
  const projectId = await lab.call('projects.create', { name: `../../${folder}/chosen`, currency: 'USD' });
  await lab.call('desktop.save', { call: 'file.project', args: { projectId } });
  expect(readdirSync(folder)).toEqual([]);
  expect(readdirSync(lab.exportDir)).toHaveLength(1);
});
