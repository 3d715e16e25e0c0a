import { InputError } from '../errors.ts';
import { formatMoney, money, sumMoney, type Money } from '../money.ts';

export const ATTENDANCE_LABELS = {
  expected: 'Expected',
  'took-part': 'Took part',
  'no-show': 'No-show',
  withdrew: 'Withdrew',
  'declined-payment': 'Declined payment',
} as const;
export type Attendance = keyof typeof ATTENDANCE_LABELS;

export const METHOD_LABELS = {
  cash: 'Cash',
  'gift-card': 'Gift card',
  transfer: 'Bank transfer',
  cheque: 'Cheque',
  paypal: 'PayPal',
  prolific: 'Prolific',
  other: 'Other',
} as const;
export type PaymentMethod = keyof typeof METHOD_LABELS;

/** What the manager records about one winner. */
export interface Settlement {
  attendance: Attendance;
  /** Null while the award is outstanding. Zero settles it with nothing paid. */
  paid: Money | null;
  /** Why `paid` differs from the award. */
  reason: string;
  method: PaymentMethod | null;
  paidOn: string | null;
  reference: string;
}

export interface LedgerLine extends Settlement {
  auction: number;
  code: string;
  name: string;
  email: string;
  awarded: Money;
  /** The number of its valid receipt. */
  receipt: string | null;
  /** The latest payout batch that it was exported in, withdrawn ones aside. */
  batch: number | null;
}

/** Budget = paid + outstanding + unspent. */
export interface LedgerTotals {
  budget: Money;
  awarded: Money;
  paid: Money;
  outstanding: Money;
  unspent: Money;
}

export function totalsOf(budget: Money, lines: readonly LedgerLine[]): LedgerTotals {
  const paid = sumMoney(lines.flatMap((line) => line.paid ?? []));
  const outstanding = sumMoney(lines.flatMap((line) => (line.paid === null ? line.awarded : [])));
  const awarded = sumMoney(lines.map((line) => line.awarded));
  return { budget, awarded, paid, outstanding, unspent: money(budget - paid - outstanding) };
}

export function totalFacts(totals: LedgerTotals, currency: string): [label: string, value: string][] {
  const { budget, awarded, paid, outstanding, unspent } = totals;
  const labelled = {
    Budget: budget,
    Awarded: awarded,
    Paid: paid,
    Outstanding: outstanding,
    Unspent: unspent,
  };
  return Object.entries(labelled).map(([label, amount]) => [label, formatMoney(amount, currency)]);
}

export function isOwedNothing(attendance: Attendance): boolean {
  return attendance === 'no-show' || attendance === 'declined-payment';
}

const NO_PAYMENT = { reason: '', method: null, paidOn: null, reference: '' };

/** The settlement as it is stored: consistent in itself, and never above the award. */
export function checkSettlement(line: LedgerLine, entered: Settlement, currency: string): Settlement {
  const { attendance } = entered;
  const paid = entered.paid ?? (isOwedNothing(attendance) ? money(0) : null);
  if (paid === null) return { attendance, paid, ...NO_PAYMENT };

  const awarded = formatMoney(line.awarded, currency);
  const refuse = (field: string, message: string): InputError => new InputError(message, { field });
  if (paid > line.awarded)
    throw refuse('paid', `${line.code} was awarded ${awarded}, and cannot be paid more.`);
  if (attendance === 'expected') throw refuse('attendance', `Say whether ${line.code} took part.`);
  if (attendance === 'declined-payment' && paid > 0) {
    throw refuse('paid', `${line.code} declined payment, so the amount must be zero.`);
  }
  const implied = paid === 0 && isOwedNothing(attendance) ? ATTENDANCE_LABELS[attendance] : '';
  const reason = paid === line.awarded ? '' : entered.reason || implied;
  if (paid !== line.awarded && !reason)
    throw refuse('reason', `Say why this differs from the ${awarded} awarded.`);
  if (paid === 0) return { attendance, paid, ...NO_PAYMENT, reason };

  const { method, paidOn, reference } = entered;
  if (method === null) throw refuse('method', 'Say how it was paid.');
  if (paidOn === null) throw refuse('paidOn', 'Say when it was paid.');
  return { attendance, paid, reason, method, paidOn, reference };
}

/** A change of attendance alone. It keeps a payment that was made, and reopens an award that lapsed. */
export function withAttendance(line: LedgerLine, attendance: Attendance): Settlement {
  if (attendance === line.attendance) return line;
  if (!line.paid) return { attendance, paid: null, ...NO_PAYMENT };
  if (attendance === 'expected' || isOwedNothing(attendance)) {
    throw new InputError(
      `${line.code} has been paid. Change that payment before marking them “${ATTENDANCE_LABELS[attendance]}”.`,
    );
  }
  return { ...line, attendance };
}

/** Outstanding, with nothing that calls for less than the award. */
export function isDueInFull(line: LedgerLine): boolean {
  return line.paid === null && line.attendance !== 'withdrew' && !isAwaitingBatch(line);
}

/** Its money may already be on its way, so settling it by hand could pay twice or hide what was sent. */
export function isAwaitingBatch(line: LedgerLine): boolean {
  return line.paid === null && line.batch !== null;
}

export function awaitingBatchSentence({ code, batch }: LedgerLine): string {
  return `${code} is in payout batch ${batch}. Under Prolific and PayPal, first mark that batch as paid, or withdraw it if it was never uploaded.`;
}
