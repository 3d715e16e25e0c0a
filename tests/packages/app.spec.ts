import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect, test } from '@playwright/test';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/setup/shell.mjs';
import { scratchFolder } from '../support/scratch.ts';
import { runExampleToPdf, withApp } from './drive.ts';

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

/** Chromium orders a date field's parts by the system's language, if it has that language's file. */
async function expectGermanDates(executable) {
  const env = { ...process.env, LANGUAGE: 'de', LC_ALL: 'de_DE.UTF-8' };
  // Only Linux takes its language from variables.
  const flags = process.platform === 'linux' ? [] : ['--lang=de'];
  async function typeDate({ page }) {
    await expect(page.getByRole('button', { name: 'Try the example study' })).toBeVisible();
    await page.evaluate(`document.body.insertAdjacentHTML('afterbegin', '<input type="date" id="typed">')`);
    await page.locator('#typed').pressSequentially('03042026');
    await expect(page.locator('#typed')).toHaveValue('2026-04-03');
  }
  await withApp([executable, ...flags], typeDate, { env });
}

async function expectAppToWork(executable, resources, sqliteBinary) {
  expect(readFileSync(join(resources, 'THIRD-PARTY-LICENCES.txt'), 'utf8')).toContain('better-sqlite3');
  const sqlite = join(resources, 'app.asar.unpacked/node_modules/better-sqlite3');
  expect(existsSync(join(sqlite, 'build'))).toBe(false);
  expect(readdirSync(join(sqlite, 'prebuilds'))).toEqual([sqliteBinary]);
  await expectFusesSet(executable);
  await test.step('read a typed 03042026 as 3 April in German', () => expectGermanDates(executable));
  await test.step('run the example to a PDF', () => withApp([executable], runExampleToPdf));
}

let folder;
test.beforeEach(() => void (folder = scratchFolder()));
// Windows holds a program's files for a moment after it ends.
test.afterEach(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));

test.describe('Linux', () => {
  test.skip(process.platform !== 'linux', 'Each system runs its own packages.');
  const expectToWork = (app) =>
    expectAppToWork(join(app, EXECUTABLE), join(app, 'resources'), `linux-${process.arch}.node`);

  test('the .deb has its desktop entry and icon, and works', async () => {
    execFileSync('dpkg-deb', ['--extract', builtPackage('.deb'), folder]);
    const entry = readFileSync(join(folder, `usr/share/applications/${EXECUTABLE}.desktop`), 'utf8');
    expect(entry).toContain(`Exec=/opt/CohortBid/${EXECUTABLE}`);
    expect(entry).toContain(`Icon=${EXECUTABLE}`);
    expect(readdirSync(join(folder, 'usr/share/icons/hicolor/scalable/apps'))).toEqual([`${EXECUTABLE}.svg`]);
    await expectToWork(join(folder, 'opt/CohortBid'));
  });

  test('the tar.gz works', async () => {
    execFileSync('tar', ['-xzf', builtPackage('.tar.gz'), '--strip-components=1', '-C', folder]);
    await expectToWork(folder);
  });
});

test.describe('Windows', () => {
  test.skip(process.platform !== 'win32', 'Each system runs its own packages.');
  const expectToWork = (app) =>
    expectAppToWork(join(app, 'CohortBid.exe'), join(app, 'resources'), 'win32-x64.node');

  test('the unpacked app works', () => expectToWork(join(root, 'release/win-unpacked')));

  test('the installer leaves an app that works', async () => {
    test.skip(!process.env.CI, 'It would replace a CohortBid that is installed on this computer.');
    const app = join(folder, 'CohortBid');
    // NSIS wants the folder last, and without quotes.
    execFileSync(builtPackage('.exe'), ['/S', '/currentuser', `/D=${app}`], {
      windowsVerbatimArguments: true,
    });
    await expectToWork(app);
  });
});

test.describe('macOS', () => {
  test.skip(process.platform !== 'darwin', 'Each system runs its own packages.');

  for (const [arch, appleName] of Object.entries({ arm64: 'arm64', x64: 'x86_64' })) {
    test(`the ${arch} .dmg holds an app that works`, async () => {
      const canRun = spawnSync('arch', [`-${appleName}`, '/usr/bin/true']).status === 0;
      test.skip(!canRun && !process.env.CI, `This Mac cannot run ${arch} programs.`);
      const [volume, app] = [join(folder, 'volume'), join(folder, 'CohortBid.app')];
      execFileSync('hdiutil', ['attach', builtPackage(`-${arch}.dmg`), '-nobrowse', '-mountpoint', volume]);
      try {
        execFileSync('ditto', [join(volume, 'CohortBid.app'), app]);
      } finally {
        execFileSync('hdiutil', ['detach', volume, '-force']);
      }
      const contents = join(app, 'Contents');
      await expectAppToWork(
        join(contents, 'MacOS/CohortBid'),
        join(contents, 'Resources'),
        `darwin-${arch}.node`,
      );
    });
  }
});
