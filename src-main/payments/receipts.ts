import type { Receipt } from '../../src-core/api/payments.ts';
import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import { InputError } from '../../src-core/errors.ts';
import { formatMoney } from '../../src-core/money.ts';
import { IN_AUCTION } from '../auctions/auctions.ts';
import { addHistory } from '../history/history.ts';
import { getProject } from '../projects/projects.ts';
import { inTransaction, now, type Db } from '../sql/connection.ts';
import { ledgerLineReader } from './ledger.ts';
import { takeReceiptNumber } from './receipt-numbers.ts';

type ReceiptRow = Omit<Receipt, 'study'> & { study: string };

const SELECT_RECEIPTS = `SELECT number, session AS auction, code, amount, method, paid_on AS paidOn, reference, study, replaces,
  issued_at AS issuedAt, voided_at AS voidedAt, void_reason AS voidReason FROM receipt`;

function toReceipt(row: ReceiptRow): Receipt {
  return { ...row, study: JSON.parse(row.study) as Receipt['study'] };
}

export function listReceipts(db: Db, key: AuctionKey): Receipt[] {
  const select = db.prepare<AuctionKey, ReceiptRow>(
    `${SELECT_RECEIPTS} WHERE ${IN_AUCTION} ORDER BY issued_at, number`,
  );
  return select.all(key).map(toReceipt);
}

export function getReceipt(db: Db, projectId: number, number: string): Receipt {
  const select = db.prepare<[number, string], ReceiptRow>(
    `${SELECT_RECEIPTS} WHERE project_id = ? AND number = ?`,
  );
  const row = select.get(projectId, number);
  if (!row) throw new InputError(`There is no receipt ${number} in this project.`);
  return toReceipt(row);
}

/** Gives each person's valid receipt number, issuing those that are missing. */
export function issueReceipts(db: Db, key: AuctionKey, codes: readonly string[]): string[] {
  const { name, currency, institution, investigator, ethicsNumber, fundCode } = getProject(db, key.projectId);
  const study = JSON.stringify({ name, currency, institution, investigator, ethicsNumber, fundCode });
  const lineOf = ledgerLineReader(db, key);
  const insert = db.prepare(
    `INSERT INTO receipt (project_id, number, session, code, amount, method, paid_on, reference, study, replaces, issued_at)
     VALUES (@projectId, @number, @auction, @code, @paid, @method, @paidOn, @reference, @study,
       (SELECT number FROM receipt WHERE ${IN_AUCTION} AND code = @code ORDER BY issued_at DESC, number DESC), @at)`,
  );
  const issue = (code: string): string => {
    const line = lineOf(code);
    if (line.receipt !== null) return line.receipt;
    if (!line.paid)
      throw new InputError(`${code} has not been paid, so there is nothing to give a receipt for.`);
    const number = takeReceiptNumber(db, key.projectId);
    insert.run({ ...line, ...key, number, study, at: now() });
    addHistory(
      db,
      key.projectId,
      `Receipt ${number} issued to ${code} for ${formatMoney(line.paid, currency)}.`,
    );
    return number;
  };
  return inTransaction(db, () => codes.map(issue));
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
    const { auction, code } = getReceipt(db, projectId, number);
    db.prepare('UPDATE receipt SET voided_at = ?, void_reason = ? WHERE project_id = ? AND number = ?').run(
      now(),
      reason,
      projectId,
      number,
    );
    addHistory(db, projectId, `Receipt ${number} voided.`);
    return reissue ? issueReceipts(db, { projectId, auction }, [code])[0] : null;
  });
}
