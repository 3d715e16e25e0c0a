import { Worker } from 'node:worker_threads';
import { CANCELLED, FailureError } from '../service/failures.ts';
import type { JobInput, JobName, JobOutput, Report } from './jobs.ts';
import type { FromJob } from './thread.ts';

/** One worker a job: cancelling ends it, and a crash takes nothing else down. */
export async function runJob<Name extends JobName>(
  script: string,
  name: Name,
  input: JobInput<Name>,
  signal: AbortSignal,
  report: Report,
): Promise<JobOutput<Name>> {
  if (signal.aborted) throw new FailureError(CANCELLED);
  const worker = new Worker(script, { workerData: { name, input } });
  try {
    return await new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(new FailureError(CANCELLED)));
      worker.on('message', (message: FromJob) => {
        if ('progress' in message) report(message.progress);
        else if (message.reply.ok) resolve(message.reply.value as JobOutput<Name>);
        else reject(new FailureError(message.reply.failure));
      });
      worker.on('error', reject);
      worker.on('exit', () => reject(new Error('its worker stopped')));
    });
  } finally {
    void worker.terminate();
  }
}
