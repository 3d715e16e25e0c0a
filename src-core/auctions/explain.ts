import { areRowsEqual, selectRows } from '../design/rows.ts';
import { formatMoney, money } from '../money.ts';
import { formatCount, formatNumber, people } from '../wording.ts';
import { Headcount } from './capacity.ts';
import { placeIn, type Grounds } from './grounds.ts';
import { capacityOf, highestPayment, limitOnBids, openMarket, stepUp } from './market.ts';
import { roundScore } from './ranking.ts';
import { quotaPhrase } from './results/rule-sentences.ts';
import type { AuctionResult, Winner } from './types.ts';

export interface Explanation {
  selected: boolean;
  /** They lost, so there is a bid that would have won, or none, to be found. */
  isLoss?: true;
  headline: string;
  details: string[];
}

interface Subject extends Grounds {
  result: AuctionResult;
  person: number;
  show: (amount: number) => string;
}

const SINGLE_WINNER =
  'Under proportional share, the most informative person is chosen alone unless the budget could buy many times as much information from everyone else. Here it could not.';

/** Why one person was or was not chosen. A standby who `hasPlace` has been called since. */
export function explainPerson(
  grounds: Grounds,
  result: AuctionResult,
  id: string,
  hasPlace: boolean = false,
): Explanation {
  const exclusion = grounds.excluded.find((candidate) => candidate.id === id);
  if (exclusion) return explainExclusion(exclusion.reason, grounds.counted.includes(id));
  const show = (amount: number): string => formatMoney(money(amount), grounds.rules.currency);
  const subject = { ...grounds, result, person: placeIn(grounds, id), show };
  const winner = result.winners.find((candidate) => candidate.id === id);
  if (winner) return explainWin(subject, winner);
  const place = result.standby.findIndex((candidate) => candidate.id === id);
  return place < 0 ? explainLoss(subject) : explainStandby(subject, place, hasPlace);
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
  const { result, show } = subject;
  const details = [paymentNote(subject, payment, 'won')];
  if (result.branch === 'single') details.push(SINGLE_WINNER);
  return {
    selected: true,
    headline: `Selected: bid ${show(bid)} and is awarded ${show(payment)}.`,
    details: [...details, ...backgroundNotes(subject)],
  };
}

function explainStandby(subject: Subject, place: number, wasCalled: boolean): Explanation {
  const { result, amounts, person, show } = subject;
  const { payment } = result.standby[place];
  const offer = wasCalled ? `was called at ${show(payment)}` : `is offered ${show(payment)} if called`;
  return {
    selected: wasCalled,
    headline: `Number ${formatCount(place + 1)} on the standby list: bid ${show(amounts[person])} and ${offer}.`,
    details: [
      paymentNote(subject, payment, 'been on the list'),
      'Who is invited at once, and the order of the list, follow from offers and covariates alone. A lower bid would not have moved them up.',
      ...backgroundNotes(subject),
    ],
  };
}

function paymentNote({ rules, show }: Subject, payment: number, outcome: string): string {
  if (payment === highestPayment(rules))
    return `${show(payment)} is the most that the rules allow for one person, and they would have ${outcome} with any bid up to it.`;
  if (rules.mechanism === 'one-price')
    return `${show(payment)} is the one price for everyone: the lowest of the bids that were turned away as too high. Their own bid did not set it.`;
  return `${show(payment)} is the highest bid with which they would still have ${outcome}. Their own bid did not set it.`;
}

function explainLoss(subject: Subject): Explanation {
  const { rules, rows, result, person } = subject;
  if (openMarket({ rows: selectRows(rows, [person]) }, rules, [0]).people.length === 0) {
    const details = ['All of their covariates are zero, so measuring them would tell the study nothing.'];
    return { selected: false, headline: 'Not selected: adds no information.', details };
  }
  const [cause, ...causeDetails] = causeOfLoss(subject);
  const limits = result.branch === null ? limitNotes(subject) : [];
  return {
    selected: false,
    isLoss: true,
    headline: `Not selected: ${cause}.`,
    details: [...causeDetails, ...limits, ...backgroundNotes(subject)],
  };
}

/** The headline's ending, and any details that go with it. */
function causeOfLoss(subject: Subject): string[] {
  const { rules, amounts, result, person, show } = subject;
  const bid = amounts[person];
  const limit = highestPayment(rules);
  if (Number.isNaN(bid)) return ['made no bid'];
  if (bid > limit) return [`the bid of ${show(bid)} is over the ${limitOnBids(rules)} of ${show(limit)}`];
  if (result.branch === 'single') return ['the mechanism chose a single person', SINGLE_WINNER];
  if (rules.mechanism === 'one-price' && result.winners.length > 0) {
    const price = result.winners[0].payment;
    if (bid > price) return [`the bid of ${show(bid)} is over the one price of ${show(price)}`];
    if (Math.max(bid, rules.floor ?? 0) < price)
      return [`bid ${show(bid)}, within the one price, but there were more such bids than places`];
    return [
      `bid ${show(bid)}, which counts as exactly the one price`,
      'The price is the lowest bid that was turned away. Among equal bids, the draw decides who stays in.',
    ];
  }
  const twins = winningTwins(subject);
  if (twins === 0) return [`bid ${show(bid)}, and others added more information for the money`];
  return [
    `lost a tie in the draw, with a bid of ${show(bid)}`,
    `${people(twins)} with the same covariates and the same price won. The draw, fixed when bidding opened, put them first.`,
  ];
}

/** The head count and the maxima that had no room left for this person. */
function limitNotes({ rules, ids, groups, result, person }: Subject): string[] {
  const capacity = capacityOf(rules);
  const winners = new Set(result.winners.map(({ id }) => id));
  const { full, size } = new Headcount(
    capacity,
    groups,
    [...ids.keys()].filter((at) => winners.has(ids[at])),
  );
  const maxima = capacity.quotas
    .filter((_, bit) => groups[person] & full & (1 << bit))
    .map((quota) => `The study takes ${quotaPhrase(quota)}, and that group was full.`);
  return size === capacity.seats
    ? [`The study takes at most ${people(size)}, and was full.`, ...maxima]
    : maxima;
}

function backgroundNotes(subject: Subject): string[] {
  const { rules, groups, person } = subject;
  const minima = (rules.quotas ?? [])
    .filter(({ bound }, bit) => bound === 'at-least' && groups[person] & (1 << bit))
    .map((quota) => `They count toward the aim of ${quotaPhrase(quota)}.`);
  return [...countedBidNote(subject), ...minima, rarityNote(subject)];
}

function countedBid({ rules, amounts }: Subject, person: number): number {
  return stepUp(Math.max(amounts[person], rules.floor ?? 0), rules.step ?? 1);
}

function winningTwins(subject: Subject): number {
  const { ids, rows, groups, result, person } = subject;
  const winners = new Set(result.winners.map(({ id }) => id));
  return ids.filter(
    (id, other) =>
      winners.has(id) &&
      countedBid(subject, other) === countedBid(subject, person) &&
      groups[other] === groups[person] &&
      areRowsEqual(rows, other, person),
  ).length;
}

function countedBidNote(subject: Subject): string[] {
  const { rules, amounts, person, show } = subject;
  const counted = countedBid(subject, person);
  if (!(counted > amounts[person] && counted <= highestPayment(rules))) return [];
  return [
    `Their bid counted as ${show(counted)}, ${counted === rules.floor ? 'the floor' : 'the next round amount that the rules allow'}.`,
  ];
}

/** Compares the person's leverage in the whole pool with everyone else's. */
function rarityNote({ rows, leverages, person }: Subject): string {
  const own = leverages[person];
  const rank = 1 + leverages.filter((leverage) => roundScore(leverage) > roundScore(own)).length;
  const timesAverage = (own * rows.count) / leverages.reduce((total, leverage) => total + leverage, 0);
  const verdict =
    timesAverage >= 1.25 ? 'unusual for' : timesAverage <= 0.8 ? 'common in' : 'fairly typical of';
  return `Their covariates are ${verdict} this pool: they carry ${formatNumber(timesAverage, 2)} times the average person’s information, which makes them number ${formatCount(rank)} of ${formatCount(rows.count)}.`;
}
