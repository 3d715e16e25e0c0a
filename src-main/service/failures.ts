import { ZodError } from 'zod';
import type { Failure } from '../../src-core/api/contract.ts';
import { InputError } from '../../src-core/errors.ts';
import { asStorageError } from '../database/problems.ts';
import { logError } from '../log.ts';

/** Carries a failure from one thread's reply through another's code. */
export class FailureError extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.message);
    this.failure = failure;
  }
}

export const KIOSK_REFUSAL = 'The kiosk is on. Leave it with the manager’s PIN first.';

export const CANCELLED: Failure = { kind: 'cancelled', message: 'Cancelled. Nothing was changed.' };

/** `place` is for the log: the name of a call or a job. */
export function toFailure(error: unknown, place: string): Failure {
  if (error instanceof FailureError) return error.failure;
  if (error instanceof InputError) return { kind: 'input', message: error.message, ...error.place };
  if (error instanceof ZodError) return argumentFailure(error);
  const { code, message } = error as { code?: string; message?: string };
  // The schema's triggers word their refusals for the user.
  if (code === 'SQLITE_CONSTRAINT_TRIGGER') return { kind: 'input', message: String(message) };
  logError(place, error);
  const storageError = asStorageError(error);
  if (storageError) return { kind: 'storage', message: storageError.message };
  return { kind: 'internal', message: `CohortBid could not finish this step (${message}).` };
}

const FIELD_NAMES: Partial<Record<string, string>> = {
  pin: 'PIN',
  paidOn: 'date paid',
  from: 'first day',
  to: 'last day',
};

function argumentFailure({ issues: [{ path, message }] }: ZodError): Failure {
  const field = path.findLast((part) => typeof part === 'string') ?? 'request';
  const label = FIELD_NAMES[field] ?? field.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  const isOurWording = /^(must|cannot) /.test(message);
  return {
    kind: 'input',
    field,
    message: isOurWording ? `The ${label} ${message}.` : `Bad ${label}: ${message}.`,
  };
}
