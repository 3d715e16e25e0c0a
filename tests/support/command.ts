import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const cliPath = fileURLToPath(new URL('../../dist/cli.cjs', import.meta.url));

/** Runs the built `cohortbid` command. */
export function cohortbid(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cliPath, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

export function cohortbidJson(...args) {
  const { status, stdout, stderr } = cohortbid(...args, '--json');
  if (status !== 0) throw new Error(`cohortbid exited with ${status}: ${stderr}`);
  return JSON.parse(stdout);
}
