// Whether a straight line suits the values that an outcome can take.
import { encodeRow } from '../design/encoding.ts';
import type { Person } from '../design/model.ts';
import { formatNumber, people } from '../wording.ts';
import { fittedAt } from './average.ts';
import { scaleOf } from './scale.ts';
import { sumOver } from './spectrum.ts';
import { armReader } from './treatment.ts';
import type { Finding, Fit } from './types.ts';
import { isZeroOrOne } from './yes-no.ts';

/** With fewer, that no value is negative says little of whether one can be, and skewness is mostly noise. */
const ENOUGH_VALUES = 8;
const STRONG_SKEW = 1;

export type Range = 'zero-to-one' | 'not-negative' | 'any';

/** What the measured values suggest is possible. Only a linear fit of the plain values can stray from it. */
export function rangeOf({ settings, measured, labels }: Fit): Range {
  if (scaleOf(settings) !== 'plain') return 'any';
  const values = measured.map(({ observed }) => observed);
  if (labels || (values.every(isZeroOrOne) && new Set(values).size === 2)) return 'zero-to-one';
  return values.length >= ENOUGH_VALUES && values.every((value) => value >= 0) ? 'not-negative' : 'any';
}

export function isOutside(range: Range, value: number): boolean {
  return (range !== 'any' && value < -1e-9) || (range === 'zero-to-one' && value > 1 + 1e-9);
}

export function impossiblePredictions(fit: Fit, roster: readonly Person[]): Finding[] {
  const range = rangeOf(fit);
  if (range === 'any') return [];
  const armOf = fit.treatment && armReader(fit.treatment);
  const strays = roster
    .map(({ id, values }) =>
      fittedAt(fit.posterior, encodeRow(fit.encoding, armOf ? [...values, armOf(id)] : values)),
    )
    .filter((value) => isOutside(range, value));
  if (strays.length === 0) return [];
  const worst = formatNumber(
    strays.reduce((far, value) => (Math.abs(value - 0.5) > Math.abs(far - 0.5) ? value : far)),
  );
  const message =
    range === 'zero-to-one'
      ? `“${fit.outcome}” is yes or no, but this linear fit predicts an impossible value, outside 0 to 1, for ${people(strays.length)} (as far as ${worst}). A logistic fit gives probabilities.`
      : `No measured “${fit.outcome}” is below 0, but this linear fit predicts a negative value for ${people(strays.length)} (as far as ${worst}). If that is impossible, a straight line does not hold so far out.`;
  return [{ kind: 'impossible', subjects: [], message }];
}

/** Another kind of fit that would suit the outcome better. */
export function suggestFit(fit: Fit): { setting: 'logistic' | 'log'; message: string } | null {
  const range = rangeOf(fit);
  if (range === 'zero-to-one') {
    // An arm with only one answer has no odds ratio.
    if (fit.treatment?.arms.some(({ observed }) => isZeroOrOne(observed))) return null;
    return {
      setting: 'logistic',
      message: `“${fit.outcome}” is a yes/no outcome. A logistic fit tells it as odds ratios and probabilities.`,
    };
  }
  const values = fit.measured.map(({ observed }) => observed);
  if (range === 'any' || values.includes(0)) return null;
  // The covariates may account for a long tail, so the residuals have to show it too.
  const skew = Math.min(skewness(values), skewness(fit.measured.map(({ residual }) => residual)));
  if (!(skew > STRONG_SKEW && Math.abs(skewness(values.map(Math.log))) < skewness(values) / 2)) return null;
  return {
    setting: 'log',
    message: `“${fit.outcome}” is positive with a long upper tail. A fit of its logarithm may suit it better, and gives differences in per cent.`,
  };
}

function skewness(values: readonly number[]): number {
  const mean = sumOver(values, Number) / values.length;
  const moment = (power: number): number =>
    sumOver(values, (value) => (value - mean) ** power) / values.length;
  return moment(3) / moment(2) ** 1.5;
}
