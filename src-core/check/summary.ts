// Each covariate at a glance: its range or levels, and the bars of a small chart.
import type { CovariateColumn } from '../design/model.ts';
import { formatCount, formatList } from '../wording.ts';
import { levelCounts, quantile, rangeText, Spread } from './spread.ts';
import type { CovariateSummary } from './types.ts';

const MOST_BARS = 16;
const LEVELS_NAMED = 4;

type Shape = Pick<CovariateSummary, 'description' | 'bars'>;

export function summarise({ name, type, values }: CovariateColumn): CovariateSummary {
  const present = values.filter((value) => value !== null).length;
  const shape: Shape =
    present === 0
      ? { description: 'No values yet', bars: [] }
      : type === 'number'
        ? histogram(new Spread(values))
        : levelBars(levelCounts(values));
  return { name, present, missing: values.length - present, ...shape };
}

function histogram({ low, high, sorted }: Spread): Shape {
  // Whole numbers get bins of whole width, or some bins would hold more of them than others.
  const isWhole = sorted.every(Number.isInteger);
  const width = isWhole ? Math.ceil((high - low + 1) / MOST_BARS) : (high - low) / MOST_BARS || 1;
  const length = Math.min(MOST_BARS, Math.floor((high - low) / width) + 1) || 1;
  const bars = Array.from({ length }, (_, at) => ({
    label: rangeText(low + at * width, Math.min(high, low + (at + 1) * width - Number(isWhole))),
    count: 0,
  }));
  for (const value of sorted) bars[Math.min(length - 1, Math.floor((value - low) / width) || 0)].count++;
  const [lower, upper] = [sorted[(sorted.length - 1) >> 1], quantile(sorted, 0.5)];
  const median = lower / 2 + upper / 2;
  const description =
    low === high
      ? `${rangeText(low, high)} for everyone`
      : `${rangeText(low, high)}, median ${rangeText(median, median)}`;
  return { description, bars };
}

function levelBars(counts: readonly [string, number][]): Shape {
  return {
    description: formatList(
      counts.map(([level, count]) => `${level} (${formatCount(count)})`),
      LEVELS_NAMED,
    ),
    bars: counts.slice(0, MOST_BARS).map(([label, count]) => ({ label, count })),
  };
}
