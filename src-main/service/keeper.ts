import { once } from 'node:events';
import type { Context } from './context.ts';
import { CANCELLED, FailureError } from './failures.ts';

type Report = Context['report'];
type Keeper<Value> = (
  context: Context,
  name: string,
  work: (report: Report) => Promise<Value>,
) => Promise<Value>;

interface Entry<Value> {
  answer: Promise<Value>;
  /** The calls that wait for it, besides the one that started it. */
  waiting: Set<Report>;
}

/**
 * Keeps the latest few answers until the app closes, so a name must cover all that its answer depends on.
 * Whoever asks while one is being worked out waits for that, and hears its progress.
 */
export function keeper<Value>(most: number): Keeper<Value> {
  const shelves = new WeakMap<Context['database'], Map<string, Entry<Value>>>();
  return async (context, name, work) => {
    const { database, signal, report } = context;
    const shelf = shelves.get(database) ?? new Map<string, Entry<Value>>();
    shelves.set(database, shelf);
    const started = shelf.get(name);
    const known = started && (await waitFor(started, context));
    if (signal.aborted) throw new FailureError(CANCELLED);
    if (known !== undefined) return known;
    const waiting = new Set<Report>();
    const answer = work((progress) => [report, ...waiting].forEach((tell) => tell(progress)));
    shelf.delete(name);
    shelf.set(name, { answer, waiting });
    for (const old of [...shelf.keys()].slice(0, -most)) shelf.delete(old);
    return answer;
  };
}

async function waitFor<Value>(
  { answer, waiting }: Entry<Value>,
  { signal, report }: Context,
): Promise<Value | undefined> {
  if (signal.aborted) return undefined;
  waiting.add(report);
  try {
    // Whoever started it may have stopped it, which says nothing about this call.
    return await Promise.race([answer.catch(() => undefined), once(signal, 'abort').then(() => undefined)]);
  } finally {
    waiting.delete(report);
  }
}
