// The audit detail of one auction.
import { describeChange } from '../../../src-core/auctions/amendments/amendment.ts';
import { MECHANISMS } from '../../../src-core/auctions/mechanisms.ts';
import { missedSentence } from '../../../src-core/auctions/quotas/missed.ts';
import { certificateFacts } from '../../../src-core/auctions/results/certificate-facts.ts';
import { balanceChart, bidPaymentChart } from '../../../src-core/auctions/results/charts.ts';
import { ruleFacts } from '../../../src-core/auctions/results/rule-facts.ts';
import { awardHeadline, efficiencySentence } from '../../../src-core/auctions/results/sentences.ts';
import { shortFingerprint } from '../../../src-core/auctions/short-fingerprint.ts';
import { formatMoney, money, sumMoney, type Money } from '../../../src-core/money.ts';
import { outstanding } from '../../../src-core/payments/accounts.ts';
import { ATTENDANCE_LABELS } from '../../../src-core/payments/places.ts';
import { formatDateTime } from '../../../src-core/wording.ts';
import { loadHindsight } from '../../auctions/afterwards.ts';
import { html, type Content, type Markup } from '../../documents/html.ts';
import { facts, figure, table } from '../../documents/parts.ts';
import { payByGroupPart } from '../../documents/pay-by-group.ts';
import type { Context } from '../../service/context.ts';
import { bullets, figurePairs, part } from '../layout.ts';
import { calledSentence } from '../methods/recruitment.ts';
import type { Study, Wave } from '../study.ts';
import { hindsightPart } from './hindsight.ts';

// Fewer winners than these make no comparison, and no distribution to draw.
const FEWEST_TO_COMPARE = 5;
const FEWEST_TO_DRAW = 10;

function amendmentsPart({ amendments }: Wave): Content {
  const columns = [
    { label: 'When', unbroken: true },
    { label: 'Code', unbroken: true },
    { label: 'Change' },
    { label: 'Reason' },
  ];
  const rows = amendments.map((one) => [
    formatDateTime(one.at),
    one.id,
    describeChange(one),
    one.reason ?? 'Erased',
  ]);
  return rows.length > 0 && table(columns, rows);
}

function paymentsPart(wave: Wave, currency: string, withNames: boolean): Content {
  const { award, accounts } = wave;
  if (accounts.length === 0) return null;
  const amount = (value: Money | null): string => (value === null ? 'Not yet' : formatMoney(value, currency));
  const named = <T>(name: T): T[] => (withNames ? [name] : []);
  const columns = [
    { label: 'Code', unbroken: true },
    ...named({ label: 'Name' }),
    { label: 'Attendance' },
    { label: 'Awarded', numeric: true },
    { label: 'Paid', numeric: true },
  ];
  const rows = accounts.map((account) => [
    account.code,
    ...named(account.name),
    ATTENDANCE_LABELS[account.attendance],
    amount(account.awarded),
    amount(account.paid === 0 && outstanding(account) > 0 ? null : account.paid),
  ]);
  const total = (of: (account: Wave['accounts'][number]) => Money): string =>
    amount(sumMoney(accounts.map(of)));
  const paid = total((account) => account.paid);
  return [
    html`<p class="introduction">
      ${calledSentence([wave], currency) || null} With any expenses and extras, ${paid} is paid and
      ${total(outstanding)} is outstanding.
    </p>`,
    award.winners.length >= FEWEST_TO_DRAW && figure(bidPaymentChart(award.winners, currency)),
    table(columns, rows, ['Total', ...named(''), '', total(({ awarded }) => awarded), paid]),
  ];
}

export async function auctionSection(
  { project: { id: projectId, currency } }: Study,
  wave: Wave,
  withNames: boolean,
  context: Context,
): Promise<Markup> {
  const { auction, award, budget } = wave;
  const winners = award.winners.length;
  const compares = winners >= FEWEST_TO_COMPARE;
  const hindsight = compares && (await loadHindsight({ projectId, auction: auction.number }, context));
  const show = (amount: number): string => formatMoney(money(amount), currency);
  return html`<h2>${auction.title}</h2>
    <p class="introduction">${awardHeadline(winners, award.totalPayment, budget, currency)}</p>
    ${part('Rules and fingerprint', [
      facts([
        ...ruleFacts(auction, currency),
        ['Closing fingerprint', shortFingerprint(award.closingFingerprint)],
      ]),
      html`<p>${MECHANISMS[auction.mechanism].summary}</p>`,
      bullets([...award.missedQuotas.map(missedSentence), ...award.warnings]),
    ])}
    ${part('Amendments', amendmentsPart(wave))}
    ${part('Efficiency certificate', [
      winners > 0 && html`<p class="introduction">${efficiencySentence(award, auction)}</p>`,
      facts(certificateFacts(award)),
    ])}
    ${part('Selected against pool', winners >= FEWEST_TO_DRAW && award.balance.length > 0 && figurePairs(award.balance.map(balanceChart)))}
    ${part('Payments', paymentsPart(wave, currency, withNames))}
    ${part('Pay by group', compares && award.mechanism !== 'one-price' && payByGroupPart(award.payByGroup, show, 'did'))}
    ${part('Hindsight', hindsight && hindsightPart(hindsight))}`;
}
