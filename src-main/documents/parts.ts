import type { ChartSpec } from '../../src-core/chart.ts';
import type { Project } from '../../src-core/projects/types.ts';
import { html, type Content, type Markup } from './html.ts';

export function letterhead(project: Pick<Project, 'institution' | 'name'>, heading: string): Markup {
  const study = [project.institution, project.name].filter(Boolean).join(' · ');
  return html`<header class="letterhead">
    <p>${study}</p>
    <h1>${heading}</h1>
  </header>`;
}

/** Labelled facts. Those with no value are left out. */
export function facts(entries: readonly [label: string, value: Content][]): Markup {
  const shown = entries.filter(([, value]) => value !== null && value !== false && value !== '');
  return html`<dl class="facts">
    ${shown.map(
      ([label, value]) =>
        html`<dt>${label}</dt>
          <dd>${value}</dd>`,
    )}
  </dl>`;
}

export interface PrintColumn {
  label: string;
  numeric?: boolean;
  /** For codes and dates. A number is never broken across lines either. */
  unbroken?: boolean;
}

/** Its header repeats on each page, and no row is cut. `total` is printed once, at the end. */
export function table(
  columns: readonly PrintColumn[],
  rows: readonly Content[][],
  total?: Content[],
): Markup {
  const alignment = columns.map(({ numeric, unbroken }) =>
    numeric ? 'numeric unbroken' : unbroken ? 'unbroken' : '',
  );
  const cells = (row: Content[]): Markup[] =>
    row.map((cell, at) => html`<td class="${alignment[at]}">${cell}</td>`);
  return html`<table>
    <thead>
      <tr>
        ${columns.map(({ label }, at) => html`<th class="${alignment[at]}">${label}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (row) =>
          html`<tr>
            ${cells(row)}
          </tr>`,
      )}
      ${
        total
          ? html`<tr class="total">
              ${cells(total)}
            </tr>`
          : null
      }
    </tbody>
  </table>`;
}

/** The print page draws the chart that a canvas carries. */
export function figure(chart: ChartSpec): Markup {
  return html`<figure>
    <figcaption><strong>${chart.title}.</strong> ${chart.description}</figcaption>
    <canvas data-chart="${JSON.stringify(chart)}"></canvas>
  </figure>`;
}

export function signatures(roles: readonly string[]): Markup {
  return html`<div class="signatures">
    ${roles.map((role) => html`<p><span>${role}</span><span>Date</span></p>`)}
  </div>`;
}
