import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { waitingThread } from './waiting-thread.ts';

export const cliPath = fileURLToPath(new URL('../../dist/cli.cjs', import.meta.url));

const withJson =
  (run) =>
  (...args) => {
    const { status, stdout, stderr } = run(...args, '--json');
    if (status !== 0) throw new Error(`cohortbid exited with ${status}: ${stderr}`);
    return JSON.parse(stdout);
  };

function inOwnProcess(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cliPath, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

/** The built `cohortbid` command as a shell starts it, for what a script relies on: its exit code and its streams. */
export const asProcess = { cohortbid: inOwnProcess, cohortbidJson: withJson(inOwnProcess) };

const askCommand = waitingThread(new URL('command-thread.mjs', import.meta.url));

/** The same program in a thread that is kept, since starting Node takes longer than most runs. */
export const cohortbid = (...args) => askCommand(args);
export const cohortbidJson = withJson(cohortbid);
