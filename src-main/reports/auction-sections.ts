import { MECHANISMS } from '../../src-core/auctions/mechanisms.ts';
import { missedSentence } from '../../src-core/auctions/quotas/missed.ts';
import { certificateFacts } from '../../src-core/auctions/results/certificate-facts.ts';
import { balanceChart, bidPaymentChart } from '../../src-core/auctions/results/charts.ts';
import { ruleFacts } from '../../src-core/auctions/results/rule-facts.ts';
import { BOUND_NOTE, efficiencySentence } from '../../src-core/auctions/results/sentences.ts';
import { shortFingerprint } from '../../src-core/auctions/short-fingerprint.ts';
import { formatMoney, sumMoney, type Money } from '../../src-core/money.ts';
import { outstanding } from '../../src-core/payments/accounts.ts';
import { ATTENDANCE_LABELS } from '../../src-core/payments/places.ts';
import { html, type Content } from '../documents/html.ts';
import { facts, figure, table } from '../documents/parts.ts';
import { bullets, figurePairs, perWave } from './layout.ts';
import { calledSentence } from './rule-sections.ts';
import type { Study } from './study.ts';

export function rulesSection({ waves, project }: Study): Content {
  return perWave(
    'Rules and fingerprint',
    waves,
    ({ auction, award }) => [
      facts([
        ...ruleFacts(auction, project.currency),
        ['Closing fingerprint', shortFingerprint(award.closingFingerprint)],
      ]),
      html`<p>${MECHANISMS[auction.mechanism].summary}</p>`,
      bullets([...award.missedQuotas.map(missedSentence), ...award.warnings]),
    ],
    'The roster, the model and the rules were frozen when bidding opened, and the fingerprint covers them all. The closing fingerprint also covers the bids. Anyone with the auction’s record can check both, and every payment, in CohortBid.',
  );
}

export function balanceSection({ waves }: Study): Content {
  return perWave(
    'Selected against pool',
    waves,
    ({ award: { balance } }) => (balance.length === 0 ? null : figurePairs(balance.map(balanceChart))),
    'The selection favours the people who teach the most about each trend: those with extreme values and those in rare groups. It is not a sample of the pool.',
  );
}

export function paymentsSection({ waves, withNames, project: { currency } }: Study): Content {
  const amount = (value: Money | null): string => (value === null ? 'Not yet' : formatMoney(value, currency));
  const named = <T>(name: T): T[] => (withNames ? [name] : []);
  const columns = [
    { label: 'Code', unbroken: true },
    ...named({ label: 'Name' }),
    { label: 'Attendance' },
    { label: 'Awarded', numeric: true },
    { label: 'Paid', numeric: true },
  ];
  return perWave('Payments', waves, (wave) => {
    const { award, budget, accounts } = wave;
    if (accounts.length === 0) return null;
    const paidInAll = sumMoney(accounts.map(({ paid }) => paid));
    const rows = accounts.map((account) => [
      account.code,
      ...named(account.name),
      ATTENDANCE_LABELS[account.attendance],
      amount(account.awarded),
      amount(account.paid === 0 && outstanding(account) > 0 ? null : account.paid),
    ]);
    return [
      html`<p class="introduction">
        The auction awarded ${amount(award.totalPayment)} of its ${amount(budget)}.
        ${calledSentence(wave, currency)} With any expenses and extras, ${amount(paidInAll)} is paid and
        ${amount(sumMoney(accounts.map(outstanding)))} is outstanding.
      </p>`,
      figure(bidPaymentChart(award.winners, currency)),
      table(columns, rows, [
        'Total',
        ...named(''),
        '',
        amount(sumMoney(accounts.map(({ awarded }) => awarded))),
        amount(paidInAll),
      ]),
    ];
  });
}

export function certificateSection({ waves }: Study): Content {
  return perWave(
    'Efficiency certificate',
    waves,
    ({ award, auction }) => [
      award.winners.length > 0 && html`<p class="introduction">${efficiencySentence(award, auction)}</p>`,
      facts(certificateFacts(award)),
    ],
    BOUND_NOTE,
  );
}
