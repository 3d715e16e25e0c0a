import * as z from 'zod';
import type { Balances } from '../payments/balances.ts';
import { EXTRAS, METHOD_LABELS, type Entry, type PaymentMethod } from '../payments/journal.ts';
import type { Batch } from '../payments/payouts/batches.ts';
import type { PayoutPlan } from '../payments/payouts/plan.ts';
import { payoutChoices, type PayoutChoices } from '../payments/payouts/services.ts';
import { ATTENDANCE_LABELS, type Attendance } from '../payments/places.ts';
import type { Receipt } from '../payments/receipts.ts';
import type { StandbyList } from '../payments/standby.ts';
import type { FlaggedAccount, TaxThresholds } from '../payments/tax.ts';
import { amount, code, requiredText, serial, shortText } from '../schemas.ts';
import { calendarDay } from '../wording.ts';
import { inProject, takes } from './define.ts';
import type { OutputFile } from './files.ts';

export interface Books {
  balances: Balances;
  accounts: FlaggedAccount[];
  receipts: Receipt[];
  batches: Batch[];
  /** The budget was worked out from a release 1 project, and the manager has yet to agree to it. */
  isBudgetToConfirm: boolean;
}

const anyDay = z.iso.date('must be a whole date');
const pastDay = anyDay.refine(
  (date) => date >= '2000' && date <= calendarDay(),
  'must be today or an earlier day',
);
const place = z.object({ auction: serial, code });
const places = z.array(place);
const ofBatch = { ...inProject, batch: serial };
const paymentDetails = {
  method: z.enum(Object.keys(METHOD_LABELS) as PaymentMethod[]),
  paidOn: pastDay,
  reference: shortText,
};
/** For everyone, unless places are given. */
const payoutRequest = { ...inProject, choices: payoutChoices, places: places.optional() };

/** A step that needs more than is free fails with a `shortfall`, and can be taken again once the budget is raised. */
export const paymentCalls = {
  'books.get': takes(inProject).returns<Books>(),
  'books.balances': takes(inProject).returns<Balances>(),
  'books.journal': takes(inProject).returns<Entry[]>(),
  /** Also confirms a budget that was waiting for that. */
  'books.setBudget': takes({ ...inProject, budget: amount, reason: shortText }).returns(),
  'payments.setAttendance': takes({
    ...inProject,
    places,
    attendance: z.enum(Object.keys(ATTENDANCE_LABELS) as Attendance[]),
  }).returns(),
  /** Pays each of them all that they are owed, and gives the payments' numbers. */
  'payments.payInFull': takes({ ...inProject, places, ...paymentDetails }).returns<number[]>(),
  'payments.payPart': takes({ ...inProject, place, amount, ...paymentDetails }).returns<number>(),
  'payments.addExtra': takes({
    ...inProject,
    places,
    item: z.enum(EXTRAS),
    amount,
    reason: shortText,
  }).returns(),
  /** Leaves `kept` of the award owed, and frees the rest. */
  'payments.prorate': takes({
    ...inProject,
    place,
    kept: amount,
    reason: requiredText,
    withdrew: z.boolean(),
  }).returns(),
  /** Reverses an entry that was a mistake, and voids its receipt. */
  'payments.undo': takes({ ...inProject, entry: serial, reason: requiredText }).returns(),
  'standby.lists': takes(inProject).returns<StandbyList[]>(),
  /** Gives a place to the next standby who fits. `code` must be theirs: nobody is picked. */
  'standby.call': takes({ ...inProject, ...place.shape }).returns(),
  /** Gives each payment's valid receipt number, issuing those that are missing. */
  'receipts.issue': takes({ ...inProject, payments: z.array(serial) }).returns<string[]>(),
  /** With `reissue`, gives the new receipt's number. */
  'receipts.void': takes({
    ...inProject,
    number: z.string(),
    reason: requiredText,
    reissue: z.boolean(),
  }).returns<string | null>(),
  /** What was last chosen for each service, in any project. */
  'payouts.lastChoices': takes({}).returns<PayoutChoices[]>(),
  'payouts.plan': takes(payoutRequest).returns<PayoutPlan>(),
  'payouts.create': takes(payoutRequest).returns<number>(),
  /** Records every line that is still on its way as paid. */
  'payouts.markPaid': takes({ ...ofBatch, paidOn: pastDay }).returns(),
  'payouts.bounce': takes({ ...inProject, payment: serial, reason: requiredText }).returns(),
  'payouts.undo': takes({
    ...ofBatch,
    what: z.enum(['paid', 'base-rewards']),
    reason: requiredText,
  }).returns(),
  'payouts.withdraw': takes({ ...ofBatch, baseRewardsToo: z.boolean() }).returns(),
  'tax.get': takes({ currency: z.string().length(3) }).returns<TaxThresholds>(),
  'tax.set': takes({
    currency: z.string().length(3),
    perPayment: amount.nullable(),
    perYear: amount.nullable(),
  }).returns(),
  'file.receipts': takes({ ...inProject, numbers: z.array(z.string()).min(1) }).returns<OutputFile>(),
  'file.financeLog': takes({
    ...inProject,
    from: anyDay.nullable().default(null),
    to: anyDay.nullable().default(null),
    format: z.enum(['pdf', 'csv']).default('pdf'),
  }).returns<OutputFile>(),
  'file.payout': takes(ofBatch).returns<OutputFile>(),
};
