import { findOnPath, run } from './shell.mjs';
import { ensureSystemPackages, NEEDS } from './system.mjs';

const isLinux = process.platform === 'linux';

export const hasDisplay = !isLinux || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

export const hasVirtualDisplay = () => isLinux && Boolean(findOnPath('xvfb-run'));
export const SCREEN = ['-screen', '0', '1600x1200x24'];

/** Installs all that the tests need in one go, or names it in one line. */
export function ensureTestPackages() {
  ensureSystemPackages(NEEDS.window, NEEDS.tests, hasDisplay ? {} : NEEDS.virtualDisplay);
}

/**
 * Runs Playwright on a virtual display where there can be one, away from the user's keyboard and clipboard.
 * @param {string[]} args
 */
export function runPlaywright(...args) {
  const playwright = ['node_modules/@playwright/test/cli.js', 'test', ...args];
  if (!hasVirtualDisplay()) return run(process.execPath, playwright);
  const env = { ...process.env, WAYLAND_DISPLAY: undefined, XDG_SESSION_TYPE: 'x11' };
  return run('xvfb-run', ['-a', '-s', SCREEN.join(' '), process.execPath, ...playwright], { env });
}
