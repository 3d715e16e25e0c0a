import type { Money } from '../money.ts';
import type { ProjectDetails } from '../projects/types.ts';
import type { Itemised, PaymentMethod } from './journal.ts';
import type { PlaceKey } from './places.ts';

export interface Receipt extends PlaceKey {
  number: string;
  payment: number | null;
  amount: Money;
  items: Itemised;
  /** What was left to pay, and the study's details, on the day of issue. */
  stillOwed: Money;
  study: Omit<ProjectDetails, 'archived'>;
  method: PaymentMethod;
  paidOn: string;
  reference: string;
  replaces: string | null;
  issuedAt: string;
  voidedAt: string | null;
  voidReason: string | null;
}

/** The number of each payment's valid receipt. */
export function validReceipts(receipts: readonly Receipt[]): Map<number | null, string> {
  return new Map(
    receipts.filter(({ voidedAt }) => voidedAt === null).map(({ payment, number }) => [payment, number]),
  );
}
