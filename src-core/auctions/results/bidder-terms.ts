// The rules as a participant needs to know them, on a slip or at the kiosk.
import { formatMoney, money, type Money } from '../../money.ts';
import { stepDown, stepUp } from '../market.ts';
import type { DraftRules } from '../rules.ts';

export interface BidderTerms {
  /** The floor and the cap, as the step rounds them. */
  floor: Money | null;
  cap: Money | null;
  step: Money | null;
  isOnePrice: boolean;
  hasStandby: boolean;
}

export function bidderTerms({
  floor,
  cap,
  step,
  mechanism,
  standby,
}: Omit<DraftRules, 'constant' | 'ridge'>): BidderTerms {
  return {
    floor: floor && money(stepUp(floor, step ?? 1)),
    cap: cap && money(stepDown(cap, step ?? 1)),
    step,
    isOnePrice: mechanism === 'one-price',
    hasStandby: standby !== null,
  };
}

export function whyBidHonestly({ isOnePrice }: BidderTerms): string {
  const payment = isOnePrice
    ? 'everyone selected gets the same amount'
    : 'if selected, you get the highest bid that would still have won';
  return (
    `Your bid only decides whether you are selected, never how much you are paid: ${payment}, which is at least your own${isOnePrice ? ' bid' : ''}. ` +
    'So asking for more cannot raise your payment, and asking for less could get you a payment you would not want.'
  );
}

export function limitsSentence({ floor, cap, step, hasStandby }: BidderTerms, currency: string): string {
  return [
    floor && `Everyone selected is awarded at least ${formatMoney(floor, currency)}.`,
    cap !== null && `Nobody is paid more than ${formatMoney(cap, currency)}, so a higher bid cannot win.`,
    step && `Payments go in steps of ${formatMoney(step, currency)}.`,
    hasStandby && 'You may be put on a standby list, and would be told your amount in advance.',
  ]
    .filter(Boolean)
    .join(' ');
}
