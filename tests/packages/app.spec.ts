import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium, expect, test } from '@playwright/test';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../scripts/setup/shell.mjs';
import { formatMoney } from '../../src-core/money.ts';
import { Driver } from '../e2e/support/app.ts';
import { pdfPages } from '../support/pdf.ts';
import { scratchFolder } from '../support/scratch.ts';

test.skip(process.platform !== 'linux', 'Only the Linux packages are unpacked and run.');

const EXECUTABLE = 'cohortbid-desktop';

function builtPackage(extension) {
  const release = join(root, 'release');
  const names = existsSync(release) ? readdirSync(release).filter((name) => name.endsWith(extension)) : [];
  expect(names, `one ${extension} in release/, from \`npm run dist\``).toHaveLength(1);
  return join(release, names[0]);
}

async function expectFusesSet(executable) {
  const wire = await getCurrentFuseWire(executable);
  const [off, on] = ['0', '1'].map((digit) => digit.charCodeAt(0));
  expect(wire).toMatchObject({
    [FuseV1Options.RunAsNode]: off,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: off,
    [FuseV1Options.EnableNodeCliInspectArguments]: off,
    [FuseV1Options.GrantFileProtocolExtraPrivileges]: off,
    [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: on,
    [FuseV1Options.OnlyLoadAppFromAsar]: on,
  });
}

/** With the inspector fused off, only Chromium's own debugging port can drive the app. */
async function withApp(executable, work) {
  const [dataDir, exportDir] = [scratchFolder(), scratchFolder()];
  const env = { ...process.env, COHORTBID_DATA_DIR: dataDir, COHORTBID_EXPORT_DIR: exportDir };
  // Unpacked rather than installed, the sandbox's helper has no rights.
  const app = spawn(executable, ['--remote-debugging-port=0', '--no-sandbox'], { cwd: dataDir, env });
  const exit = once(app, 'exit');
  let output = '';
  app.stderr.on('data', (text) => (output += text));
  try {
    await expect.poll(() => output).toMatch(/ws:\/\/\S+\n/);
    const [context] = (await chromium.connectOverCDP(/ws:\/\/\S+/.exec(output)[0])).contexts();
    await expect.poll(() => context.pages().length).toBe(1);
    context.setDefaultTimeout(60_000);
    await work(Object.assign(new Driver(), { page: context.pages()[0], exportDir }));
  } finally {
    app.kill();
    await exit;
  }
  expect(existsSync(join(dataDir, 'logs')), 'whether an error was logged').toBe(false);
}

/** A new auction needs the migrations, SQLite and a job worker; the PDF needs the print window. */
async function runExampleToPdf(lab) {
  await lab.openExample();
  await lab.go('Auctions');
  await lab.press('New auction');
  await lab.page.getByLabel('This is a follow-up wave').uncheck();
  await lab.fill('Budget', '400');
  await lab.press('Run auction now');
  await lab.press('Run and award');
  await expect(lab.page.getByText(/people selected/).first()).toBeVisible();
  const { winners, awarded } = await lab.call('auctions.get', { projectId: 1, auction: 2 });
  expect(winners).toBeGreaterThan(10);

  await lab.go('Reports');
  await lab.press('Preview report');
  const report = pdfPages(await lab.savePreview()).join(' ');
  expect(report).toContain('Sleep and reaction time');
  expect(report).toContain(formatMoney(awarded, 'USD'));
}

let folder;
test.beforeEach(() => void (folder = scratchFolder()));
test.afterEach(() => rmSync(folder, { recursive: true }));

test('the .deb has its desktop entry, icon, licences and fuses, and runs the example to a PDF', async () => {
  execFileSync('dpkg-deb', ['--extract', builtPackage('.deb'), folder]);
  const executable = join(folder, 'opt/CohortBid', EXECUTABLE);
  const entry = readFileSync(join(folder, `usr/share/applications/${EXECUTABLE}.desktop`), 'utf8');
  expect(entry).toContain(`Exec=/opt/CohortBid/${EXECUTABLE}`);
  expect(entry).toContain(`Icon=${EXECUTABLE}`);
  expect(readdirSync(join(folder, 'usr/share/icons/hicolor/scalable/apps'))).toEqual([`${EXECUTABLE}.svg`]);
  const resources = join(dirname(executable), 'resources');
  expect(readFileSync(join(resources, 'THIRD-PARTY-LICENCES.txt'), 'utf8')).toContain('better-sqlite3');
  expect(existsSync(join(resources, 'app.asar.unpacked/node_modules/better-sqlite3/build'))).toBe(false);
  await expectFusesSet(executable);
  await withApp(executable, runExampleToPdf);
});

test('the tar.gz runs the example to a PDF', async () => {
  execFileSync('tar', ['-xzf', builtPackage('.tar.gz'), '--strip-components=1', '-C', folder]);
  await expectFusesSet(join(folder, EXECUTABLE));
  await withApp(join(folder, EXECUTABLE), runExampleToPdf);
});
