import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/setup/shell.mjs';
import { createFullStudy } from '../support/full-study.ts';
import { scratchFolder } from '../support/scratch.ts';
import { expect, test } from './support/app.ts';
import { chooseFromMenu } from './support/desktop.ts';
import { startLoopbackServer } from './support/loopback.ts';

const SCREENS = [
  'Participants',
  'Plan',
  'Auctions',
  'Payments',
  'Analysis',
  'History',
  'Settings',
  'Reports',
];
const TRAFFIC = [
  'REQUEST_ALIVE',
  'HOST_RESOLVER_MANAGER_REQUEST',
  'DNS_TRANSACTION',
  'TCP_CONNECT',
  'UDP_CONNECT',
];

/** Runs the app from start to end, and gives what Chromium's network log and Node's own record of it. */
async function trafficDuring(lab, work) {
  const netLog = join(scratchFolder(), 'net-log.json');
  await lab.start({ args: [`--log-net-log=${netLog}`], env: { NODE_DEBUG: 'net' } });
  let printed = '';
  lab.app.process().stderr.on('data', (text) => (printed += text));
  await work();
  await lab.app.close();

  const { constants, events } = JSON.parse(readFileSync(netLog, 'utf8'));
  const types = TRAFFIC.map((name) => constants.logEventTypes[name]);
  expect(types).not.toContain(undefined);
  return {
    chromium: events.filter(({ type }) => types.includes(type)),
    node: printed.match(/^NET \S+: (connect|lookup|setupListenHandle).*/gm) ?? [],
  };
}

test('a whole study makes no request, look-up or connection', async ({ unstarted: lab }) => {
  const traffic = await trafficDuring(lab, async () => {
    await lab.press('New project');
    await lab.page.keyboard.type('Mispeled wurds wake a spel checker ');
    await lab.press('Cancel');
    // A page may not make internal calls.
    const call = (name, args) => (name.startsWith('internal.') ? undefined : lab.call(name, args));
    const projectId = await createFullStudy({ call });
    await lab.openProject('Sleep and reaction time');
    for (const screen of SCREENS) {
      await lab.go(screen);
      await expect(lab.page.getByText('Loading…')).toHaveCount(0);
    }
    await lab.press('Preview report');
    await lab.savePreview();
    for (const call of ['file.financeLog', 'file.record', 'file.project']) {
      await lab.call('desktop.save', { call, args: { projectId, auction: 2 } });
    }
    const message = { projectId, auction: 2, kind: 'selected' };
    const codes = (await lab.call('messages.recipients', message)).map(({ code }) => code);
    await lab.call('desktop.save', { call: 'file.messageDrafts', args: { ...message, codes } });
    const guide = lab.app.waitForEvent('window', (page) => page.url().includes('guide'));
    await chooseFromMenu(lab, 'User Guide');
    await (await guide).waitForLoadState();
  });
  expect(traffic).toEqual({ chromium: [], node: [] });
});

test('both records would show a request, even from a worker', async ({ unstarted: lab }) => {
  const { url } = await startLoopbackServer();
  const { chromium, node } = await trafficDuring(lab, () =>
    lab.app.evaluate(async ({ session }, url) => {
      await Promise.allSettled([session.fromPartition('unguarded').fetch(url)]);
      const { Worker } = process.getBuiltinModule('node:worker_threads');
      const worker = new Worker(`fetch(${JSON.stringify(url)})`, { eval: true });
      await new Promise((resolve) => worker.once('exit', resolve));
    }, url),
  );
  expect(chromium).not.toEqual([]);
  expect(node).not.toEqual([]);
});

test('the app holds no way onto the network that those records would miss', () => {
  const unrecorded =
    /require\("(node:)?(dns|dgram|child_process)["/]|\.(autoUpdater|crashReporter|openExternal)\b/;
  for (const bundle of ['main', 'preload', 'service', 'job']) {
    expect(
      unrecorded.exec(readFileSync(join(root, `dist/${bundle}.cjs`), 'utf8'))?.[0],
      bundle,
    ).toBeUndefined();
  }
});
