import { formatCount, formatList, formatPercent, people } from '../wording.ts';
import type { AnalysisView, Change, WaveRetention } from './views.ts';

const CHANGES: Record<Change, string> = {
  outcomes: 'the outcomes have changed',
  'outcome-deleted': 'its outcome has been deleted',
  pool: 'the participants or the model have changed',
  arms: 'the arms have changed',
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
    absent > 0 ? `${formatCount(absent)} declined, did not come or withdrew` : '',
    others > 0 ? `${formatCount(others)} ${others === 1 ? 'has' : 'have'} no outcome in this analysis` : '',
  ];
  const share = precisionKept >= 1 ? 'all' : formatPercent(Math.min(precisionKept, 0.99));
  const kept = measured === 0 ? '' : ` That keeps ${share} of the planned precision.`;
  return `${title}: ${formatCount(measured)} of ${people(selected)} selected ${measured === 1 ? 'was' : 'were'} measured (${reasons.filter(Boolean).join('; ')}).${kept}`;
}
