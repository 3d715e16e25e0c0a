export interface ChartTheme {
  text: string;
  grid: string;
  background: string;
  muted: string;
  /** The accent, then hues from Okabe and Ito's set, which colour-blind readers can tell apart. */
  series: string[];
}

export const LIGHT: ChartTheme = {
  text: '#55625f',
  grid: '#e7ebea',
  background: '#ffffff',
  muted: '#a2adaa',
  series: ['#0f766e', '#d55e00', '#56b4e9', '#cc79a7', '#e69f00', '#0072b2'],
};

export const DARK: ChartTheme = {
  text: '#a3b1ae',
  grid: '#2a3432',
  background: '#1a2120',
  muted: '#6b7a77',
  series: ['#4fd1bd', '#f08a3c', '#6f9bff', '#e59cc4', '#f0e442', '#b9e0f7'],
};
