import type { CallName, JobProgress } from '../../src-core/api/contract.ts';
import { canStop, labelOf } from '../../src-core/api/long-calls.ts';

/** Most calls are over by then, so nothing flickers. */
const SHOWN_AFTER_MS = 800;

let slowCalls: readonly Activity[] = $state.raw([]);

/** A call under way. It is shown if it lasts, unless it is only waiting on a dialog of the system. */
export class Activity {
  readonly label: string | undefined;
  readonly canStop: boolean;
  /** Undefined until the work says how far it is. */
  fraction: number | undefined = $state();
  isStopping = $state(false);
  readonly #cancel: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(name: CallName, cancel: () => void) {
    this.label = labelOf(name);
    this.canStop = canStop(name);
    this.#cancel = cancel;
    this.#showSoon();
  }

  hear({ fraction, waitsForUser }: JobProgress): void {
    this.fraction = fraction > 0 && fraction < 1 ? fraction : undefined;
    if (waitsForUser) this.hide();
    else this.#showSoon();
  }

  stop(): void {
    this.isStopping = true;
    this.#cancel();
  }

  hide(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (slowCalls.includes(this)) slowCalls = slowCalls.filter((other) => other !== this);
  }

  #showSoon(): void {
    this.#timer ??= setTimeout(() => (slowCalls = [...slowCalls, this]), SHOWN_AFTER_MS);
  }
}

/** A long step holds up the screens' own loading, so it is the one to name. */
export function shownActivity(): Activity | undefined {
  return slowCalls.find(({ label }) => label) ?? slowCalls.at(0);
}
