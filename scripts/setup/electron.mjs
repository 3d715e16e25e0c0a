import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, stop } from './shell.mjs';
import { canUseStandIn, ensureStandIn, standInFolder } from './stand-in.mjs';

const electronPackage = join(root, 'node_modules/electron');

function installedOfficial() {
  const pathFile = join(electronPackage, 'path.txt');
  return existsSync(pathFile) ? join(electronPackage, 'dist', readFileSync(pathFile, 'utf8')) : undefined;
}

/** The executable that `ensureElectron` has settled on. */
export const electronPath = () => installedOfficial() ?? join(standInFolder, 'electron');

/** Gets the official Electron or, where it is out of reach, the stand-in. Returns the executable. */
export async function ensureElectron() {
  if (!installedOfficial() && !existsSync(standInFolder)) {
    console.log('Downloading Electron.');
    const { stderr } = spawnSync(process.execPath, [join(electronPackage, 'install.js')], {
      encoding: 'utf8',
    });
    if (!installedOfficial())
      console.log(`The official Electron is out of reach (${stderr.split('\n')[0]}).`);
  }
  return (
    installedOfficial() ??
    (canUseStandIn ? ensureStandIn() : stop('Connect to the internet, then try again.'))
  );
}
