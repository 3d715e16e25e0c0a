import type { Books } from '../../src-core/api/payments.ts';
import { formatMoney } from '../../src-core/money.ts';
import { paidPayments } from '../../src-core/payments/accounts.ts';
import {
  ITEM_LABELS,
  itemsOf,
  METHOD_LABELS,
  type Itemised,
  type PaymentMethod,
} from '../../src-core/payments/journal.ts';
import type { Attendance, PlaceKey } from '../../src-core/payments/places.ts';
import { validReceipts } from '../../src-core/payments/receipts.ts';
import { call } from '../app/calls.ts';
import { previewPdf, printFile } from '../app/files.ts';
import { attempt } from '../app/toasts.svelte.ts';
import { funded } from './funding.ts';

export const METHOD_OPTIONS = Object.entries(METHOD_LABELS) as [PaymentMethod, string][];

export const placeOf = ({ auction, code }: PlaceKey): PlaceKey => ({ auction, code });

/** "Award $16.00 · Bonus $2.00", or nothing where the award is all there is. */
export function itemsText(itemised: Itemised, currency: string): string {
  const items = itemsOf(itemised);
  if (items.every(([item]) => item === 'award')) return '';
  return items
    .map(([item, amount]) => `${ITEM_LABELS[item]}\u00a0${formatMoney(amount, currency)}`)
    .join(' · ');
}

/** Gives true if it was recorded. */
export function markAttendance(
  projectId: number,
  places: PlaceKey[],
  attendance: Attendance,
): Promise<boolean> {
  const args = { projectId, places: places.map(placeOf), attendance };
  return attempt(() => funded(projectId, () => call('payments.setAttendance', args)));
}

/** The payments that have no valid receipt. */
export function lackingReceipts({ accounts, receipts }: Books): number[] {
  const valid = validReceipts(receipts);
  return accounts.flatMap(paidPayments).flatMap(({ number }) => (valid.has(number) ? [] : number));
}

export function showReceipts(projectId: number, numbers: string[]): void {
  const title = numbers.length === 1 ? `Receipt ${numbers[0]}` : 'Receipts';
  previewPdf(title, 'file.receipts', { projectId, numbers });
}

/** Issues the receipts that are missing, and shows them all. */
export function issueAndShow(projectId: number, payments: number[]): Promise<boolean> {
  return attempt(async () => showReceipts(projectId, await call('receipts.issue', { projectId, payments })));
}

export function issueAndPrint(projectId: number, payments: number[]): Promise<boolean> {
  return attempt(async () =>
    printFile('file.receipts', { projectId, numbers: await call('receipts.issue', { projectId, payments }) }),
  );
}
