import type { BidEntry, BidSource } from '../../src-core/api/bids.ts';
import { formatMoney } from '../../src-core/money.ts';

export const SOURCE_LABELS: Record<BidSource, string> = {
  kiosk: 'Kiosk',
  slip: 'Slip',
  file: 'File',
  manager: 'Manager',
};

export function bidText({ amount }: BidEntry, currency: string): string {
  if (amount === null) return 'Withdrawn';
  return amount === 'sealed' ? 'Sealed' : formatMoney(amount, currency);
}
