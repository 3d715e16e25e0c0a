// What a forecast says of the study's rules: the minima, the standby list and equal pay.
import { groupClause } from '../auctions/quotas/quota.ts';
import type { MechanismName } from '../auctions/types.ts';
import { formatCount, formatPercent, people } from '../wording.ts';
import { roughMoney } from './sentences.ts';
import type { BudgetForecast, Figures, Forecast, Way } from './types.ts';

/** A minimum that is missed in this share of the runs is worth a warning. */
const RISKY_SHARE = 0.1;
/** Medians of a few dozen runs differ by this much from luck alone. */
const SAME_PRECISION = 0.02;

export interface MinimumChance {
  sentence: string;
  isRisky: boolean;
}

export function minimumChances({ rules, mechanism }: Forecast, at: BudgetForecast): MinimumChance[] {
  const { misses } = at.ways[mechanism];
  const often = (share: number): string => {
    if (share === 0 || share === 1) return share === 0 ? 'none' : 'all';
    return formatPercent(Math.min(0.99, Math.max(0.01, share)));
  };
  return rules.quotas.flatMap((quota, index) => {
    if (quota.bound !== 'at-least') return [];
    const { selected, attending } = misses[index];
    const later = attending > selected ? `, and in ${often(attending)} once no-shows are counted` : '';
    const rate =
      selected === 0 && !later
        ? 'met in all of the simulated auctions.'
        : `missed in ${often(selected)} of the simulated auctions${later}.`;
    const blamesList = selected >= RISKY_SHARE && mechanism === 'clock' && rules.standby !== null;
    const hint = blamesList ? ' A standby list raises the price of a scarce group, so try without one.' : '';
    return {
      sentence: `The minimum of ${people(quota.count)} ${groupClause(quota)} was ${rate}${hint}`,
      isRisky: Math.max(selected, attending) >= RISKY_SHARE,
    };
  });
}

/** Null without a standby list. */
export function standbySentence({ standby, replaced }: Figures): string | null {
  if (standby === 0) return null;
  const called = replaced > 0 ? `, and about ${formatCount(replaced)} of them would step in` : '';
  return `About ${formatCount(standby)} more would be on standby${called}.`;
}

/** What paying everyone the same costs on this roster, in precision. Null where either way selects nobody. */
export function equalPaySentence(
  ways: Record<Way, Figures>,
  mechanism: MechanismName,
  currency: string,
  tense: 'would' | 'would have',
): string | null {
  const [equal, clock] = [ways['one-price'], ways.clock];
  if (equal.winners === 0 || clock.efficiency === 0) return null;
  const loss = 1 - equal.efficiency / clock.efficiency;
  const isPast = tense === 'would have';
  const [cost, gain] = isPast
    ? mechanism === 'one-price'
      ? ['cost', 'gained']
      : ['would have cost', 'would have gained']
    : ['would cost', 'would gain'];
  const size = `${formatPercent(Math.abs(loss))} in precision`;
  const effect =
    Math.abs(loss) < SAME_PRECISION
      ? `${cost} next to nothing in precision`
      : `${loss > 0 ? cost : gain} ${size}`;
  // Precision ignores the quotas, so on its own it would flatter a price that a needed group turns down.
  const fewer = equal.shortOfMinima - clock.shortOfMinima;
  const minima =
    fewer > 0 ? ` It ${isPast ? 'comes' : 'would come'} ${people(fewer)} further short of the minima.` : '';
  return `Paying everyone the same, about ${roughMoney(equal.medianPayment, currency)}, ${effect} on this roster, against paying by what each adds.${minima}`;
}
