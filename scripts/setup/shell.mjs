// Running other programs. Everything in this folder works on Node 20, before any package is installed.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const isRoot = process.getuid?.() === 0;

/** @typedef {import('node:child_process').SpawnSyncOptions} Options */

/**
 * Says why the work cannot go on, and ends it.
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a program in the checkout, and stops if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {string} Its standard output, where `options` asks for a pipe.
 */
export function run(command, args, options = {}) {
  const { status, signal, error, stdout, stderr } = spawnSync(command, args, {
    cwd: root,
    stdio: 'inherit',
    maxBuffer: 2 ** 28,
    ...options,
  });
  if (status !== 0) {
    const cause = error?.message ?? signal ?? `status ${status}`;
    stop(`${stdout ?? ''}${stderr ?? ''}\nFailed (${cause}): ${[command, ...args].join(' ')}`);
  }
  return stdout?.toString().trim() ?? '';
}

/**
 * Runs the npm that started this script, which spares Windows a shell.
 * @param {string[]} args
 * @param {Options} [options]
 */
export function npm(args, options) {
  const cli = process.env.npm_execpath;
  return cli?.endsWith('npm-cli.js')
    ? run(process.env.npm_node_execpath ?? process.execPath, [cli, ...args], options)
    : run('npm', args, { shell: process.platform === 'win32', ...options });
}

/**
 * @param {string} program
 * @returns {string | undefined}
 */
export function findOnPath(program) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find((path) => existsSync(path));
}
