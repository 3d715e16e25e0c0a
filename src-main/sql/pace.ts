// Lets synchronous work show its progress and be stopped. The call that it serves is ambient, so that a loop deep
// in the store needs no parameter for it.
import { AsyncLocalStorage } from 'node:async_hooks';

export interface Pace {
  report(fraction: number): void;
  throwIfStopped(): void;
  /** Once a call has stored something, stopping it would leave a step half done. */
  hasStored: boolean;
}

const ITEMS_BETWEEN_CHECKS = 1000;

const calls = new AsyncLocalStorage<Pace | undefined>();
let stage: { from: number; to: number } | null = null;

/** Without a pace, the work cannot be stopped, whichever call it runs in. */
export function atPace<Value>(pace: Pace | undefined, work: () => Value): Value {
  return calls.run(pace, work);
}

export function noteStored(): void {
  const pace = calls.getStore();
  if (pace) pace.hasStored = true;
}

/** Throws if the call has been stopped. In a stage, it reports that this share of the stage is done. */
export function checkpoint(share?: number): void {
  const pace = calls.getStore();
  if (stage && share !== undefined) pace?.report(stage.from + share * (stage.to - stage.from));
  if (pace && !pace.hasStored) pace.throwIfStopped();
}

/** Synchronous work that takes a call's progress from one fraction to another. Stages nest. */
export function inStage<Value>(from: number, to: number, work: () => Value): Value {
  const outer = stage;
  const within = (share: number): number => (outer ? outer.from + share * (outer.to - outer.from) : share);
  stage = { from: within(from), to: within(to) };
  try {
    return work();
  } finally {
    stage = outer;
  }
}

/** `map`, for a list that may be a registry long. */
export function pacedMap<Item, Value>(
  items: readonly Item[],
  make: (item: Item, at: number) => Value,
): Value[] {
  return items.map((item, at) => {
    if (at > 0 && at % ITEMS_BETWEEN_CHECKS === 0) checkpoint(at / items.length);
    return make(item, at);
  });
}
