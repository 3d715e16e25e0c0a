import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip,
  type ChartDataset,
  type Plugin,
  type PointStyle,
} from 'chart.js';
import type { ChartPoint, ChartSpec, Series } from '../../src-core/chart.ts';
import { formatOnAxis, scaleOptions } from './axes.ts';
import type { ChartTheme } from './palette.ts';

Chart.register(
  BarController,
  BarElement,
  CategoryScale,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip,
);

type Kind = 'line' | 'bar';
type Dataset = ChartDataset<Kind, ChartPoint[]>;

// Shapes repeat what colour says, for readers and printers without it.
const SHAPES: PointStyle[] = ['circle', 'triangle', 'rect', 'rectRot'];

function colourOf(series: Series, position: number, theme: ChartTheme): string {
  const colour = series.colour ?? (series.kind === 'guide' ? 'muted' : position);
  return colour === 'muted' ? theme.muted : theme.series[colour % theme.series.length];
}

function datasetsOf(series: Series, position: number, theme: ChartTheme): Dataset[] {
  const colour = colourOf(series, position, theme);
  const { kind, label, points } = series;
  const base = {
    label,
    data: points.map((point) => ({ ...point })),
    borderColor: colour,
    backgroundColor: colour,
  };
  const pointStyle = SHAPES[position % SHAPES.length];
  if (kind === 'bars')
    return [{ ...base, type: 'bar', borderRadius: 3, maxBarThickness: 44, pointStyle: 'rect' }];
  if (kind === 'guide')
    return [
      {
        ...base,
        borderDash: [5, 4],
        borderWidth: 1.5,
        pointRadius: 0,
        pointHitRadius: 0,
        pointStyle: 'line',
      },
    ];
  if (kind === 'points') {
    const pointRadius = points.length > 400 ? 1.5 : 3.5;
    return [{ ...base, showLine: false, pointRadius, pointStyle, backgroundColor: `${colour}b0` }];
  }
  const line = {
    ...base,
    borderWidth: 2,
    pointRadius: points.length > 20 ? 0 : 3,
    pointHitRadius: 8,
    pointStyle,
  };
  if (!points.some(({ range }) => range)) return [line];
  const edge = (side: 0 | 1): Dataset => ({
    data: points.map(({ x, y, range }) => ({ x, y: range?.[side] ?? y })),
    borderWidth: 0,
    pointRadius: 0,
    pointHitRadius: 0,
    backgroundColor: `${colour}26`,
    fill: side === 1 && '-1',
  });
  return [line, edge(0), edge(1)];
}

/** Paints the background, so that a saved PNG is not transparent, and the whiskers of points. */
function backdrop(spec: ChartSpec, theme: ChartTheme): Plugin<Kind> {
  return {
    id: 'backdrop',
    beforeDraw({ ctx, width, height }) {
      ctx.save();
      ctx.fillStyle = theme.background;
      ctx.fillRect(0, 0, width + 1, height + 1);
      ctx.restore();
    },
    beforeDatasetsDraw({ ctx, scales }) {
      ctx.save();
      ctx.lineWidth = 2;
      spec.series.forEach((series, position) => {
        if (series.kind !== 'points') return;
        ctx.strokeStyle = colourOf(series, position, theme);
        ctx.beginPath();
        for (const { y, range } of series.points) {
          if (!range) continue;
          ctx.moveTo(scales.x.getPixelForValue(range[0]), scales.y.getPixelForValue(y));
          ctx.lineTo(scales.x.getPixelForValue(range[1]), scales.y.getPixelForValue(y));
        }
        ctx.stroke();
      });
      ctx.restore();
    },
  };
}

function describePoint(spec: ChartSpec, series: string, { x, y, label }: ChartPoint): string {
  return `${label ?? series}: ${formatOnAxis(spec.x, x)}, ${formatOnAxis(spec.y, y)}`;
}

/** With `fixedPixelRatio`, the chart keeps the canvas's size and is drawn that sharply: for print and PNG. */
export function drawChart(
  canvas: HTMLCanvasElement,
  spec: ChartSpec,
  theme: ChartTheme,
  fixedPixelRatio?: number,
): Chart<Kind, ChartPoint[]> {
  Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
  const xs = spec.series.flatMap(({ kind, points }) =>
    points.flatMap(({ x, range }) => (kind === 'points' && range) || x),
  );
  const ys = spec.series.flatMap(({ points }) => points.map(({ y }) => y));
  return new Chart<Kind, ChartPoint[]>(canvas, {
    type: 'line',
    data: { datasets: spec.series.flatMap((series, position) => datasetsOf(series, position, theme)) },
    plugins: [backdrop(spec, theme)],
    options: {
      animation: false,
      // Points are already numbers, and on a category axis they are positions.
      parsing: false,
      responsive: fixedPixelRatio === undefined,
      maintainAspectRatio: false,
      devicePixelRatio: fixedPixelRatio,
      scales: { x: scaleOptions(spec.x, 'x', xs, theme), y: scaleOptions(spec.y, 'y', ys, theme) },
      plugins: {
        legend: {
          display: spec.series.length > 1,
          position: 'bottom',
          onClick: () => {},
          labels: {
            color: theme.text,
            usePointStyle: true,
            boxHeight: 7,
            filter: ({ text }) => Boolean(text),
          },
        },
        tooltip: {
          filter: ({ dataset }) => Boolean(dataset.label),
          callbacks: {
            title: () => '',
            label: ({ dataset, raw }) => describePoint(spec, dataset.label ?? '', raw as ChartPoint),
          },
        },
      },
    },
  });
}

/** Rows of categories need room to be read. */
export function chartHeight(spec: ChartSpec, least: number): number {
  return Math.max(least, 80 + 22 * (spec.y.categories?.length ?? 0));
}
