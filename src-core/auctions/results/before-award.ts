// What the manager confirms before an award. It rests on how many have bid, never on what they bid.
import { formatMoney, money } from '../../money.ts';
import { formatCount, people, plural } from '../../wording.ts';
import { widened } from '../capacity.ts';
import { capacityOf, highestPayment, type Limits } from '../market.ts';
import type { Rules } from '../rules.ts';

type Terms = Limits & Pick<Rules, 'mechanism' | 'currency'>;

export function turnoutSentence(haveBid: number, mayBid: number): string {
  return `${formatCount(haveBid)} of the ${people(mayBid)} who can bid ${haveBid === 1 ? 'has' : 'have'} done so.`;
}

export function budgetSentence({ budget, cap, currency, ...rules }: Terms): string {
  const highest = highestPayment({ ...rules, budget, cap });
  const most = formatMoney(money(highest), currency);
  const limit =
    cap === null
      ? `There is no cap, so one person could be awarded ${highest === budget ? 'all ' : ''}${most}.`
      : `Nobody is awarded more than ${most}.`;
  return `The budget is ${formatMoney(budget, currency)}. ${limit}`;
}

/** Whether the bids are too few for any offer to fall, a crowded group's aside. */
export function paysCapToAll(terms: Terms, haveBid: number): boolean {
  if (terms.mechanism === 'proportional-share') return haveBid === 1;
  const share = terms.mechanism === 'clock' ? (terms.standby ?? 0) : 0;
  const { budget, overhead, seats } = widened(capacityOf(terms), share);
  return haveBid <= seats && haveBid * (highestPayment(terms) + overhead) <= budget;
}

/** Null where there are enough bids to compete. */
export function fewBidsWarning(terms: Terms, haveBid: number): string | null {
  if (haveBid === 0) return 'Nobody has bid, so nobody will be selected.';
  if (!paysCapToAll(terms, haveBid)) return null;
  const most = formatMoney(money(highestPayment(terms)), terms.currency);
  const mayCrowd =
    terms.mechanism === 'clock' &&
    terms.quotas?.some(({ bound, count }) => bound === 'at-most' && count < haveBid);
  const exception = mayCrowd ? ' Only a group that is over its maximum would be paid less.' : '';
  return `With only ${plural(haveBid, 'bid')}, nobody has to compete: anyone selected gets the full ${most}, however little they asked.${exception}`;
}
