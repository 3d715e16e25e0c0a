// What the study's rules came to: missed minima, the standby list, and pay by group.
import { missedSentence } from '../../src-core/auctions/quotas/missed.ts';
import type { Quota } from '../../src-core/auctions/quotas/quota.ts';
import { quotaPhrase } from '../../src-core/auctions/results/rule-sentences.ts';
import { formatMoney, money, sumMoney } from '../../src-core/money.ts';
import { formatCount, formatList, people } from '../../src-core/wording.ts';
import type { Content } from '../documents/html.ts';
import { payByGroupPart } from '../documents/pay-by-group.ts';
import { perWave } from './layout.ts';
import type { Study, Wave } from './study.ts';

export function payByGroupSection({ waves, project: { currency } }: Study): Content {
  const show = (amount: number): string => formatMoney(money(amount), currency);
  return perWave('Pay by group', waves, ({ award }) =>
    award.mechanism === 'one-price' ? null : payByGroupPart(award.payByGroup, show, 'did'),
  );
}

export function calledSentence({ award, accounts }: Wave, currency: string): string | false {
  const called = accounts.length - award.winners.length;
  const added = sumMoney(accounts.map(({ awarded }) => awarded)) - award.totalPayment;
  return (
    award.standby.length > 0 &&
    `Of ${people(award.standby.length)} on the standby list, ${called === 0 ? 'none' : formatCount(called)} ${called > 1 ? 'were' : 'was'} called${called > 0 ? `, which adds ${formatMoney(money(added), currency)}` : ''}.`
  );
}

/** The study's rules as a paper would state them. */
export function rulesMethod({ auction, award }: Wave, currency: string): (string | false)[] {
  const { step, overhead, seats, quotas, standby } = auction;
  const phrases = (bound: Quota['bound']): string[] =>
    quotas.filter((quota) => quota.bound === bound).map(quotaPhrase);
  const limits = [...(seats ? [`at most ${people(seats)} in all`] : []), ...phrases('at-most')];
  const aims = phrases('at-least');
  return [
    step !== null && `Payments were multiples of ${formatMoney(step, currency)}.`,
    overhead !== null &&
      `A fixed cost of ${formatMoney(overhead, currency)} a person was charged to the same budget.`,
    limits.length > 0 && `It could select ${formatList(limits)}.`,
    aims.length > 0 && `It aimed for ${formatList(aims)}.`,
    ...award.missedQuotas.map(missedSentence),
    standby !== null &&
      `A standby list of about ${standby}% more people was priced in the same auction, to be called by a fixed rule that used no bids.`,
  ];
}
