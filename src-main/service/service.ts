import { serviceCalls, type Reply, type ServiceCallName } from '../../src-core/api/contract.ts';
import { InputError } from '../../src-core/errors.ts';
import { handlers } from '../handlers/index.ts';
import { runJob } from '../jobs/run.ts';
import { isKioskOn } from '../store/kiosk.ts';
import type { CallOptions, Context, ServiceConfig } from './context.ts';
import { KIOSK_REFUSAL, toFailure } from './failures.ts';
import { Storage } from './storage.ts';

/** The whole app but its windows: checks a call's arguments, and answers it from the store and the core. */
export class Service {
  readonly storage: Storage;
  readonly #config: ServiceConfig;
  readonly #onChanged: () => void;
  #announced: string;

  constructor(config: ServiceConfig, onChanged: () => void = () => {}) {
    this.storage = new Storage(config);
    this.#announced = this.storage.revision;
    this.#config = config;
    this.#onChanged = onChanged;
  }

  async call(name: string, args: unknown, options: CallOptions = {}): Promise<Reply> {
    try {
      if (!isServiceCall(name)) throw new InputError(`There is no call named “${name}”.`);
      if (!name.startsWith('kiosk.') && this.storage.isOpen && isKioskOn(this.storage.db)) {
        throw new InputError(KIOSK_REFUSAL);
      }
      // The contract pairs each handler with its schema; a name known only at run time loses that pairing.
      const handler = handlers[name] as (args: unknown, context: Context) => unknown;
      return { ok: true, value: await handler(serviceCalls[name].input.parse(args), this.#context(options)) };
    } catch (error) {
      // Closing a damaged file would end the kiosk, and leave a participant at the manager's screens.
      if (!name.startsWith('kiosk.')) this.storage.noteFailure(error);
      return { ok: false, failure: toFailure(error, name) };
    } finally {
      this.#announceChanges();
    }
  }

  backUpIfDue(): void {
    this.storage.backUpIfDue();
    this.#announceChanges();
  }

  #context({ signal = new AbortController().signal, onProgress = () => {} }: CallOptions): Context {
    const { storage } = this;
    return {
      get db() {
        return storage.db;
      },
      storage,
      signal,
      report: onProgress,
      runJob: (name, input, report = onProgress) =>
        runJob(this.#config.jobScript, name, input, signal, report),
    };
  }

  #announceChanges(): void {
    const { revision } = this.storage;
    if (revision !== this.#announced) this.#onChanged();
    this.#announced = revision;
  }
}

function isServiceCall(name: string): name is ServiceCallName {
  return Object.hasOwn(serviceCalls, name);
}
