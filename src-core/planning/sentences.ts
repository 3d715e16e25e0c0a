import type { StudyRules } from '../auctions/rules.ts';
import type { MechanismName } from '../auctions/types.ts';
import { formatMoney, MAX_MONEY, money } from '../money.ts';
import { formatNumber, formatPercent, people } from '../wording.ts';
import type { BaselineName } from './baselines.ts';
import type { NeededBudget } from './needed-budget.ts';
import type { Figures, Trial, Way, WayForecast } from './types.ts';

/** A simpler way that needs at most this much more money counts as being as good: equal pay is worth something. */
export const AS_GOOD = 1.1;

/** What happens in fewer of the runs than this goes unsaid. */
const NOTABLE_SHARE = 0.1;

export const SUBJECTS: Record<BaselineName, string> = {
  'flat-rate': 'A flat rate',
  'lowest-bids': 'Taking the lowest bids at one price',
};

/** A higher rate might succeed where the median fails, so a failure names the rate. */
export const RATES: Record<BaselineName, string> = { 'flat-rate': ' at the median bid', 'lowest-bids': '' };

/** An amount for a sentence: $20, not $20.00. */
export function plainMoney(amount: number, currency: string): string {
  return formatMoney(money(Math.min(amount, MAX_MONEY)), currency).replace(/\.0+$/, '');
}

/** To three digits, as in $298, $17.90 and $18.00: a forecast knows no more. Rounding never carries it past `most`. */
export function roughMoney(amount: number, currency: string, most: number = Infinity): string {
  const rounded = Math.min(Number(amount.toPrecision(3)), most);
  const plain = plainMoney(rounded, currency);
  return plain.replace(/\D/g, '').length < 3 ? formatMoney(money(rounded), currency) : plain;
}

export function efficiencyYardstick(isFollowUp: boolean): string {
  return isFollowUp
    ? 'The earlier waves count on both sides, so it runs higher than a first wave’s, even if few are selected.'
    : 'About 80% is very good.';
}

/** The three-digit amount at or just above this one. */
export function roundBudgetUp(amount: number): number {
  if (amount === Infinity) return amount;
  const step = 10 ** Math.max(0, String(amount).length - 3);
  return Math.min(Math.ceil(amount / step) * step, MAX_MONEY);
}

export function span(low: string, high: string): string {
  return low === high ? low : `${low} to ${high}`;
}

export function forecastHeadline({ median }: WayForecast, budget: number, currency: string): string {
  const amount = plainMoney(budget, currency);
  if (median.winners === 0) return `${amount} would probably select nobody.`;
  return `${amount} would select ${median.winners > 1 ? 'about ' : ''}${people(median.winners)}.`;
}

export function paymentSentence({ median }: WayForecast, currency: string): string {
  if (median.winners === 0) return 'Hardly anyone would ask for so little. Raise the budget or the cap.';
  const [least, typical, most] = [median.lowestPayment, median.medianPayment, median.highestPayment].map(
    (amount) => roughMoney(amount, currency),
  );
  if (least === most) return `${median.winners === 1 ? 'They' : 'Each'} would be paid about ${least}.`;
  return `A typical payment would be ${typical}, with the lowest near ${least} and the highest near ${most}.`;
}

export interface Verdict {
  /** One for each simpler way, the flat rate first. */
  sentences: string[];
  /** A word of advice where a simpler way to choose does as well as the auction. */
  advice: string | null;
}

/** The comparison in money. `tense` is "would" for a forecast, and "would have" in hindsight. */
export function verdictOf(
  ways: Record<Way, Figures>,
  mechanism: MechanismName,
  budget: number,
  currency: string,
  tense: 'would' | 'would have',
  { seats, quotas }: Partial<StudyRules> = {},
): Verdict {
  if (ways[mechanism].attendees === 0) return { sentences: [], advice: null };
  const needOf = (way: BaselineName): number => ways[way].matchingBudget ?? Infinity;
  const [need, learn] = tense === 'would' ? ['would need', 'learn'] : ['would have needed', 'have learnt'];
  const isLimited = Boolean(seats) || quotas?.some(({ bound }) => bound === 'at-most');
  const why = isLimited ? ', within the limits on people' : ': too few would accept it';
  const names = ['flat-rate', 'lowest-bids'] as const;
  const sentences = names.map((way) =>
    needOf(way) === Infinity
      ? `${SUBJECTS[way]}${RATES[way]} could not ${learn} as much with any budget${why}.`
      : `${SUBJECTS[way]} ${need} about ${roughMoney(needOf(way), currency)} to learn as much.`,
  );
  const simplest = names.find((way) => needOf(way) <= AS_GOOD * budget);
  if (!simplest || mechanism === 'one-price') return { sentences, advice: null };
  const rank = ways[simplest].efficiency > AS_GOOD * ways[mechanism].efficiency ? 'better' : 'about as good';
  const is = tense === 'would' ? 'is' : 'would have been';
  return {
    sentences,
    advice: `${SUBJECTS[simplest]} ${is} ${rank} here, and paying everyone the same is easier to explain.`,
  };
}

/** Null where it hardly ever happens. Without a forecast, it says what is usual. */
export function singleWinnerWarning(
  forecast: WayForecast | null,
  most: number,
  currency: string,
): string | null {
  const outcome = `select just one person and pay them ${plainMoney(most, currency)}`;
  if (forecast === null) return `At lab budgets, proportional share is likely to ${outcome}.`;
  const share = forecast.singleWinnerShare;
  if (share < 0.05) return null;
  const often = share === 1 ? 'every simulated auction' : `${formatPercent(share)} of the simulated auctions`;
  return `Proportional share ${share >= 0.5 ? 'is likely to' : 'may'} ${outcome}. It did so in ${often}.`;
}

function formatMargin(margin: number): string {
  return Number.isFinite(margin) ? `±${formatNumber(margin)}` : 'No interval';
}

/** A margin in a table, starred where it rests on the prior. */
export function marginCell({ margins, restsOnPrior }: Trial, effect: number, sigma: number): string {
  const isStarred = restsOnPrior[effect] && Number.isFinite(margins[effect]);
  return `${isStarred ? '* ' : ''}${formatMargin(sigma * margins[effect])}`;
}

/** What goes under a table of margins. */
export function marginNotes(cells: readonly string[]): string[] {
  if (!cells.some((cell) => cell.startsWith('*'))) return [];
  return [
    '* This margin rests on the prior: the people who come would show little or nothing of the effect.',
  ];
}

/** The answer to the reverse question. `mayBid` counts the whole pool, of which a part may have been simulated. */
export function neededBudgetAnswer(
  needed: NeededBudget,
  mayBid: number,
): { headline: string; details: string[] } {
  const { budgets, priorShares, margin, currency, narrowestMargin, reachableMargin, bidders } = needed;
  const show = (amount: number): string => plainMoney(roundBudgetUp(amount), currency);
  const atBest = (best: number): string =>
    Number.isFinite(best)
      ? `the margin would be ${formatMargin(best)}`
      : 'there would be too few for an interval';
  const { median, high } = budgets[needed.mechanism];
  const isOnPrior = (way: keyof typeof priorShares): boolean => priorShares[way] >= NOTABLE_SHARE;
  const onPrior = (way: keyof typeof priorShares): string =>
    `in ${formatPercent(priorShares[way])} of the simulated auctions that margin rests on the prior`;
  const caution = isOnPrior(needed.mechanism)
    ? [
        `But ${onPrior(needed.mechanism)}: the people who come show little or nothing of this effect. Ask for a narrower margin.`,
      ]
    : [];
  if (median === 0) {
    return {
      headline: `The people already measured are enough for ${formatMargin(margin)}.`,
      details: caution,
    };
  }
  if (median === Infinity && narrowestMargin > margin && needed.candidates === mayBid) {
    return {
      headline: `This pool cannot reach ${formatMargin(margin)} at any price.`,
      details: [
        `Even with all ${people(mayBid)} measured, ${atBest(narrowestMargin)}. Accept a wider margin, or add people to the pool.`,
      ],
    };
  }
  if (median === Infinity) {
    return {
      headline: `No budget reaches ${formatMargin(margin)} under this plan.`,
      details: [
        `With ${people(bidders)} bidding and money no object, ${atBest(reachableMargin)}. It would take more bidders, a higher cap, fewer no-shows or a looser limit on people.`,
      ],
    };
  }
  const remark = (way: BaselineName): string => {
    if (isOnPrior(way)) return `, but ${onPrior(way)}, not on the people measured`;
    return budgets[way].median <= AS_GOOD * median ? ', so for this one effect it is as good' : '';
  };
  const simpler = (['flat-rate', 'lowest-bids'] as const).map((way) =>
    budgets[way].median === Infinity
      ? `${SUBJECTS[way]}${RATES[way]} could not do it with any budget.`
      : `${SUBJECTS[way]} would need about ${show(budgets[way].median)}${remark(way)}.`,
  );
  return {
    headline: `About ${show(median)} would reach ${formatMargin(margin)}.`,
    details: [
      `${needed.mechanism === 'clock' ? 'The descending clock' : 'One price'} would select about ${people(needed.winners)} for that, with an even chance of meeting the margin. ` +
        (high === Infinity
          ? 'That is near this pool’s limit: with unlucky bids, no budget would be enough.'
          : `To allow for unlucky bids 9 times in 10, ask for ${show(high)}.`),
      ...caution,
      simpler.join(' '),
    ],
  };
}
