import { encodeRow } from '../design/encoding.ts';
import type { Person, Value } from '../design/model.ts';
import { weightAt } from './newton.ts';
import { estimateOf, slopeWeights, widerSd, withInterval } from './posterior.ts';
import { inOwnUnits, probabilityOf } from './scale.ts';
import { dot } from './spectrum.ts';
import type { Fit, Interval, Posterior } from './types.ts';

/** The fit's value for an encoded row, without the O(d²) that its interval costs. */
export function fittedAt(posterior: Posterior, row: ArrayLike<number>): number {
  return posterior.meanOutcome + dot(posterior.slopes, slopeWeights(posterior, row));
}

/** The expected outcome over a group, in its own units. Probabilities are averaged, with the delta method's interval. */
export function averageOutcome(
  { settings, encoding, posterior }: Pick<Fit, 'settings' | 'encoding' | 'posterior'>,
  group: readonly Person[],
  valuesOf: (person: Person) => Value[],
): Interval {
  const isLogistic = settings.family === 'logistic';
  const gradient = new Float64Array(encoding.columns.length);
  let [yes, no] = [0, 0];
  for (const person of group) {
    const row = encodeRow(encoding, valuesOf(person));
    const logOdds = isLogistic ? fittedAt(posterior, row) : 0;
    const weight = isLogistic ? weightAt(logOdds) : 1;
    for (let column = 0; column < row.length; column++)
      gradient[column] += (weight * row[column]) / group.length;
    yes += probabilityOf(logOdds) / group.length;
    no += probabilityOf(-logOdds) / group.length;
  }
  if (!isLogistic) return inOwnUnits(settings, estimateOf(posterior, gradient.fill(1, 0, 1)));
  const sd = widerSd(estimateOf(posterior, gradient)) / (yes * no);
  return inOwnUnits(settings, withInterval(posterior, Math.log(yes / no), sd));
}
