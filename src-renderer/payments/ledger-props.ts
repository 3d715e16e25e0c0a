import type { SessionKey } from '../../src-core/api/define.ts';
import type { FlaggedLine } from '../../src-core/api/payments.ts';

export interface LedgerProps {
  key: SessionKey;
  currency: string;
  lines: FlaggedLine[];
}
