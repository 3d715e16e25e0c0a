import { chmodSync, cpSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root, run } from '../setup/shell.mjs';
import { NEEDS } from '../setup/system.mjs';

const EXECUTABLE = 'cohortbid-desktop';
const HOME = 'opt/CohortBid';

/** @typedef {Record<'name' | 'productName' | 'version' | 'author' | 'description', string>} Manifest */

/** @type {(separator: string, fields: Record<string, string>) => string} */
const lines = (separator, fields) =>
  Object.entries(fields)
    .map((field) => `${field.join(separator)}\n`)
    .join('');

/** @type {(manifest: Manifest, kibibytes: string) => string} */
const control = ({ name, version, author, description }, kibibytes) =>
  lines(': ', {
    Package: name,
    Version: version,
    Architecture: 'amd64',
    Maintainer: author,
    'Installed-Size': kibibytes,
    Depends: Object.keys(NEEDS.window).join(', '),
    Recommends: 'fonts-noto-core, fonts-noto-cjk',
    Section: 'science',
    Priority: 'optional',
    Description: description,
  });

/** @param {Manifest} manifest */
const desktopEntry = ({ productName, description }) =>
  `[Desktop Entry]\n${lines('=', {
    Type: 'Application',
    Name: productName,
    Comment: description,
    Exec: `/${HOME}/${EXECUTABLE}`,
    Icon: EXECUTABLE,
    StartupWMClass: productName,
    Categories: 'Science;',
    Terminal: 'false',
  })}`;

/**
 * Wraps the unpacked app in the layout that electron-builder's own deb target has.
 * @param {string} app
 * @param {Manifest} manifest
 * @param {string} debPath
 */
export function buildDeb(app, manifest, debPath) {
  const tree = `${debPath}.tree`;
  /** @param {string} path */
  const place = (path) => {
    mkdirSync(dirname(join(tree, path)), { recursive: true });
    return join(tree, path);
  };
  rmSync(tree, { recursive: true, force: true });
  cpSync(app, place(HOME), { recursive: true });
  cpSync(join(root, 'build/icon.svg'), place(`usr/share/icons/hicolor/scalable/apps/${EXECUTABLE}.svg`));
  cpSync(join(root, 'LICENSE'), place(`usr/share/doc/${manifest.name}/copyright`));
  writeFileSync(place(`usr/share/applications/${EXECUTABLE}.desktop`), desktopEntry(manifest));
  symlinkSync(`/${HOME}/${EXECUTABLE}`, place(`usr/bin/${EXECUTABLE}`));
  const [kibibytes] = run('du', ['-sk', tree], { stdio: 'pipe' }).split('\t');
  writeFileSync(place('DEBIAN/control'), control(manifest, kibibytes));

  run('chmod', ['-R', 'go=u-w', tree]);
  // Chromium's sandbox falls back on this helper where user namespaces are forbidden.
  chmodSync(place(`${HOME}/chrome-sandbox`), 0o4755);
  run('dpkg-deb', ['--root-owner-group', '-Zgzip', '-z6', '--build', tree, debPath], { stdio: 'pipe' });
  rmSync(tree, { recursive: true });
}
