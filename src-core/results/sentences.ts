import { formatMoney, type Money } from '../money.ts';
import { formatPercent, people } from '../wording.ts';

export function awardHeadline(winners: number, awarded: Money, budget: Money, currency: string): string {
  const who = winners === 0 ? 'Nobody' : people(winners);
  return `${who} selected. ${formatMoney(awarded, currency)} of ${formatMoney(budget, currency)} awarded.`;
}

export function efficiencySentence(efficiency: number): string {
  const verdict =
    efficiency >= 0.75
      ? 'That is very good: honest bidding means paying above the bids, so about 80% is as high as it usually gets.'
      : 'About 80% is very good, since honest bidding means paying above the bids.';
  return `The selection is at least ${formatPercent(Math.floor(efficiency * 100) / 100)} as precise as the best this budget could buy if everyone accepted their bare bid. ${verdict}`;
}

export const WHY_BID_HONESTLY =
  'Your bid only decides whether you are selected, never how much you are paid: if selected, you get the highest bid that would still have won, which is at least your own. ' +
  'So asking for more cannot raise your payment, and asking for less could get you a payment you would not want.';

/** The floor and the cap, as a participant needs to know them. */
export function limitsSentence(floor: Money | null, cap: Money | null, currency: string): string {
  const least = floor ? `Everyone selected is awarded at least ${formatMoney(floor, currency)}.` : '';
  const most =
    cap === null ? '' : `Nobody is paid more than ${formatMoney(cap, currency)}, so a higher bid cannot win.`;
  return `${least} ${most}`.trim();
}
