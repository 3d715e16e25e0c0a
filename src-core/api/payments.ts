import { z } from 'zod';
import type { Money } from '../money.ts';
import {
  ATTENDANCE_LABELS,
  METHOD_LABELS,
  type Attendance,
  type LedgerLine,
  type LedgerTotals,
  type PaymentMethod,
} from '../payments/ledger.ts';
import type { PayoutPlan, PayoutService } from '../payments/payout.ts';
import type { TaxThresholds } from '../payments/tax.ts';
import type { ProjectDetails } from '../projects/types.ts';
import { amount, code, requiredText, serial, shortText } from '../schemas.ts';
import { calendarDay } from '../wording.ts';
import { inProject, inAuction, takes } from './define.ts';
import type { OutputFile } from './files.ts';

export interface FlaggedLine extends LedgerLine {
  taxFlags: string[];
}

export interface Ledger {
  totals: LedgerTotals;
  lines: FlaggedLine[];
}

export interface Receipt {
  number: string;
  auction: number;
  code: string;
  amount: Money;
  method: PaymentMethod;
  paidOn: string;
  reference: string;
  /** The study's details on the day of issue. */
  study: Omit<ProjectDetails, 'archived'>;
  replaces: string | null;
  issuedAt: string;
  voidedAt: string | null;
  voidReason: string | null;
}

export interface PayoutBatch {
  number: number;
  service: PayoutService;
  baseReward: Money;
  createdAt: string;
  withdrawnAt: string | null;
  people: number;
  /** What its file asks the service to send. */
  total: Money;
  /** How many of its people the ledger does not show as paid yet. */
  unsettled: number;
}

const attendance = z.enum(Object.keys(ATTENDANCE_LABELS) as Attendance[]);
const method = z.enum(Object.keys(METHOD_LABELS) as PaymentMethod[]);
const day = z.iso
  .date('must be a whole date')
  .refine((date) => date >= '2000' && date <= calendarDay(), 'must be today or an earlier day');
const codes = z.array(code);
const settlement = z.object({
  attendance,
  paid: amount.nullable(),
  reason: shortText,
  method: method.nullable(),
  paidOn: day.nullable(),
  reference: shortText,
});
const payoutRequest = {
  ...inAuction,
  service: z.enum(['prolific', 'paypal']),
  baseReward: amount,
  includeRepeats: z.boolean(),
  /** Everyone, if left out. */
  codes: codes.optional(),
};

export const paymentCalls = {
  'ledger.get': takes(inAuction).returns<Ledger>(),
  'ledger.settle': takes({ ...inAuction, code, settlement }).returns(),
  'ledger.setAttendance': takes({ ...inAuction, codes, attendance }).returns(),
  'ledger.payInFull': takes({ ...inAuction, codes, method, paidOn: day, reference: shortText }).returns(),
  'receipts.list': takes(inAuction).returns<Receipt[]>(),
  /** Gives each person's valid receipt number, issuing those that are missing. */
  'receipts.issue': takes({ ...inAuction, codes }).returns<string[]>(),
  /** With `reissue`, gives the new receipt's number. */
  'receipts.void': takes({
    ...inProject,
    number: z.string(),
    reason: requiredText,
    reissue: z.boolean(),
  }).returns<string | null>(),
  'payouts.plan': takes(payoutRequest).returns<PayoutPlan>(),
  'payouts.create': takes(payoutRequest).returns<number>(),
  'payouts.list': takes(inAuction).returns<PayoutBatch[]>(),
  'payouts.markPaid': takes({ ...inProject, batch: serial, paidOn: day }).returns(),
  'payouts.withdraw': takes({ ...inProject, batch: serial }).returns(),
  'tax.get': takes({ currency: z.string().length(3) }).returns<TaxThresholds>(),
  'tax.set': takes({
    currency: z.string().length(3),
    perPayment: amount.nullable(),
    perYear: amount.nullable(),
  }).returns(),
  'file.receipts': takes({ ...inProject, numbers: z.array(z.string()).min(1) }).returns<OutputFile>(),
  'file.financeLog': takes({
    ...inAuction,
    format: z.enum(['pdf', 'csv']).default('pdf'),
  }).returns<OutputFile>(),
  'file.notices': takes({
    ...inAuction,
    to: z.enum(['selected', 'others']),
    codes: codes.optional(),
  }).returns<OutputFile>(),
  'file.payout': takes({ ...inProject, batch: serial }).returns<OutputFile>(),
};
