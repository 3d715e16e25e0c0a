import { analysisCharts } from '../../src-core/analysis/charts.ts';
import { changesSentence, leftOutSentence, retentionSentence } from '../../src-core/analysis/notes.ts';
import { describeReferences, summariseAnalysis } from '../../src-core/analysis/sentences.ts';
import { coefficientText, fitFigures } from '../../src-core/analysis/tables.ts';
import { formatDate } from '../../src-core/wording.ts';
import { html, type Content, type Markup } from '../documents/html.ts';
import { facts, figure, table } from '../documents/parts.ts';
import { bullets, figurePairs } from './layout.ts';
import type { ReportedAnalysis, Study } from './study.ts';

export function posteriorSections({ analyses, refusals }: Study): Content {
  return [
    analyses.map(posteriorSection),
    refusals.map(
      ({ outcome, reason }) =>
        html`<h2>Results: ${outcome}</h2>
          <p>${reason}</p>`,
    ),
  ];
}

function posteriorSection(view: ReportedAnalysis): Markup {
  const { analysis, saved, retention } = view;
  const { header, rows } = coefficientText(analysis);
  const { coefficients, checks } = analysisCharts(analysis);
  const cautions = [
    changesSentence(saved?.changes ?? []),
    leftOutSentence(view),
    ...analysis.findings.map(({ message }) => message),
  ].filter(Boolean);
  const waves = retention.map(
    (wave) =>
      `${retentionSentence(wave)} Information planned: ${wave.plannedInformation.toFixed(2)}; left: ${wave.remainingInformation.toFixed(2)}.`,
  );
  return html`<h2>Results: ${analysis.outcome}</h2>
    <p class="introduction">
      <strong>${summariseAnalysis(analysis)}</strong>
      ${saved && `From the analysis “${saved.name}”, saved on ${formatDate(saved.savedAt)}.`}
    </p>
    ${facts(fitFigures(analysis).map(({ label, value, meaning }) => [label, html`<span class="figure">${value}</span> <span class="small">${meaning}</span>`]))}
    <h3>Coefficients</h3>
    <p class="introduction">In each covariate’s own units. ${describeReferences(analysis)}</p>
    <div class="${rows.length <= 15 ? 'whole' : ''}">
      ${table(
        header.map((label, at) => ({ label, numeric: at > 0 })),
        rows,
      )}
    </div>
    <h3>Cautions</h3>
    ${bullets(cautions) || html`<p>The checks found no constant or collinear covariate, no unmeasured level, and no influential person or outlier.</p>`}
    <h3>In words</h3>
    ${bullets(analysis.coefficients.map(({ sentence }) => sentence))}
    ${
      waves.length > 0 &&
      html`<h3>Planned against measured</h3>
        ${waves.map((text) => html`<p>${text}</p>`)}`
    }
    ${coefficients.map(figure)} ${figurePairs(checks)}`;
}
