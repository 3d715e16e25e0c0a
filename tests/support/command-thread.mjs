// Run as a worker. Answers each list of arguments by running the built command from its first line, with new state.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { workerData as port } from 'node:worker_threads';

const path = fileURLToPath(new URL('../../dist/cli.cjs', import.meta.url));
const source = readFileSync(path, 'utf8').replace(/^#!.*/, '');
const command = compileFunction(source, ['require', 'module'], { filename: path });

process.on('uncaughtException', (error) => {
  process.stderr.write(String(error.stack));
  process.exitCode = 1;
});

port.on('message', ({ question: args, isAnswered }) => {
  const printed = { stdout: '', stderr: '' };
  for (const name of Object.keys(printed)) {
    process[name].removeAllListeners('error');
    process[name].write = (text) => Boolean((printed[name] += text));
  }
  process.argv = [process.execPath, path, ...args.map(String)];
  process.exitCode = 0;
  // As in a process of its own, the command has ended when nothing is left to wait for.
  port.unref();
  process.once('beforeExit', () => {
    port.ref();
    port.postMessage({ status: process.exitCode, ...printed });
    Atomics.store(isAnswered, 0, 1);
    Atomics.notify(isAnswered, 0);
  });
  command(createRequire(path), {});
});
