import { Factor } from '../design/factor.ts';
import { areRowsEqual } from '../design/rows.ts';
import { InputError } from '../errors.ts';
import { formatMoney, money } from '../money.ts';
import { formatCount, formatNumber, people } from '../wording.ts';
import { allocate } from './allocate.ts';
import { alignBids } from './bids.ts';
import { highestPayment } from './market.ts';
import { prepareDesign, type Design } from './prepare.ts';
import { roundScore } from './ranking.ts';
import type { Rules } from './rules.ts';
import type { AuctionResult, Bid, Opening, Winner } from './types.ts';

export interface Explanation {
  selected: boolean;
  headline: string;
  details: string[];
}

interface Subject {
  rules: Rules;
  design: Design;
  amounts: Float64Array;
  result: AuctionResult;
  person: number;
  show: (amount: number) => string;
}

const SINGLE_WINNER =
  'Under proportional share, the most informative person is chosen alone unless the budget could buy many times as much information from everyone else. Here it could not.';

/** Why one person was or was not chosen. It may run the mechanism once more. */
export function explainPerson(
  opening: Opening,
  bids: readonly Bid[],
  result: AuctionResult,
  id: string,
): Explanation {
  const design = prepareDesign(opening);
  const exclusion = design.excluded.find((candidate) => candidate.id === id);
  if (exclusion) return explainExclusion(exclusion.reason, design.counted.includes(id));
  const person = design.ids.indexOf(id);
  if (person < 0) throw new InputError(`“${id}” was not on the roster when bidding opened.`, { value: id });
  const { rules } = opening;
  const show = (amount: number): string => formatMoney(money(amount), rules.currency);
  const subject = { rules, design, amounts: alignBids(design, bids), result, person, show };
  const winner = result.winners.find((candidate) => candidate.id === id);
  return winner ? explainWin(subject, winner) : explainLoss(subject);
}

function explainExclusion(reason: string, wasMeasured: boolean): Explanation {
  const [headline, detail] = wasMeasured
    ? [
        'Not in this auction: measured earlier.',
        'Their data already counts, so the auction favoured people unlike them.',
      ]
    : [
        `Not in this auction: ${reason}.`,
        'The auction needs every chosen covariate to judge what a person would add.',
      ];
  return { selected: false, headline, details: [detail] };
}

function explainWin(subject: Subject, { bid, payment }: Winner): Explanation {
  const { rules, result, show } = subject;
  const details = [
    payment === highestPayment(rules)
      ? `${show(payment)} is the most that the rules allow for one person, and they would have won with any bid up to it.`
      : `${show(payment)} is the highest bid with which they would still have won. Their own bid did not set it.`,
  ];
  if (result.branch === 'single') details.push(SINGLE_WINNER);
  return {
    selected: true,
    headline: `Selected: bid ${show(bid)} and is awarded ${show(payment)}.`,
    details: [...details, ...floorNote(subject), rarityNote(subject)],
  };
}

function explainLoss(subject: Subject): Explanation {
  const { rules, design, amounts, result, person, show } = subject;
  const bid = amounts[person];
  const limit = highestPayment(rules);
  // Payments are thresholds, so what a bid of zero would be paid is the highest bid that wins.
  const rerun = allocate(design, rules, amounts.with(person, 0));
  if (!rerun.market.people.includes(person)) {
    const details = ['All of their covariates are zero, so measuring them would tell the study nothing.'];
    return { selected: false, headline: 'Not selected: adds no information.', details };
  }
  const place = rerun.winners.indexOf(person);
  const details = [
    place < 0
      ? 'No bid would have won, however low, with the other bids as they were.'
      : `With the other bids as they were, a bid of ${show(rerun.payments[place])} or less would have won.`,
  ];
  let cause: string;
  if (Number.isNaN(bid)) {
    cause = 'made no bid';
  } else if (bid > limit) {
    cause = `the bid of ${show(bid)} is over the ${limit < rules.budget ? 'cap' : 'budget'} of ${show(limit)}`;
  } else if (result.branch === 'single') {
    cause = 'the mechanism chose a single person';
    details.unshift(SINGLE_WINNER);
  } else {
    const twins = winningTwins(subject);
    cause =
      twins > 0
        ? `lost a tie in the draw, with a bid of ${show(bid)}`
        : `bid ${show(bid)}, and others added more information for the money`;
    if (twins > 0) {
      details.unshift(
        `${people(twins)} with the same covariates and the same price won. The draw, fixed when bidding opened, put them first.`,
      );
    }
  }
  return {
    selected: false,
    headline: `Not selected: ${cause}.`,
    details: [...details, ...floorNote(subject), rarityNote(subject)],
  };
}

function winningTwins({ rules, design, amounts, result, person }: Subject): number {
  const winners = new Set(result.winners.map(({ id }) => id));
  const cost = (index: number): number => Math.max(amounts[index], rules.floor ?? 0);
  return design.ids.filter(
    (id, other) =>
      winners.has(id) && cost(other) === cost(person) && areRowsEqual(design.rows, other, person),
  ).length;
}

function floorNote({ rules: { floor }, amounts, person, show }: Subject): string[] {
  return floor !== null && amounts[person] < floor ? [`Their bid counted as ${show(floor)}, the floor.`] : [];
}

/** Compares the person's leverage in the whole pool with everyone else's. */
function rarityNote({ design: { rows }, person }: Subject): string {
  const factor = Factor.of(rows);
  const leverages = Array.from({ length: rows.count }, (_, row) => factor.leverage(rows, row));
  const own = leverages[person];
  const rank = 1 + leverages.filter((leverage) => roundScore(leverage) > roundScore(own)).length;
  const timesAverage = (own * rows.count) / leverages.reduce((total, leverage) => total + leverage, 0);
  const verdict =
    timesAverage >= 1.25 ? 'unusual for' : timesAverage <= 0.8 ? 'common in' : 'fairly typical of';
  return `Their covariates are ${verdict} this pool: they carry ${formatNumber(timesAverage, 2)} times the average person’s information, which makes them number ${formatCount(rank)} of ${formatCount(rows.count)}.`;
}
