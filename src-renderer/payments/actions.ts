import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import { METHOD_LABELS, type PaymentMethod } from '../../src-core/payments/ledger.ts';
import { call } from '../app/calls.ts';
import { previewPdf } from '../app/files.ts';
import { attempt } from '../app/toasts.svelte.ts';

export const METHOD_OPTIONS = Object.entries(METHOD_LABELS) as [PaymentMethod, string][];

export function showReceipts(projectId: number, numbers: string[]): void {
  const title = numbers.length === 1 ? `Receipt ${numbers[0]}` : 'Receipts';
  previewPdf(title, 'file.receipts', { projectId, numbers });
}

/** Issues the receipts that are missing, and shows them all. */
export function printReceipts(key: AuctionKey, codes: string[]): Promise<boolean> {
  return attempt(async () => showReceipts(key.projectId, await call('receipts.issue', { ...key, codes })));
}
