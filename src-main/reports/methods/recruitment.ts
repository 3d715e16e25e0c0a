// How people were selected and paid, across all of a study's auctions.
import { countChanges } from '../../../src-core/auctions/amendments/summary.ts';
import type { Auction } from '../../../src-core/auctions/auction.ts';
import { missedSentence } from '../../../src-core/auctions/quotas/missed.ts';
import type { Quota } from '../../../src-core/auctions/quotas/quota.ts';
import { quotaPhrase } from '../../../src-core/auctions/results/rule-sentences.ts';
import { hadChoice } from '../../../src-core/auctions/results/sentences.ts';
import type { MechanismName } from '../../../src-core/auctions/types.ts';
import { formatMoney, money, sumMoney, type Money } from '../../../src-core/money.ts';
import { lapsedOfAward, standingExtras } from '../../../src-core/payments/accounts.ts';
import type { PaperTable, Sentence } from '../../../src-core/reports/paper.ts';
import {
  formatCount,
  formatDate,
  formatList,
  formatNumber,
  people,
  plural,
} from '../../../src-core/wording.ts';
import type { Study, Wave } from '../study.ts';

const MECHANISM_WORDS: Record<MechanismName, (auction: Auction) => string> = {
  clock: () =>
    'CohortBid’s descending clock, a deferred-acceptance auction of the kind studied by Milgrom and Segal (2020)',
  'one-price': () =>
    'CohortBid’s one-price rule, under which the highest bids were rejected, the lowest rejected bid set a uniform payment, and the most informative of the remaining bidders were selected',
  'proportional-share': ({ constant }) =>
    `the proportional-share mechanism of that paper, with the constant of its ${constant} version`,
};

/** Rounded up to a whole minor unit where it falls between two. */
export function medianAmount(amounts: readonly Money[]): Money {
  const sorted = Float64Array.from(amounts).sort();
  return money(Math.round((sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2));
}

/** A name of the user's own is quoted, since it may read as part of the sentence. */
function titleOf({ name, title }: Auction): string {
  return name ? `“${name}”` : title;
}

function efficiencyOf({ award }: Wave): string | null {
  return award.winners.length > 0 && hadChoice(award) ? `${Math.floor(award.efficiency * 100)}%` : null;
}

/** Each goes on from a subject: "The auction", "Every auction", or the titles of those that it is true of. */
function ruleClauses({ auction, award }: Wave, currency: string): string[] {
  const { step, overhead, seats, quotas, standby, followUp, mechanism } = auction;
  const phrases = (bound: Quota['bound']): string[] =>
    quotas.filter((quota) => quota.bound === bound).map(quotaPhrase);
  const limits = [...(seats ? [`at most ${people(seats)} in all`] : []), ...phrases('at-most')];
  const aims = phrases('at-least');
  const covariates = award.balance.map(({ covariate }) => covariate);
  return [
    `used ${MECHANISM_WORDS[mechanism](auction)}`,
    covariates.length > 0 &&
      `valued people by ${formatList(covariates)} (ridge ${formatNumber(award.ridge)})`,
    followUp &&
      'counted as prior information the people selected earlier who had taken part or were still expected to',
    step !== null && `paid in multiples of ${formatMoney(step, currency)}`,
    overhead !== null &&
      `charged a fixed cost of ${formatMoney(overhead, currency)} a person to the same budget`,
    limits.length > 0 && `could select ${formatList(limits)}`,
    aims.length > 0 && `aimed for ${formatList(aims)}`,
    standby !== null &&
      `priced a standby list of about ${standby}% more people, to be called by a fixed rule that used no bids`,
  ].filter((clause) => clause !== false);
}

/** A rule that several auctions share is stated once. */
function ruleSentences({ waves, project }: Study): string[] {
  const clauses = waves.map((wave) => ruleClauses(wave, project.currency));
  const bySubject = new Map<string, string[]>();
  for (const clause of new Set(clauses.flat())) {
    const titles = waves
      .filter((_, at) => clauses[at].includes(clause))
      .map(({ auction }) => titleOf(auction));
    const all = ['The auction', 'Both auctions'][waves.length - 1] ?? 'The auctions';
    const subject = titles.length === waves.length ? all : formatList(titles);
    bySubject.set(subject, [...(bySubject.get(subject) ?? []), clause]);
  }
  const isPlural = (clause: string): boolean => clauses.filter((own) => own.includes(clause)).length > 1;
  return [...bySubject].flatMap(([subject, own]) =>
    own.map((clause, at) => `${at === 0 ? subject : isPlural(clause) ? 'They' : 'It'} ${clause}.`),
  );
}

function soleAuction(wave: Wave, currency: string): Sentence[] {
  const { auction, award, budget } = wave;
  const show = (amount: Money): string => formatMoney(amount, currency);
  const limits = [
    `a budget of ${show(budget)}`,
    auction.floor ? `a floor of ${show(auction.floor)}` : '',
    auction.cap === null ? '' : `a cap of ${show(auction.cap)}`,
  ];
  const efficiency = efficiencyOf(wave);
  return [
    `With ${formatList(limits.filter(Boolean))}, it selected ${formatCount(award.winners.length)} of ${plural(award.eligible, 'eligible bidder')} and awarded ${show(award.totalPayment)}.`,
    efficiency &&
      `Its D-efficiency was at least ${efficiency} of the best design affordable at the bids${award.certifiedBudget < budget ? ' with the money committed' : ''}${auction.quotas.length > 0 ? ' and without quotas' : ''}.`,
  ];
}

export function calledSentence(waves: readonly Wave[], currency: string): Sentence {
  const listed = new Set(waves.flatMap(({ award }) => award.standby.map(({ id }) => id)));
  const calls = waves.flatMap(({ award, accounts }) => {
    const standby = new Set(award.standby.map(({ id }) => id));
    return accounts.filter(({ code }) => standby.has(code));
  });
  const called = new Set(calls.map(({ code }) => code)).size;
  const added = formatMoney(sumMoney(calls.map(({ awarded }) => awarded)), currency);
  return (
    listed.size > 0 &&
    `Of ${people(listed.size)} on the standby list, ${called === 0 ? 'none' : formatCount(called)} ${called > 1 ? 'were' : 'was'} called${called > 0 ? `, which added ${added}` : ''}.`
  );
}

function unawardedSentence(auction: Auction): string {
  const [title, status] = [titleOf(auction), auction.status];
  if (status === 'open') return `${title} is still open, and is not counted.`;
  return status === 'cancelled'
    ? `${title} was cancelled without an award.`
    : `The award of ${title} was voided after its bids had been seen and before any of it was paid, and is not counted.`;
}

export function selectionSentences(study: Study, table: PaperTable | null): Sentence[] {
  const { waves, unawarded, project } = study;
  if (waves.length === 0) return unawarded.map(unawardedSentence);
  const days = waves.flatMap(({ auction }) => [auction.openedAt ?? [], auction.closedAt ?? []].flat()).sort();
  const [first, last] = [days[0], days[days.length - 1]].map(formatDate);
  const amendments = waves.flatMap((wave) => wave.amendments);
  const when = first === last ? `on ${first}` : `between ${first} and ${last}`;
  return [
    `Participants were recruited ${when} by ${table ? `${waves.length} sealed-bid auctions (${table.name})` : 'a sealed-bid auction'}, in which each person stated the least that they would accept for taking part.`,
    'The aim was the most informative group that a fixed budget could pay for, by Bayesian D-optimality (Horel, Ioannidis and Muthukrishnan, 2014).',
    ...ruleSentences(study),
    ...(table ? [] : soleAuction(waves[0], project.currency)),
    ...waves.flatMap(({ auction, award }) =>
      award.missedQuotas.map((missed) => `${table ? `${titleOf(auction)}: ` : ''}${missedSentence(missed)}`),
    ),
    amendments.length > 0 &&
      `Amendments were made while bidding was open, each with a recorded reason: ${countChanges(amendments)}.`,
    calledSentence(waves, project.currency),
    ...unawarded.map(unawardedSentence),
  ];
}

export function paySentences({ waves, project: { currency } }: Study): Sentence[] {
  const accounts = waves.flatMap((wave) => wave.accounts);
  if (accounts.length === 0) return [];
  const show = (amount: Money): string => formatMoney(amount, currency);
  const awards = accounts.map(({ awarded }) => awarded).sort((a, b) => a - b);
  const [least, most] = [awards[0], awards[awards.length - 1]];
  const lapsed = sumMoney(accounts.map(lapsedOfAward));
  const extras = sumMoney(accounts.map(standingExtras));
  return [
    'Each person selected was offered the highest bid with which they would still have been selected, so that within an auction, bidding one’s true cost was a dominant strategy.',
    least === most
      ? `Every offer was ${show(least)}.`
      : `Offers ranged from ${show(least)} to ${show(most)} (median ${show(medianAmount(awards))}).`,
    lapsed > 0 &&
      `Of the awards, ${show(lapsed)} lapsed, as it does when someone does not come or is paid less.`,
    extras > 0 && `Expenses, fees and bonuses added ${show(extras)}.`,
  ];
}

/** Null for a single auction, which the text describes. */
export function auctionsTable({ waves, project: { currency } }: Study, number: number): PaperTable | null {
  if (waves.length < 2) return null;
  const show = (amount: Money | null): string => (amount ? formatMoney(amount, currency) : 'None');
  const some = (holds: (wave: Wave) => boolean, note: string): string => (waves.some(holds) ? note : '');
  return {
    name: `Table ${number}`,
    title: 'The auctions.',
    header: ['Auction', 'Budget', 'Floor', 'Cap', 'Eligible bids', 'Selected', 'Awarded', 'Efficiency'],
    rows: waves.map((wave) => {
      const { auction, award, budget } = wave;
      const counts = [award.eligible, award.winners.length].map(formatCount);
      const limits = [budget, auction.floor, auction.cap].map(show);
      return {
        cells: [auction.title, ...limits, ...counts, show(award.totalPayment), efficiencyOf(wave) ?? '–'],
      };
    }),
    note: [
      'A person counts in each auction that they bid in',
      some(({ award }) => award.standby.length > 0, ', and standbys are not counted as selected'),
      '. Efficiency is the least D-efficiency against the best design affordable at the bids',
      some(({ award, budget }) => award.certifiedBudget < budget, ' with the money committed'),
      some(({ auction }) => auction.quotas.length > 0, ', without quotas'),
      some(
        ({ auction }) => auction.followUp,
        '; in a follow-up the earlier waves count in both designs, so it runs higher',
      ),
      '.',
    ].join(''),
  };
}
