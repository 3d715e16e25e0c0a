/** A chart as plain data, so that a screen and a PDF draw the same one. */
export interface ChartSpec {
  title: string;
  /** One sentence on how to read it; also the canvas's text alternative. */
  description: string;
  x: Axis;
  y: Axis;
  series: Series[];
}

export interface Axis {
  label: string;
  /** Names for the positions 0, 1, 2, …; on the y axis they run downward. */
  categories?: string[];
  /** Values are minor units of this currency. */
  currency?: string;
  /** Values are shares from 0 to 1. */
  percent?: boolean;
  logarithmic?: boolean;
  fromZero?: boolean;
}

export interface Series {
  /** A `guide` is a dashed reference line, such as y = x. Bars rise from the x axis's categories. */
  kind: 'points' | 'line' | 'bars' | 'guide';
  label: string;
  /** An index into the chart palette, or grey. Defaults to the series' own position. */
  colour?: number | 'muted';
  points: ChartPoint[];
}

export interface ChartPoint {
  x: number;
  y: number;
  /** Names the point in its tooltip and in the table beside the chart. */
  label?: string;
  /** For a line, a band in y around it. For points, a whisker along x. */
  range?: [number, number];
}
