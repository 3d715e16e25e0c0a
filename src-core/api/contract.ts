// Every call that a screen can make, with its arguments and its result.
import type { z } from 'zod';
import type { Place } from '../errors.ts';
import { analysisCalls } from './analyses.ts';
import { armCalls } from './arms.ts';
import { auctionCalls } from './auctions.ts';
import { bidCalls } from './bids.ts';
import { bookingCalls } from './bookings.ts';
import { copyCalls, databaseCalls } from './database.ts';
import type { Call } from './define.ts';
import { desktopCalls } from './desktop.ts';
import { fileCalls } from './files.ts';
import { importCalls } from './imports.ts';
import { kioskCalls } from './kiosk.ts';
import { messageCalls } from './messages.ts';
import { outcomeCalls } from './outcomes.ts';
import { participantCalls } from './participants.ts';
import { paymentCalls } from './payments.ts';
import { planningCalls } from './planning.ts';
import { preferenceCalls } from './preferences.ts';
import { privacyCalls } from './privacy.ts';
import { projectCalls } from './projects.ts';
import { reportCalls } from './reports.ts';

/** Answered by the service thread, which owns the database. `internal.` calls are the main thread's alone. */
export const serviceCalls = {
  ...analysisCalls,
  ...armCalls,
  ...bidCalls,
  ...bookingCalls,
  ...fileCalls,
  ...importCalls,
  ...kioskCalls,
  ...messageCalls,
  ...outcomeCalls,
  ...participantCalls,
  ...paymentCalls,
  ...planningCalls,
  ...preferenceCalls,
  ...privacyCalls,
  ...projectCalls,
  ...reportCalls,
  ...auctionCalls,
  ...databaseCalls,
  ...copyCalls,
};

type Calls = typeof serviceCalls & typeof desktopCalls;
type TypesOf<C extends Call> = NonNullable<C['types']>;

export type CallName = keyof Calls;
export type ServiceCallName = keyof typeof serviceCalls;
export type RendererCallName = Exclude<CallName, `internal.${string}`>;
export type FileCallName = Extract<CallName, `file.${string}`>;

export type Args<Name extends CallName> = z.input<Calls[Name]['input']>;
export type Result<Name extends CallName> = TypesOf<Calls[Name]>['result'];
export type PartialResult<Name extends CallName> = TypesOf<Calls[Name]>['partial'];

/** Answers for every call of a group, each given the checked arguments and a context. */
export type Answers<Group extends Record<string, Call>, Context> = {
  [Name in keyof Group]: (
    args: z.output<Group[Name]['input']>,
    context: Context,
  ) => Awaitable<TypesOf<Group[Name]>['result']>;
};
type Awaitable<T> = [T] extends [undefined] ? void | Promise<void> : T | Promise<T>;

export interface Failure extends Place {
  /** `input`: the user can mend it. `storage`: the disk or file failed. `internal`: a fault of ours. */
  kind: 'input' | 'storage' | 'cancelled' | 'internal';
  message: string;
}

/** Errors lose their fields across threads and IPC, so they travel as values. */
export type Reply<Value = unknown> = { ok: true; value: Value } | { ok: false; failure: Failure };

export interface JobProgress<Partial = unknown> {
  fraction: number;
  partial?: Partial;
  /** A dialog of the system is open, so the time that passes is the user's. */
  waitsForUser?: true;
}

export type ScreenName =
  'participants' | 'plan' | 'auctions' | 'payments' | 'analysis' | 'reports' | 'history' | 'settings';
export type MenuCommand = 'new-project' | 'all-projects' | 'verify-record' | 'backups' | 'about' | ScreenName;

export type AppEvent =
  /** A backup or a failed step may change what a screen shows, but is no edit. */
  | { kind: 'changed'; isEdit: boolean }
  | { kind: 'closing' }
  | { kind: 'notice'; message: string }
  | { kind: 'progress'; ticket: string; progress: JobProgress }
  | { kind: 'menu'; command: MenuCommand };

/** All that the preload script gives a page. A ticket names one call, for its progress and to cancel it. */
export interface Bridge {
  call(name: RendererCallName, args: unknown, ticket: string): Promise<Reply>;
  /** Sends the `bytes` argument of a call ahead of it, one part at a time. */
  sendPart(ticket: string, part: Uint8Array): Promise<void>;
  cancel(ticket: string): void;
  listen(listener: (event: AppEvent) => void): void;
}
