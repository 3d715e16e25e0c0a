import type { Books, paymentCalls } from '../../src-core/api/payments.ts';
import { balancesOf } from '../../src-core/payments/balances.ts';
import type { Handlers } from '../service/context.ts';
import type { Db } from '../sql/connection.ts';
import { isBudgetToConfirm, readAccounts, readBalances, readJournal, setBudget } from './books.ts';
import { payoutFile } from './files.ts';
import { financeLogCsv } from './finance-log/csv.ts';
import { readFinanceLog } from './finance-log/log.ts';
import { financeLogPdf } from './finance-log/pdf.ts';
import { addExtra, pay, prorate, setAttendance, undoEntry } from './payments.ts';
import {
  bouncePayment,
  createBatch,
  lastChoices,
  listBatches,
  markBatchPaid,
  planBatch,
  undoInBatch,
  withdrawBatch,
} from './payouts.ts';
import { receiptsFile } from './receipt-pdf.ts';
import { issueReceipts, listReceipts, voidReceipt } from './receipts.ts';
import { callStandby, standbyLists } from './standby.ts';
import { getThresholds, setThresholds, withTaxFlags } from './tax.ts';

function readBooks(db: Db, projectId: number): Books {
  const journal = readJournal(db, projectId);
  const accounts = readAccounts(db, projectId, journal);
  return {
    balances: balancesOf(journal),
    accounts: withTaxFlags(db, projectId, accounts),
    receipts: listReceipts(db, projectId),
    batches: listBatches(db, projectId, journal),
    isBudgetToConfirm: isBudgetToConfirm(db, projectId),
  };
}

export const paymentHandlers: Handlers<typeof paymentCalls> = {
  'books.get': ({ projectId }, { db }) => readBooks(db, projectId),
  'books.balances': ({ projectId }, { db }) => readBalances(db, projectId),
  'books.journal': ({ projectId }, { db }) => readJournal(db, projectId),
  'books.setBudget': ({ projectId, budget, reason }, { db }) => setBudget(db, projectId, budget, reason),
  'payments.setAttendance': ({ projectId, places, attendance }, { db }) =>
    setAttendance(db, projectId, places, attendance),
  'payments.payInFull': ({ projectId, places, ...details }, { db }) =>
    pay(db, projectId, places, null, details),
  'payments.payPart': ({ projectId, place, amount, ...details }, { db }) =>
    pay(db, projectId, [place], amount, details)[0],
  'payments.addExtra': ({ projectId, places, item, amount, reason }, { db }) =>
    addExtra(db, projectId, places, item, amount, reason),
  'payments.prorate': ({ projectId, place, kept, reason, withdrew }, { db }) =>
    prorate(db, projectId, place, kept, reason, withdrew),
  'payments.undo': ({ projectId, entry, reason }, { db }) => undoEntry(db, projectId, entry, reason),
  'standby.lists': ({ projectId }, { db }) => standbyLists(db, projectId),
  'standby.call': ({ code, ...key }, { db }) => callStandby(db, key, code),
  'receipts.issue': ({ projectId, payments }, { db }) => issueReceipts(db, projectId, payments),
  'receipts.void': ({ projectId, number, reason, reissue }, { db }) =>
    voidReceipt(db, projectId, number, reason, reissue),
  'payouts.lastChoices': (_, { db }) => lastChoices(db),
  'payouts.plan': (request, { db }) => planBatch(db, request),
  'payouts.create': (request, { db }) => createBatch(db, request),
  'payouts.markPaid': ({ projectId, batch, paidOn }, { db }) => markBatchPaid(db, projectId, batch, paidOn),
  'payouts.bounce': ({ projectId, payment, reason }, { db }) => bouncePayment(db, projectId, payment, reason),
  'payouts.undo': ({ projectId, batch, what, reason }, { db }) =>
    undoInBatch(db, projectId, batch, what, reason),
  'payouts.withdraw': ({ projectId, batch, baseRewardsToo }, { db }) =>
    withdrawBatch(db, projectId, batch, baseRewardsToo),
  'tax.get': ({ currency }, { db }) => getThresholds(db, currency),
  'tax.set': ({ currency, ...thresholds }, { db }) => setThresholds(db, currency, thresholds),
  'file.receipts': ({ projectId, numbers }, { db }) => receiptsFile(db, projectId, numbers),
  'file.financeLog': ({ projectId, format, ...period }, { db }) =>
    (format === 'pdf' ? financeLogPdf : financeLogCsv)(db, readFinanceLog(db, projectId, period)),
  'file.payout': ({ projectId, batch }, { db }) => payoutFile(db, projectId, batch),
};
