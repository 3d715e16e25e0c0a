import { expect, test } from 'vitest';
import { predict } from '../../src-core/analysis/predict.ts';
import { fit, normalDraws, studyOf } from '../support/simulated-study.ts';

const RUNS = 1000;
const POOL = 60;
const MEASURED = 30;
const SLOPES = 13;
const SIGMA = 2;

/** The share of 95% intervals that hold the true slope, and that hold an unmeasured person's outcome. */
function coverage(settings, drawSlope) {
  const normal = normalDraws(2026);
  const draws = (length, draw) => Array.from({ length }, draw);
  let slopesHeld = 0;
  let outcomesHeld = 0;
  for (let run = 0; run < RUNS; run++) {
    const shared = draws(POOL, normal);
    const units = draws(SLOPES, (_, index) => 1 + 3 * index);
    const columns = units.map((unit) => shared.map((common) => 50 + unit * (0.6 * common + 0.8 * normal())));
    const slopes = units.map((unit) => drawSlope(normal) / unit);
    const outcomes = shared.map((_, row) =>
      slopes.reduce((sum, slope, index) => sum + slope * columns[index][row], 10 + SIGMA * normal()),
    );
    const study = studyOf(
      Object.fromEntries(columns.map((values, index) => [`x${index}`, values])),
      outcomes.map((value, row) => (row < MEASURED ? value : null)),
    );
    const analysis = fit(study, settings);
    const holds = ({ lower, upper }, truth) => Number(lower <= truth && truth <= upper);
    slopes.forEach((slope, index) => (slopesHeld += holds(analysis.coefficients[index + 1], slope)));
    for (let row = MEASURED; row < POOL; row++) {
      outcomesHeld += holds(predict(analysis, study.pool[row].values), outcomes[row]);
    }
  }
  return { slopes: slopesHeld / (RUNS * SLOPES), outcomes: outcomesHeld / (RUNS * (POOL - MEASURED)) };
}

const fromPrior = (normal) => SIGMA * normal();
const fixed = () => SIGMA / 2;

test.each([
  ['ridge 1, slopes from the prior', {}, fromPrior],
  ['ridge 1, fixed slopes', {}, fixed],
  ['known sigma, slopes from the prior', { sigma: SIGMA }, fromPrior],
  ['automatic ridge, slopes from the prior', { ridge: 'auto' }, fromPrior],
  ['least squares, fixed slopes', { ridge: 0 }, fixed],
])('%s: 95 percent intervals cover 93 to 97 percent of the time', (name, settings, drawSlope) => {
  const shares = coverage(settings, drawSlope);
  console.info(name, shares);
  for (const share of Object.values(shares)) {
    expect(share).toBeGreaterThanOrEqual(0.93);
    expect(share).toBeLessThanOrEqual(0.97);
  }
});
