// The books as tables to export, and batches as files to upload.
import type { OutputFile } from '../../src-core/api/files.ts';
import { money, sumMoney } from '../../src-core/money.ts';
import { itemsIn, paidPayments, reductionReasons } from '../../src-core/payments/accounts.ts';
import { payoutText } from '../../src-core/payments/payouts/files.ts';
import { SERVICES } from '../../src-core/payments/payouts/services.ts';
import { validReceipts } from '../../src-core/payments/receipts.ts';
import type { OutputTable } from '../../src-core/tables/output/write.ts';
import { moneyCell, outputFile } from '../documents/output.ts';
import { currencyOf, getProject } from '../projects/projects.ts';
import type { Db } from '../sql/connection.ts';
import { readAccounts, readJournal } from './books.ts';
import { requireBatch } from './payouts.ts';
import { listReceipts } from './receipts.ts';

/** One row a place. Where it was paid in parts, the method, date, reference and receipt are those of the last. */
export function paymentsTable(db: Db, projectId: number): OutputTable {
  const currency = currencyOf(db, projectId);
  const receipts = validReceipts(listReceipts(db, projectId));
  const header =
    'id auction attendance awarded paid currency reason method date reference receipt expenses extras owed on_its_way paid_in_all';
  const rows = readAccounts(db, projectId).map((account) => {
    const last = paidPayments(account).at(-1);
    const [paid, sending] = [itemsIn('paid', account.entries), itemsIn('sending', account.entries)];
    const isAwardSettled = !account.owedItems.award && !sending.award;
    const added = account.entries.filter(({ kind, item }) => kind === 'extra' && item === 'expenses');
    const expenses = sumMoney(added.map(({ amount }) => amount));
    return [
      account.code,
      account.auction,
      account.attendance,
      moneyCell(account.awarded, currency),
      moneyCell(isAwardSettled ? (paid.award ?? money(0)) : null, currency),
      currency,
      reductionReasons(account).join('; '),
      last?.method ?? null,
      last?.day ?? null,
      last?.reference ?? null,
      (last && receipts.get(last.number)) ?? null,
      ...[expenses, money(account.extras - expenses), account.owed, account.sending, account.paid].map(
        (amount) => moneyCell(amount, currency),
      ),
    ];
  });
  return { header: header.split(' '), rows };
}

export function journalTable(db: Db, projectId: number): OutputTable {
  const currency = currencyOf(db, projectId);
  const header =
    'entry time kind from to amount currency auction id item payment batch method date reference reason reverses';
  const rows = readJournal(db, projectId).map((entry) => [
    ...[
      entry.number,
      entry.at,
      entry.kind,
      entry.from,
      entry.to,
      moneyCell(entry.amount, currency),
      currency,
    ],
    ...[entry.auction, entry.code, entry.item, entry.payment, entry.batch, entry.method, entry.day],
    ...[entry.reference, entry.reason, entry.reverses],
  ]);
  return { header: header.split(' '), rows };
}

export function payoutFile(db: Db, projectId: number, number: number): OutputFile {
  const project = getProject(db, projectId);
  const batch = requireBatch(db, projectId, number);
  const { service } = batch.choices;
  const label = {
    project,
    title: `${SERVICES[service].label} batch ${number}`,
    holdsIdentity: service !== 'prolific',
  };
  return outputFile(label, service === 'sepa' ? 'xml' : 'csv', payoutText(batch, project.currency));
}
