// Run as a program, to be killed. It takes steps through the built data service, and prints "ready" before
// the first and "done" as each one is acknowledged. It is plain JavaScript, which Node starts sooner.
import { once } from 'node:events';
import { readFileSync, readSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import threads, { MessageChannel } from 'node:worker_threads';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** A step with a file is an import, whose preview gives the arguments of the call that writes. */
export async function argumentsOf({ args, csv }, call) {
  if (!csv) return args;
  const { token, problems } = await call('imports.preview', {
    ...args,
    bytes: Buffer.from(csv),
    choices: {},
  });
  if (!token) throw new Error(`Nothing to import: ${JSON.stringify(problems)}`);
  return { token };
}

if (import.meta.main) {
  const [dataFolder, stepsPath, fate] = process.argv.slice(2);
  const workerData = {
    dataFolder,
    migrationsFolder: fromRoot('migrations'),
    jobScript: fromRoot('dist/job.cjs'),
  };
  // The service takes this thread for its own. Starting another would be a quarter of a victim's short life.
  const { port1: service, port2: parentPort } = new MessageChannel();
  Object.assign(threads, { parentPort, workerData });
  createRequire(import.meta.url)(fromRoot('dist/service.cjs'));
  const replies = new EventTarget();
  service.on(
    'message',
    ({ reply }) => reply && replies.dispatchEvent(new CustomEvent('reply', { detail: reply })),
  );

  const call = async (name, args) => {
    service.postMessage({ kind: 'call', id: 1, name, args });
    const [{ detail }] = await once(replies, 'reply');
    if (!detail.ok) throw new Error(`${name}: ${detail.failure.message}`);
    return detail.value;
  };

  // Once this is answered the service has started, and the time to the kill is the step's own.
  await call('kiosk.status', {});
  for (const [index, step] of JSON.parse(readFileSync(stepsPath, 'utf8')).entries()) {
    const args = await argumentsOf(step, call);
    if (index === 0) {
      writeSync(1, 'ready\n');
      readSync(0, Buffer.alloc(1));
    }
    await call(step.name, args);
    writeSync(1, 'done\n');
  }
  if (fate === 'spared') process.exit(0);
}
