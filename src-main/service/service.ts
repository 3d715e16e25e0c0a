import { serviceCalls, type Reply, type ServiceCallName } from '../../src-core/api/contract.ts';
import { InputError } from '../../src-core/errors.ts';
import { DatabaseFile } from '../database/database-file.ts';
import { runJob } from '../jobs/run.ts';
import { isKioskOn } from '../kiosk/kiosk.ts';
import type { CallOptions, Context, ServiceConfig } from './context.ts';
import { KIOSK_REFUSAL, toFailure } from './failures.ts';
import { handlers } from './handlers.ts';

/** The whole app but its windows: checks a call's arguments, and answers it from the store and the core. */
export class Service {
  readonly database: DatabaseFile;
  readonly #config: ServiceConfig;
  readonly #onChanged: () => void;
  #announced: string;

  constructor(config: ServiceConfig, onChanged: () => void = () => {}) {
    this.database = new DatabaseFile(config);
    this.#announced = this.database.revision;
    this.#config = config;
    this.#onChanged = onChanged;
  }

  async call(name: string, args: unknown, options: CallOptions = {}): Promise<Reply> {
    try {
      if (!isServiceCall(name)) throw new InputError(`There is no call named “${name}”.`);
      if (!name.startsWith('kiosk.') && this.database.isOpen && isKioskOn(this.database.db)) {
        throw new InputError(KIOSK_REFUSAL);
      }
      // The contract pairs each handler with its schema; a name known only at run time loses that pairing.
      const handler = handlers[name] as (args: unknown, context: Context) => unknown;
      return { ok: true, value: await handler(serviceCalls[name].input.parse(args), this.#context(options)) };
    } catch (error) {
      // Closing a damaged file would end the kiosk, and leave a participant at the manager's screens.
      if (!name.startsWith('kiosk.')) this.database.noteFailure(error);
      return { ok: false, failure: toFailure(error, name) };
    } finally {
      this.#announceChanges();
    }
  }

  backUpIfDue(): void {
    this.database.backUpIfDue();
    this.#announceChanges();
  }

  #context({ signal = new AbortController().signal, onProgress = () => {} }: CallOptions): Context {
    const { database } = this;
    return {
      get db() {
        return database.db;
      },
      database,
      signal,
      report: onProgress,
      runJob: (name, input, report = onProgress) =>
        runJob(this.#config.jobScript, name, input, signal, report),
    };
  }

  #announceChanges(): void {
    const { revision } = this.database;
    if (revision !== this.#announced) this.#onChanged();
    this.#announced = revision;
  }
}

function isServiceCall(name: string): name is ServiceCallName {
  return Object.hasOwn(serviceCalls, name);
}
