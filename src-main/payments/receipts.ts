import { InputError } from '../../src-core/errors.ts';
import { formatMoney } from '../../src-core/money.ts';
import { outstanding, paidPayments } from '../../src-core/payments/accounts.ts';
import { validReceipts, type Receipt } from '../../src-core/payments/receipts.ts';
import { addHistory } from '../history/history.ts';
import { getProject } from '../projects/projects.ts';
import { inTransaction, now, type Db } from '../sql/connection.ts';
import { readAccounts } from './books.ts';
import { takeReceiptNumber } from './receipt-numbers.ts';

type ReceiptRow = Omit<Receipt, 'study' | 'items'> & { study: string; items: string };

const SELECT_RECEIPTS = `SELECT number, auction, code, payment, amount, items, still_owed AS stillOwed, method,
  paid_on AS paidOn, reference, study, replaces, issued_at AS issuedAt, voided_at AS voidedAt, void_reason AS voidReason
  FROM receipt WHERE project_id = ?`;

function toReceipt(row: ReceiptRow): Receipt {
  return {
    ...row,
    study: JSON.parse(row.study) as Receipt['study'],
    items: JSON.parse(row.items) as Receipt['items'],
  };
}

export function listReceipts(db: Db, projectId: number): Receipt[] {
  return db
    .prepare<[number], ReceiptRow>(`${SELECT_RECEIPTS} ORDER BY issued_at, number`)
    .all(projectId)
    .map(toReceipt);
}

export function getReceipt(db: Db, projectId: number, number: string): Receipt {
  const row = db
    .prepare<[number, string], ReceiptRow>(`${SELECT_RECEIPTS} AND number = ?`)
    .get(projectId, number);
  if (!row) throw new InputError(`There is no receipt ${number} in this project.`);
  return toReceipt(row);
}

/** Gives each payment's valid receipt number, issuing those that are missing. */
export function issueReceipts(db: Db, projectId: number, payments: readonly (number | null)[]): string[] {
  const { name, currency, institution, investigator, ethicsNumber, fundCode } = getProject(db, projectId);
  const study = JSON.stringify({ name, currency, institution, investigator, ethicsNumber, fundCode });
  const insert = db.prepare(
    `INSERT INTO receipt (project_id, number, auction, code, payment, amount, items, still_owed, method, paid_on, reference,
       study, replaces, issued_at)
     VALUES (@projectId, @number, @auction, @code, @payment, @amount, @items, @stillOwed, @method, @day, @reference,
       @study, @replaces, @at)`,
  );
  const earlier = listReceipts(db, projectId);
  const valid = validReceipts(earlier);
  const latest = new Map(earlier.map(({ payment, number }) => [payment, number]));
  const paid = new Map(
    readAccounts(db, projectId).flatMap((account) =>
      paidPayments(account).map(
        (payment) => [payment.number, { ...payment, stillOwed: outstanding(account) }] as const,
      ),
    ),
  );
  const issue = (payment: number | null): string => {
    const details = paid.get(payment ?? 0);
    if (!details)
      throw new InputError(
        'That payment is not recorded as paid, so there is nothing to give a receipt for.',
      );
    const number = takeReceiptNumber(db, projectId);
    const replaces = latest.get(payment) ?? null;
    insert.run({
      ...details,
      projectId,
      number,
      payment,
      items: JSON.stringify(details.items),
      study,
      replaces,
      at: now(),
    });
    addHistory(
      db,
      projectId,
      `Receipt ${number} issued to ${details.code} for ${formatMoney(details.amount, currency)}.`,
    );
    valid.set(payment, number);
    return number;
  };
  return inTransaction(db, () => payments.map((payment) => valid.get(payment) ?? issue(payment)));
}

/** The payment itself stands. With `reissue`, gives the number of the receipt that takes this one's place. */
export function voidReceipt(
  db: Db,
  projectId: number,
  number: string,
  reason: string,
  reissue: boolean,
): string | null {
  return inTransaction(db, () => {
    const { payment } = getReceipt(db, projectId, number);
    db.prepare('UPDATE receipt SET voided_at = ?, void_reason = ? WHERE project_id = ? AND number = ?').run(
      now(),
      reason,
      projectId,
      number,
    );
    addHistory(db, projectId, `Receipt ${number} voided.`);
    return reissue ? issueReceipts(db, projectId, [payment])[0] : null;
  });
}

export function voidReceiptsOf(
  db: Db,
  projectId: number,
  payments: readonly (number | null)[],
  reason: string,
): void {
  const valid = validReceipts(listReceipts(db, projectId));
  for (const number of new Set(payments.flatMap((payment) => valid.get(payment) ?? [])))
    voidReceipt(db, projectId, number, reason, false);
}
