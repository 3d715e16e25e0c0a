import { Worker } from 'node:worker_threads';
import type { Args, Reply, Result, ServiceCallName } from '../../src-core/api/contract.ts';
import { logError, logEvent } from '../log.ts';
import type { CallOptions, ServiceConfig } from './context.ts';
import { FailureError } from './failures.ts';
import type { FromService, ToService } from './messages.ts';

const QUICK_REPEAT_MS = 10_000;

interface Pending extends CallOptions {
  resolve: (reply: Reply) => void;
}

/** The main thread's end of the service thread. If that thread dies, the next call starts a new one. */
export class ServiceClient {
  readonly #script: string;
  readonly #config: ServiceConfig;
  readonly #onChanged: (isEdit: boolean) => void;
  readonly #pending = new Map<number, Pending>();
  #worker: Worker | null;
  #lastId = 0;
  #stoppedAt = -Infinity;

  constructor(script: string, config: ServiceConfig, onChanged: (isEdit: boolean) => void) {
    this.#script = script;
    this.#config = config;
    this.#onChanged = onChanged;
    this.#worker = this.#start();
  }

  send(name: string, args: unknown, options: CallOptions = {}): Promise<Reply> {
    const worker = (this.#worker ??= this.#start());
    const post = (message: ToService): void => worker.postMessage(message);
    const id = ++this.#lastId;
    const stopFlag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const stop = (): void => {
      Atomics.store(stopFlag, 0, 1);
      post({ kind: 'cancel', id });
    };
    if (options.signal?.aborted) stop();
    else options.signal?.addEventListener('abort', stop);
    return new Promise((resolve) => {
      this.#pending.set(id, { ...options, resolve });
      post({ kind: 'call', id, name, args, stopFlag });
    });
  }

  /** Throws where `send` would give a failure. */
  async call<Name extends ServiceCallName>(
    name: Name,
    args: Args<Name>,
    options?: CallOptions,
  ): Promise<Result<Name>> {
    const reply = await this.send(name, args, options);
    if (!reply.ok) throw new FailureError(reply.failure);
    return reply.value as Result<Name>;
  }

  #start(): Worker {
    const worker = new Worker(this.#script, { workerData: this.#config });
    worker.on('message', (message: FromService) => this.#receive(message));
    worker.on('error', (error) => logError('Service thread', error));
    worker.on('exit', () => {
      logEvent('The service thread stopped.');
      this.#worker = null;
      const message =
        'CohortBid’s data service stopped unexpectedly. Check whether your last step was saved.';
      for (const { resolve } of this.#pending.values())
        resolve({ ok: false, failure: { kind: 'internal', message } });
      this.#pending.clear();
      // Screens load again, unless it may be their loading that stops the thread.
      if (performance.now() - this.#stoppedAt > QUICK_REPEAT_MS) this.#onChanged(false);
      this.#stoppedAt = performance.now();
    });
    return worker;
  }

  #receive(message: FromService): void {
    if (message.kind === 'changed') {
      this.#onChanged(message.isEdit);
    } else if (message.kind === 'progress') {
      this.#pending.get(message.id)?.onProgress?.(message.progress);
    } else {
      this.#pending.get(message.id)?.resolve(message.reply);
      this.#pending.delete(message.id);
    }
  }
}
