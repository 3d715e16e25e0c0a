// Fits the ridge posterior to an outcome, with its checks.
import { encodeRows, fitEncoding } from '../design/encoding.ts';
import { splitRoster, type Exclusion, type Person } from '../design/model.ts';
import { rowAt, type Rows } from '../design/rows.ts';
import { InputError } from '../errors.ts';
import { formatList, people, plural } from '../wording.ts';
import { ownUnitCoefficients } from './coefficients.ts';
import { measureCoverage } from './coverage.ts';
import { blindSpots, droppedTerms, nearlyCollinear } from './design-findings.ts';
import { fitFindings } from './fit-findings.ts';
import { estimateOf, fitPosterior, fitsExactly } from './posterior.ts';
import {
  chooseRidge,
  effectiveDegreesOfFreedom,
  logarithmicGrid,
  MIN_DEGREES_OF_FREEDOM,
  residualDegreesOfFreedom,
  residualSumOfSquares,
  slopesAt,
  totalSumOfSquares,
} from './ridge.ts';
import { describeCoefficient } from './sentences.ts';
import { checkSettings, MAX_OUTCOME } from './settings.ts';
import { decompose, sumOver, type Spectrum } from './spectrum.ts';
import type { Analysis, AnalysisInput, Finding, Observation, Posterior } from './types.ts';

type Measured = Person & { observed: number };

const PRIOR_FILLS_IN = 'What the data cannot tell comes from the prior.';

/** The ridge posterior. An InputError's `field` names the setting that would let the fit go ahead. */
export function analyse(input: AnalysisInput): Analysis {
  const { outcome, model, settings } = input;
  checkSettings(settings);
  const { roster, excluded } = splitRoster(input.pool, model.covariates);
  const measured = measuredPeople(input, roster);
  // An auction may run on raw rows, but the posterior always has its intercept and its scaling.
  const encoding = fitEncoding(roster, { ...model, raw: false });
  const rows = encodeRows(encoding, measured);
  const spectrum = decompose(
    rows,
    measured.map(({ observed }) => observed),
  );
  const coverage = measureCoverage(model.covariates, roster, measured);
  const gaps = blindSpots(encoding, coverage, spectrum);
  const ridge = settings.ridge === 'auto' ? chooseRidge(spectrum, settings.sigma) : settings.ridge;
  if (ridge === 0 && gaps.length > 0) throw singularError(gaps);
  if (settings.sigma === null) checkSigmaIsEstimable(spectrum, ridge, outcome);

  const posterior = fitPosterior(spectrum, ridge, settings);
  const edf = effectiveDegreesOfFreedom(spectrum, ridge);
  const observations = observe(measured, rows, posterior, edf);
  const total = totalSumOfSquares(spectrum);
  const context = { outcome, settings, encoding, coverage };
  const fit = {
    ...context,
    observations: measured.length,
    ridge,
    sigma: posterior.sigma,
    edf,
    rSquared: total > 0 ? 1 - residualSumOfSquares(spectrum, ridge) / total : null,
    leaveOneOutError: leaveOneOutError(observations),
    coefficients: ownUnitCoefficients(encoding.columns, spectrum, posterior).map((coefficient, index) => {
      const { term, lower, upper, probabilityPositive } = coefficient;
      if (!Number.isFinite(upper - lower + probabilityPositive)) {
        throw new InputError(`The values of “${term}” are too large or too small to use.`, { column: term });
      }
      return { ...coefficient, sentence: describeCoefficient(context, index, coefficient, gaps) };
    }),
    excluded,
    measured: observations,
    trace: traceRidges(spectrum, ridge).map((other) => ({ ridge: other, slopes: slopesAt(spectrum, other) })),
    posterior,
  };
  const findings = [
    ...unusedOutcomes(input, excluded),
    ...droppedTerms(encoding),
    ...gaps.map((gap) => ({ ...gap, message: `${gap.message} ${PRIOR_FILLS_IN}` })),
    ...nearlyCollinear(encoding, spectrum),
    ...fitFindings(fit, fitsExactly(spectrum, posterior)),
  ];
  return { ...fit, findings };
}

function measuredPeople({ outcome, outcomes }: AnalysisInput, roster: readonly Person[]): Measured[] {
  const measured = roster.flatMap((person) => {
    const observed = outcomes.get(person.id);
    if (observed === undefined) return [];
    if (Math.abs(observed) <= MAX_OUTCOME) return [{ ...person, observed }];
    throw new InputError(`The “${outcome}” of ${person.id} is too large to use.`, { column: outcome });
  });
  if (measured.length > 0) return measured;
  throw new InputError(
    outcomes.size === 0
      ? `Nobody has a value for “${outcome}” yet, so there is nothing to analyse.`
      : `Nobody with a value for “${outcome}” has all of the covariates. Fill them in, or use fewer.`,
    { column: outcome },
  );
}

function singularError(gaps: readonly Finding[]): InputError {
  const causes = gaps.map(({ message }) => message).join(' ');
  return new InputError(
    `Least squares (a ridge of 0) has no single answer here. ${causes} Use a ridge above 0, or fewer terms.`,
    { field: 'ridge' },
  );
}

function checkSigmaIsEstimable(spectrum: Spectrum, ridge: number, outcome: string): void {
  const remedy = 'Give a known sigma, from a pilot or a published study';
  if (residualDegreesOfFreedom(spectrum, ridge) < MIN_DEGREES_OF_FREEDOM) {
    const { observations, meanRow } = spectrum;
    throw new InputError(
      `Too few outcomes to estimate sigma, the noise in “${outcome}”: with ${people(observations)} measured and ` +
        `${plural(meanRow.length + 1, 'coefficient')} to fit, nothing is left over to show it. ${remedy}, or measure more people.`,
      { field: 'sigma' },
    );
  }
  if (totalSumOfSquares(spectrum) === 0) {
    throw new InputError(
      `Everyone has the same “${outcome}”, so sigma, its noise, cannot be estimated. ${remedy}.`,
      {
        field: 'sigma',
      },
    );
  }
}

function observe(
  measured: readonly Measured[],
  rows: Rows,
  posterior: Posterior,
  edf: number,
): Observation[] {
  return measured.map(({ id, observed }, index) => {
    const { estimate: fitted, sd } = estimateOf(posterior, rowAt(rows, index));
    const residual = observed - fitted;
    const leverage = Math.min((sd / posterior.sigma) ** 2, 1);
    const standardised = leverage > 1 - 1e-9 ? null : residual / (posterior.sigma * Math.sqrt(1 - leverage));
    const distance = standardised === null ? null : (standardised ** 2 * leverage) / (edf * (1 - leverage));
    return {
      id,
      observed,
      fitted,
      residual,
      leverage,
      standardisedResidual: standardised,
      cooksDistance: distance === null ? null : Math.min(distance, Number.MAX_VALUE),
    };
  });
}

/** Exact at a fixed ridge, without refitting: a deleted residual is the residual over 1 − leverage. */
function leaveOneOutError(observations: readonly Observation[]): number | null {
  if (observations.some(({ standardisedResidual }) => standardisedResidual === null)) return null;
  const squares = sumOver(observations, ({ residual, leverage }) => (residual / (1 - leverage)) ** 2);
  return Math.sqrt(squares / observations.length);
}

/** From next to no shrinkage to nearly all, in whole powers of ten, taking in the ridge that was used. */
function traceRidges({ observations }: Spectrum, ridge: number): number[] {
  const low = Math.floor(Math.log10(Math.min(0.01, ridge || 1)));
  const high = Math.ceil(Math.log10(Math.max(100 * observations, ridge)));
  return logarithmicGrid(10 ** low, 10 ** high, 40);
}

function unusedOutcomes({ outcomes }: AnalysisInput, excluded: readonly Exclusion[]): Finding[] {
  const subjects = excluded.map(({ id }) => id).filter((id) => outcomes.has(id));
  if (subjects.length === 0) return [];
  const message = `The fit leaves out ${people(subjects.length)} with an outcome but a missing covariate: ${formatList(subjects, 8)}.`;
  return [{ kind: 'left-out', subjects, message }];
}
