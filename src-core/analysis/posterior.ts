import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import tCdf from '@stdlib/stats-base-dists-t-cdf';
import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { residualDegreesOfFreedom, residualSumOfSquares, slopesAt, totalSumOfSquares } from './ridge.ts';
import { dot, type Spectrum } from './spectrum.ts';
import type { AnalysisSettings, Estimate, Posterior } from './types.ts';

/** Residuals this small, as a share of the outcomes' spread, are rounding and not noise. */
export const ROUNDING = 1e-12;

export function fitPosterior(
  spectrum: Spectrum,
  ridge: number,
  { sigma, level }: AnalysisSettings,
): Posterior {
  const { observations, meanRow, meanOutcome, directions } = spectrum;
  const freedom = residualDegreesOfFreedom(spectrum, ridge);
  const squares = Math.max(
    residualSumOfSquares(spectrum, ridge),
    ROUNDING ** 2 * totalSumOfSquares(spectrum),
  );
  const degreesOfFreedom = sigma === null ? freedom : null;
  return {
    meanRow,
    meanOutcome,
    observations,
    slopes: slopesAt(spectrum, ridge),
    covarianceRoot: directions.map(({ spread, vector }) =>
      vector.map((entry) => entry / Math.sqrt(spread ** 2 + ridge)),
    ),
    sigma: sigma ?? Math.sqrt(squares / freedom),
    degreesOfFreedom,
    multiplier: quantile((1 + level) / 2, degreesOfFreedom),
  };
}

/** All that is left of the estimated sigma is rounding. */
export function fitsExactly(spectrum: Spectrum, { degreesOfFreedom, sigma }: Posterior): boolean {
  return degreesOfFreedom !== null && sigma < 100 * ROUNDING * Math.sqrt(totalSumOfSquares(spectrum));
}

export function quantile(probability: number, degreesOfFreedom: number | null): number {
  return degreesOfFreedom === null
    ? normalQuantile(probability, 0, 1)
    : tQuantile(probability, degreesOfFreedom);
}

export function probabilityPositive({ degreesOfFreedom }: Posterior, { estimate, sd }: Estimate): number {
  return degreesOfFreedom === null ? normalCdf(estimate / sd, 0, 1) : tCdf(estimate / sd, degreesOfFreedom);
}

/** What `weights`, one for each design column, put on the slopes once the fit is centred. */
export function slopeWeights({ meanRow }: Posterior, weights: ArrayLike<number>): number[] {
  return meanRow.map((mean, column) => weights[column + 1] - weights[0] * mean);
}

/** The posterior of a weighted sum of the encoded coefficients. A person's row gives their expected outcome. */
export function estimateOf(posterior: Posterior, weights: ArrayLike<number>): Estimate {
  const centred = slopeWeights(posterior, weights);
  let variance = weights[0] ** 2 / posterior.observations;
  for (const root of posterior.covarianceRoot) variance += dot(root, centred) ** 2;
  const estimate = weights[0] * posterior.meanOutcome + dot(posterior.slopes, centred);
  const sd = posterior.sigma * Math.sqrt(variance);
  // Far under the size of what was added up, or of its own uncertainty, a sum is rounding error.
  const size = Math.hypot(...posterior.slopes) * Math.hypot(...centred) + sd;
  return withInterval(posterior, Math.abs(estimate) < ROUNDING * size ? 0 : estimate, sd);
}

export function withInterval({ multiplier }: Posterior, estimate: number, sd: number): Estimate {
  return { estimate, sd, lower: estimate - multiplier * sd, upper: estimate + multiplier * sd };
}
