import type { ChartSpec } from '../../chart.ts';
import { formatNumber } from '../../wording.ts';
import type { Winner } from '../types.ts';
import type { CovariateBalance } from './balance.ts';

export function bidPaymentChart(winners: readonly Winner[], currency: string): ChartSpec {
  const highest = winners.reduce<number>((most, { bid }) => Math.max(most, bid), 0);
  return {
    title: 'Bid against payment',
    description: 'Each dot is a selected person. Nobody is under the dashed line, where payment equals bid.',
    x: { label: 'Bid', currency, fromZero: true },
    y: { label: 'Payment', currency, fromZero: true },
    series: [
      {
        kind: 'points',
        label: 'Selected',
        points: winners.map(({ id, bid, payment }) => ({ x: bid, y: payment, label: id })),
      },
      { kind: 'guide', label: 'Payment equals bid', points: [0, highest].map((x) => ({ x, y: x })) },
    ],
  };
}

export function balanceChart({ covariate, means, groups }: CovariateBalance): ChartSpec {
  return {
    title: covariate,
    description: means
      ? `Mean ${formatNumber(means.selected)} among the selected, ${formatNumber(means.pool)} in the pool.`
      : 'Share of the selected, and of the pool, in each group.',
    x: { label: covariate, categories: groups.map(({ label }) => label) },
    y: { label: 'Share', percent: true, fromZero: true },
    series: [
      { kind: 'bars', label: 'Pool', colour: 'muted', points: groups.map(({ pool }, x) => ({ x, y: pool })) },
      { kind: 'bars', label: 'Selected', colour: 0, points: groups.map(({ selected: y }, x) => ({ x, y })) },
    ],
  };
}
