import type { Allocation } from '../auctions/market.ts';
import { Factor } from '../design/factor.ts';
import { efficiency, information } from '../design/information.ts';
import { selectRows } from '../design/rows.ts';
import { medianBid, type BaselineName } from './baselines.ts';
import { choose, UNLIMITED, whoComes, type BidderSet } from './bidder-set.ts';
import { withFees } from './fees.ts';
import type { Figures } from './types.ts';

/** The same people, added in another order, can differ by this much. */
const ROUNDING = 1e-9;

/** `bound` is the certificate's, for the budget that the allocation had. */
export function figuresOf(
  bidderSet: BidderSet,
  { winners, payments }: Pick<Allocation, 'winners' | 'payments'>,
  bound: number,
  feePercent: number,
): Omit<Figures, 'matchingBudget'> {
  const paid = payments.reduce((total, payment, at) => total + payment * bidderSet.attends[winners[at]], 0);
  const value = information(selectRows(bidderSet.rows, winners));
  return {
    winners: winners.length,
    attendees: whoComes(bidderSet, winners).length,
    totalPayment: payments.reduce((total, payment) => total + payment, 0),
    totalCost: withFees(paid, feePercent),
    lowestPayment: payments.reduce((least, payment) => Math.min(least, payment), payments[0] ?? 0),
    medianPayment: medianBid(payments),
    highestPayment: payments.reduce((most, payment) => Math.max(most, payment), 0),
    efficiency: winners.length === 0 ? 0 : efficiency(value, bound, bidderSet.rows.width),
  };
}

/**
 * For each of `selections`, the least budget with which a simpler way learns as much from those who come, or
 * Infinity. A larger budget only takes more people from the same line, so one walk down it answers all of them.
 */
export function matchingBudgets(
  bidderSet: BidderSet,
  way: BaselineName,
  selections: readonly number[][],
): number[] {
  const targets = selections.map(
    (winners) => information(selectRows(bidderSet.rows, whoComes(bidderSet, winners))) - ROUNDING,
  );
  const highest = Math.max(...targets);
  const { winners: line, payments } = choose(bidderSet, way, UNLIMITED);
  const factor = new Factor(bidderSet.rows.width);
  const steps = [{ budget: 0, learnt: 0 }];
  for (let at = 0; at < line.length && steps[at].learnt < highest; at++) {
    const person = line[at];
    if (bidderSet.attends[person]) factor.add(bidderSet.rows, person);
    const price =
      way === 'flat-rate' ? payments[at] : Math.max(bidderSet.bids[person], bidderSet.rules.floor ?? 0);
    steps.push({ budget: (at + 1) * price, learnt: factor.logDeterminant() });
  }
  return targets.map((target) => steps.find(({ learnt }) => learnt >= target)?.budget ?? Infinity);
}
