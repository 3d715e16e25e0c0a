import type { Answers, JobProgress } from '../../src-core/api/contract.ts';
import type { Call } from '../../src-core/api/define.ts';
import type { DatabaseFile, Folders } from '../database/database-file.ts';
import type { JobInput, JobName, JobOutput } from '../jobs/jobs.ts';
import type { Db } from '../sql/connection.ts';

export interface ServiceConfig extends Folders {
  /** The script that job workers run. */
  jobScript: string;
}

export interface CallOptions {
  signal?: AbortSignal;
  /** Set to 1 along with the signal, by another thread: synchronous work would never hear the signal. */
  stopFlag?: Int32Array;
  onProgress?: (progress: JobProgress) => void;
}

export interface Context {
  readonly db: Db;
  database: DatabaseFile;
  /** The app's own folder, wherever the database is. */
  dataFolder: string;
  signal: AbortSignal;
  report(progress: JobProgress): void;
  /** Runs in a worker, ends when the call is cancelled, and by default reports its progress as the call's. */
  runJob<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    onProgress?: (progress: JobProgress) => void,
  ): Promise<JobOutput<Name>>;
}

export type Handlers<Group extends Record<string, Call>> = Answers<Group, Context>;
