import { formatCount, formatList, formatPercent, people } from '../wording.ts';
import type { AnalysisView, Change, WaveRetention } from './views.ts';

export const ASSUMPTIONS = [
  'The outcome follows a straight line in each term, and the noise is independent, normal and of one size for everybody. The residual and Q-Q charts check this.',
  'The coefficients are associations. They do not show that a covariate causes the outcome, and the intervals are not adjusted for making several comparisons.',
  'Selecting people by their covariates does not bias the estimates. Selecting them by their bids does not either, unless the bid predicts the outcome beyond the covariates.',
  'People who did not come are taken to be like those with the same covariates who did, and all waves are taken to have been measured alike.',
  'A ridge above zero pulls coefficients toward zero, the more so where few people were measured.',
];

const CHANGES: Record<Change, string> = {
  outcomes: 'the outcomes have changed',
  'outcome-deleted': 'its outcome has been deleted',
  pool: 'the participants or the model have changed',
};

/** Empty while a saved analysis still matches the project. */
export function changesSentence(changes: readonly Change[]): string {
  if (changes.length === 0) return '';
  return `Since this analysis was saved, ${formatList(changes.map((change) => CHANGES[change]))}.`;
}

export function leftOutSentence({ leftOut, saved }: AnalysisView): string {
  if (leftOut.length === 0) return '';
  const who = `${people(leftOut.length)} (${formatList(leftOut, 8)})`;
  return saved
    ? `It still holds the data of ${who} since left out of the analysis.`
    : `Left out of the analysis, although measured: ${who}.`;
}

export function retentionSentence(wave: WaveRetention): string {
  const { title, selected, measured, absent, precisionKept } = wave;
  if (measured === selected)
    return `${title}: everyone selected was measured, so all of the planned precision was kept.`;
  const others = selected - measured - absent;
  const reasons = [
    absent > 0 ? `${formatCount(absent)} did not come or withdrew` : '',
    others > 0 ? `${formatCount(others)} ${others === 1 ? 'has' : 'have'} no outcome in this analysis` : '',
  ];
  const kept =
    measured === 0
      ? ''
      : ` That keeps ${formatPercent(Math.min(precisionKept, 0.99))} of the planned precision.`;
  return `${title}: ${formatCount(measured)} of ${people(selected)} selected ${measured === 1 ? 'was' : 'were'} measured (${formatList(reasons.filter(Boolean))}).${kept}`;
}
