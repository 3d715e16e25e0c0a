import { formatCount, formatPercent } from '../../wording.ts';
import type { AwardSummary } from '../auction.ts';

/** An award's efficiency certificate as labelled text, for screens and documents alike. */
export function certificateFacts(award: AwardSummary): [label: string, value: string][] {
  const exclusions = award.exclusions.map(({ reason, count }) => `${reason}: ${formatCount(count)}`);
  return [
    ['Bids considered', formatCount(award.eligible)],
    ['Not considered', exclusions.join('; ') || 'Nobody'],
    ['Information', award.information.toFixed(4)],
    ['Upper bound', award.upperBound.toFixed(4)],
    ['Efficiency', `${award.efficiency.toFixed(4)}, over ${award.dimension} model columns`],
    ['Ridge λ', award.ridge.toPrecision(4)],
    [
      'Proved worst case',
      award.worstCaseRatio === null
        ? 'None for these settings'
        : `${formatPercent(1 / award.worstCaseRatio)} of the best information (ratio ${award.worstCaseRatio.toFixed(2)})`,
    ],
  ];
}
