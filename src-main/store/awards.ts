import type { SessionKey } from '../../src-core/api/define.ts';
import type { AwardSummary } from '../../src-core/api/sessions.ts';
import { shortFingerprint } from '../../src-core/auction/short-fingerprint.ts';
import type { AuctionResult } from '../../src-core/auction/types.ts';
import { formatMoney } from '../../src-core/money.ts';
import type { Award } from '../../src-core/results/award.ts';
import type { CovariateBalance } from '../../src-core/results/balance.ts';
import { people } from '../../src-core/wording.ts';
import { inTransaction, now, type Db } from './database.ts';
import { addHistory } from './history.ts';
import { getProject } from './projects.ts';
import { IN_SESSION, IS_SESSION, requireSession } from './sessions.ts';

export function storeAward(db: Db, key: SessionKey, { result, balance, closingFingerprint }: Award): void {
  const addAward = db.prepare(
    'INSERT INTO award (project_id, session, code, bid, amount) VALUES (?, ?, ?, ?, ?)',
  );
  inTransaction(db, () => {
    requireSession(db, key, 'open');
    db.prepare(
      `INSERT INTO session_result (project_id, session, closing_fingerprint, balance, result)
       VALUES (@projectId, @session, @closingFingerprint, @balance, @result)`,
    ).run({ ...key, closingFingerprint, balance: JSON.stringify(balance), result: JSON.stringify(result) });
    for (const { id, bid, payment } of result.winners)
      addAward.run(key.projectId, key.session, id, bid, payment);
    db.prepare(
      `INSERT INTO ledger (project_id, session, code) SELECT project_id, session, code FROM award WHERE ${IN_SESSION}`,
    ).run(key);
    db.prepare(`UPDATE session SET status = 'awarded', closed_at = @at WHERE ${IS_SESSION}`).run({
      ...key,
      at: now(),
    });

    const total = formatMoney(result.totalPayment, getProject(db, key.projectId).currency);
    addHistory(
      db,
      key.projectId,
      `Auction ${key.session} closed: ${total} awarded to ${people(result.winners.length)}. Closing fingerprint ${shortFingerprint(closingFingerprint)}.`,
    );
  });
}

export function loadAward(db: Db, key: SessionKey): Award {
  requireSession(db, key, 'awarded');
  const row = db
    .prepare(
      `SELECT closing_fingerprint AS closingFingerprint, balance, result FROM session_result WHERE ${IN_SESSION}`,
    )
    .get(key) as Record<keyof Award, string>;
  return {
    closingFingerprint: row.closingFingerprint,
    balance: JSON.parse(row.balance) as CovariateBalance[],
    result: JSON.parse(row.result) as AuctionResult,
  };
}

/** The award with its exclusions counted, since a registry's would be too many to send to a screen. */
export function awardSummary(db: Db, key: SessionKey): AwardSummary {
  const { result, ...award } = loadAward(db, key);
  const { excluded, ...figures } = result;
  const counts = new Map<string, number>();
  for (const { reason } of excluded) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  return { ...figures, ...award, exclusions: Array.from(counts, ([reason, count]) => ({ reason, count })) };
}
