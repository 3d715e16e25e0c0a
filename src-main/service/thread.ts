// SQLite is synchronous, so it gets a thread of its own and the main thread is never held up by it.
import { parentPort, workerData } from 'node:worker_threads';
import type { ServiceConfig } from './context.ts';
import type { FromService, ToService } from './messages.ts';
import { Service } from './service.ts';

const send = (message: FromService): void => parentPort?.postMessage(message);
const service = new Service(workerData as ServiceConfig, (isEdit) => send({ kind: 'changed', isEdit }));
const running = new Map<number, AbortController>();

// Soon after the start, for short visits, but not while the first screen loads.
setTimeout(() => service.backUpIfDue(), 5000);
setInterval(() => service.backUpIfDue(), 60_000);
setInterval(() => service.watch(), 3000);

parentPort?.on('message', async (message: ToService) => {
  const { id } = message;
  if (message.kind === 'cancel') {
    running.get(id)?.abort();
    return;
  }
  const controller = new AbortController();
  running.set(id, controller);
  const reply = await service.call(message.name, message.args, {
    signal: controller.signal,
    stopFlag: message.stopFlag,
    onProgress: (progress) => send({ kind: 'progress', id, progress }),
  });
  running.delete(id);
  send({ kind: 'reply', id, reply });
});
