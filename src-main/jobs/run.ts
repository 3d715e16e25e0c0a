import { Worker } from 'node:worker_threads';
import { CANCELLED, FailureError } from '../service/failures.ts';
import type { JobInput, JobName, JobOutput, Report } from './jobs.ts';
import { toParcel } from './parcel.ts';
import type { FromJob } from './thread.ts';

/** Long enough for the next step of the same task. A worker's memory, with a roster in it, should not linger. */
const IDLE_MILLISECONDS = 10_000;

/** Starting a worker, and warming its code up, take longer than most jobs. So each waits a while for the next. */
const spares = new Map<Worker, { script: string; timer: NodeJS.Timeout }>();

function forget(worker: Worker): Worker {
  clearTimeout(spares.get(worker)?.timer);
  spares.delete(worker);
  return worker;
}

function keepAsSpare(script: string, worker: Worker): void {
  worker.unref();
  const timer = setTimeout(() => void forget(worker).terminate(), IDLE_MILLISECONDS).unref();
  spares.set(worker, { script, timer });
}

/** The last one to finish, so that any which are not needed run out of time. */
function takeWorker(script: string): Worker {
  const spare = [...spares].findLast(([, waiting]) => waiting.script === script);
  if (spare) return forget(spare[0]);
  const worker = new Worker(script);
  return worker.on('error', () => forget(worker)).on('exit', () => forget(worker));
}

/** A worker runs one job at a time: cancelling ends it, and a crash takes nothing else down. */
export async function runJob<Name extends JobName>(
  script: string,
  name: Name,
  input: JobInput<Name>,
  signal: AbortSignal,
  report: Report,
): Promise<JobOutput<Name>> {
  if (signal.aborted) throw new FailureError(CANCELLED);
  const worker = takeWorker(script);
  let hasReplied = false;
  let stopListening = (): void => {};
  try {
    return await new Promise((resolve, reject) => {
      const cancel = (): void => reject(new FailureError(CANCELLED));
      const stopped = (): void => reject(new Error('its worker stopped'));
      const hear = (message: FromJob): void => {
        if ('progress' in message) return report(message.progress);
        hasReplied = true;
        if (message.reply.ok) resolve(message.reply.value as JobOutput<Name>);
        else reject(new FailureError(message.reply.failure));
      };
      signal.addEventListener('abort', cancel);
      worker.on('message', hear).on('error', reject).on('exit', stopped).ref();
      stopListening = () => {
        signal.removeEventListener('abort', cancel);
        worker.off('message', hear).off('error', reject).off('exit', stopped);
      };
      worker.postMessage({ name, input: toParcel(input) });
    });
  } finally {
    stopListening();
    if (hasReplied) keepAsSpare(script, worker);
    else void worker.terminate();
  }
}
