import type { FlaggedLine } from '../../src-core/api/payments.ts';
import type { AuctionKey } from '../../src-core/auctions/auction.ts';

export interface LedgerProps {
  key: AuctionKey;
  currency: string;
  lines: FlaggedLine[];
}
