import { formatMoney, money, type Money } from '../../money.ts';
import { formatCount, formatPercent, people } from '../../wording.ts';
import type { AuctionSettings } from '../auction.ts';
import type { AuctionResult } from '../types.ts';

export function awardHeadline(winners: number, awarded: Money, budget: Money, currency: string): string {
  const who = winners === 0 ? 'Nobody' : people(winners);
  return `${who} selected. ${formatMoney(awarded, currency)} of ${formatMoney(budget, currency)} awarded.`;
}

type Judged = Pick<AuctionResult, 'efficiency' | 'eligible' | 'winners' | 'certifiedBudget'>;
type Terms = Pick<AuctionSettings, 'budget' | 'followUp' | 'quotas'>;

/** With every bid accepted, the figure is 100% however thin the study, so it is not given as praise. */
export function hadChoice({ winners, eligible }: Pick<Judged, 'winners' | 'eligible'>): boolean {
  return winners.length < eligible;
}

export function efficiencySentence(award: Judged, { budget, followUp, quotas }: Terms): string {
  const { efficiency, eligible, certifiedBudget } = award;
  if (!hadChoice(award)) {
    const bids =
      eligible === 1
        ? 'The one bid within the cap was'
        : `All ${formatCount(eligible)} bids within the cap were`;
    return `${bids} accepted, so there was no choice to judge. More bids would have bought more for the money.`;
  }
  const share = formatPercent(Math.floor(efficiency * 100) / 100);
  const means = certifiedBudget === budget ? 'this budget' : 'the money committed';
  const comparison = `at least ${share} as precise as the best ${means} could buy if everyone accepted their bare bid.`;
  const caveat = quotas.length > 0 ? ` ${QUOTAS_LOWER_EFFICIENCY}` : '';
  if (followUp) {
    return `With the earlier waves, the study is ${comparison} Those waves count on both sides, so the figure runs higher than a first wave’s.${caveat}`;
  }
  const verdict = efficiency >= 0.75 ? 'That is very good' : 'About 80% is very good';
  return `The selection is ${comparison} ${verdict}: honest bidding means paying above the bids, so 100% is out of reach.${caveat}`;
}

export const QUOTAS_LOWER_EFFICIENCY = 'That best ignores quotas, so a quota lowers the figure.';

/** Where the rest of the budget went, and who waits. */
export function restOfAward(
  {
    totalPayment,
    totalCost,
    certifiedBudget,
    standby,
  }: Pick<AuctionResult, 'totalPayment' | 'totalCost' | 'certifiedBudget' | 'standby'>,
  budget: Money,
  currency: string,
): string[] {
  const show = (amount: number): string => formatMoney(money(amount), currency);
  return [
    totalCost > totalPayment &&
      `With ${show(totalCost - totalPayment)} of overhead, the cost is ${show(totalCost)}.`,
    certifiedBudget < budget &&
      `The head count or a maximum was reached, which left ${show(budget - totalCost)} over.`,
    standby.length > 0 &&
      `${people(standby.length)} ${standby.length === 1 ? 'was' : 'were'} put on the standby list.`,
  ].filter((sentence) => sentence !== false);
}

export const BOUND_NOTE =
  'Information is log det(I + XᵀX / λ) over the selected people’s covariates. No selection can exceed the upper bound, even at bare bids, with the budget or, where a limit on people left some over, with the money committed.';
