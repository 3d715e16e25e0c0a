import { Headcount } from '../auctions/capacity.ts';
import { stepUp } from '../auctions/market.ts';
import { Factor } from '../design/factor.ts';
import { efficiency, information } from '../design/information.ts';
import { selectRows } from '../design/rows.ts';
import { whoComes } from './attendance.ts';
import { medianBid, type BaselineName } from './baselines.ts';
import { choose, UNLIMITED, type BidderSet, type Choice } from './bidder-set.ts';
import { withFees } from './fees.ts';
import type { Figures } from './types.ts';

/** The same people, added in another order, can differ by this much. */
const ROUNDING = 1e-9;

/** `bound` is the certificate's, for the budget that the allocation had. */
export function figuresOf(
  bidderSet: BidderSet,
  selection: Choice,
  bound: number,
  feePercent: number,
): Omit<Figures, 'matchingBudget'> {
  const { winners, payments, standby, market } = selection;
  const { people, paid, replaced } = whoComes(bidderSet, selection);
  const quotas = bidderSet.rules.quotas ?? [];
  const headcount = new Headcount({ ...market, quotas }, bidderSet.groups, winners);
  const value = information(selectRows(bidderSet.rows, winners));
  return {
    winners: winners.length,
    shortOfMinima: quotas.reduce(
      (total, { bound, count }, at) =>
        total + (bound === 'at-least' ? Math.max(0, count - headcount.countOf(at)) : 0),
      0,
    ),
    standby: standby.length,
    attendees: people.length,
    replaced,
    totalPayment: payments.reduce((total, payment) => total + payment, 0),
    totalCost: withFees(paid, feePercent) + people.length * market.overhead,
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
  selections: readonly Choice[],
): number[] {
  const targets = selections.map(
    (selection) => information(selectRows(bidderSet.rows, whoComes(bidderSet, selection).people)) - ROUNDING,
  );
  const highest = Math.max(...targets);
  const { winners, payments, standby, market } = choose(bidderSet, way, UNLIMITED);
  const isFlat = way === 'flat-rate';
  // Those next in line accept a flat rate, so they can stand by. They ask more than the lowest bids' price.
  const line = isFlat ? winners.concat(standby.map(({ person }) => person)) : winners;
  const standbyShare = isFlat ? market.standby : 0;
  const factor = new Factor(bidderSet.rows.width);
  const steps = [{ budget: 0, learnt: 0 }];
  let price = isFlat ? payments[0] : 0;
  let present = 0;
  for (let at = 0; at < line.length && steps[at].learnt < highest; at++) {
    const person = line[at];
    present += bidderSet.attends[person];
    const places = Math.max(present, Math.ceil((100 * (at + 1)) / (100 + standbyShare)));
    if (places > market.seats) break;
    if (bidderSet.attends[person]) factor.add(bidderSet.rows, person);
    price = Math.max(
      price,
      stepUp(Math.max(bidderSet.bids[person], bidderSet.rules.floor ?? 0), market.step),
    );
    steps.push({ budget: places * (price + market.overhead), learnt: factor.logDeterminant() });
  }
  return targets.map((target) => steps.find(({ learnt }) => learnt >= target)?.budget ?? Infinity);
}
