import { QUOTAS_LOWER_EFFICIENCY } from '../auctions/results/sentences.ts';
import { rulesInUse, type StudyRules } from '../auctions/rules.ts';
import { formatMoney, money } from '../money.ts';
import { formatCount, formatNumber, formatPercent, people } from '../wording.ts';
import type { Hindsight } from './hindsight.ts';
import { equalPaySentence } from './rule-forecast.ts';
import { efficiencyYardstick, roughMoney, span, verdictOf, type Verdict } from './sentences.ts';
import type { BudgetForecast, Figures, Forecast, Way } from './types.ts';
import { byKey, WAY_LABELS, WAY_NOTES, WAYS } from './ways.ts';

/** The ways side by side as text, for screens, documents and the terminal alike. */
export interface Comparison extends Verdict {
  /** What paying everyone the same costs. */
  equalPay: string | null;
  columns: string[];
  rows: { label: string; note: string; isChosen: boolean; cells: string[] }[];
}

function columnsOf({ standby }: StudyRules): string[] {
  return [
    'People',
    ...(standby ? ['Take part'] : []),
    'Awarded',
    'Each is paid',
    'Efficiency',
    'Budget to match',
  ];
}

function noteOf(way: Way, rules: StudyRules): string {
  const isBare = way === 'proportional-share' && rulesInUse(rules).length > 0;
  return isBare ? 'Shown without the study’s rules' : WAY_NOTES[way];
}

export function efficiencyNote({ isFollowUp, rules }: Pick<Forecast, 'isFollowUp' | 'rules'>): string {
  const hasMaximum = rules.quotas.some(({ bound }) => bound === 'at-most');
  const caveats = [
    rules.quotas.length > 0 && QUOTAS_LOWER_EFFICIENCY,
    (rules.seats !== null || hasMaximum) &&
      'Where a limit on people leaves money over, that best has only what the chosen way commits.',
  ].filter(Boolean);
  return `Efficiency is the precision bought, as a share of the best possible if everyone accepted their bare bid. ${[...caveats, efficiencyYardstick(isFollowUp)].join(' ')} The budget to match is what a simpler way needs to learn as much.`;
}

function cellsOf(
  figures: Figures,
  show: (amount: number) => string,
  currency: string,
  rules: StudyRules,
): string[] {
  const { winners, totalPayment, lowestPayment, highestPayment, efficiency, matchingBudget } = figures;
  let matching = '';
  if (matchingBudget !== null)
    matching = matchingBudget === Infinity ? 'Never matches' : roughMoney(matchingBudget, currency);
  return [
    formatCount(winners),
    ...(rules.standby ? [formatCount(figures.attendees)] : []),
    show(totalPayment),
    winners === 0 ? '' : span(show(lowestPayment), show(highestPayment)),
    // Rounded down, as on the certificate.
    formatPercent(Math.floor(efficiency * 100) / 100),
    matching,
  ];
}

export function compareForecast({ mechanism, currency, rules }: Forecast, at: BudgetForecast): Comparison {
  const medians = byKey(WAYS, (way) => at.ways[way].median);
  const show = (amount: number): string => roughMoney(amount, currency, at.auctionBudget);
  return {
    ...verdictOf(medians, mechanism, at.budget, currency, 'would', rules),
    equalPay: equalPaySentence(medians, mechanism, currency, 'would'),
    columns: columnsOf(rules),
    rows: WAYS.map((way) => ({
      label: WAY_LABELS[way],
      note: noteOf(way, rules),
      isChosen: way === mechanism,
      cells: cellsOf(medians[way], show, currency, rules),
    })),
  };
}

export function compareHindsight({
  ways,
  bareBids,
  mechanism,
  budget,
  currency,
  rules,
}: Hindsight): Comparison {
  const cells = (figures: Figures): string[] =>
    cellsOf(figures, (amount) => formatMoney(money(amount), currency), currency, rules);
  const rows = WAYS.map((way) => ({
    label: WAY_LABELS[way],
    note:
      way === mechanism
        ? rules.standby
          ? 'What happened. “Take part” counts every standby who fits'
          : 'What happened'
        : noteOf(way, rules),
    isChosen: way === mechanism,
    cells: cells(ways[way]),
  }));
  const benchmark = {
    label: 'Paying bare bids',
    note: 'Not truthful: a benchmark, never an option',
    isChosen: false,
    cells: cells(bareBids),
  };
  return {
    ...verdictOf(ways, mechanism, budget, currency, 'would have', rules),
    equalPay: equalPaySentence(ways, mechanism, currency, 'would have'),
    columns: columnsOf(rules),
    rows: [...rows, benchmark],
  };
}

export const HINDSIGHT_ONLY =
  'This is hindsight only. The award stands: a method picked after the bids are seen would no longer make honest bidding safe.';

export function hindsightNotes(hindsight: Hindsight): string[] {
  const { ridge, isRejudged, absent } = hindsight;
  const dropOuts = `“Take part” leaves out the ${people(absent)} known to have dropped out, and calls on each way’s own standby list. Everyone else is taken to come, which flatters the ways that were not used.`;
  const judged = `Every row is judged at a ridge of ${formatNumber(ridge)}`;
  return [
    '“Paying bare bids” is the research paper’s benchmark: the better of a greedy selection and the best single person, each paid their bid, or the floor if that is more. People who expected that would have asked for more. The flat rate uses the median bid, which nobody knew beforehand, and takes people in the order of the draw.',
    `${efficiencyNote(hindsight)} ${judged}${isRejudged ? ', so the figure differs from the auction’s own certificate' : ''}.`,
    ...(absent > 0 ? [dropOuts] : []),
  ];
}
