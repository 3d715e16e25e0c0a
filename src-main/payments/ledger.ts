import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import { InputError } from '../../src-core/errors.ts';
import { formatMoney, money } from '../../src-core/money.ts';
import {
  ATTENDANCE_LABELS,
  awaitingBatchSentence,
  checkSettlement,
  isAwaitingBatch,
  isDueInFull,
  METHOD_LABELS,
  totalsOf,
  withAttendance,
  type Attendance,
  type LedgerLine,
  type LedgerTotals,
  type Settlement,
} from '../../src-core/payments/ledger.ts';
import { IN_AUCTION, requireAuction } from '../auctions/auctions.ts';
import { addHistory } from '../history/history.ts';
import { getProject } from '../projects/projects.ts';
import { inTransaction, type Db } from '../sql/connection.ts';

const OF_LINE = 'project_id = ledger.project_id AND session = ledger.session AND code = ledger.code';
const SELECT_LINES = `SELECT session AS auction, code, name, email, amount AS awarded, attendance, paid, reason, method,
    paid_on AS paidOn, reference,
    (SELECT number FROM receipt WHERE ${OF_LINE} AND voided_at IS NULL) AS receipt,
    (SELECT max(batch) FROM payout_item JOIN payout_batch USING (project_id, session)
      WHERE ${OF_LINE} AND number = batch AND withdrawn_at IS NULL) AS batch
  FROM ledger JOIN award USING (project_id, session, code) JOIN participant USING (project_id, code)`;

/** Of one auction, or of the whole project. */
export function ledgerLines(db: Db, projectId: number, auction?: number): LedgerLine[] {
  const where = auction === undefined ? 'project_id = @projectId' : IN_AUCTION;
  return db
    .prepare(`${SELECT_LINES} WHERE ${where} ORDER BY session, code`)
    .all({ projectId, auction }) as LedgerLine[];
}

export function ledgerLineReader(db: Db, key: AuctionKey): (code: string) => LedgerLine {
  const select = db.prepare<AuctionKey & { code: string }, LedgerLine>(
    `${SELECT_LINES} WHERE ${IN_AUCTION} AND code = @code`,
  );
  return (code) => {
    const line = select.get({ ...key, code });
    if (!line) throw new InputError(`${code} was not selected in auction ${key.auction}.`);
    return line;
  };
}

/** Pass the auction's lines where they are already at hand. */
export function ledgerTotals(
  db: Db,
  key: AuctionKey,
  lines: readonly LedgerLine[] = ledgerLines(db, key.projectId, key.auction),
): LedgerTotals {
  const { budget } = requireAuction(db, key, 'awarded');
  return totalsOf(budget ?? money(0), lines);
}

function describe({ attendance, paid, method, paidOn }: Settlement, currency: string): string {
  const status = ATTENDANCE_LABELS[attendance].toLowerCase();
  if (paid === null) return `${status}, not yet paid`;
  if (method === null) return `${status}, nothing paid`;
  return `${status}, paid ${formatMoney(paid, currency)} (${METHOD_LABELS[method]}, ${paidOn})`;
}

/** Settles each person as `decide` says, all or none. The history keeps every state that a line has had. */
export function settleLines(
  db: Db,
  key: AuctionKey,
  codes: readonly string[],
  decide: (line: LedgerLine) => Settlement,
  by: 'hand' | 'batch' = 'hand',
): void {
  const { currency } = getProject(db, key.projectId);
  const lineOf = ledgerLineReader(db, key);
  const update = db.prepare(
    `UPDATE ledger SET attendance = @attendance, paid = @paid, reason = @reason, method = @method,
       paid_on = @paidOn, reference = @reference
     WHERE ${IN_AUCTION} AND code = @code`,
  );
  inTransaction(db, () => {
    for (const code of codes) {
      const line = lineOf(code);
      const settlement = checkSettlement(line, decide(line), currency);
      if (Object.entries(settlement).every(([field, value]) => line[field as keyof Settlement] === value))
        continue;
      if (by === 'hand' && isAwaitingBatch(line)) throw new InputError(awaitingBatchSentence(line));
      update.run({ ...settlement, ...key, code });
      addHistory(db, key.projectId, `Auction ${key.auction}, ${code}: ${describe(settlement, currency)}.`);
    }
  });
}

export function setAttendance(
  db: Db,
  key: AuctionKey,
  codes: readonly string[],
  attendance: Attendance,
): void {
  settleLines(db, key, codes, (line) => withAttendance(line, attendance));
}

export type PaymentDetails = Pick<Settlement, 'method' | 'paidOn' | 'reference'>;

export function payInFull(db: Db, key: AuctionKey, codes: readonly string[], details: PaymentDetails): void {
  settleLines(db, key, codes, (line) => {
    if (isDueInFull(line)) return { ...details, attendance: 'took-part', paid: line.awarded, reason: '' };
    if (isAwaitingBatch(line)) throw new InputError(awaitingBatchSentence(line));
    throw new InputError(
      `${line.code} ${line.paid === null ? 'withdrew, so enter their amount singly' : 'is already settled'}.`,
    );
  });
}
