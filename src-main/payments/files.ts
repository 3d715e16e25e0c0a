import type { OutputFile } from '../../src-core/api/files.ts';
import { InputError } from '../../src-core/errors.ts';
import { METHOD_LABELS } from '../../src-core/payments/ledger.ts';
import { hasRecipient, payoutText } from '../../src-core/payments/payout.ts';
import type { OutputTable } from '../../src-core/tables/output/write.ts';
import { moneyCell, outputFile } from '../documents/output.ts';
import { getProject } from '../projects/projects.ts';
import type { Db } from '../sql/connection.ts';
import { ledgerLines } from './ledger.ts';
import { loadPayout } from './payouts.ts';

/** Every auction's ledger in one table. */
export function paymentsTable(db: Db, projectId: number): OutputTable {
  const { currency } = getProject(db, projectId);
  const header = [
    'id',
    'auction',
    'attendance',
    'awarded',
    'paid',
    'currency',
    'reason',
    'method',
    'date',
    'reference',
    'receipt',
  ];
  const rows = ledgerLines(db, projectId).map((line) => [
    line.code,
    line.auction,
    line.attendance,
    moneyCell(line.awarded, currency),
    moneyCell(line.paid, currency),
    currency,
    line.reason,
    line.method,
    line.paidOn,
    line.reference,
    line.receipt,
  ]);
  return { header, rows };
}

export function payoutFile(db: Db, projectId: number, batch: number): OutputFile {
  const payout = loadPayout(db, projectId, batch);
  const lost = payout.items.find((item) => !hasRecipient(item, payout.service));
  if (lost)
    throw new InputError(`${lost.code} no longer has an e-mail address, so this file cannot be made again.`);
  const title = `${METHOD_LABELS[payout.service]} batch ${batch}`;
  const label = { project: getProject(db, projectId), title, holdsIdentity: payout.service === 'paypal' };
  return outputFile(label, 'csv', payoutText(payout));
}
