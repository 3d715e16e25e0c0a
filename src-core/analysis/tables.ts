import type { OutputTable } from '../tables/output/write.ts';
import { formatCount, formatNumber } from '../wording.ts';
import { rowFormats } from './decimals.ts';
import { widerSd } from './posterior.ts';
import type { PoolPrediction } from './predict.ts';
import { asEffect, scaleOf } from './scale.ts';
import {
  describeReferences,
  eventOf,
  formatEstimate,
  formatLevel,
  formatProbability,
  outcomeFormat,
  referenceOf,
} from './sentences.ts';
import type { Fit, Interval, Treatment } from './types.ts';
import { YES_NO } from './yes-no.ts';

interface Figure {
  label: string;
  value: string;
  meaning: string;
}

/** Rounded for reading. The first column names the row, and `values` holds the others' figures in full. */
export interface TextTable {
  header: string[];
  rows: string[][];
  values: (number | null)[][];
}

/** The figures of the fit, worded once for the screen, the report and the terminal. */
export function fitFigures(analysis: Fit): Figure[] {
  const { settings, ridge } = analysis;
  const isLogistic = settings.family === 'logistic';
  const unshrunk = isLogistic ? 'Plain maximum likelihood.' : 'Plain least squares.';
  return [
    {
      label: 'People measured',
      value: formatCount(analysis.observations),
      meaning: `They have an outcome${analysis.treatment ? ', an arm' : ''} and every covariate.`,
    },
    ...(isLogistic ? logisticFigures(analysis) : linearFigures(analysis)),
    {
      label: 'Effective df',
      value: analysis.edf.toFixed(1),
      meaning: `The degrees of freedom that the fit uses, of ${analysis.coefficients.length} without a ridge.`,
    },
    {
      label: settings.ridge === 'auto' ? 'Ridge (automatic)' : 'Ridge',
      value: formatNumber(ridge),
      meaning: ridge === 0 ? unshrunk : 'How hard the prior pulls coefficients toward zero.',
    },
  ];
}

function linearFigures({ settings, sigma, rSquared, leaveOneOutError, outcome, findings }: Fit): Figure[] {
  const isExact = findings.some(({ kind }) => kind === 'exact-fit');
  const noise = (value: number): string => formatNumber(isExact ? 0 : value);
  return [
    {
      label: settings.sigma === null ? 'Sigma (estimated)' : 'Sigma (known)',
      value: noise(sigma),
      meaning: `How much ${settings.log ? 'the logarithm of ' : ''}${outcome} varies among people with the same covariates.`,
    },
    {
      label: 'R²',
      value: rSquared === null ? 'n/a' : Math.max(rSquared, 0).toFixed(3),
      meaning: 'The share of the variation that the model describes.',
    },
    {
      label: 'Leave-one-out error',
      value: leaveOneOutError === null ? 'n/a' : noise(leaveOneOutError),
      meaning: `The typical miss in predicting one person${settings.log ? '’s logarithm' : ''} from the others.`,
    },
  ];
}

function logisticFigures({ measured, labels, rSquared }: Fit): Figure[] {
  const { yes, no } = labels ?? YES_NO;
  return [
    {
      label: 'Events',
      value: formatCount(measured.filter(({ observed }) => observed === 1).length),
      meaning: `The people whose outcome is “${yes}”.`,
    },
    {
      label: 'Tjur’s R²',
      value: Math.max(rSquared ?? 0, 0).toFixed(3),
      meaning: `How much higher a probability the model gives to those with “${yes}” than to those with “${no}”.`,
    },
  ];
}

const EFFECT_NAMES = { plain: 'Difference', log: 'Change (%)', odds: 'Odds ratio' };

const EFFECT_DECIMALS = { plain: 0, log: 1, odds: 2 };

const NO_FIGURE = '—';

function ends({ estimate, lower, upper }: Interval): number[] {
  return [estimate, lower, upper];
}

/** Every figure to its own significant digits, as the command prints a plain linear fit. */
export function significantText(analysis: Fit): TextTable {
  const { coefficients, settings } = analysis;
  const level = formatLevel(settings.level);
  return {
    header: ['Term', 'Estimate', 'SD', `${level} lower`, `${level} upper`, 'P(positive)'],
    rows: coefficients.map((coefficient) => {
      const { estimate, lower, upper } = formatEstimate(coefficient);
      const { term, probabilityPositive } = coefficient;
      return [
        term,
        estimate,
        formatNumber(widerSd(coefficient)),
        lower,
        upper,
        formatProbability(probabilityPositive),
      ];
    }),
    values: coefficients.map((each) => [
      each.estimate,
      widerSd(each),
      each.lower,
      each.upper,
      each.probabilityPositive,
    ]),
  };
}

/** With one number of decimals, where that suits every row. A fit of logarithms or of log-odds leads with the ratios. */
export function coefficientText(analysis: Fit): TextTable {
  const { coefficients, settings } = analysis;
  const plain = significantText(analysis);
  const scale = scaleOf(settings);
  const formats = rowFormats(coefficients);
  const rows = plain.rows.map((row, at) => {
    const figures = plain.values[at].slice(0, 4);
    return [row[0], ...figures.map((value) => formats[at](Number(value))), row[5]];
  });
  if (scale === 'plain') return { ...plain, rows };
  // The intercept compares nothing with anything, so it has no ratio.
  const effects = coefficients.slice(1).map((coefficient) => asEffect(settings, coefficient));
  const effectFormats = rowFormats(effects, EFFECT_DECIMALS[scale]);
  const [term, , sd, lower, upper] = plain.header;
  const fitted = <Cell>([estimate, spread, , , chance]: Cell[]): Cell[] => [estimate, spread, chance];
  return {
    header: [
      term,
      EFFECT_NAMES[scale],
      lower,
      upper,
      scale === 'odds' ? 'Log-odds' : 'Log scale',
      sd,
      'P(positive)',
    ],
    rows: rows.map(([name, ...figures], at) => [
      name,
      ...(at === 0
        ? [NO_FIGURE, NO_FIGURE, NO_FIGURE]
        : ends(effects[at - 1]).map((value) => effectFormats[at - 1](value))),
      ...fitted(figures),
    ]),
    values: plain.values.map((figures, at) => [
      ...(at === 0 ? [null, null, null] : ends(effects[at - 1])),
      ...fitted(figures),
    ]),
  };
}

export function coefficientNote(analysis: Fit): string {
  const { settings } = analysis;
  const units = {
    plain: 'In each covariate’s own units.',
    log: 'For one unit more of each covariate.',
    odds: `How the odds that ${eventOf(analysis)} change for one unit more of each covariate.`,
  }[scaleOf(settings)];
  return [
    units,
    settings.robust && 'The SD is the larger of the plain and the robust one.',
    describeReferences(analysis),
  ]
    .filter(Boolean)
    .join(' ');
}

function armMeanFormat(analysis: Fit): (value: number) => string {
  const isShare = analysis.labels && scaleOf(analysis.settings) === 'plain';
  return isShare ? (value) => value.toFixed(2) : outcomeFormat(analysis);
}

function armEffects({ settings, coefficients }: Fit, { arms }: Treatment): (Interval | null)[] {
  return arms.map(({ coefficient }) =>
    coefficient === null ? null : asEffect(settings, coefficients[coefficient]),
  );
}

/** For each arm but the control. A difference gets the decimals of the means that it lies between. */
export function armEffectFormats(analysis: Fit, treatment: Treatment): ((value: number) => string)[] {
  const scale = scaleOf(analysis.settings);
  const ofMeans = /\.(\d+)$/.exec(armMeanFormat(analysis)(treatment.arms[0].observed))?.[1].length ?? 0;
  return rowFormats(
    armEffects(analysis, treatment).filter((effect) => effect !== null),
    scale === 'plain' ? ofMeans : EFFECT_DECIMALS[scale],
  );
}

/** The result by arm, the control first. Null without arms. */
export function armText(analysis: Fit): TextTable | null {
  const { treatment, settings } = analysis;
  if (!treatment) return null;
  const scale = scaleOf(settings);
  const level = formatLevel(settings.level);
  const inUnits = armMeanFormat(analysis);
  const effects = armEffects(analysis, treatment);
  const formats = armEffectFormats(analysis, treatment);
  const share = `Share “${(analysis.labels ?? YES_NO).yes}”`;
  const observed = {
    plain: analysis.labels ? share : 'Mean',
    log: 'Geometric mean',
    odds: share,
  }[scale];
  return {
    header: [
      'Arm',
      'Analysed',
      observed,
      'Adjusted',
      EFFECT_NAMES[scale],
      `${level} lower`,
      `${level} upper`,
    ],
    rows: treatment.arms.map((result, at) => [
      effects[at] || /^control$/i.test(result.arm) ? result.arm : `${result.arm} (control)`,
      formatCount(result.measured),
      inUnits(result.observed),
      inUnits(result.adjusted.estimate),
      ...(effects[at]
        ? ends(effects[at]).map((value) => formats[at - 1](value))
        : [NO_FIGURE, NO_FIGURE, NO_FIGURE]),
    ]),
    values: treatment.arms.map((result, at) => [
      result.measured,
      result.observed,
      result.adjusted.estimate,
      ...(effects[at] ? ends(effects[at]) : [null, null, null]),
    ]),
  };
}

/** On the scale of the fit. Columns for robust intervals and for ratios follow where the fit has them. */
export function coefficientTable(analysis: Fit): OutputTable {
  const { coefficients, settings } = analysis;
  const references = analysis.encoding.columns.map((column) =>
    column.kind === 'level' ? referenceOf(analysis, column.covariate) : null,
  );
  const ratio = { plain: null, log: 'percent_change', odds: 'odds_ratio' }[scaleOf(settings)];
  return {
    header: [
      ...['term', 'reference', 'estimate', 'sd', 'lower', 'upper', 'level', 'probability_positive'],
      ...(settings.robust ? ['robust_sd'] : []),
      ...(ratio ? [ratio, `${ratio}_lower`, `${ratio}_upper`] : []),
    ],
    rows: coefficients.map((coefficient, index) => [
      coefficient.term,
      references[index] ?? null,
      coefficient.estimate,
      coefficient.sd,
      coefficient.lower,
      coefficient.upper,
      settings.level,
      coefficient.probabilityPositive,
      ...(settings.robust ? [coefficient.robustSd ?? null] : []),
      ...(ratio ? ends(asEffect(settings, coefficient)).map((value) => (index === 0 ? null : value)) : []),
    ]),
  };
}

export function predictionTable(predictions: readonly PoolPrediction[]): OutputTable {
  const hasArms = predictions.some(({ arm }) => arm !== undefined);
  return {
    header: [
      'id',
      'observed',
      'predicted',
      'mean_lower',
      'mean_upper',
      'lower',
      'upper',
      'beyond_measured',
      ...(hasArms ? ['arm'] : []),
    ],
    rows: predictions.map(
      ({ id, observed, estimate, meanLower, meanUpper, lower, upper, beyondMeasured, arm }) => [
        id,
        observed,
        estimate,
        meanLower,
        meanUpper,
        lower,
        upper,
        beyondMeasured.join(', '),
        ...(arm === undefined ? [] : [arm]),
      ],
    ),
  };
}
