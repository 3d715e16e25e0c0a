// The mechanisms exactly as docs/method.md states them, with no thought for speed: every score comes from a
// fresh inverse, and every greedy payment from a search over bids. Bidders are { x, cost }, in draw order.
import { CholeskyDecomposition, inverse, Matrix } from 'ml-matrix';
import { roundScore } from '../../src-core/auctions/ranking.ts';

export const sum = (values) => values.reduce((total, value) => total + value, 0);

function precision(rows, width, weights = rows.map(() => 1)) {
  const matrix = Matrix.eye(width);
  rows.forEach((x, row) =>
    x.forEach((a, i) => x.forEach((b, j) => matrix.set(i, j, matrix.get(i, j) + weights[row] * (a * b)))),
  );
  return matrix;
}

/** log det(I + Σ w x xᵀ). */
export function plainInformation(rows, weights?) {
  if (rows.length === 0) return 0;
  const { lowerTriangularMatrix } = new CholeskyDecomposition(precision(rows, rows[0].length, weights));
  return 2 * sum(lowerTriangularMatrix.diag().map(Math.log));
}

/** The function x ↦ xᵀ(I + Σ w y yᵀ)⁻¹x. */
export function plainLeverage(rows, width, weights?) {
  const covariance = inverse(precision(rows, width, weights));
  return (x) => sum(x.map((a, i) => a * sum(x.map((b, j) => covariance.get(i, j) * b))));
}

/** The largest whole number from `low` to `high` that `holds`, given that `low` does. */
export function largestThat(holds, low, high) {
  if (low === high) return low;
  const middle = Math.ceil((low + high) / 2);
  return holds(middle) ? largestThat(holds, middle, high) : largestThat(holds, low, middle - 1);
}

/** Returns a Map from each winner's place to their payment. */
export function plainClock(bidders, budget, cap) {
  let active = bidders.map((bidder, place) => ({ ...bidder, place, price: cap }));
  while (sum(active.map(({ price }) => price)) > budget) {
    const leverage = plainLeverage(
      active.map(({ x }) => x),
      active[0].x.length,
    );
    for (const bidder of active) {
      const h = leverage(bidder.x);
      bidder.score = roundScore(Math.sqrt(h / (1 - h)));
    }
    const offer = ({ score, price }, level, winsTie = true) =>
      largestThat((bid) => bid / score < level || (winsTie && bid / score === level), 0, price);
    const fits = (level) => sum(active.map((bidder) => offer(bidder, level))) <= budget;
    const leaver = active.reduce((a, b) => (b.cost / b.score >= a.cost / a.score ? b : a));
    const level = leaver.cost / leaver.score;
    if (fits(level)) {
      const stop = greatestThat(fits, level, 2 * Math.max(...active.map(({ score }) => cap / score)));
      return new Map(active.map((bidder) => [bidder.place, offer(bidder, stop)]));
    }
    active = active
      .filter((bidder) => bidder !== leaver)
      .map((bidder) => ({ ...bidder, price: offer(bidder, level, bidder.place < leaver.place) }));
  }
  return new Map(active.map(({ place, price }) => [place, price]));
}

export function greatestThat(holds, low, high) {
  const middle = (low + high) / 2;
  if (middle === low || middle === high) return low;
  return holds(middle) ? greatestThat(holds, middle, high) : greatestThat(holds, low, middle);
}

/** The function from picks to each bidder's gain. No bid enters it, so a search over bids can share its answers. */
function gainsAmong(bidders) {
  const known = new Map();
  return (picks) => {
    const key = picks.join();
    if (!known.has(key)) {
      const leverage = plainLeverage(
        picks.map((place) => bidders[place].x),
        bidders[0].x.length,
      );
      known.set(
        key,
        bidders.map(({ x }) => roundScore(Math.log1p(leverage(x)))),
      );
    }
    return known.get(key);
  };
}

/** The places that the greedy rule picks, in order. */
export function plainGreedy(bidders, budget, gainsAfter = gainsAmong(bidders)) {
  const picks = [];
  let value = 0;
  while (picks.length < bidders.length) {
    const gains = gainsAfter(picks);
    const { place, cost, gain } = bidders
      .map(({ cost }, place) => ({ place, cost, gain: gains[place] }))
      .filter(({ place }) => !picks.includes(place))
      .reduce((a, b) => (b.cost / b.gain < a.cost / a.gain ? b : a));
    if (cost > ((budget / 2) * gain) / (value + gain)) break;
    picks.push(place);
    value += gain;
  }
  return picks;
}

/** `relaxed(bidders)` gives L*. Returns the branch, and payments as `plainClock` does. */
export function plainProportionalShare(bidders, budget, cap, constant, relaxed) {
  const lengths = bidders.map(({ x }) => roundScore(sum(x.map((value) => value * value))));
  const best = lengths.indexOf(Math.max(...lengths));
  const isGreedy = (all) => relaxed(all.toSpliced(best, 1)) >= constant * plainInformation([all[best].x]);
  if (!isGreedy(bidders)) return { branch: 'single', payments: new Map([[best, cap]]) };
  const gainsAfter = gainsAmong(bidders);
  const threshold = (place) => {
    const wins = (cost) => {
      const changed = bidders.with(place, { ...bidders[place], cost });
      return plainGreedy(changed, budget, gainsAfter).includes(place) && isGreedy(changed);
    };
    return largestThat(wins, bidders[place].cost, cap);
  };
  return {
    branch: 'greedy',
    payments: new Map(plainGreedy(bidders, budget).map((place) => [place, threshold(place)])),
  };
}
