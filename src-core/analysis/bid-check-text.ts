import { formatCount, formatList, people, plural } from '../wording.ts';
import { LOG_BID } from './bid-check.ts';
import { mapInterval } from './scale.ts';
import { describeChange, describeExpected, expectedName, isClear } from './sentences.ts';
import { armEffectFormats } from './tables.ts';
import type { Analysis, Fit } from './types.ts';

/** The expected outcome over the whole pool. Empty for an analysis that was saved without it. */
export function poolMeanSentence(analysis: Fit): string {
  const { poolMean, treatment } = analysis;
  if (!poolMean) return '';
  const where = treatment ? ` if everyone were in “${treatment.control}”` : '';
  return `Over the whole pool${where}, the ${expectedName(analysis)} is estimated at ${describeExpected(analysis, poolMean, true)}.`;
}

/** The pool's mean as fitted and as adjusted for the bid, and what to make of that. Empty without bids. */
export function bidCheckSentences(analysis: Analysis): string[] {
  const { bidCheck } = analysis;
  if (!bidCheck) return [];
  if (!bidCheck.fit)
    return [poolMeanSentence(analysis), `The fit cannot be adjusted for the bid. ${bidCheck.refusal}`];
  const { fit, bidders, zeroBids } = bidCheck;
  const unbid = analysis.observations - fit.observations;
  const formats = fit.treatment ? armEffectFormats(fit, fit.treatment) : [];
  const effects = (fit.treatment?.arms ?? []).flatMap(({ arm, coefficient }, at) => {
    if (coefficient === null) return [];
    const { subject, change, interval } = describeChange(fit, fit.coefficients[coefficient], formats[at - 1]);
    return [{ subject, text: `${change} in “${arm}” ${interval}` }];
  });
  return [
    poolMeanSentence(analysis),
    fit.poolMean &&
      `Adjusted for the bid, to the typical bid of all ${formatCount(bidders)} bidders, it is ${describeExpected(fit, fit.poolMean, true)}.`,
    effects.length > 0 &&
      `With that adjustment, and against the control, ${effects[0].subject} ${formatList(effects.map(({ text }) => text))}.`,
    bidVerdict(fit),
    unbid > 0 && `The adjusted fit leaves out ${people(unbid)} with no bid.`,
    zeroBids > 0 && `It takes ${plural(zeroBids, 'bid')} of zero as half the lowest other bid.`,
  ].filter((sentence) => typeof sentence === 'string');
}

/** Whether the bid predicts the outcome beyond the covariates. */
export function isBidClear({ bidCheck }: Analysis): boolean {
  const slope = bidCheck?.fit?.coefficients.findLast(({ term }) => term === LOG_BID);
  return slope !== undefined && isClear(slope);
}

function bidVerdict(fit: Fit): string {
  const slope = fit.coefficients.findLast(({ term }) => term === LOG_BID);
  if (!slope || !isClear(slope))
    return 'The bid shows no clear association of its own. That is no reassurance: this test misses most associations that are large enough to matter.';
  const { subject, change, interval } = describeChange(
    fit,
    mapInterval(slope, (value) => value * Math.LN2),
  );
  return `Cheaper people do differ: ${subject} ${change} for each doubling of the bid ${interval}. For the pool as a whole, go by the adjusted figure.`;
}
