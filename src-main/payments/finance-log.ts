// What the finance office gets: by code, with no name, bid, covariate or outcome.
import type { OutputFile } from '../../src-core/api/files.ts';
import type { FlaggedLine, Receipt } from '../../src-core/api/payments.ts';
import type { AuctionKey } from '../../src-core/auctions/auction.ts';
import { formatMoney, type Money } from '../../src-core/money.ts';
import { ATTENDANCE_LABELS, METHOD_LABELS, totalFacts } from '../../src-core/payments/ledger.ts';
import type { OutputCell } from '../../src-core/tables/output/write.ts';
import { formatDate } from '../../src-core/wording.ts';
import { getAuction } from '../auctions/auctions.ts';
import { html } from '../documents/html.ts';
import { csvFile, moneyCell, pdfFile, type FileLabel } from '../documents/output.ts';
import { facts, letterhead, signatures, table } from '../documents/parts.ts';
import { getProject } from '../projects/projects.ts';
import { now, type Db } from '../sql/connection.ts';
import { ledgerLines, ledgerTotals } from './ledger.ts';
import { listReceipts } from './receipts.ts';
import { withTaxFlags } from './tax.ts';

function readLog(db: Db, key: AuctionKey): { label: FileLabel; lines: FlaggedLine[]; voided: Receipt[] } {
  return {
    label: {
      project: getProject(db, key.projectId),
      title: `auction ${key.auction} finance log`,
      holdsIdentity: false,
    },
    lines: withTaxFlags(db, key.projectId, ledgerLines(db, key.projectId, key.auction)),
    voided: listReceipts(db, key).filter(({ voidedAt }) => voidedAt !== null),
  };
}

export function financeLogPdf(db: Db, key: AuctionKey): OutputFile {
  const { label, lines, voided } = readLog(db, key);
  const totals = ledgerTotals(db, key, lines);
  const { project } = label;
  const shown = (amount: Money): string => formatMoney(amount, project.currency);
  const noteOf = ({ reason, attendance, reference, taxFlags }: FlaggedLine): string =>
    [
      reason !== ATTENDANCE_LABELS[attendance] && reason,
      reference && `Ref. ${reference}`,
      taxFlags.length > 0 && 'Tax flag',
    ]
      .filter(Boolean)
      .join('; ');

  const body = html`<div class="finance-log">
    ${letterhead(project, 'Participant payment log')}
    <div class="pair">
      ${facts([
        ['Auction', getAuction(db, key).title],
        ['Investigator', project.investigator],
        ['Ethics approval', project.ethicsNumber],
        ['Fund code', project.fundCode],
        ['Currency', project.currency],
        ['As of', formatDate(now())],
      ])}
      <div class="totals">${facts(totalFacts(totals, project.currency))}</div>
    </div>
    ${table(
      [
        { label: 'Code' },
        { label: 'Attendance' },
        { label: 'Awarded', numeric: true },
        { label: 'Paid', numeric: true },
        { label: 'Method' },
        { label: 'Date' },
        { label: 'Receipt' },
        { label: 'Note' },
      ],
      lines.map((line) => [
        line.code,
        ATTENDANCE_LABELS[line.attendance],
        shown(line.awarded),
        line.paid === null ? 'Not yet' : shown(line.paid),
        line.method && METHOD_LABELS[line.method],
        line.paidOn && html`<span class="unbroken">${formatDate(line.paidOn)}</span>`,
        html`<span class="unbroken">${line.receipt}</span>`,
        noteOf(line),
      ]),
      ['Total', '', shown(totals.awarded), shown(totals.paid), '', '', '', ''],
    )}
    ${
      voided.length > 0 &&
      html`<h2>Void receipts</h2>
        <p class="small">Their numbers are not used again, and their amounts are not in the totals.</p>
        ${table(
          [
            { label: 'Receipt' },
            { label: 'Code' },
            { label: 'Amount', numeric: true },
            { label: 'Voided' },
            { label: 'Reason' },
          ],
          voided.map(({ number, code, amount, voidedAt, voidReason }) => [
            number,
            code,
            shown(amount),
            formatDate(voidedAt ?? ''),
            voidReason,
          ]),
        )}`
    }
    <div class="sign-off">
      <h2>Sign-off</h2>
      <p>We confirm that ${shown(totals.paid)} was paid to participants as listed.</p>
      ${signatures(['Prepared by', 'Approved by'])}
    </div>
  </div>`;
  return pdfFile(db, label, body, 'numbered');
}

/** Void receipts have a column of their own, so that summing `paid` always gives the true total. */
export function financeLogCsv(db: Db, key: AuctionKey): OutputFile {
  const { label, lines, voided } = readLog(db, key);
  const { currency, fundCode } = label.project;
  const header = [
    'id',
    'auction',
    'status',
    'attendance',
    'awarded',
    'paid',
    'outstanding',
    'voided',
    'currency',
    'method',
    'date',
    'reference',
    'receipt',
    'reason',
    'tax_flag',
    'fund_code',
  ] as const;
  const row = (cells: Partial<Record<(typeof header)[number], OutputCell>>): OutputCell[] => {
    const all = { ...cells, auction: key.auction, currency, fund_code: fundCode };
    return header.map((column) => all[column] ?? null);
  };
  const payments = lines.map((line) =>
    row({
      id: line.code,
      status: line.paid === null ? 'outstanding' : 'settled',
      attendance: line.attendance,
      awarded: moneyCell(line.awarded, currency),
      paid: moneyCell(line.paid, currency),
      outstanding: moneyCell(line.paid === null ? line.awarded : null, currency),
      method: line.method,
      date: line.paidOn,
      reference: line.reference,
      receipt: line.receipt,
      reason: line.reason,
      tax_flag: line.taxFlags.length > 0 ? 'yes' : 'no',
    }),
  );
  const voids = voided.map(({ code, amount, method, paidOn, reference, number, voidReason }) =>
    row({
      id: code,
      status: 'void',
      voided: moneyCell(amount, currency),
      method,
      date: paidOn,
      reference,
      receipt: number,
      reason: voidReason,
    }),
  );
  return csvFile(db, label, { header: [...header], rows: [...payments, ...voids] });
}
