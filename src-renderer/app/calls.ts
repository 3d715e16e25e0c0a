import type {
  AppEvent,
  Args,
  Bridge,
  Failure,
  JobProgress,
  PartialResult,
  RendererCallName,
  Result,
} from '../../src-core/api/contract.ts';
import { InputError } from '../../src-core/errors.ts';
import { Activity } from './activity.svelte.ts';

const bridge = (window as unknown as { cohortbid: Bridge }).cohortbid;

class CallError extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.message);
    this.failure = failure;
  }
}

export interface CallOptions<Partial = unknown> {
  signal?: AbortSignal;
  /** For a caller that shows the progress itself. Otherwise the window's bar does, if the call lasts. */
  onProgress?: (progress: JobProgress<Partial>) => void;
}

const progressListeners = new Map<string, (progress: JobProgress) => void>();

export function listen(listener: (event: AppEvent) => void): void {
  bridge.listen(listener);
}

listen((event) => {
  if (event.kind === 'progress') progressListeners.get(event.ticket)?.(event.progress);
});

const PART_BYTES = 2 ** 20;

/** IPC copies about 100 MB a second and holds up both processes meanwhile, so a large file goes in parts. */
async function sendAhead(ticket: string, bytes: Uint8Array): Promise<void> {
  for (let start = 0; start < bytes.length; start += PART_BYTES) {
    await bridge.sendPart(ticket, bytes.slice(start, start + PART_BYTES));
  }
}

/** Throws a CallError on failure. Arguments must be plain: pass `$state.snapshot` of any deep state. */
export async function call<Name extends RendererCallName>(
  name: Name,
  args: Args<Name>,
  { signal, onProgress }: CallOptions<PartialResult<Name>> = {},
): Promise<Result<Name>> {
  const ticket = crypto.randomUUID();
  const { bytes, ...others } = args as { bytes?: Uint8Array };
  const isLarge = bytes !== undefined && bytes.length > PART_BYTES;
  if (isLarge) await sendAhead(ticket, bytes);
  const cancel = (): void => bridge.cancel(ticket);
  const activity = onProgress ? null : new Activity(name, cancel);
  progressListeners.set(ticket, (progress) =>
    activity ? activity.hear(progress) : onProgress?.(progress as JobProgress<PartialResult<Name>>),
  );
  signal?.addEventListener('abort', cancel);
  const replied = bridge.call(name, isLarge ? others : args, ticket);
  if (signal?.aborted) cancel();
  const reply = await replied.finally(() => {
    progressListeners.delete(ticket);
    activity?.hide();
  });
  if (!reply.ok) throw new CallError(reply.failure);
  return reply.value as Result<Name>;
}

export function failureOf(error: unknown): Failure {
  if (error instanceof CallError) return error.failure;
  if (error instanceof InputError) return { kind: 'input', message: error.message, ...error.place };
  return { kind: 'internal', message: `CohortBid could not finish this step (${String(error)}).` };
}

/** For a step that the user backed out of. Tasks end on it without a message. */
export function cancelled(): Error {
  return new CallError({ kind: 'cancelled', message: 'Cancelled. Nothing was changed.' });
}
