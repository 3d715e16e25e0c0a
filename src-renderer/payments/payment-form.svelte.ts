import type { PaymentMethod } from '../../src-core/payments/journal.ts';
import { calendarDay } from '../../src-core/wording.ts';

export interface PaymentForm {
  method: PaymentMethod;
  paidOn: string;
  reference: string;
}

/** A desk pays person after person the same way, so each form starts with the method last chosen. */
export const lastUsed: { method: PaymentMethod } = $state({ method: 'cash' });

export function blankPayment(): PaymentForm {
  return { method: lastUsed.method, paidOn: calendarDay(), reference: '' };
}

export const PAYMENT_FIELDS = ['method', 'paidOn', 'reference'];
