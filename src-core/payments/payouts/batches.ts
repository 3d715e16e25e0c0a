import { sumMoney, type Money } from '../../money.ts';
import type { Payment } from '../accounts.ts';
import type { PlaceKey } from '../places.ts';
import type { PayoutChoices } from './services.ts';

export interface BatchLine extends PlaceKey {
  /** What the file asks the service to send. */
  amount: Money;
  recipient: string;
  holder: string;
  /** Null for a line from release 1 that was recorded some other way, or not at all. */
  payment: Payment | null;
  /** What a base reward in release 1 paid beyond the amount that was recorded. */
  unrecorded: Money;
}

/** One payout file, with all that it holds. */
export interface Batch {
  number: number;
  choices: PayoutChoices;
  study: string;
  createdAt: string;
  withdrawnAt: string | null;
  lines: BatchLine[];
  baseRewards: Payment[];
}

export function paymentsIn({ lines }: Batch, ...states: Payment['state'][]): Payment[] {
  return lines.flatMap(({ payment }) => (payment && states.includes(payment.state) ? payment : []));
}

export function fileTotal({ lines }: Batch): Money {
  return sumMoney(lines.map(({ amount }) => amount));
}

/** A line that was paid or bounced shows that the file was uploaded. */
export function wasUploaded(batch: Batch): boolean {
  return paymentsIn(batch, 'paid', 'bounced').length > 0;
}
