// What the manager records about people: who came, what they are owed, and what was paid by hand.
import { InputError } from '../../src-core/errors.ts';
import { formatMoney, sumMoney, type Money } from '../../src-core/money.ts';
import { groupBy, type Account } from '../../src-core/payments/accounts.ts';
import { ITEM_LABELS, METHOD_LABELS, type Extra, type Move } from '../../src-core/payments/journal.ts';
import {
  ATTENDANCE_LABELS,
  holdsPlace,
  placeId,
  type Attendance,
  type PlaceKey,
} from '../../src-core/payments/places.ts';
import {
  checkAttendance,
  extraMove,
  lapseMoves,
  payMoves,
  prorateMove,
  undoMoves,
  type PaymentDetails,
} from '../../src-core/payments/steps.ts';
import { addHistory } from '../history/history.ts';
import { currencyOf } from '../projects/projects.ts';
import type { Db } from '../sql/connection.ts';
import { inStep, nextPayment, pickAccounts, post, readAccounts } from './books.ts';
import { voidReceiptsOf } from './receipts.ts';
import { checkReturns, overheadInStep } from './standby.ts';

function note(db: Db, projectId: number, { auction, code }: PlaceKey, event: string): void {
  addHistory(db, projectId, `Auction ${auction}, ${code}: ${event}.`);
}

export function setAttendance(
  db: Db,
  projectId: number,
  places: readonly PlaceKey[],
  attendance: Attendance,
): void {
  const update = db.prepare(
    `UPDATE place SET attendance = @attendance, confirmed = confirmed AND @attendance <> 'declined'
     WHERE project_id = @projectId AND code = @code AND auction = @auction`,
  );
  inStep(db, () => {
    const accounts = readAccounts(db, projectId);
    const byPerson = groupBy(accounts, ({ code }) => code);
    const changed = pickAccounts(accounts, places).filter((account) => account.attendance !== attendance);
    const returning = changed.filter((account) => holdsPlace(attendance) && !holdsPlace(account.attendance));
    for (const account of changed) {
      checkAttendance(
        account,
        attendance,
        byPerson.get(account.code)?.filter((other) => other !== account) ?? [],
      );
      // The same person's next place is checked against this one as it now stands.
      account.attendance = attendance;
      update.run({ attendance, projectId, code: account.code, auction: account.auction });
      note(db, projectId, account, ATTENDANCE_LABELS[attendance].toLowerCase());
    }
    const lapses = changed.flatMap((account) => lapseMoves(account));
    checkReturns(db, projectId, returning, accounts, lapses);
    const auctions = [...new Set(changed.map(({ auction }) => auction))];
    post(db, projectId, [
      ...lapses,
      ...auctions.flatMap((auction) => overheadInStep(db, { projectId, auction }, accounts)),
    ]);
  });
}

/** Pays each of them `amount`, or all that they are owed. Whoever is paid any of their award has taken part. */
export function pay(
  db: Db,
  projectId: number,
  places: readonly PlaceKey[],
  amount: Money | null,
  details: PaymentDetails,
): number[] {
  const currency = currencyOf(db, projectId);
  return inStep(db, () => {
    const first = nextPayment(db, projectId);
    const payments = pickAccounts(readAccounts(db, projectId), places).map((account, at) => ({
      account,
      moves: payMoves(account, amount, { ...details, payment: first + at }, currency),
    }));
    const arrived = payments.filter(
      ({ account, moves }) => account.attendance === 'expected' && moves.some(({ item }) => item === 'award'),
    );
    setAttendance(
      db,
      projectId,
      arrived.map(({ account }) => account),
      'took-part',
    );
    post(
      db,
      projectId,
      payments.flatMap(({ moves }) => moves),
    );
    for (const { account, moves } of payments) {
      const paid = formatMoney(sumMoney(moves.map((move) => move.amount)), currency);
      note(db, projectId, account, `paid ${paid} (${METHOD_LABELS[details.method]}, ${details.paidOn})`);
    }
    return payments.map((_, at) => first + at);
  });
}

export function addExtra(
  db: Db,
  projectId: number,
  places: readonly PlaceKey[],
  item: Extra,
  amount: Money,
  reason: string,
): void {
  const event = `${formatMoney(amount, currencyOf(db, projectId))} added (${ITEM_LABELS[item].toLowerCase()})`;
  inStep(db, () => {
    const accounts = pickAccounts(readAccounts(db, projectId), places);
    post(
      db,
      projectId,
      accounts.map((account) => extraMove(account, item, amount, reason)),
    );
    for (const account of accounts) note(db, projectId, account, event);
  });
}

export function prorate(
  db: Db,
  projectId: number,
  place: PlaceKey,
  kept: Money,
  reason: string,
  withdrew: boolean,
): void {
  const currency = currencyOf(db, projectId);
  inStep(db, () => {
    if (withdrew) setAttendance(db, projectId, [place], 'withdrew');
    const move = prorateMove(pickAccounts(readAccounts(db, projectId), [place])[0], kept, reason, currency);
    post(db, projectId, [move]);
    note(db, projectId, place, `award reduced by ${formatMoney(move.amount, currency)}`);
  });
}

/** Posts entries that may take payments back. Their receipts become void, and what a person had forfeited lapses again. */
export function takeBack(db: Db, projectId: number, moves: readonly Move[], reason: string): void {
  inStep(db, () => {
    voidReceiptsOf(
      db,
      projectId,
      moves.filter(({ from }) => from === 'paid').map(({ payment }) => payment),
      reason,
    );
    post(db, projectId, moves);
    // A no-show is still due what had been paid or sent to them. Only release 1 gave them any of the award.
    const restored = new Set(moves.filter(({ from }) => from === 'free').map(placeId));
    const affected = readAccounts(db, projectId).filter(
      (account) => account.attendance === 'declined-payment' || restored.has(placeId(account)),
    );
    post(
      db,
      projectId,
      affected.flatMap((account) => lapseMoves(account)),
    );
  });
}

export function undoEntry(db: Db, projectId: number, entry: number, reason: string): void {
  const hasEntry = ({ entries }: Account): boolean => entries.some(({ number }) => number === entry);
  inStep(db, () => {
    const accounts = readAccounts(db, projectId);
    const account = accounts.find(hasEntry);
    if (!account) throw new InputError('This cannot be undone, or has been already.');
    const moves = undoMoves(account, entry, reason);
    checkReturns(db, projectId, [], accounts, moves);
    takeBack(db, projectId, moves, reason);
    note(db, projectId, account, `journal entry ${entry} reversed`);
  });
}
