import { once } from 'node:events';
import type { Context } from './context.ts';
import { CANCELLED, FailureError } from './failures.ts';

type Keeper<Value> = (context: Context, name: string, work: () => Promise<Value>) => Promise<Value>;

/**
 * Keeps the latest few answers until the app closes, so a name must cover all that its answer depends on.
 * Whoever asks while one is being worked out waits for that.
 */
export function keeper<Value>(most: number): Keeper<Value> {
  const shelves = new WeakMap<Context['database'], Map<string, Promise<Value>>>();
  return async ({ database, signal }, name, work) => {
    const shelf = shelves.get(database) ?? new Map<string, Promise<Value>>();
    shelves.set(database, shelf);
    const started = shelf.get(name);
    // Whoever started it may have stopped it, which says nothing about this call.
    const known = started && (await Promise.race([started.catch(() => undefined), stopOf(signal)]));
    if (signal.aborted) throw new FailureError(CANCELLED);
    if (known !== undefined) return known;
    const answer = work();
    shelf.delete(name);
    shelf.set(name, answer);
    for (const old of [...shelf.keys()].slice(0, -most)) shelf.delete(old);
    return answer;
  };
}

async function stopOf(signal: AbortSignal): Promise<undefined> {
  if (!signal.aborted) await once(signal, 'abort');
}
