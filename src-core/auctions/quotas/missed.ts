import { formatCount, people } from '../../wording.ts';
import { Headcount } from '../capacity.ts';
import type { Allocation, Market } from '../market.ts';
import type { MechanismName } from '../types.ts';
import { countMembers, groupClause, type Quota } from './quota.ts';

export type MissReason =
  'small-group' | 'few-bids' | 'above-price' | 'seats' | 'maximum' | 'budget' | 'standby';

export interface MissedQuota {
  quota: Quota;
  /** Which of the quotas it is. */
  index: number;
  selected: number;
  /** Of the group: those who could bid, and those with a bid within the cap. */
  members: number;
  bidders: number;
  reason: MissReason;
}

/** The minima that the winners fall short of. `groups` and the winners follow the design. */
export function missedQuotas(
  groups: Int32Array,
  market: Market,
  { winners, payments }: Allocation,
  mechanism: MechanismName,
): MissedQuota[] {
  const headcount = new Headcount(market, groups, winners);
  return market.quotas.flatMap((quota, bit) => {
    const selected = headcount.countOf(bit);
    if (quota.bound !== 'at-least' || selected >= quota.count) return [];
    const members = countMembers(groups, bit);
    const bidders = [...market.people.keys()].filter((at) => market.groups[at] & (1 << bit));
    const reasonOf = (): MissReason => {
      if (members < quota.count) return 'small-group';
      if (bidders.length < quota.count) return 'few-bids';
      const isPricedOut =
        mechanism === 'one-price' &&
        bidders.filter((at) => market.costs[at] <= payments[0]).length < quota.count;
      if (isPricedOut) return 'above-price';
      const unbarred = bidders.filter((at) => !(market.groups[at] & headcount.full));
      const barredWinners = winners.filter(
        (person) => groups[person] & (1 << bit) && groups[person] & headcount.full,
      );
      if (unbarred.length + barredWinners.length < quota.count) return 'maximum';
      if (winners.length === market.seats) return 'seats';
      return mechanism === 'clock' && market.standby > 0 ? 'standby' : 'budget';
    };
    return [{ quota, index: bit, selected, members, bidders: bidders.length, reason: reasonOf() }];
  });
}

export function missedSentence({ quota, selected, members, bidders, reason }: MissedQuota): string {
  const causes: Record<MissReason, string> = {
    'small-group': `The group had only ${people(members)} who could bid.`,
    'few-bids': `Of the group’s ${people(members)}, ${bidders === 0 ? 'none' : `only ${formatCount(bidders)}`} made a bid within the cap.`,
    'above-price': 'Too many of the group asked for more than the one price.',
    seats: 'The seats were all needed to go round the minima.',
    maximum: 'A maximum kept the rest of the group out.',
    budget: 'The budget could not pay for more of them.',
    standby:
      'The budget could not pay for more of them. The standby list kept extra members of the group in the running, which can raise their offers a great deal.',
  };
  return `The minimum of ${people(quota.count)} ${groupClause(quota)} was missed, with ${formatCount(selected)} selected. ${causes[reason]}`;
}
