// The ethics pack's account of who is paid what: forecast, and actual once an auction is awarded.
import type { ColumnPay } from '../../src-core/auctions/results/pay-by-group.ts';
import { formatMoney, money } from '../../src-core/money.ts';
import { compareForecast } from '../../src-core/planning/comparison.ts';
import { roughMoney } from '../../src-core/planning/sentences.ts';
import type { Forecast } from '../../src-core/planning/types.ts';
import { html, type Content, type Markup } from '../documents/html.ts';
import { payByGroupPart } from '../documents/pay-by-group.ts';

const UNEQUAL =
  'A group that is rare, or that the quotas favour, tends to be paid more. The study could pay one price instead.';

export function paySection(
  forecast: Forecast,
  awarded: readonly { title: string; pay: ColumnPay[] }[],
): Content {
  const {
    budgets: [at],
    mechanism,
    currency,
  } = forecast;
  const headed = (heading: string, part: Markup | null): Content =>
    part &&
    html`<h3>${heading}</h3>
      ${part}`;
  const parts = [
    mechanism !== 'one-price' &&
      headed(
        'Forecast',
        payByGroupPart(at.ways[mechanism].payByGroup, (amount) => roughMoney(amount, currency), 'would'),
      ),
    ...awarded.map(({ title, pay }) =>
      headed(
        `Awarded: ${title}`,
        payByGroupPart(pay, (amount) => formatMoney(money(amount), currency), 'did'),
      ),
    ),
  ].filter(Boolean);
  if (parts.length === 0) return null;
  return html`<section class="new-page">
    <h2>Pay by group</h2>
    <p>
      ${mechanism === 'one-price' ? 'This plan pays every group the same.' : UNEQUAL}
      ${compareForecast(forecast, at).equalPay}
    </p>
    ${parts}
  </section>`;
}
