import { changesSentence } from '../../src-core/analysis/notes.ts';
import { isClear, judged, summariseAnalysis } from '../../src-core/analysis/sentences.ts';
import type { Coefficient } from '../../src-core/analysis/types.ts';
import type { CovariateBalance } from '../../src-core/auctions/results/balance.ts';
import { awardHeadline } from '../../src-core/auctions/results/sentences.ts';
import { formatMoney, sumMoney } from '../../src-core/money.ts';
import { lapsedOfAward } from '../../src-core/payments/accounts.ts';
import { balanceFacts } from '../../src-core/payments/balances.ts';
import {
  formatCount,
  formatDate,
  formatList,
  formatNumber,
  formatPercent,
  people,
  plural,
} from '../../src-core/wording.ts';
import { html, type Content, type Markup } from '../documents/html.ts';
import { letterhead, table } from '../documents/parts.ts';
import { now } from '../sql/connection.ts';
import { bullets } from './layout.ts';
import { calledSentence } from './rule-sections.ts';
import type { ReportedAnalysis, Study, Wave } from './study.ts';

// What one page has room for. The sections that follow hold the rest.
const MOST_WAVES = 3;
const MOST_COVARIATES = 6;
const MOST_ANALYSES = 3;
const ROOM_FOR_FINDINGS = 1300;

export function summaryPage(study: Study): Markup {
  const { project, waves } = study;
  const details = [
    project.investigator && `Investigator: ${project.investigator}`,
    project.ethicsNumber && `Ethics number: ${project.ethicsNumber}`,
    project.fundCode && `Fund code: ${project.fundCode}`,
    `Written on ${formatDate(now())}`,
  ];
  return html`<section class="summary">
    ${letterhead(project, 'Study report')}
    <p class="small">${details.filter(Boolean).join(' · ')}</p>
    <h2>Who was selected</h2>
    ${waves.length === 0 ? html`<p>No auction has been awarded in this project.</p>` : [selection(study), cost(study)]}
    <h2>What was learned</h2>
    ${learned(study)}
  </section>`;
}

function selection({ waves, project: { currency } }: Study): Content {
  const headline = ({ award, budget }: Wave): string =>
    awardHeadline(award.winners.length, award.totalPayment, budget, currency);
  if (waves.length > 1) {
    const places = waves.flatMap(({ accounts }) => accounts.map(({ code }) => code));
    const codes = new Set<string>();
    const repeated = new Set<string>();
    for (const code of places) (codes.has(code) ? repeated : codes).add(code);
    const overlap = `${people(repeated.size)} ${repeated.size === 1 ? 'was' : 'were'} selected more than once, so the auctions add up to ${formatCount(places.length)}.`;
    const others =
      waves.length > MOST_WAVES ? [`And ${plural(waves.length - MOST_WAVES, 'later auction')}.`] : [];
    return html`<p class="lead">
        ${plural(codes.size, 'person', 'people')} selected in ${waves.length} auctions.
      </p>
      ${bullets([...waves.slice(0, MOST_WAVES).map((wave) => [`${wave.auction.title}:`, headline(wave), ...ruleNotes(wave, currency)].join(' ')), ...others])}
      ${repeated.size > 0 && html`<p>${overlap}</p>`}`;
  }
  const { balance } = waves[0].award;
  const notes = ruleNotes(waves[0], currency);
  const columns = [
    { label: 'Covariate' },
    { label: 'Selected', numeric: true },
    { label: 'Pool', numeric: true },
  ];
  return html`<p class="lead">${headline(waves[0])}</p>
    ${notes.length > 0 && html`<p>${notes.join(' ')}</p>`}
    ${balance.length > 0 && table(columns, balance.slice(0, MOST_COVARIATES).map(balanceRow))}`;
}

function ruleNotes(wave: Wave, currency: string): string[] {
  const missed = wave.award.missedQuotas.length;
  return [
    calledSentence(wave, currency),
    missed > 0 && `${plural(missed, 'minimum was', 'minima were')} missed.`,
  ].filter((note) => note !== false);
}

function balanceRow({ covariate, means, groups }: CovariateBalance): string[] {
  if (means) return [`${covariate}, mean`, formatNumber(means.selected), formatNumber(means.pool)];
  const commonest = groups.reduce((most, group) => (group.pool > most.pool ? group : most));
  return [
    `${covariate}: ${commonest.label}`,
    formatPercent(commonest.selected),
    formatPercent(commonest.pool),
  ];
}

function cost({ waves, balances, voided, project: { currency } }: Study): Markup {
  const paid = new Set(
    waves.flatMap(({ accounts }) => accounts.filter((account) => account.paid > 0).map(({ code }) => code)),
  );
  const lapsed = sumMoney(waves.flatMap(({ accounts }) => accounts.map(lapsedOfAward)));
  return html`<h2>What it cost</h2>
    <div class="tiles">
      ${balanceFacts(balances, currency).map(([label, value]) => html`<p>${label} <strong>${value}</strong></p>`)}
    </div>
    <p>
      ${people(paid.size)} ${paid.size === 1 ? 'has' : 'have'} been paid.
      ${lapsed > 0 && `Of the awards, ${formatMoney(lapsed, currency)} has lapsed, as it does when someone does not come or is paid less.`}
      ${voided.length > 0 && `The award of ${formatList(voided)} was voided before any of it was paid, and is left out of this report.`}
    </p>`;
}

function learned({ analyses, refusals }: Study): Content {
  const shown = analyses.slice(0, MOST_ANALYSES);
  const more = analyses.length - shown.length;
  if (shown.length === 0) {
    return html`<p>
      ${refusals.length > 0 ? 'The outcomes cannot be analysed yet, for the reasons given further on.' : 'No outcome is analysed in this report.'}
    </p>`;
  }
  return html`${shown.map((analysis) => finding(analysis, ROOM_FOR_FINDINGS / shown.length))}
    <p class="small">
      Each comparison is between people alike in the other covariates, and shows an association, not a cause.
      The full results follow${more > 0 && `, with ${plural(more, 'more analysis', 'more analyses')}`}.
    </p>`;
}

/** The headline, then as many of the clearest coefficients as `room` characters allow. */
function finding({ analysis, saved }: ReportedAnalysis, room: number): Markup {
  const headline = summariseAnalysis(analysis);
  const cautions = [
    changesSentence(saved?.changes ?? []),
    analysis.findings.length > 0 &&
      `See the ${plural(analysis.findings.length, 'caution')} with its results.`,
  ]
    .filter(Boolean)
    .join(' ');
  let left = room - headline.length - cautions.length;
  const strength = (slope: Coefficient): number => Math.abs(judged(slope).estimate / judged(slope).sd);
  const sentences = analysis.coefficients
    .slice(1)
    .filter(isClear)
    .sort((a, b) => strength(b) - strength(a))
    .map(({ sentence }) => sentence)
    .filter((sentence) => (left -= sentence.length) >= 0);
  return html`<p><strong>${headline}</strong> ${cautions}</p>
    ${bullets(sentences)}`;
}
