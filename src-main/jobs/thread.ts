import { parentPort } from 'node:worker_threads';
import type { JobProgress, Reply } from '../../src-core/api/contract.ts';
import '../native-hash.ts';
import { toFailure } from '../service/failures.ts';
import { jobs, type JobName, type Report } from './jobs.ts';
import { fromParcel } from './parcel.ts';

export type FromJob = { progress: JobProgress } | { reply: Reply };

const send = (message: FromJob): void => parentPort?.postMessage(message);
let lastFraction = -1;

function report(progress: JobProgress): void {
  if (progress.partial === undefined && progress.fraction - lastFraction < 0.01) return;
  lastFraction = progress.fraction;
  send({ progress });
}

async function run({ name, input }: { name: JobName; input: unknown }): Promise<void> {
  lastFraction = -1;
  try {
    const job = jobs[name] as (input: unknown, report: Report) => unknown;
    send({ reply: { ok: true, value: await job(fromParcel(input), report) } });
  } catch (error) {
    send({ reply: { ok: false, failure: toFailure(error, `Job ${name}`) } });
  }
}

parentPort?.on('message', (request: Parameters<typeof run>[0]) => void run(request));
