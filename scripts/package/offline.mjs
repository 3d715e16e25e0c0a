import { build, Platform } from 'electron-builder';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ensureElectron } from '../setup/electron.mjs';
import { root, run, stop } from '../setup/shell.mjs';
import { STAND_IN, standInFolder, standInSqlite } from '../setup/stand-in.mjs';
import { ensureSystemPackages, NEEDS } from '../setup/system.mjs';
import { buildDeb } from './deb.mjs';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const release = join(root, 'release');
const unpacked = join(release, 'linux-unpacked');

/** @type {import('electron-builder').Configuration} */
const STAND_IN_CONFIG = {
  electronVersion: STAND_IN.version,
  afterPack: ({ appOutDir }) => {
    rmSync(join(appOutDir, 'resources/app'), { recursive: true, force: true });
    // Native code lies beside the archive, where the binary that loads in the stand-in replaces the other.
    const sqlite = join(appOutDir, 'resources/app.asar.unpacked/node_modules/better-sqlite3');
    cpSync(standInSqlite, join(sqlite, 'prebuilds/linux-x64.node'));
  },
};

/** electron-builder lays the app out, and the system's own tar and dpkg-deb wrap it. */
export async function buildOfflinePackages() {
  if (process.platform !== 'linux' || process.arch !== 'x64') stop('--offline needs Linux on x64.');
  ensureSystemPackages(NEEDS.offlinePackages);
  const electronDist = dirname(await ensureElectron());
  const isStandIn = electronDist === standInFolder;
  await build({
    targets: Platform.LINUX.createTarget('dir'),
    config: { electronDist, ...(isStandIn ? STAND_IN_CONFIG : {}) },
  });
  run('chmod', ['-R', 'u+w,go=u-w', unpacked]);

  const name = `CohortBid-${manifest.version}-linux-x64${isStandIn ? '-stand-in' : ''}`;
  const asRelease = ['--owner=0', '--group=0', `--transform=s/^linux-unpacked/${name}/`];
  run('tar', ['-czf', `${name}.tar.gz`, ...asRelease, 'linux-unpacked'], { cwd: release });
  buildDeb(unpacked, manifest, join(release, `${name}.deb`));
  console.log(`Made release/${name}.deb and release/${name}.tar.gz`);
  if (isStandIn)
    console.log(
      `They hold the stand-in Electron ${STAND_IN.version}: test with them, but do not publish them.`,
    );
}
