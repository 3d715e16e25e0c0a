// Which of the project's files electron-builder gives each target, whatever system it runs on.
// Electron's own files play no part in that, so empty ones take their place.
import { expect, test } from '@playwright/test';
import { Arch, build, Platform } from 'electron-builder';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { root } from '../../scripts/setup/shell.mjs';
import { scratchFolder } from '../support/scratch.ts';

const EMPTY_ELECTRON = {
  electron: '',
  'electron.exe': '',
  'icon.icns': '',
  'resources/default_app.asar': '',
  'Electron.app/Contents/MacOS/Electron': '',
  'Electron.app/Contents/Frameworks/Electron Helper.app/Contents/MacOS/Electron Helper': '',
  'Electron.app/Contents/Resources/default_app.asar': '',
  'Electron.app/Contents/Info.plist': '<plist version="1.0"><dict/></plist>',
};

/** The names at the top of an archive, whose index is JSON after a 16-byte header. */
function topOf(asar) {
  const bytes = readFileSync(asar);
  return Object.keys(JSON.parse(bytes.toString('utf8', 16, 16 + bytes.readUInt32LE(12))).files).sort();
}

for (const [platform, arch, binary] of [
  [Platform.LINUX, Arch.x64, 'linux-x64.node'],
  [Platform.WINDOWS, Arch.x64, 'win32-x64.node'],
  [Platform.MAC, Arch.x64, 'darwin-x64.node'],
  [Platform.MAC, Arch.arm64, 'darwin-arm64.node'],
]) {
  test(`the package for ${platform.name} on ${Arch[arch]} gets ${binary} and no other binary`, async () => {
    test.skip(platform === Platform.MAC && process.platform === 'win32', 'Windows cannot build for macOS.');
    const folder = scratchFolder();
    const [electronDist, output] = [join(folder, 'electron'), join(folder, 'release')];
    for (const [name, content] of Object.entries(EMPTY_ELECTRON)) {
      mkdirSync(dirname(join(electronDist, name)), { recursive: true });
      writeFileSync(join(electronDist, name), content);
    }
    await build({
      projectDir: root,
      targets: platform.createTarget('dir', arch),
      config: {
        electronDist,
        directories: { output },
        // These steps would edit or sign the executable.
        electronFuses: null,
        disableAsarIntegrity: true,
        win: { signAndEditExecutable: false },
        // A ready icon spares the download of a converter.
        mac: { identity: null, icon: join(electronDist, 'icon.icns') },
      },
    });
    const files = readdirSync(output, { recursive: true });
    expect(files.filter((file) => file.endsWith('.node')).map((file) => basename(file))).toEqual([binary]);
    const archive = files.find((file) => basename(file) === 'app.asar');
    expect(topOf(join(output, archive))).toEqual(['dist', 'migrations', 'node_modules', 'package.json']);
    rmSync(folder, { recursive: true });
  });
}
