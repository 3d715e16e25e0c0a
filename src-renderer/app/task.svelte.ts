import type { Failure } from '../../src-core/api/contract.ts';
import { failureOf, type CallOptions } from './calls.ts';
import { onNextEdit } from './edits.ts';

/** One thing that the user sets off: whether it is running, and why it failed. */
export class Task {
  busy = $state(false);
  failure: Failure | null = $state.raw(null);
  #controller = new AbortController();

  /** Gives true if the work finished. A second run while busy is ignored, so a double click acts once. */
  async run(work: (options: CallOptions) => unknown): Promise<boolean> {
    if (this.busy) return false;
    this.#controller = new AbortController();
    [this.busy, this.failure] = [true, null];
    try {
      await work({ signal: this.#controller.signal });
      return true;
    } catch (error) {
      const failure = failureOf(error);
      if (failure.kind !== 'cancelled') this.#fail(failure);
      return false;
    } finally {
      this.busy = false;
    }
  }

  /** A failure is about the form and the data as they were, so it goes when either changes. */
  #fail(failure: Failure): void {
    this.failure = failure;
    onNextEdit(() => {
      if (this.failure === failure) this.failure = null;
    });
  }

  cancel(): void {
    this.#controller.abort();
  }

  /** The failure's message, if it is about this field. */
  errorAt(field: string): string | undefined {
    return this.failure?.field === field ? this.failure.message : undefined;
  }

  /** The failure's message, unless one of these fields shows it. */
  errorBesides(...fields: string[]): string | undefined {
    return fields.includes(this.failure?.field ?? '') ? undefined : this.failure?.message;
  }
}
