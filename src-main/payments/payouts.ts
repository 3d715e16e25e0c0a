import type { PayoutBatch } from '../../src-core/api/payments.ts';
import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import { InputError } from '../../src-core/errors.ts';
import { formatMoney, money } from '../../src-core/money.ts';
import { METHOD_LABELS } from '../../src-core/payments/ledger.ts';
import {
  planPayout,
  type Payout,
  type PayoutChoices,
  type PayoutPlan,
} from '../../src-core/payments/payout.ts';
import { people, plural } from '../../src-core/wording.ts';
import { addHistory } from '../history/history.ts';
import { getProject } from '../projects/projects.ts';
import { inTransaction, now, scalar, type Db } from '../sql/connection.ts';
import { ledgerLines, settleLines } from './ledger.ts';

export interface PayoutRequest extends AuctionKey, PayoutChoices {
  codes?: string[];
}

/** Only Prolific has a base reward. */
function normalised(request: PayoutRequest): PayoutRequest {
  return request.service === 'prolific' ? request : { ...request, baseReward: money(0) };
}

export function planBatch(db: Db, request: PayoutRequest): PayoutPlan {
  const wanted = request.codes && new Set(request.codes);
  const lines = ledgerLines(db, request.projectId, request.auction).filter(
    ({ code }) => wanted?.has(code) ?? true,
  );
  return planPayout(lines, normalised(request));
}

/** Recorded before its file exists, so that nobody can be exported without a trace. */
export function createBatch(db: Db, request: PayoutRequest): number {
  const { projectId, auction, service, baseReward } = normalised(request);
  return inTransaction(db, () => {
    const { items, total, repeats } = planBatch(db, request);
    if (total === 0) throw new InputError('There is nothing to send, so no file was made.');
    const batch = scalar(
      db,
      'SELECT coalesce(max(number), 0) + 1 FROM payout_batch WHERE project_id = ?',
      projectId,
    );
    db.prepare(
      'INSERT INTO payout_batch (project_id, number, session, service, base_reward, created_at) VALUES (?, ?, ?, ?, ?, ?)',
    ).run(projectId, batch, auction, service, baseReward, now());
    const insert = db.prepare(
      'INSERT INTO payout_item (project_id, batch, session, code, amount) VALUES (?, ?, ?, ?, ?)',
    );
    for (const { code, amount } of items) insert.run(projectId, batch, auction, code, amount);

    const amount = formatMoney(total, getProject(db, projectId).currency);
    const again =
      request.includeRepeats && repeats.length > 0 ? `, with ${plural(repeats.length, 'repeat')}` : '';
    addHistory(
      db,
      projectId,
      `${METHOD_LABELS[service]} batch ${batch} made: ${amount} to ${people(items.length)}${again}.`,
    );
    return batch;
  });
}

export function listBatches(db: Db, key: AuctionKey): PayoutBatch[] {
  return db
    .prepare<AuctionKey, PayoutBatch>(
      `SELECT number, service, base_reward AS baseReward, created_at AS createdAt, withdrawn_at AS withdrawnAt, count(*) AS people,
         sum(max(0, amount - base_reward)) AS total, count(*) - count(paid) AS unsettled
       FROM payout_batch JOIN payout_item USING (project_id, session) JOIN ledger USING (project_id, session, code)
       WHERE project_id = @projectId AND session = @auction AND batch = number
       GROUP BY number ORDER BY number`,
    )
    .all(key);
}

export function loadPayout(db: Db, projectId: number, number: number): Payout & { auction: number } {
  const batch = db
    .prepare<[number, number], Pick<Payout, 'service' | 'baseReward'> & { auction: number }>(
      `SELECT session AS auction, service, base_reward AS baseReward FROM payout_batch
       WHERE project_id = ? AND number = ? AND withdrawn_at IS NULL`,
    )
    .get(projectId, number);
  if (!batch) throw new InputError(`Batch ${number} was withdrawn, or was never made.`);
  const items = db
    .prepare<[number, number], Payout['items'][number]>(
      `SELECT code, amount, email FROM payout_item JOIN participant USING (project_id, code)
       WHERE project_id = ? AND batch = ? ORDER BY code`,
    )
    .all(projectId, number);
  const { name, currency } = getProject(db, projectId);
  return { ...batch, number, currency, study: name, items };
}

/** Records what the file sent, for those of its people whom the ledger does not show as settled. */
export function markBatchPaid(db: Db, projectId: number, number: number, paidOn: string): void {
  const { auction, service, items } = loadPayout(db, projectId, number);
  const payment = {
    attendance: 'took-part',
    reason: '',
    method: service,
    paidOn,
    reference: `Batch ${number}`,
  } as const;
  const codes = items.map(({ code }) => code);
  settleLines(
    db,
    { projectId, auction },
    codes,
    (line) => (line.paid === null ? { ...payment, paid: line.awarded } : line),
    'batch',
  );
}

/** It stays on record, and its people can be paid or exported afresh. */
export function withdrawBatch(db: Db, projectId: number, number: number): void {
  inTransaction(db, () => {
    loadPayout(db, projectId, number);
    db.prepare('UPDATE payout_batch SET withdrawn_at = ? WHERE project_id = ? AND number = ?').run(
      now(),
      projectId,
      number,
    );
    addHistory(db, projectId, `Batch ${number} withdrawn as never uploaded.`);
  });
}
