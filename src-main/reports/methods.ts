import manifest from '../../package.json' with { type: 'json' };
import { ASSUMPTIONS } from '../../src-core/analysis/notes.ts';
import { formatLevel } from '../../src-core/analysis/sentences.ts';
import type { Analysis } from '../../src-core/analysis/types.ts';
import { hadChoice } from '../../src-core/auctions/results/sentences.ts';
import type { MechanismName } from '../../src-core/auctions/types.ts';
import { formatMoney, type Money } from '../../src-core/money.ts';
import type { Attendance } from '../../src-core/payments/places.ts';
import { formatCount, formatDate, formatList, formatNumber, people, plural } from '../../src-core/wording.ts';
import { html, type Content } from '../documents/html.ts';
import { bullets } from './layout.ts';
import { calledSentence, rulesMethod } from './rule-sections.ts';
import type { ReportedAnalysis, Study, Wave } from './study.ts';

const AUCTION_ASSUMPTIONS = [
  'Within one auction, no bid does better than a participant’s true cost. That does not guard against a falsely reported covariate, bidders who collude, or a bid shaded in the hope of a later auction.',
];

const HOREL =
  'Horel, T., Ioannidis, S., & Muthukrishnan, S. (2014). Budget feasible mechanisms for experimental design. In LATIN 2014: Theoretical Informatics. Springer. arXiv:1302.5724.';
const MILGROM =
  'Milgrom, P., & Segal, I. (2020). Clock auctions and radio spectrum reallocation. Journal of Political Economy, 128(1), 1–31.';

const MECHANISM_WORDS: Record<MechanismName, { name: (wave: Wave) => string; references: string[] }> = {
  clock: {
    name: () =>
      'CohortBid’s descending clock, a deferred-acceptance auction of the kind studied by Milgrom and Segal (2020)',
    references: [MILGROM],
  },
  'one-price': {
    name: () =>
      'CohortBid’s one-price rule, under which the highest bids were rejected, the lowest rejected bid set a uniform payment, and the most informative of the remaining bidders were selected',
    references: [],
  },
  'proportional-share': {
    name: ({ auction }) =>
      `the proportional-share mechanism of that paper, with the constant of its ${auction.constant} version`,
    references: [],
  },
};

export function assumptionsSection({ waves, analyses }: Study): Content {
  const assumptions = [
    ...(waves.length > 0 ? AUCTION_ASSUMPTIONS : []),
    ...(analyses.length > 0 ? ASSUMPTIONS : []),
  ];
  return (
    assumptions.length > 0 &&
    html`<h2>Assumptions</h2>
      ${bullets(assumptions)}`
  );
}

export function methodsSection({ waves, analyses, project }: Study): Content {
  const recruitment = [
    waves.length > 0 &&
      'Participants were recruited by sealed-bid auction, with the aim of maximising Bayesian D-optimality within a fixed budget (Horel, Ioannidis, & Muthukrishnan, 2014). Each person stated the least that they would accept, and each person selected was offered the highest bid with which they would still have been selected, so that bidding one’s true cost was a dominant strategy.',
    ...waves.map((wave) => waveMethod(wave, waves.length > 1, project.currency)),
  ];
  const modelling = [
    ...analysisMethods(analyses),
    analyses.length > 0 &&
      'Numeric covariates were standardised over the pool for fitting, and coefficients are reported in their original units.',
    waves.length > 0 &&
      analyses.length > 0 &&
      'The estimates assume that bids do not predict the outcome beyond the covariates.',
    `The calculations were made with CohortBid ${manifest.version}.`,
  ];
  const references = new Set(
    waves.flatMap(({ auction }) => [HOREL, ...MECHANISM_WORDS[auction.mechanism].references]),
  );
  const paragraphs = [recruitment, modelling].map((sentences) => sentences.filter(Boolean).join(' '));
  return html`<section class="whole">
    <h2>Methods, for a paper</h2>
    ${paragraphs.map((paragraph) => paragraph && html`<p>${paragraph}</p>`)}
    ${references.size > 0 && html`<h3>References</h3>`}
    ${[...references].map((reference) => html`<p class="reference">${reference}</p>`)}
  </section>`;
}

function waveMethod(wave: Wave, isOneOfSeveral: boolean, currency: string): string {
  const { auction, award, budget } = wave;
  const amount = (value: Money): string => formatMoney(value, currency);
  const limits = [
    `a budget of ${amount(budget)}`,
    auction.floor ? `a floor of ${amount(auction.floor)}` : '',
    auction.cap === null ? '' : `a cap of ${amount(auction.cap)}`,
  ];
  const covariates = award.balance.map(({ covariate }) => covariate);
  return [
    `${isOneOfSeveral ? `Auction ${auction.number}` : 'The auction'} used ${MECHANISM_WORDS[auction.mechanism].name(wave)}, with ${formatList(limits.filter(Boolean))}.`,
    auction.followUp &&
      'It counted as prior information the people selected earlier who had taken part or were still expected to.',
    covariates.length > 0 &&
      `The design covariates were ${formatList(covariates)} (ridge ${formatNumber(award.ridge)}).`,
    ...rulesMethod(wave, currency),
    `Of ${plural(award.eligible, 'eligible bidder')}, it selected ${award.winners.length} and awarded ${amount(award.totalPayment)}.`,
    award.winners.length > 0 &&
      hadChoice(award) &&
      `Its D-efficiency was at least ${Math.floor(award.efficiency * 100)}% of the best design affordable at the bids${award.certifiedBudget < budget ? ' with the money committed' : ''}${auction.quotas.length > 0 ? ' and without quotas' : ''}${auction.followUp ? '; the earlier waves count in both designs, so this figure runs higher than a first wave’s' : ''}.`,
    calledSentence(wave, currency),
    absences(wave),
  ]
    .filter(Boolean)
    .join(' ');
}

function absences({ accounts, award }: Wave): string {
  const count = (wanted: Attendance, verb: string): string[] => {
    const number = accounts.filter(({ attendance }) => attendance === wanted).length;
    return number > 0 ? [`${formatCount(number)} ${verb}`] : [];
  };
  const counts = [...count('no-show', 'did not attend'), ...count('withdrew', 'withdrew')];
  return counts.length > 0
    ? `Of those ${accounts.length > award.winners.length ? 'invited' : 'selected'}, ${formatList(counts)}.`
    : '';
}

/** One sentence for all the outcomes that share a model. */
function analysisMethods(analyses: readonly ReportedAnalysis[]): string[] {
  const outcomesByModel = new Map<string, string[]>();
  for (const { analysis, saved } of analyses) {
    const isRepeated = analyses.filter((other) => other.analysis.outcome === analysis.outcome).length > 1;
    const version = saved
      ? `the analysis “${saved.name}”, saved on ${formatDate(saved.savedAt)}`
      : 'the current data';
    const name = `${analysis.outcome} (${people(analysis.observations)}${isRepeated ? `, in ${version}` : ''})`;
    const model = describeModel(analysis);
    outcomesByModel.set(model, [...(outcomesByModel.get(model) ?? []), name]);
  }
  return [...outcomesByModel].map(([model, names]) =>
    names.length === 1
      ? `The outcome ${names[0]} was ${model}.`
      : `The outcomes ${formatList(names)} were each ${model}.`,
  );
}

function describeModel({ settings, ridge, sigma, coverage, encoding }: Analysis): string {
  const products = encoding.columns.filter(({ kind }) => kind === 'product').map(({ term }) => term);
  const terms = [
    ...coverage.map(({ name }) => name).filter((name) => !encoding.dropped.includes(name)),
    ...products,
  ];
  const chosen = settings.ridge === 'auto' ? ', chosen by marginal likelihood' : '';
  const method =
    ridge === 0
      ? 'ordinary least squares'
      : `Bayesian linear regression with independent normal priors on the slopes (ridge ${formatNumber(ridge)}${chosen}) and a flat prior on the intercept`;
  const intervals =
    settings.sigma === null
      ? 'from Student’s t on the residual effective degrees of freedom'
      : `from the normal distribution, with the residual standard deviation taken as ${formatNumber(sigma)}`;
  return `modelled on ${formatList(terms) || 'an intercept alone'} by ${method}, with ${formatLevel(settings.level)} intervals ${intervals}`;
}
