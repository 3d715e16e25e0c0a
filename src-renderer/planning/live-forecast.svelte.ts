import type { Failure } from '../../src-core/api/contract.ts';
import { failureOf, type CallOptions } from '../app/calls.ts';

/** Long enough to finish typing a number. */
const MILLISECONDS_OF_QUIET = 450;

/**
 * A simulation that follows its inputs: it starts again when they change, fills in as its runs come, and can be
 * stopped. `inputs` gives plain data, or null while there is too little to go on. Make it while a component starts.
 */
export class LiveForecast<Inputs, Answer> {
  /** The latest answer, with the inputs that it is for. */
  shown: { inputs: Inputs; answer: Answer } | null = $state.raw(null);
  /** What is shown is for earlier inputs. */
  isStale = $state(false);
  status: 'idle' | 'running' | 'stopped' = $state('idle');
  fraction = $state(0);
  failure: Failure | null = $state.raw(null);
  #attempt = $state(0);
  #controller = new AbortController();

  constructor(
    inputs: () => Inputs | null,
    load: (inputs: Inputs, options: CallOptions<Answer>) => Promise<Answer>,
  ) {
    // As text, so that only a change of content starts it again.
    const request = $derived(JSON.stringify(inputs()));
    let wait = 0;
    $effect(() => {
      void this.#attempt;
      const asked = JSON.parse(request) as Inputs | null;
      const controller = (this.#controller = new AbortController());
      [this.isStale, this.fraction, this.failure] = [true, 0, null];
      this.status = asked === null ? 'idle' : 'running';
      if (asked === null) this.shown = null;
      const timer =
        asked === null ? undefined : setTimeout(() => this.#run(asked, load, controller.signal), wait);
      wait = MILLISECONDS_OF_QUIET;
      return () => {
        clearTimeout(timer);
        controller.abort();
      };
    });
  }

  /** Only once every run is in, for the inputs as they are now. */
  get finished(): Answer | null {
    return this.status === 'idle' && !this.isStale ? (this.shown?.answer ?? null) : null;
  }

  stop(): void {
    this.#controller.abort();
    this.status = 'stopped';
    if (this.isStale) this.shown = null;
  }

  restart(): void {
    this.#attempt++;
  }

  errorAt(field: string): string | undefined {
    return this.failure?.field?.split('.').at(-1) === field ? this.failure.message : undefined;
  }

  async #run(
    inputs: Inputs,
    load: (inputs: Inputs, options: CallOptions<Answer>) => Promise<Answer>,
    signal: AbortSignal,
  ): Promise<void> {
    if (signal.aborted) return;
    const show = (answer: Answer | undefined, fraction: number): void => {
      if (signal.aborted) return;
      this.fraction = fraction;
      if (answer !== undefined) [this.shown, this.isStale] = [{ inputs, answer }, false];
    };
    try {
      show(await load(inputs, { signal, onProgress: ({ partial, fraction }) => show(partial, fraction) }), 1);
    } catch (error) {
      if (!signal.aborted) [this.shown, this.failure] = [null, failureOf(error)];
    }
    if (!signal.aborted) this.status = 'idle';
  }
}
