import { Worker } from 'node:worker_threads';
import { CANCELLED, FailureError } from '../service/failures.ts';
import type { JobInput, JobName, JobOutput, Report } from './jobs.ts';
import { toParcel } from './parcel.ts';
import type { FromJob } from './thread.ts';

/** Long enough for the next step of the same task. A worker's memory, with a roster in it, should not linger. */
const IDLE_MILLISECONDS = 10_000;

/** Starting a worker takes longer than most jobs, so the last one to finish waits a while for the next. */
let spare: { script: string; worker: Worker; timer: NodeJS.Timeout } | null = null;

function takeSpare(): Worker | undefined {
  const { worker, timer } = spare ?? {};
  clearTimeout(timer);
  spare = null;
  return worker;
}

function keepAsSpare(script: string, worker: Worker): void {
  void takeSpare()?.terminate();
  worker.unref();
  spare = {
    script,
    worker,
    timer: setTimeout(() => void takeSpare()?.terminate(), IDLE_MILLISECONDS).unref(),
  };
}

function startWorker(script: string): Worker {
  const worker = new Worker(script);
  const forget = (): unknown => spare?.worker === worker && takeSpare();
  return worker.on('error', forget).on('exit', forget);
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
  const worker = (spare?.script === script && takeSpare()) || startWorker(script);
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
