// What the finance office gets: by code, with no name, bid, covariate or outcome.
import { InputError } from '../../../src-core/errors.ts';
import { balancesOf, type Balances } from '../../../src-core/payments/balances.ts';
import { cashFlows, isWithin, type Flow, type Period } from '../../../src-core/payments/cash-flow.ts';
import { standing } from '../../../src-core/payments/journal.ts';
import { validReceipts, type Receipt } from '../../../src-core/payments/receipts.ts';
import type { FlaggedAccount } from '../../../src-core/payments/tax.ts';
import { calendarDay } from '../../../src-core/wording.ts';
import type { FileLabel } from '../../documents/output.ts';
import { getProject } from '../../projects/projects.ts';
import type { Db } from '../../sql/connection.ts';
import { readAccounts, readJournal } from '../books.ts';
import { listReceipts } from '../receipts.ts';
import { withTaxFlags } from '../tax.ts';

export interface FinanceLog {
  label: FileLabel;
  period: Period;
  /** Then it also lists those who have been paid nothing, or are owed more. */
  isWholeStudy: boolean;
  balances: Balances;
  accounts: FlaggedAccount[];
  flows: (Flow & { receipt: string | null })[];
  voided: Receipt[];
}

export function readFinanceLog(db: Db, projectId: number, period: Period): FinanceLog {
  const { from, to } = period;
  if (from && to && to < from)
    throw new InputError('The last day cannot be before the first.', { field: 'to' });
  const journal = readJournal(db, projectId);
  const receipts = listReceipts(db, projectId);
  const valid = validReceipts(receipts);
  // A payment that bounced after the period still shows the receipt that it had.
  const latest = new Map(receipts.map(({ payment, number }) => [payment, number]));
  const isBounced = new Set(
    standing(journal).flatMap(({ kind, payment }) => (kind === 'bounce' ? payment : [])),
  );
  const title = ['finance log', from && `from ${from}`, to && `to ${to}`].filter(Boolean).join(' ');
  return {
    label: { project: getProject(db, projectId), title, holdsIdentity: false },
    period,
    isWholeStudy: from === null && to === null,
    balances: balancesOf(journal),
    accounts: withTaxFlags(db, projectId, readAccounts(db, projectId, journal)),
    flows: cashFlows(journal, period).map((flow) => ({
      ...flow,
      receipt: (isBounced.has(flow.payment) ? latest : valid).get(flow.payment) ?? null,
    })),
    voided: receipts.filter(
      ({ voidedAt }) => voidedAt !== null && isWithin(calendarDay(new Date(voidedAt)), period),
    ),
  };
}
