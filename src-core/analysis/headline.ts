// What to read first.
import type { DesignColumn } from '../design/encoding.ts';
import { formatList, people } from '../wording.ts';
import { quoteList } from './design-findings.ts';
import { entangledSets, isJointlyClear } from './joint.ts';
import { standsOut } from './posterior.ts';
import { inOwnUnits, scaleOf } from './scale.ts';
import {
  describeChange,
  describeExpected,
  expectedName,
  formatEstimate,
  formatLevel,
  formatProbability,
  isClear,
  judged,
} from './sentences.ts';
import { armEffectFormats } from './tables.ts';
import { isArmTerm } from './treatment.ts';
import type { Coefficient, Fit, Treatment } from './types.ts';

/** The finding, then what bears it out. With arms it is their comparison, and otherwise the clear covariates. */
export function headline(analysis: Fit): { finding: string; support: string[] } {
  const [finding, ...support] = analysis.treatment
    ? armSentences(analysis, analysis.treatment)
    : covariateSentences(analysis);
  return { finding, support };
}

export function summariseAnalysis(analysis: Fit): string {
  const { finding, support } = headline(analysis);
  return [finding, ...support].join(' ');
}

/** Whether the result shows a cause. */
export function readingNote({ treatment, comparisons }: Fit): string {
  if (!treatment)
    return 'Each comparison is between people who are alike in the other covariates. It shows an association, not a cause.';
  const arms = treatment.isRandomised
    ? 'The arms were drawn at random, so a difference between them estimates the treatment’s effect.'
    : 'A difference between the arms estimates the treatment’s effect if they were assigned at random.';
  return comparisons > 0 ? `${arms} It is adjusted for the covariates, and not shrunk.` : arms;
}

/** The sentences to read first, and the rest. Those that only point to the prior never lead; nor do any beside arms. */
export function rankSentences(analysis: Fit): Record<'leading' | 'others', string[]> {
  const [intercept] = analysis.coefficients;
  const slopes = analysis.coefficients.filter((_, index) => index > 0 && !isArmTerm(analysis, index));
  const leading = analysis.treatment
    ? []
    : slopes.filter((slope) => isHeadlined(analysis, slope, analysis.comparisons));
  const others = [...slopes, intercept].filter((coefficient) => !leading.includes(coefficient));
  return { leading: leading.map(({ sentence }) => sentence), others: others.map(({ sentence }) => sentence) };
}

/** Clear even as one of so many. */
export function isHeadlined(analysis: Fit, coefficient: Coefficient, tests: number): boolean {
  return isClear(coefficient) && standsOut(analysis, judged(coefficient), tests);
}

function armSentences(analysis: Fit, treatment: Treatment): string[] {
  const { control, arms } = treatment;
  const effects = arms.flatMap(({ arm, coefficient }) =>
    coefficient === null ? [] : [{ arm, coefficient: analysis.coefficients[coefficient] }],
  );
  const among = `Among ${people(analysis.observations)} measured,`;
  const tangled = effects.filter(({ coefficient }) => !coefficient.identified).map(({ arm }) => arm);
  if (tangled.length > 0)
    return [
      `${among} the data cannot tell the effect of ${quoteList(tangled)} from that of the covariates. Use fewer covariates, or measure more people.`,
    ];
  const formats = armEffectFormats(analysis, treatment);
  const worded = effects.map(({ arm, coefficient }, at) => ({
    arm,
    ...describeChange(analysis, coefficient, formats[at]),
  }));
  const [{ subject, change, arm, interval }] = worded;
  const finding =
    worded.length === 1
      ? `${among} ${subject} ${change} in “${arm}” ${scaleOf(analysis.settings) === 'odds' ? 'as' : 'than'} in “${control}” ${interval}.`
      : `${among} and against “${control}”, ${subject} ${formatList(worded.map((each) => `${each.change} in “${each.arm}” ${each.interval}`))}.`;
  const clear = effects
    .filter(({ coefficient }) => isHeadlined(analysis, coefficient, effects.length))
    .map((effect) => effect.arm);
  const probabilities = arms.map(
    (result) => `${formatProbability(result.adjusted.estimate)} in “${result.arm}”`,
  );
  return [
    finding,
    ...(scaleOf(analysis.settings) === 'odds' ? [`The probability is ${formatList(probabilities)}.`] : []),
    armVerdict(clear, effects.length),
  ];
}

function armVerdict(clear: readonly string[], comparisons: number): string {
  const unsettled = 'which does not show that there is none';
  if (comparisons === 1)
    return clear.length > 0 ? 'The difference is clear.' : `The difference is not clear, ${unsettled}.`;
  const allowing = `Allowing for the ${comparisons} comparisons,`;
  if (clear.length === 0) return `${allowing} no difference is clear, ${unsettled}.`;
  return `${allowing} ${clear.length === comparisons ? 'each difference is clear' : `the difference is clear only for ${quoteList(clear)}`}.`;
}

function covariateSentences(analysis: Fit): string[] {
  const { coefficients, observations, outcome, settings, coverage, comparisons } = analysis;
  const { columns } = analysis.encoding;
  const among = `Among ${people(observations)} measured,`;
  if (columns.length === 1) {
    const mean = inOwnUnits(settings, coefficients[0]);
    const text =
      scaleOf(settings) === 'plain' ? formatEstimate(mean).estimate : describeExpected(analysis, mean);
    return [`${among} the ${expectedName(analysis)} is ${text}.`];
  }
  const covariatesOf = (column: DesignColumn): string[] => {
    if (column.kind === 'product') return column.factors.flatMap((factor) => covariatesOf(columns[factor]));
    return 'covariate' in column ? [coverage[column.covariate].name] : [];
  };
  const covariatesWhere = (test: (index: number) => boolean): string[] => [
    ...new Set(columns.filter((_, index) => test(index)).flatMap(covariatesOf)),
  ];
  const isLead = (index: number): boolean => isHeadlined(analysis, coefficients[index], comparisons);
  const clear = covariatesWhere(isLead);
  const sets = entangledSets(analysis).filter((set) => !set.some(isLead) && isJointlyClear(analysis, set));
  const together = sets.map(
    (set) =>
      `${formatList(
        set.map((index) => columns[index].term),
        5,
      )} taken together, which cannot be separated`,
  );
  const faint = covariatesWhere(
    (index) => isClear(coefficients[index]) && !sets.flat().includes(index),
  ).filter((name) => !clear.includes(name));
  const allowance = comparisons > 1 ? [allowanceSentence(comparisons, faint)] : [];
  const [first, ...others] = [formatList(clear, 5), ...together].filter(Boolean);
  if (first) {
    const also = others.map((terms) => `It is also clearly associated with ${terms}.`);
    return [`${among} ${outcome} is clearly associated with ${first}.`, ...also, ...allowance];
  }
  if (!coefficients.slice(1).some((slope) => judged(slope).identified))
    return [`${among} the data cannot show how ${outcome} goes with any one covariate.`];
  return [
    `${among} no covariate is clearly associated with ${outcome} at the ${formatLevel(settings.level)} level.`,
    ...allowance,
  ];
}

function allowanceSentence(comparisons: number, faint: readonly string[]): string {
  const allows = `That allows for the ${comparisons} terms that were tested`;
  if (faint.length === 0) return `${allows}.`;
  return `${allows}: ${formatList(faint, 5)} would pass if tested alone, but among so many that can be chance.`;
}
