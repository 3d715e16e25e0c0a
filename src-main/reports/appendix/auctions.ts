// The audit detail of one auction.
import { describeChange } from '../../../src-core/auctions/amendments/amendment.ts';
import { MECHANISMS } from '../../../src-core/auctions/mechanisms.ts';
import { missedSentence } from '../../../src-core/auctions/quotas/missed.ts';
import { certificateFacts } from '../../../src-core/auctions/results/certificate-facts.ts';
import { balanceChart } from '../../../src-core/auctions/results/charts.ts';
import { ruleFacts } from '../../../src-core/auctions/results/rule-facts.ts';
import { awardHeadline, efficiencySentence } from '../../../src-core/auctions/results/sentences.ts';
import { shortFingerprint } from '../../../src-core/auctions/short-fingerprint.ts';
import { formatMoney, money } from '../../../src-core/money.ts';
import { formatDateTime } from '../../../src-core/wording.ts';
import { loadHindsight } from '../../auctions/afterwards.ts';
import { html, type Content, type Markup } from '../../documents/html.ts';
import { facts, table } from '../../documents/parts.ts';
import { payByGroupPart } from '../../documents/pay-by-group.ts';
import type { Context } from '../../service/context.ts';
import { bullets, figurePairs, part } from '../layout.ts';
import type { Study, Wave } from '../study.ts';
import { hindsightPart } from './hindsight.ts';
import { paymentsPart } from './payments.ts';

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
    ${part('Payments', paymentsPart(wave, currency, { withNames, withChart: winners >= FEWEST_TO_DRAW }))}
    ${part('Pay by group', compares && award.mechanism !== 'one-price' && payByGroupPart(award.payByGroup, show, 'did'))}
    ${part('Hindsight', hindsight && hindsightPart(hindsight))}`;
}
