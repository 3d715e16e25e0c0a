import { formatMoney, money } from '../money.ts';
import { allocate } from './allocate.ts';
import type { Grounds } from './grounds.ts';
import { highestPayment } from './market.ts';
import type { OnProgress } from './types.ts';

export type Bidding = Pick<Grounds, 'rules' | 'rows' | 'groups' | 'amounts'>;

/** Says which bid would have won for someone who lost. It takes one more run of the mechanism. */
export function winningBidNote(bidding: Bidding, person: number, onProgress?: OnProgress): string {
  const { rules, amounts } = bidding;
  // Payments are thresholds, so what a bid of zero would be paid is the highest bid that wins.
  const { winners, payments, standby } = allocate(bidding, rules, amounts.with(person, 0), onProgress);
  const won: number | undefined = payments[winners.indexOf(person)];
  const payment = won ?? standby.find((offer) => offer.person === person)?.payment;
  if (payment === undefined) return 'No bid would have won, however low, with the other bids as they were.';
  // Under one price, a bid of exactly the price is left to the draw.
  const isDrawn = rules.mechanism === 'one-price' && payment < highestPayment(rules);
  const amount = formatMoney(money(payment), rules.currency);
  const bid = isDrawn ? `under ${amount}` : `of ${amount} or less`;
  return `With the other bids as they were, a bid ${bid} would have ${won === undefined ? 'put them on the standby list' : 'won'}.`;
}
