// Reads a project's books, and posts to them. Every change of money goes through `post`.
import { InputError } from '../../src-core/errors.ts';
import { formatMoney, type Money } from '../../src-core/money.ts';
import { accountsOf, type Account } from '../../src-core/payments/accounts.ts';
import { checkStep } from '../../src-core/payments/allowed.ts';
import { budgetMoves } from '../../src-core/payments/auction-steps.ts';
import { balancesOf, type Balances } from '../../src-core/payments/balances.ts';
import type { Entry, Move } from '../../src-core/payments/journal.ts';
import { placeId, type PlaceKey, type StudyPlace } from '../../src-core/payments/places.ts';
import { addHistory } from '../history/history.ts';
import { currencyOf } from '../projects/projects.ts';
import { inTransaction, now, scalar, type Db } from '../sql/connection.ts';

/** The journals as far as the step under way has read them, by project. */
const readInStep = new WeakMap<Db, Map<number, Entry[]>>();

/** A transaction that only adds to the journal, so that each entry need be read once however often it is asked for. */
export function inStep<Value>(db: Db, work: () => Value): Value {
  const outer = readInStep.get(db);
  if (!outer) readInStep.set(db, new Map());
  try {
    return inTransaction(db, work);
  } catch (error) {
    outer?.clear();
    throw error;
  } finally {
    if (!outer) readInStep.delete(db);
  }
}

export function readJournal(db: Db, projectId: number): Entry[] {
  const known = readInStep.get(db)?.get(projectId) ?? [];
  const newer = db
    .prepare<[number, number], Entry>(
      `SELECT number, step, at, kind, from_pot AS "from", to_pot AS "to", amount, auction, code, item, payment, batch,
         method, day, reference, reason, reverses
       FROM journal WHERE project_id = ? AND number > ? ORDER BY number`,
    )
    .all(projectId, known.at(-1)?.number ?? 0);
  const journal = known.concat(newer);
  readInStep.get(db)?.set(projectId, journal);
  return journal;
}

export function readBalances(db: Db, projectId: number): Balances {
  return balancesOf(readJournal(db, projectId));
}

/** Of every place whose award is not void, by auction and code. */
export function readAccounts(
  db: Db,
  projectId: number,
  journal: readonly Entry[] = readJournal(db, projectId),
): Account[] {
  const places = db.prepare<[number], StudyPlace>(
    `SELECT auction, code, awarded, attendance, name, email, account_holder AS accountHolder, iban
     FROM standing_place JOIN participant USING (project_id, code) WHERE project_id = ? ORDER BY auction, code`,
  );
  return accountsOf(places.all(projectId), journal);
}

/** Each of the places once, however often it is named. */
export function pickAccounts(accounts: readonly Account[], places: readonly PlaceKey[]): Account[] {
  const byId = new Map(accounts.map((account) => [placeId(account), account]));
  const picked = places.map((place) => {
    const account = byId.get(placeId(place));
    if (!account) throw new InputError(`${place.code} has no place in auction ${place.auction}.`);
    return account;
  });
  return [...new Set(picked)];
}

export function nextPayment(db: Db, projectId: number): number {
  return scalar(db, 'SELECT coalesce(max(payment), 0) + 1 FROM journal WHERE project_id = ?', projectId);
}

/** Adds the entries as one step, all or none, if the books allow it. */
export function post(db: Db, projectId: number, moves: readonly Move[]): void {
  if (moves.length === 0) return;
  const insert = db.prepare(
    `INSERT INTO journal (project_id, number, step, at, kind, from_pot, to_pot, amount, auction, code, item, payment,
       batch, method, day, reference, reason, reverses)
     VALUES (@projectId, @number, @step, @at, @kind, @from, @to, @amount, @auction, @code, @item, @payment,
       @batch, @method, @day, @reference, @reason, @reverses)`,
  );
  inStep(db, () => {
    const journal = readJournal(db, projectId);
    checkStep(journal, moves, currencyOf(db, projectId));
    const [step, at] = [journal.length + moves.length, now()];
    moves.forEach((move, index) =>
      insert.run({ ...move, projectId, number: journal.length + 1 + index, step, at }),
    );
  });
}

export function isBudgetToConfirm(db: Db, projectId: number): boolean {
  return scalar(db, 'SELECT budget_to_confirm FROM project WHERE id = ?', projectId) === 1;
}

export function setBudget(db: Db, projectId: number, budget: Money, reason: string): void {
  const currency = currencyOf(db, projectId);
  inStep(db, () => {
    const journal = readJournal(db, projectId);
    const moves = budgetMoves(journal, budget, reason, currency);
    if (moves.length > 0 && reason === '' && balancesOf(journal).budget > 0)
      throw new InputError('Say why the budget changes.', { field: 'reason' });
    post(db, projectId, moves);
    db.prepare('UPDATE project SET budget_to_confirm = 0 WHERE id = ?').run(projectId);
    addHistory(
      db,
      projectId,
      `The study’s budget ${moves.length > 0 ? 'set to' : 'confirmed as'} ${formatMoney(budget, currency)}.`,
    );
  });
}
