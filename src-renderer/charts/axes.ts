import type { ChartOptions } from 'chart.js';
import type { Axis } from '../../src-core/chart.ts';
import { currencySymbol, formatMoney, money, toMajorUnits } from '../../src-core/money.ts';
import { formatNumber, formatPercent } from '../../src-core/wording.ts';
import type { ChartTheme } from './palette.ts';

type ScaleOptions = NonNullable<ChartOptions<'line'>['scales']>[string];

const LONGEST_TICK = 28;

/** A value in full, for tooltips and tables. */
export function formatOnAxis(axis: Axis, value: number): string {
  if (axis.categories) return axis.categories[Math.round(value)] ?? '';
  if (axis.currency) return formatMoney(money(Math.round(Math.abs(value))), axis.currency);
  return axis.percent ? formatPercent(value) : formatNumber(value, 4);
}

function tickText(axis: Axis, value: number): string {
  if (axis.currency) {
    const symbol = currencySymbol(axis.currency).replace(/^[A-Z]{3}$/, '$& ');
    return symbol + formatNumber(toMajorUnits(value, axis.currency), 6);
  }
  const text = axis.categories || axis.percent ? formatOnAxis(axis, value) : formatNumber(value, 6);
  // The end stays, since it is what tells one level of a category from the next.
  return text.length > LONGEST_TICK ? `${text.slice(0, 10)}…${text.slice(11 - LONGEST_TICK)}` : text;
}

/** `values` are all that must be in view, ends of whiskers included. */
export function scaleOptions(
  axis: Axis,
  direction: 'x' | 'y',
  values: number[],
  theme: ChartTheme,
): ScaleOptions {
  const shared = {
    title: { display: axis.label !== '', text: axis.label, color: theme.text },
    grid: { color: theme.grid, display: !axis.categories },
    border: { color: theme.grid },
  };
  const ticks = { color: theme.text, callback: (value: string | number) => tickText(axis, Number(value)) };
  if (axis.categories) {
    return {
      ...shared,
      type: 'category',
      labels: axis.categories.map((_, position) => String(position)),
      offset: true,
      ticks: { ...ticks, autoSkip: direction === 'x' && axis.categories.length > 16 },
    };
  }
  const spaced = { ...ticks, maxTicksLimit: 7, maxRotation: 0 };
  if (axis.logarithmic) return { ...shared, type: 'logarithmic', ticks: spaced };
  return {
    ...shared,
    type: 'linear',
    beginAtZero: axis.fromZero,
    suggestedMin: values.reduce((least, value) => Math.min(least, value), Infinity),
    suggestedMax: values.reduce((most, value) => Math.max(most, value), -Infinity),
    ticks: spaced,
  };
}
