import {
  gapSentences,
  NO_WIDE_GAP,
  PAY_COLUMNS,
  payRows,
  type ColumnPay,
} from '../../src-core/auctions/results/pay-by-group.ts';
import { html, type Markup } from './html.ts';
import { table } from './parts.ts';

const COLUMNS = [{ label: 'Group' }, ...PAY_COLUMNS.map((label) => ({ label, numeric: true }))];

/** The wide gaps in words, then every group. Null where there are no groups. */
export function payByGroupPart(
  pay: readonly ColumnPay[],
  show: (amount: number) => string,
  tense: 'would' | 'did',
): Markup | null {
  // The average of one is that person's own pay.
  const rows = payRows(pay, show).map(({ column, level, people, cells: [count, mean] }) => [
    `${column}: ${level}`,
    count,
    tense === 'did' && people === 1 ? 'Not shown' : mean,
  ]);
  if (rows.length === 0) return null;
  return html`<p class="introduction">${gapSentences(pay, show, tense).join(' ') || NO_WIDE_GAP}</p>
    ${table(COLUMNS, rows)}`;
}
