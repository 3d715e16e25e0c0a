import type { paymentCalls } from '../../src-core/api/payments.ts';
import { noticesFile } from '../auctions/notices.ts';
import type { Handlers } from '../service/context.ts';
import { payoutFile } from './files.ts';
import { financeLogCsv, financeLogPdf } from './finance-log.ts';
import { ledgerLines, ledgerTotals, payInFull, setAttendance, settleLines } from './ledger.ts';
import { createBatch, listBatches, markBatchPaid, planBatch, withdrawBatch } from './payouts.ts';
import { receiptsFile } from './receipt-pdf.ts';
import { issueReceipts, listReceipts, voidReceipt } from './receipts.ts';
import { getThresholds, setThresholds, withTaxFlags } from './tax.ts';

export const paymentHandlers: Handlers<typeof paymentCalls> = {
  'ledger.get': (key, { db }) => {
    const lines = ledgerLines(db, key.projectId, key.auction);
    return { totals: ledgerTotals(db, key, lines), lines: withTaxFlags(db, key.projectId, lines) };
  },
  'ledger.settle': ({ code, settlement, ...key }, { db }) => settleLines(db, key, [code], () => settlement),
  'ledger.setAttendance': ({ codes, attendance, ...key }, { db }) =>
    setAttendance(db, key, codes, attendance),
  'ledger.payInFull': ({ projectId, auction, codes, ...details }, { db }) =>
    payInFull(db, { projectId, auction }, codes, details),
  'receipts.list': (key, { db }) => listReceipts(db, key),
  'receipts.issue': ({ codes, ...key }, { db }) => issueReceipts(db, key, codes),
  'receipts.void': ({ projectId, number, reason, reissue }, { db }) =>
    voidReceipt(db, projectId, number, reason, reissue),
  'payouts.plan': (request, { db }) => planBatch(db, request),
  'payouts.create': (request, { db }) => createBatch(db, request),
  'payouts.list': (key, { db }) => listBatches(db, key),
  'payouts.markPaid': ({ projectId, batch, paidOn }, { db }) => markBatchPaid(db, projectId, batch, paidOn),
  'payouts.withdraw': ({ projectId, batch }, { db }) => withdrawBatch(db, projectId, batch),
  'tax.get': ({ currency }, { db }) => getThresholds(db, currency),
  'tax.set': ({ currency, ...thresholds }, { db }) => setThresholds(db, currency, thresholds),
  'file.receipts': ({ projectId, numbers }, { db }) => receiptsFile(db, projectId, numbers),
  'file.financeLog': ({ format, ...key }, { db }) =>
    (format === 'pdf' ? financeLogPdf : financeLogCsv)(db, key),
  'file.notices': ({ to, codes, ...key }, { db }) => noticesFile(db, key, to, codes),
  'file.payout': ({ projectId, batch }, { db }) => payoutFile(db, projectId, batch),
};
