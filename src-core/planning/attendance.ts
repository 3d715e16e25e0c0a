import type { Offer } from '../auctions/market.ts';
import { Places } from '../auctions/standby.ts';
import type { BidderSet, Choice } from './bidder-set.ts';

export interface Attendance {
  people: number[];
  /** What they are paid in all. */
  paid: number;
  /** How many of them came from the standby list. */
  replaced: number;
}

/** Who takes part once the standby list has been called on. A standby can fail to come too. */
export function whoComes({ attends, groups }: BidderSet, selection: Choice): Attendance {
  const { winners, payments, standby, market } = selection;
  const present: Offer[] = winners
    .map((person, at) => ({ person, payment: payments[at] }))
    .filter(({ person }) => attends[person]);
  const invited = present.length;
  if (standby.length > 0) {
    const places = new Places(market, groups, present);
    const waiting = standby.filter(({ person }) => attends[person]);
    for (let called = places.next(waiting); called; called = places.next(waiting)) {
      waiting.splice(waiting.indexOf(called), 1);
      places.take(called);
      present.push(called);
    }
  }
  return {
    people: present.map(({ person }) => person),
    paid: present.reduce((total, { payment }) => total + payment, 0),
    replaced: present.length - invited,
  };
}
