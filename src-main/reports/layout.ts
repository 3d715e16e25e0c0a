import type { ChartSpec } from '../../src-core/chart.ts';
import { html, type Content, type Markup } from '../documents/html.ts';
import { figure } from '../documents/parts.ts';
import type { Wave } from './study.ts';

/** A heading, then a part for each wave that has one, under its title where the study has several. */
export function perWave(
  heading: string,
  waves: readonly Wave[],
  part: (wave: Wave) => Content,
  introduction: Content = null,
): Content {
  const parts = waves.flatMap((wave) => {
    const content = part(wave);
    return content === null
      ? []
      : [html`${waves.length > 1 && html`<h3>${wave.auction.title}</h3>`}${content}`];
  });
  return (
    parts.length > 0 &&
    html`<h2>${heading}</h2>
      ${introduction && html`<p class="introduction">${introduction}</p>`}${parts}`
  );
}

export function figurePairs(charts: readonly ChartSpec[]): Markup[] {
  return Array.from(
    { length: Math.ceil(charts.length / 2) },
    (_, row) => html`<div class="pair">${charts.slice(2 * row, 2 * row + 2).map(figure)}</div>`,
  );
}

export function bullets(items: readonly string[]): Content {
  return (
    items.length > 0 &&
    html`<ul>
      ${items.map((item) => html`<li>${item}</li>`)}
    </ul>`
  );
}
