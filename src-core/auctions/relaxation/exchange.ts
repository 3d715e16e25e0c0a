import { Inverse } from '../../design/inverse.ts';
import { squaredLength, type Rows } from '../../design/rows.ts';

const STEPS_PER_PERSON = 8;
/** Stop, to be whitened afresh, once one move has changed the determinant by this factor. */
const MOST_CHANGE = 1e4;

/**
 * Improves the weights of a working set in place by pairwise exchange: each step moves money to the person
 * with the most gradient per cost, from whoever makes the move worth most, by the exactly best amount.
 * The rows are whitened at the given weights, and costs are positive. A step costs O(count · d + d²).
 */
export function exchange(rows: Rows, costs: Float64Array, weights: Float64Array, tolerance: number): void {
  const { count } = rows;
  const inverse = new Inverse(rows.width);
  const gradients = Float64Array.from(costs, (_, person) => squaredLength(rows, person));
  const overlaps = new Float64Array(count);

  const reweigh = (person: number, weight: number, leverage: number): void => {
    const change = weight - weights[person];
    const scale = -change / (1 + change * leverage);
    inverse.shift(scale);
    for (let other = 0; other < count; other++) gradients[other] += scale * overlaps[other] * overlaps[other];
    weights[person] = weight;
  };

  for (let step = 0; step < STEPS_PER_PERSON * count; step++) {
    const taker = bestTaker(gradients, costs, weights);
    if (taker < 0) return;
    const takerLeverage = inverse.aim(rows, taker);
    project(rows, inverse.direction, overlaps);
    const takerRate = gradients[taker] / costs[taker];
    const room = (1 - weights[taker]) * costs[taker];

    let giver = -1;
    let amount = 0;
    let bestGain = 0;
    let regret = 0;
    for (let person = 0; person < count; person++) {
      if (weights[person] === 0) continue;
      const rate = gradients[person] / costs[person];
      const slope = takerRate - rate;
      if (slope <= 0) continue;
      // Moving m multiplies the determinant by 1 + slope · m − curvature · m².
      const shared = (overlaps[person] * overlaps[person]) / (costs[taker] * costs[person]);
      const curvature = Math.max(0, takerRate * rate - shared);
      const held = weights[person] * costs[person];
      const move = Math.min(slope / (2 * curvature), room, held);
      const gain = move * (slope - curvature * move);
      regret += slope * held;
      if (gain <= bestGain) continue;
      giver = person;
      amount = move;
      bestGain = gain;
    }
    if (giver < 0 || regret <= tolerance) return;

    const isEmptied = amount === weights[giver] * costs[giver];
    const taken = amount === room ? 1 : Math.min(1, weights[taker] + amount / costs[taker]);
    const kept = isEmptied ? 0 : Math.max(0, weights[giver] - amount / costs[giver]);
    if ((taken - weights[taker]) * takerLeverage > MOST_CHANGE) {
      weights[taker] = taken;
      weights[giver] = kept;
      return;
    }
    reweigh(taker, taken, takerLeverage);
    const giverLeverage = inverse.aim(rows, giver);
    project(rows, inverse.direction, overlaps);
    reweigh(giver, kept, giverLeverage);
  }
}

function bestTaker(gradients: Float64Array, costs: Float64Array, weights: Float64Array): number {
  let taker = -1;
  let best = 0;
  for (let person = 0; person < costs.length; person++) {
    if (weights[person] === 1 || gradients[person] <= best * costs[person]) continue;
    taker = person;
    best = gradients[person] / costs[person];
  }
  return taker;
}

/** Two rows at a time, so that neither sum waits on its last addition. An odd last row is taken twice. */
function project({ count, width, data }: Rows, direction: Float64Array, products: Float64Array): void {
  for (let row = 0; row < count; row += 2) {
    const next = Math.min(row + 1, count - 1);
    const start = row * width;
    const nextStart = next * width;
    let total = 0;
    let nextTotal = 0;
    for (let column = 0; column < width; column++) {
      const entry = direction[column];
      total += data[(start + column) | 0] * entry;
      nextTotal += data[(nextStart + column) | 0] * entry;
    }
    products[row] = total;
    products[next] = nextTotal;
  }
}
