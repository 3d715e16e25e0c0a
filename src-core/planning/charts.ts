import type { Axis, ChartSpec, Series } from '../chart.ts';
import { efficiencyYardstick } from './sentences.ts';
import type { Forecast, Spread, Trial, Way, WayForecast } from './types.ts';
import { WAY_LABELS, WAYS } from './ways.ts';

type Reading = (way: WayForecast) => Spread | null;

function across(figure: (trial: Trial) => number): (way: WayForecast) => Spread {
  return ({ median, low, high }) => ({ median: figure(median), low: figure(low), high: figure(high) });
}

function againstBudget(
  { budgets, currency, mechanism, chosenRuns }: Forecast,
  heading: Pick<ChartSpec, 'title' | 'description'>,
  y: Axis,
  read: Reading,
): ChartSpec {
  // A band from the first few runs would be too narrow, so a way that is still behind has none.
  const hasBand = (way: Way): boolean => way === mechanism || chosenRuns === undefined;
  const series = WAYS.map((way, colour): Series => ({
    kind: 'line',
    label: WAY_LABELS[way],
    colour,
    points: budgets.flatMap((at) => {
      const spread = read(at.ways[way]);
      if (!spread) return [];
      return { x: at.budget, y: spread.median, ...(hasBand(way) && { range: [spread.low, spread.high] }) };
    }),
  }));
  const drawn = series.filter(({ points }) => points.length > 0);
  return { ...heading, x: { label: 'Budget', currency, fromZero: true }, y, series: drawn };
}

function paymentChart(forecast: Forecast): ChartSpec {
  const medians = forecast.budgets.flatMap((at) => WAYS.map((way) => at.ways[way].median));
  const typical = forecast.budgets[0].ways['flat-rate'].median.medianPayment;
  // One person paid a whole budget would flatten every other line.
  const logarithmic = typical > 0 && medians.some(({ highestPayment }) => highestPayment > 10 * typical);
  return againstBudget(
    forecast,
    {
      title: 'Spread of payments',
      description: 'The line is the typical payment. The band runs from the lowest to the highest.',
    },
    { label: 'Payment', currency: forecast.currency, fromZero: true, logarithmic },
    ({ median: { winners, medianPayment, lowestPayment, highestPayment } }) =>
      winners === 0 ? null : { median: medianPayment, low: lowestPayment, high: highestPayment },
  );
}

export function budgetCharts(forecast: Forecast): ChartSpec[] {
  const band = 'Bands hold 8 simulated auctions in 10.';
  return [
    againstBudget(
      forecast,
      { title: 'People selected', description: `More people is not always more learnt. ${band}` },
      { label: 'People', fromZero: true },
      across(({ winners }) => winners),
    ),
    againstBudget(
      forecast,
      {
        title: 'Efficiency',
        description: `Precision for the money. ${efficiencyYardstick(forecast.isFollowUp)} ${band}`,
      },
      { label: 'Efficiency', percent: true, fromZero: true },
      across(({ efficiency }) => efficiency),
    ),
    againstBudget(
      forecast,
      { title: 'Money spent', description: `Paid to those who come, with any fees. ${band}` },
      { label: 'Spent', currency: forecast.currency, fromZero: true },
      across(({ totalCost }) => totalCost),
    ),
    paymentChart(forecast),
  ];
}

/** A handful of people give an interval so wide that it would flatten the rest of the chart. */
const WIDEST_DRAWN = 4;

export function marginChart(
  forecast: Forecast,
  effect: number,
  sigma: number,
  target: number | null,
): ChartSpec {
  const read = across(({ margins }) => sigma * margins[effect]);
  const clockMargins = forecast.budgets.map(({ ways }) => read(ways.clock).median).filter(Number.isFinite);
  const limit = WIDEST_DRAWN * (clockMargins[Math.floor(clockMargins.length / 2)] ?? 0);
  const chart = againstBudget(
    forecast,
    {
      title: `Margin of error: ${forecast.effects[effect].label}`,
      description:
        'Half the width of the 95% interval; lower is better. A way is left out where it selects too few.',
    },
    { label: 'Margin (±)', fromZero: true },
    (way) => {
      const spread = read(way);
      return spread.median <= limit ? { ...spread, high: Math.min(spread.high, limit) } : null;
    },
  );
  if (target === null || target > limit) return chart;
  const ends = [0, Math.max(...forecast.budgets.map(({ budget }) => budget))];
  const guide: Series = { kind: 'guide', label: 'Wanted', points: ends.map((x) => ({ x, y: target })) };
  return { ...chart, series: [...chart.series, guide] };
}
