// Answers the screens' calls, in the thread that owns the database.
import { serviceCalls, type Reply, type ServiceCallName } from '../../src-core/api/contract.ts';
import { canRollBack } from '../../src-core/api/long-calls.ts';
import { InputError } from '../../src-core/errors.ts';
import { catchUpArrival } from '../database/arrivals.ts';
import { DatabaseFile } from '../database/database-file.ts';
import type { JobInput, JobName, JobOutput } from '../jobs/jobs.ts';
import { runJob } from '../jobs/run.ts';
import { readKiosk, resumeKiosk, type Kiosk } from '../kiosk/kiosk.ts';
import '../native-hash.ts';
import type { Db } from '../sql/connection.ts';
import { atPace, type Pace } from '../sql/pace.ts';
import type { CallOptions, Context, ServiceConfig } from './context.ts';
import { CANCELLED, FailureError, KIOSK_REFUSAL, toFailure } from './failures.ts';
import { handlers } from './handlers.ts';

const REPLACED_MEANWHILE =
  'The database was replaced while this step ran, so nothing was changed. Try again.';

/** The whole app but its windows: checks a call's arguments, and answers it from the store and the core. */
export class Service {
  readonly database: DatabaseFile;
  readonly #config: ServiceConfig;
  readonly #onChanged: (isEdit: boolean) => void;
  #announced: string;
  #announcedData: string;
  /** As last seen, so that a replaced file cannot leave a participant at the manager's screens. */
  #kiosk: Kiosk | null = null;
  #lastArrived: Db | null = null;

  constructor(config: ServiceConfig, onChanged: (isEdit: boolean) => void = () => {}) {
    this.database = new DatabaseFile(config);
    this.#announced = this.database.revision;
    this.#announcedData = this.database.dataRevision;
    this.#config = config;
    this.#onChanged = onChanged;
  }

  async call(name: string, args: unknown, options: CallOptions = {}): Promise<Reply> {
    try {
      if (!isServiceCall(name)) throw new InputError(`There is no call named “${name}”.`);
      this.#catchUp();
      if (this.#kiosk && !name.startsWith('kiosk.')) throw new InputError(KIOSK_REFUSAL);
      // The contract pairs each handler with its schema; a name known only at run time loses that pairing.
      const handler = handlers[name] as (args: unknown, context: Context) => unknown;
      const input = serviceCalls[name].input.parse(args);
      const answer = (): unknown => handler(input, this.#context(options));
      return { ok: true, value: await (canRollBack(name) ? this.#unlessStopped(answer, options) : answer()) };
    } catch (error) {
      // Closing a damaged file would end the kiosk, and leave a participant at the manager's screens.
      if (!name.startsWith('kiosk.')) this.database.noteFailure(error);
      // Rows that were rolled back count as written, but are no edit.
      this.#announcedData = this.database.dataRevision;
      return { ok: false, failure: toFailure(error, name) };
    } finally {
      this.watch();
    }
  }

  async #unlessStopped(answer: () => unknown, options: CallOptions): Promise<unknown> {
    const pace = paceOf(options);
    const { revision } = this.database;
    pace.throwIfStopped();
    const value = await atPace(pace, answer);
    // An answer that came too late is dropped only if it changed nothing.
    if (this.database.revision === revision) pace.throwIfStopped();
    return value;
  }

  /** Tells the screens of any change, whoever made it. */
  watch(): void {
    try {
      this.#catchUp();
    } catch {
      // The next call meets the same error, and has someone to tell.
    }
    this.#announceChanges();
  }

  #catchUp(): void {
    const { database } = this;
    const hasChanged = database.followOutsideChanges(this.#kiosk !== null);
    if (hasChanged && this.#kiosk) resumeKiosk(database.db, this.#kiosk);
    this.#kiosk = database.isOpen ? readKiosk(database.db) : null;
    if (!database.isOpen || (database.db === this.#lastArrived && !hasChanged)) return;
    this.#lastArrived = database.db;
    catchUpArrival(database.db, this.#config.dataFolder);
  }

  backUpIfDue(): void {
    this.watch();
    this.database.backUpIfDue();
    this.database.secondFolder.catchUpIfDue();
    this.#announceChanges();
  }

  #context({ signal = new AbortController().signal, onProgress = () => {} }: CallOptions): Context {
    const { database } = this;
    return {
      get db() {
        return database.db;
      },
      database,
      dataFolder: this.#config.dataFolder,
      signal,
      report: onProgress,
      runJob: <Name extends JobName>(
        name: Name,
        input: JobInput<Name>,
        report = onProgress,
      ): Promise<JobOutput<Name>> => {
        const before = database.isOpen && database.db;
        return runJob<Name>(this.#config.jobScript, name, input, signal, report).finally(() => {
          atPace(undefined, () => this.#catchUp());
          if (before && database.db !== before) throw new InputError(REPLACED_MEANWHILE);
        });
      },
    };
  }

  #announceChanges(): void {
    const { revision, dataRevision } = this.database;
    if (revision !== this.#announced) this.#onChanged(dataRevision !== this.#announcedData);
    this.#announced = revision;
    this.#announcedData = dataRevision;
  }
}

function paceOf({ signal, stopFlag, onProgress }: CallOptions): Pace {
  let reported = 0;
  return {
    hasStored: false,
    report(fraction) {
      if (fraction >= reported + 0.01) onProgress?.({ fraction: (reported = fraction) });
    },
    throwIfStopped() {
      if (signal?.aborted || (stopFlag && Atomics.load(stopFlag, 0) === 1)) throw new FailureError(CANCELLED);
    },
  };
}

function isServiceCall(name: string): name is ServiceCallName {
  return Object.hasOwn(serviceCalls, name);
}
