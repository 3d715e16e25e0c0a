import { formatMoney, type Money } from '../../money.ts';
import { formatPercent, people } from '../../wording.ts';

export function awardHeadline(winners: number, awarded: Money, budget: Money, currency: string): string {
  const who = winners === 0 ? 'Nobody' : people(winners);
  return `${who} selected. ${formatMoney(awarded, currency)} of ${formatMoney(budget, currency)} awarded.`;
}

export function efficiencySentence(efficiency: number, isFollowUp: boolean): string {
  const share = formatPercent(Math.floor(efficiency * 100) / 100);
  const comparison = `at least ${share} as precise as the best this budget could buy if everyone accepted their bare bid.`;
  if (isFollowUp) {
    return `With the earlier waves, the study is ${comparison} Those waves count on both sides, so the figure runs higher than a first wave’s.`;
  }
  const verdict = efficiency >= 0.75 ? 'That is very good' : 'About 80% is very good';
  return `The selection is ${comparison} ${verdict}: honest bidding means paying above the bids, so 100% is out of reach.`;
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
