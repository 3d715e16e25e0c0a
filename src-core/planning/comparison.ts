import { formatMoney, money } from '../money.ts';
import { formatCount, formatNumber, formatPercent } from '../wording.ts';
import type { Hindsight } from './hindsight.ts';
import { efficiencyYardstick, roughMoney, span, verdictOf, type Verdict } from './sentences.ts';
import type { BudgetForecast, Figures, Forecast } from './types.ts';
import { byKey, WAY_LABELS, WAY_NOTES, WAYS } from './ways.ts';

/** The ways side by side as text, for screens, documents and the terminal alike. */
export interface Comparison extends Verdict {
  rows: { label: string; note: string; isChosen: boolean; cells: string[] }[];
}

export const COMPARISON_COLUMNS = ['People', 'Awarded', 'Each is paid', 'Efficiency', 'Budget to match'];

export function efficiencyNote(isFollowUp: boolean): string {
  return `Efficiency is the precision bought, as a share of the best possible if everyone accepted their bare bid. ${efficiencyYardstick(isFollowUp)} The budget to match is what a simpler way needs to learn as much.`;
}

function cellsOf(figures: Figures, show: (amount: number) => string, currency: string): string[] {
  const { winners, totalPayment, lowestPayment, highestPayment, efficiency, matchingBudget } = figures;
  let matching = '';
  if (matchingBudget !== null)
    matching = matchingBudget === Infinity ? 'None would' : roughMoney(matchingBudget, currency);
  return [
    formatCount(winners),
    show(totalPayment),
    winners === 0 ? '' : span(show(lowestPayment), show(highestPayment)),
    // Rounded down, as on the certificate.
    formatPercent(Math.floor(efficiency * 100) / 100),
    matching,
  ];
}

export function compareForecast({ mechanism, currency }: Forecast, at: BudgetForecast): Comparison {
  const medians = byKey(WAYS, (way) => at.ways[way].median);
  const show = (amount: number): string => roughMoney(amount, currency, at.auctionBudget);
  return {
    ...verdictOf(medians, mechanism, at.budget, currency, 'would'),
    rows: WAYS.map((way) => ({
      label: WAY_LABELS[way],
      note: WAY_NOTES[way],
      isChosen: way === mechanism,
      cells: cellsOf(medians[way], show, currency),
    })),
  };
}

export function compareHindsight({ ways, bareBids, mechanism, budget, currency }: Hindsight): Comparison {
  const cells = (figures: Figures): string[] =>
    cellsOf(figures, (amount) => formatMoney(money(amount), currency), currency);
  const rows = WAYS.map((way) => ({
    label: WAY_LABELS[way],
    note: way === mechanism ? 'What happened' : WAY_NOTES[way],
    isChosen: way === mechanism,
    cells: cells(ways[way]),
  }));
  const benchmark = {
    label: 'Paying bare bids',
    note: 'Not truthful: a benchmark, never an option',
    isChosen: false,
    cells: cells(bareBids),
  };
  return { ...verdictOf(ways, mechanism, budget, currency, 'would have'), rows: [...rows, benchmark] };
}

export const HINDSIGHT_ONLY =
  'This is hindsight only. The award stands: a method picked after the bids are seen would no longer make honest bidding safe.';

export function hindsightNotes({ ridge, isRejudged, isFollowUp }: Hindsight): string[] {
  const judged = `Every row is judged at a ridge of ${formatNumber(ridge)}`;
  return [
    '“Paying bare bids” is the research paper’s benchmark: the better of a greedy selection and the best single person, each paid their bid, or the floor if that is more. People who expected that would have asked for more. The flat rate uses the median bid, which nobody knew beforehand, and takes people in the order of the draw.',
    `${efficiencyNote(isFollowUp)} ${judged}${isRejudged ? ', so the figure differs from the auction’s own certificate' : ''}.`,
  ];
}
