import type { FlaggedLine } from '../../src-core/api/payments.ts';
import { money } from '../../src-core/money.ts';
import type { LedgerLine } from '../../src-core/payments/ledger.ts';
import { defaultThresholds, taxFlags, type TaxThresholds } from '../../src-core/payments/tax.ts';
import { calendarDay } from '../../src-core/wording.ts';
import { getProject } from '../projects/projects.ts';
import { readSetting, writeSetting } from '../settings/settings.ts';
import type { Db } from '../sql/connection.ts';

export function getThresholds(db: Db, currency: string): TaxThresholds {
  return readSetting(db, `tax.${currency}`, defaultThresholds(currency));
}

export function setThresholds(db: Db, currency: string, thresholds: TaxThresholds): void {
  writeSetting(db, `tax.${currency}`, thresholds);
}

type Payee = Pick<LedgerLine, 'code' | 'email' | 'paidOn'> & { projectId: number };

/** An outstanding award counts toward this year, so that the flag is up before the money goes out. */
function yearOf({ paidOn }: Pick<Payee, 'paidOn'>): string {
  return (paidOn ?? calendarDay()).slice(0, 4);
}

/** People are matched across projects by e-mail. Without one, only their own project counts. */
function personYear(payee: Payee): string {
  return JSON.stringify([yearOf(payee), payee.email.toLowerCase() || [payee.projectId, payee.code]]);
}

export function withTaxFlags(db: Db, projectId: number, lines: readonly LedgerLine[]): FlaggedLine[] {
  const { currency, isExample } = getProject(db, projectId);
  const payments = db
    .prepare<[string, number], Payee & { amount: number }>(
      `SELECT project_id AS projectId, code, email, paid_on AS paidOn, coalesce(paid, amount) AS amount
       FROM ledger JOIN award USING (project_id, session, code) JOIN participant USING (project_id, code)
       WHERE project_id IN (SELECT id FROM project WHERE currency = ? AND is_example = ?)`,
    )
    .all(currency, Number(isExample));
  const totals = new Map<string, number>();
  for (const payment of payments) {
    const key = personYear(payment);
    totals.set(key, (totals.get(key) ?? 0) + payment.amount);
  }
  const thresholds = getThresholds(db, currency);
  return lines.map((line) => {
    const yearTotal = money(totals.get(personYear({ ...line, projectId })) ?? 0);
    const payment = { amount: line.paid ?? line.awarded, year: yearOf(line), yearTotal };
    return { ...line, taxFlags: taxFlags(payment, thresholds, currency) };
  });
}
