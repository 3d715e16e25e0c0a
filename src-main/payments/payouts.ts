// Batches: payout files, and what became of each of their lines.
import { InputError } from '../../src-core/errors.ts';
import { formatMoney } from '../../src-core/money.ts';
import { groupBy, type Account } from '../../src-core/payments/accounts.ts';
import { totalOf } from '../../src-core/payments/journal.ts';
import {
  paymentsIn,
  wasUploaded,
  type Batch,
  type BatchLine,
} from '../../src-core/payments/payouts/batches.ts';
import { baseRewardMoves, planPayout, type PayoutPlan } from '../../src-core/payments/payouts/plan.ts';
import { checkChoices, SERVICES, type PayoutChoices } from '../../src-core/payments/payouts/services.ts';
import type { PlaceKey } from '../../src-core/payments/places.ts';
import { batchMoves, itemMoves, undoMoves } from '../../src-core/payments/steps.ts';
import { calendarDay, people } from '../../src-core/wording.ts';
import { addHistory } from '../history/history.ts';
import { getProject } from '../projects/projects.ts';
import { readSetting, writeSetting } from '../settings/settings.ts';
import { inTransaction, now, scalar, type Db } from '../sql/connection.ts';
import { currencyOf, nextPayment, pickAccounts, post, readAccounts } from './books.ts';
import { takeBack } from './payments.ts';

export interface PayoutRequest {
  projectId: number;
  choices: PayoutChoices;
  places?: PlaceKey[];
}

type BatchRow = Omit<Batch, 'choices' | 'lines' | 'baseRewards'> & { choices: string };
type LineRow = Omit<BatchLine, 'payment'> & { batch: number; payment: number | null };

export function listBatches(
  db: Db,
  projectId: number,
  accounts: readonly Account[] = readAccounts(db, projectId),
): Batch[] {
  const payments = new Map(
    accounts.flatMap((account) => account.payments).map((payment) => [payment.number, payment]),
  );
  const lines = db.prepare<[number], LineRow>(
    `SELECT batch, auction, code, amount, payment, recipient, holder, unrecorded FROM payout_line
     WHERE project_id = ? ORDER BY code, auction`,
  );
  const linesOf = groupBy(lines.all(projectId), ({ batch }) => batch);
  const baseRewardsOf = groupBy(
    [...payments.values()].filter(({ isBaseReward }) => isBaseReward),
    ({ batch }) => batch,
  );
  return db
    .prepare<[number], BatchRow>(
      `SELECT number, choices, study, created_at AS createdAt, withdrawn_at AS withdrawnAt FROM payout_batch
       WHERE project_id = ? ORDER BY number`,
    )
    .all(projectId)
    .map((row) => ({
      ...row,
      choices: JSON.parse(row.choices) as PayoutChoices,
      lines: (linesOf.get(row.number) ?? []).map((line) => ({
        ...line,
        payment: payments.get(line.payment ?? 0) ?? null,
      })),
      baseRewards: baseRewardsOf.get(row.number) ?? [],
    }));
}

export function requireBatch(db: Db, projectId: number, number: number): Batch {
  const batch = listBatches(db, projectId).find((candidate) => candidate.number === number);
  if (!batch || batch.withdrawnAt !== null)
    throw new InputError(`Batch ${number} was withdrawn, or was never made.`);
  return batch;
}

export function lastChoices(db: Db): PayoutChoices[] {
  return readSetting<PayoutChoices[]>(db, 'payout-choices', []);
}

export function planBatch(db: Db, { projectId, choices, places }: PayoutRequest): PayoutPlan {
  const accounts = readAccounts(db, projectId);
  const withBase = listBatches(db, projectId, accounts).filter(
    (batch) => batch.choices.service === 'prolific' && batch.choices.baseReward > 0,
  );
  const baseBatches = new Set(withBase.map(({ number }) => number));
  return planPayout(
    places ? pickAccounts(accounts, places) : accounts,
    choices,
    currencyOf(db, projectId),
    baseBatches,
  );
}

/** Recorded before its file exists, so that nobody can be exported without a trace. */
export function createBatch(db: Db, request: PayoutRequest): number {
  const { projectId } = request;
  const day = calendarDay();
  const choices = checkChoices(request.choices, day);
  const { label, method } = SERVICES[choices.service];
  const { name, currency } = getProject(db, projectId);
  const addLine = db.prepare(
    `INSERT INTO payout_line (project_id, batch, auction, code, amount, payment, recipient, holder)
     VALUES (@projectId, @batch, @auction, @code, @amount, @payment, @recipient, @holder)`,
  );
  return inTransaction(db, () => {
    const { lines, total } = planBatch(db, request);
    if (lines.length === 0) throw new InputError('There is nothing to send, so no file was made.');
    const batch = scalar(
      db,
      'SELECT coalesce(max(number), 0) + 1 FROM payout_batch WHERE project_id = ?',
      projectId,
    );
    db.prepare(
      'INSERT INTO payout_batch (project_id, number, choices, study, created_at) VALUES (?, ?, ?, ?, ?)',
    ).run(projectId, batch, JSON.stringify(choices), name, now());

    const accounts = pickAccounts(readAccounts(db, projectId), lines);
    let payment = nextPayment(db, projectId);
    post(
      db,
      projectId,
      lines.flatMap((line, at) => baseRewardMoves(line, accounts[at], { payment: payment + at, batch, day })),
    );
    payment = nextPayment(db, projectId);
    const inFile = lines
      .filter(({ items }) => totalOf(items) > 0)
      .map((line, at) => ({ ...line, batch, payment: payment + at }));
    post(
      db,
      projectId,
      inFile.flatMap((line) =>
        itemMoves('send', 'owed', 'sending', line.items, { ...line, method, reference: `Batch ${batch}` }),
      ),
    );
    for (const line of inFile)
      addLine.run({
        ...line,
        projectId,
        amount: totalOf(line.items),
        holder: method === 'transfer' ? line.holder : '',
      });

    writeSetting(db, 'payout-choices', [
      choices,
      ...lastChoices(db).filter(({ service }) => service !== choices.service),
    ]);
    addHistory(
      db,
      projectId,
      `${label} batch ${batch} made: ${formatMoney(total, currency)} to ${people(inFile.length)}.`,
    );
    return batch;
  });
}

export function markBatchPaid(db: Db, projectId: number, number: number, paidOn: string): void {
  inTransaction(db, () => {
    const sending = paymentsIn(requireBatch(db, projectId, number), 'sending');
    if (sending.length === 0) throw new InputError(`Nothing in batch ${number} is still on its way.`);
    post(
      db,
      projectId,
      sending.flatMap((payment) => batchMoves(payment, 'sent', paidOn)),
    );
    addHistory(db, projectId, `Batch ${number} paid on ${paidOn}, to ${people(sending.length)}.`);
  });
}

/** The money is owed again. The rest of its batch is untouched. */
export function bouncePayment(db: Db, projectId: number, number: number, reason: string): void {
  inTransaction(db, () => {
    const payment = readAccounts(db, projectId)
      .flatMap(({ payments }) => payments)
      .find((candidate) => candidate.number === number);
    if (!payment) throw new InputError('That payment is no longer in the books.');
    takeBack(db, projectId, batchMoves(payment, 'bounce', calendarDay(), reason), `Bounced: ${reason}`);
    addHistory(
      db,
      projectId,
      `A payment of ${formatMoney(payment.amount, currencyOf(db, projectId))} to ${payment.code} bounced.`,
    );
  });
}

/** It stays on record, and its people are owed their money again. */
export function withdrawBatch(db: Db, projectId: number, number: number, baseRewardsToo: boolean): void {
  const reason = `Batch ${number} withdrawn`;
  inTransaction(db, () => {
    const batch = requireBatch(db, projectId, number);
    if (wasUploaded(batch))
      throw new InputError(
        `Batch ${number} has lines that were paid or bounced, so it cannot be withdrawn. Mark single lines as bounced instead.`,
      );
    const baseRewards = baseRewardsToo ? batch.baseRewards : [];
    const accounts = pickAccounts(readAccounts(db, projectId), baseRewards);
    const moves = [
      ...paymentsIn(batch, 'sending').flatMap((payment) => batchMoves(payment, 'unsend', null)),
      ...baseRewards.flatMap(({ entry }, at) => undoMoves(accounts[at], entry, reason)),
    ];
    takeBack(db, projectId, moves, reason);
    db.prepare('UPDATE payout_batch SET withdrawn_at = ? WHERE project_id = ? AND number = ?').run(
      now(),
      projectId,
      number,
    );
    addHistory(db, projectId, `${reason} as never uploaded.`);
  });
}
