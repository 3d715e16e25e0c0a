import type { Failure } from '../../src-core/api/contract.ts';
import { failureOf, listen } from './calls.ts';
import { afterAnyPress } from './press.ts';

let dataVersion = $state(0);

listen((event) => {
  if (event.kind === 'changed') afterAnyPress(() => dataVersion++);
});

/**
 * Data that stays current: it loads again when anything stored changes, or any state that `load` reads
 * before its first await. The old value shows until the new one is there. Make it while a component starts.
 */
export class Query<Value> {
  value: Value | undefined = $state.raw();
  failure: Failure | null = $state.raw(null);
  loading = $state(true);
  #attempts = $state(0);

  constructor(load: (signal: AbortSignal) => Promise<Value>, { live = true }: { live?: boolean } = {}) {
    $effect(() => {
      if (live) void dataVersion;
      void this.#attempts;
      const controller = new AbortController();
      const settle = (value: Value | undefined, failure: Failure | null): void => {
        if (!controller.signal.aborted) [this.value, this.failure, this.loading] = [value, failure, false];
      };
      this.loading = true;
      load(controller.signal).then(
        (value) => settle(value, null),
        (error: unknown) => settle(undefined, failureOf(error)),
      );
      return () => controller.abort();
    });
  }

  reload(): void {
    this.#attempts++;
  }
}
