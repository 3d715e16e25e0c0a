import type { OutputFile } from '../../../src-core/api/files.ts';
import { money, toDecimal } from '../../../src-core/money.ts';
import { groupBy, outstanding, reductionReasons } from '../../../src-core/payments/accounts.ts';
import { totalOf } from '../../../src-core/payments/journal.ts';
import { placeId } from '../../../src-core/payments/places.ts';
import type { FlaggedAccount } from '../../../src-core/payments/tax.ts';
import type { OutputCell } from '../../../src-core/tables/output/write.ts';
import { csvFile, moneyCell } from '../../documents/output.ts';
import type { Db } from '../../sql/connection.ts';
import type { FinanceLog } from './log.ts';

const HEADER = [
  'id',
  'auction',
  'status',
  'attendance',
  'awarded',
  'paid',
  'outstanding',
  'voided',
  'currency',
  'method',
  'date',
  'reference',
  'receipt',
  'reason',
  'tax_flag',
  'fund_code',
  'expenses',
  'extras',
] as const;
type Cells = Partial<Record<(typeof HEADER)[number], OutputCell>>;

/**
 * One row a payment. A place's award and what is outstanding stand in its first row alone, and void receipts have a
 * column of their own, so that the sum of any column is the true total.
 */
export function financeLogCsv(
  db: Db,
  { label, isWholeStudy, accounts, flows, voided }: FinanceLog,
): OutputFile {
  const { currency, fundCode } = label.project;
  const flowsOf = groupBy(flows, placeId);

  function paymentCells({
    isReturn,
    amount,
    items,
    method,
    day,
    reference,
    receipt,
  }: FinanceLog['flows'][number]): Cells {
    const signed = (part: number): OutputCell => ({
      decimal: (isReturn && part > 0 ? '-' : '') + toDecimal(money(part), currency),
    });
    const expenses = items.expenses ?? 0;
    const extras = totalOf(items) - expenses - (items.award ?? 0);
    const parts = { paid: signed(amount), expenses: signed(expenses), extras: signed(extras) };
    return { ...parts, method, date: day, reference, receipt, ...(isReturn && { status: 'returned' }) };
  }

  function placeRows(account: FlaggedAccount): Cells[] {
    const left = outstanding(account);
    const payments = (flowsOf.get(placeId(account)) ?? []).map(paymentCells);
    if (isWholeStudy) {
      const paid = moneyCell(left > 0 ? null : money(0), currency);
      const standing = {
        awarded: moneyCell(account.awarded, currency),
        outstanding: moneyCell(left || null, currency),
      };
      payments[0] = { paid, ...standing, reason: reductionReasons(account).join('; '), ...payments[0] };
    }
    return payments.map((cells) => ({
      id: account.code,
      auction: account.auction,
      status: isWholeStudy && left > 0 ? 'outstanding' : 'settled',
      attendance: account.attendance,
      tax_flag: account.taxFlags.length > 0 ? 'yes' : 'no',
      ...cells,
    }));
  }

  const voids = voided.map(
    ({ code, auction, amount, method, paidOn, reference, number, voidReason }): Cells => ({
      id: code,
      auction,
      status: 'void',
      voided: moneyCell(amount, currency),
      method,
      date: paidOn,
      reference,
      receipt: number,
      reason: voidReason,
    }),
  );
  const rows = [...accounts.flatMap(placeRows), ...voids].map((cells) => {
    const all: Cells = { ...cells, currency, fund_code: fundCode };
    return HEADER.map((column) => all[column] ?? null);
  });
  return csvFile(db, label, { header: [...HEADER], rows });
}
