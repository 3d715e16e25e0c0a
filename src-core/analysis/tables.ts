import type { OutputTable } from '../tables/output/write.ts';
import { formatCount, formatNumber } from '../wording.ts';
import type { PoolPrediction } from './predict.ts';
import { formatEstimate, formatLevel, formatProbability, referenceOf } from './sentences.ts';
import type { Analysis } from './types.ts';

/** The figures of the fit, worded once for the screen, the report and the terminal. */
export function fitFigures(analysis: Analysis): { label: string; value: string; meaning: string }[] {
  const { settings, ridge, rSquared, leaveOneOutError, outcome } = analysis;
  const isExact = analysis.findings.some(({ kind }) => kind === 'exact-fit');
  const noise = (value: number): string => formatNumber(isExact ? 0 : value);
  return [
    {
      label: 'People measured',
      value: formatCount(analysis.observations),
      meaning: 'They have an outcome and every covariate.',
    },
    {
      label: settings.sigma === null ? 'Sigma (estimated)' : 'Sigma (known)',
      value: noise(analysis.sigma),
      meaning: `How much ${outcome} varies among people with the same covariates.`,
    },
    {
      label: 'R²',
      value: rSquared === null ? 'n/a' : Math.max(rSquared, 0).toFixed(3),
      meaning: 'The share of the variation that the model describes.',
    },
    {
      label: 'Leave-one-out error',
      value: leaveOneOutError === null ? 'n/a' : noise(leaveOneOutError),
      meaning: 'The typical miss in predicting one person from the others.',
    },
    {
      label: 'Effective df',
      value: analysis.edf.toFixed(1),
      meaning: `The degrees of freedom that the fit uses, of ${analysis.coefficients.length} without a ridge.`,
    },
    {
      label: settings.ridge === 'auto' ? 'Ridge (automatic)' : 'Ridge',
      value: formatNumber(ridge),
      meaning: ridge === 0 ? 'Plain least squares.' : 'How hard the prior pulls coefficients toward zero.',
    },
  ];
}

/** The table with its figures rounded for reading. */
export function coefficientText({ coefficients, settings }: Analysis): {
  header: string[];
  rows: string[][];
} {
  const level = formatLevel(settings.level);
  return {
    header: ['Term', 'Estimate', 'SD', `${level} lower`, `${level} upper`, 'P(positive)'],
    rows: coefficients.map((coefficient) => {
      const { estimate, lower, upper } = formatEstimate(coefficient);
      const { term, sd, probabilityPositive } = coefficient;
      return [term, estimate, formatNumber(sd), lower, upper, formatProbability(probabilityPositive)];
    }),
  };
}

export function coefficientTable(analysis: Analysis): OutputTable {
  const { coefficients, settings } = analysis;
  const references = analysis.encoding.columns.map((column) =>
    column.kind === 'level' ? referenceOf(analysis, column.covariate) : null,
  );
  return {
    header: ['term', 'reference', 'estimate', 'sd', 'lower', 'upper', 'level', 'probability_positive'],
    rows: coefficients.map(({ term, estimate, sd, lower, upper, probabilityPositive }, index) => [
      term,
      references[index] ?? null,
      estimate,
      sd,
      lower,
      upper,
      settings.level,
      probabilityPositive,
    ]),
  };
}

export function predictionTable(predictions: readonly PoolPrediction[]): OutputTable {
  return {
    header: ['id', 'observed', 'predicted', 'mean_lower', 'mean_upper', 'lower', 'upper', 'beyond_measured'],
    rows: predictions.map(
      ({ id, observed, estimate, meanLower, meanUpper, lower, upper, beyondMeasured }) => [
        id,
        observed,
        estimate,
        meanLower,
        meanUpper,
        lower,
        upper,
        beyondMeasured.join(', '),
      ],
    ),
  };
}
