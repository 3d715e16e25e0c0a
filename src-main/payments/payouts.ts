// Batches: payout files, and what became of each of their lines.
import { InputError } from '../../src-core/errors.ts';
import { formatMoney } from '../../src-core/money.ts';
import { groupBy, paymentsOf, type Payment } from '../../src-core/payments/accounts.ts';
import { standing, totalOf, type Entry } from '../../src-core/payments/journal.ts';
import {
  paymentsIn,
  wasUploaded,
  type Batch,
  type BatchLine,
} from '../../src-core/payments/payouts/batches.ts';
import { baseRewardMoves, planPayout, type PayoutPlan } from '../../src-core/payments/payouts/plan.ts';
import { baseRewardWithin, otherFileFinder, resendMoves } from '../../src-core/payments/payouts/release-1.ts';
import { checkChoices, SERVICES, type PayoutChoices } from '../../src-core/payments/payouts/services.ts';
import type { PlaceKey } from '../../src-core/payments/places.ts';
import { batchMoves, itemMoves, undoMoves } from '../../src-core/payments/steps.ts';
import { calendarDay, people } from '../../src-core/wording.ts';
import { addHistory } from '../history/history.ts';
import { currencyOf, getProject } from '../projects/projects.ts';
import { readSetting, writeSetting } from '../settings/settings.ts';
import { now, scalar, type Db } from '../sql/connection.ts';
import { inStep, nextPayment, pickAccounts, post, readAccounts, readJournal } from './books.ts';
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
  journal: readonly Entry[] = readJournal(db, projectId),
): Batch[] {
  const payments = new Map(paymentsOf(standing(journal)).map((payment) => [payment.number, payment]));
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
  return planPayout(
    places ? pickAccounts(accounts, places) : accounts,
    choices,
    currencyOf(db, projectId),
    listBatches(db, projectId),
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
  return inStep(db, () => {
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
  inStep(db, () => {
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
  const day = calendarDay();
  inStep(db, () => {
    const payment = paymentsOf(standing(readJournal(db, projectId))).find((one) => one.number === number);
    if (!payment) throw new InputError('That payment is no longer in the books.');
    const line = listBatches(db, projectId)
      .flatMap(({ lines }) => lines)
      .find((one) => one.payment?.number === number);
    const base = line ? baseRewardWithin(line, { payment: nextPayment(db, projectId), day }) : [];
    takeBack(db, projectId, [...batchMoves(payment, 'bounce', day, reason), ...base], `Bounced: ${reason}`);
    addHistory(
      db,
      projectId,
      `A payment of ${formatMoney(payment.amount, currencyOf(db, projectId))} to ${payment.code} bounced.`,
    );
  });
}

function undoPayments(db: Db, projectId: number, payments: readonly Payment[], reason: string): void {
  const accounts = pickAccounts(readAccounts(db, projectId), payments);
  takeBack(
    db,
    projectId,
    payments.flatMap(({ entry }, at) => undoMoves(accounts[at], entry, reason)),
    reason,
  );
}

/** For a batch that was marked paid by mistake, or whose base reward was mistyped. */
export function undoInBatch(
  db: Db,
  projectId: number,
  number: number,
  what: 'paid' | 'base-rewards',
  reason: string,
): void {
  inStep(db, () => {
    const batch = listBatches(db, projectId).find((candidate) => candidate.number === number);
    const payments = batch && (what === 'paid' ? paymentsIn(batch, 'paid') : batch.baseRewards);
    if (!payments?.length) throw new InputError(`Batch ${number} has nothing of that kind to undo.`);
    undoPayments(db, projectId, payments, reason);
    addHistory(
      db,
      projectId,
      `Batch ${number}: ${what === 'paid' ? 'no longer marked as paid' : 'base rewards taken back'}.`,
    );
  });
}

/** It stays on record, and its people are owed their money again. */
export function withdrawBatch(db: Db, projectId: number, number: number, baseRewardsToo: boolean): void {
  const reason = `Batch ${number} withdrawn`;
  const relink = db.prepare(
    'UPDATE payout_line SET payment = ? WHERE project_id = ? AND code = ? AND auction = ? AND batch = ?',
  );
  inStep(db, () => {
    const batch = requireBatch(db, projectId, number);
    if (wasUploaded(batch))
      throw new InputError(`Batch ${number} has lines that were paid or bounced, so it cannot be withdrawn.`);
    db.prepare('UPDATE payout_batch SET withdrawn_at = ? WHERE project_id = ? AND number = ?').run(
      now(),
      projectId,
      number,
    );

    const otherFileOf = otherFileFinder(listBatches(db, projectId));
    const first = nextPayment(db, projectId);
    const moves = batch.lines.flatMap((line, at) => {
      if (!line.payment) return [];
      const [other, payment] = [otherFileOf(line), first + at];
      if (other) relink.run(payment, projectId, line.code, line.auction, other.number);
      const base = baseRewardsToo ? [] : baseRewardWithin(line, { payment, day: calendarDay() });
      return [
        ...batchMoves(line.payment, 'unsend', null),
        ...(other ? resendMoves(line, other, payment) : base),
      ];
    });
    takeBack(db, projectId, moves, reason);
    if (baseRewardsToo) undoPayments(db, projectId, batch.baseRewards, reason);
    addHistory(db, projectId, `${reason} as never uploaded.`);
  });
}
