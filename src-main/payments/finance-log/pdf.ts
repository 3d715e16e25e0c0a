import type { OutputFile } from '../../../src-core/api/files.ts';
import { compareText } from '../../../src-core/design/model.ts';
import { formatMoney, money, sumMoney } from '../../../src-core/money.ts';
import { outstanding, reductionReasons } from '../../../src-core/payments/accounts.ts';
import { balanceFacts } from '../../../src-core/payments/balances.ts';
import { byMethod, netOf, type Flow, type Period } from '../../../src-core/payments/cash-flow.ts';
import { METHOD_LABELS } from '../../../src-core/payments/journal.ts';
import { ATTENDANCE_LABELS, placeId } from '../../../src-core/payments/places.ts';
import { formatCount, formatDate } from '../../../src-core/wording.ts';
import { html, type Content, type Markup } from '../../documents/html.ts';
import { pdfFile } from '../../documents/output.ts';
import { facts, letterhead, signatures, table, type PrintColumn } from '../../documents/parts.ts';
import { now, type Db } from '../../sql/connection.ts';
import type { FinanceLog } from './log.ts';

type Show = (amount: number) => string;

const PARTS: [label: string, amountOf: (flow: Flow) => number][] = [
  ['Award', ({ items }) => items.award ?? 0],
  ['Extras', ({ amount, items }) => amount - (items.award ?? 0) - (items.expenses ?? 0)],
  ['Expenses', ({ items }) => items.expenses ?? 0],
];

const unbroken = (label: string): PrintColumn => ({ label, unbroken: true });
const numeric = (label: string): PrintColumn => ({ label, numeric: true });

function periodText({ from, to }: Period): string {
  if (from && to) return `${formatDate(from)} to ${formatDate(to)}`;
  if (from) return `From ${formatDate(from)}`;
  return to ? `Up to ${formatDate(to)}` : 'The whole study';
}

function payments({ flows, accounts }: FinanceLog, show: Show): Content {
  if (flows.length === 0)
    return html`<h2>Payments</h2>
      <p>None was made.</p>`;
  const flagged = new Set(accounts.filter(({ taxFlags }) => taxFlags.length > 0).map(placeId));
  // Where everything paid is award, its column would only repeat the total.
  const parts = flows.some(({ amount, items }) => amount !== items.award)
    ? PARTS.filter(([, of]) => flows.some(of))
    : [];
  const amountColumns = [...parts.map(([label]) => numeric(label)), numeric('Paid')];
  const amounts = (some: Flow[]): string[] => [
    ...parts.map(([, of]) => (some.some(of) ? show(netOf(some, of)) : '')),
    show(netOf(some)),
  ];
  const note = (flow: Flow): string =>
    [flow.isReturn && 'Returned', flow.reference, flagged.has(placeId(flow)) && 'Tax flag']
      .filter(Boolean)
      .join('; ');
  const groups = byMethod(flows);
  return html`<h2>Totals by method</h2>
    ${table(
      [{ label: 'Method' }, numeric('Payments'), ...amountColumns],
      groups.map(([method, own]) => [METHOD_LABELS[method], formatCount(own.length), ...amounts(own)]),
      ['Total', formatCount(flows.length), ...amounts(flows)],
    )}
    ${groups.map(
      ([method, own]) =>
        html`<h2>${METHOD_LABELS[method]}</h2>
          ${table(
            [unbroken('Date'), unbroken('Code'), unbroken('Receipt'), { label: 'Note' }, ...amountColumns],
            own
              .toSorted((a, b) => compareText(a.day, b.day) || compareText(a.code, b.code))
              .map((flow) => [formatDate(flow.day), flow.code, flow.receipt, note(flow), ...amounts([flow])]),
            ['Subtotal', '', '', '', ...amounts(own)],
          )}`,
    )}`;
}

function notPaidInFull({ accounts }: FinanceLog, show: Show): Content {
  const listed = accounts.filter(
    (account) => outstanding(account) > 0 || reductionReasons(account).length > 0,
  );
  if (listed.length === 0) return null;
  const rows = listed.map((account) => {
    const attendance = ATTENDANCE_LABELS[account.attendance];
    const notes = [
      ...reductionReasons(account).filter((reason) => reason !== attendance),
      ...(account.taxFlags.length > 0 ? ['Tax flag'] : []),
    ];
    const { code, auction, awarded, extras, paid, owed, sending } = account;
    return [
      code,
      auction,
      attendance,
      notes.join('; '),
      show(awarded),
      ...[extras, paid, owed, sending].map((amount) => amount > 0 && show(amount)),
    ];
  });
  const totals = (['owed', 'sending'] as const).map((pot) =>
    show(sumMoney(listed.map((account) => account[pot]))),
  );
  return html`<h2>Not paid in full</h2>
    ${table([unbroken('Code'), { label: 'Auction' }, unbroken('Attendance'), { label: 'Note' }, ...['Awarded', 'Added', 'Paid', 'Owed', 'On its way'].map(numeric)], rows, ['Total', ...Array<string>(6).fill(''), ...totals])}`;
}

function voidReceipts({ voided }: FinanceLog, show: Show): Markup {
  return html`<h2>Void receipts</h2>
    <p class="small">Their numbers are not used again, and they add nothing to the totals.</p>
    ${table(
      [unbroken('Receipt'), unbroken('Code'), unbroken('Voided'), { label: 'Reason' }, numeric('Amount')],
      voided.map(({ number, code, amount, voidedAt, voidReason }) => [
        number,
        code,
        formatDate(voidedAt ?? ''),
        voidReason,
        show(amount),
      ]),
    )}`;
}

export function financeLogPdf(db: Db, log: FinanceLog): OutputFile {
  const { project } = log.label;
  const show: Show = (amount) =>
    (amount < 0 ? '−' : '') + formatMoney(money(Math.abs(amount)), project.currency);
  const body = html`<div class="finance-log">
    ${letterhead(project, 'Participant payment log')}
    <div class="pair">
      ${facts([
        ['Period', periodText(log.period)],
        ['Investigator', project.investigator],
        ['Ethics approval', project.ethicsNumber],
        ['Fund code', project.fundCode],
        ['Currency', project.currency],
      ])}
      <div class="totals">
        <p class="small">The whole study on ${formatDate(now())}</p>
        ${facts(balanceFacts(log.balances, project.currency))}
      </div>
    </div>
    ${payments(log, show)} ${log.isWholeStudy && notPaidInFull(log, show)}
    ${log.voided.length > 0 && voidReceipts(log, show)}
    <div class="sign-off">
      <h2>Sign-off</h2>
      <p>We confirm that ${show(netOf(log.flows))} was paid to participants as listed.</p>
      ${signatures(['Prepared by', 'Approved by'])}
    </div>
  </div>`;
  return pdfFile(db, log.label, body, 'numbered');
}
