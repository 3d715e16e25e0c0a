// The paper's claims, against brute force on small pools with ‖x‖ ≤ 1.
import { describe, expect, test } from 'vitest';
import { allocate } from '../../src-core/auctions/allocate.ts';
import { greedyBranch } from '../../src-core/auctions/proportional-share/greedy.ts';
import { CONSTANTS } from '../../src-core/auctions/proportional-share/proportional-share.ts';
import { solveRelaxation } from '../../src-core/auctions/relaxation/relaxation.ts';
import { information } from '../../src-core/design/information.ts';
import { selectRows } from '../../src-core/design/rows.ts';
import { plainInformation, plainLeverage } from '../support/plain-mechanisms.ts';
import { listOf, randomSource, rulesOf, toRows, unitVector } from '../support/pools.ts';

const ROUNDING = 1e-9;
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** A set of people is a bit mask; `value[mask]` is V. */
function smallPool(seed, count, width, shortest) {
  const random = randomSource(seed);
  const vectors = listOf(count, () => {
    const length = shortest + (1 - shortest) * random.uniform();
    return unitVector(random, width).map((entry) => entry * length);
  });
  const rows = toRows(vectors);
  const costs = Float64Array.from(listOf(count, () => random.whole(0, 100)));
  const budget = random.whole(100, Math.max(100, 1.2 * sum(costs)));
  const members = (mask) => [...costs.keys()].filter((person) => mask & (1 << person));
  const valueOf = (people) => information(selectRows(rows, people));
  const value = listOf(2 ** count, (mask) => valueOf(members(mask)));
  const isAffordable = (mask) => sum(members(mask).map((person) => costs[person])) <= budget;
  const optimum = Math.max(...value.filter((_, mask) => isAffordable(mask)));
  const bestSingle = Math.max(...listOf(count, (person) => value[1 << person]));
  return { seed, random, vectors, rows, costs, budget, members, valueOf, value, optimum, bestSingle };
}

const pools = listOf(40, (seed) => smallPool(seed, 8, 1 + (seed % 6), 0.05));
// The greedy branch needs L* ≥ 12 V(i*), and so at least thirteen long rows besides i*, nearly at right angles.
const widePools = listOf(4, (seed) => smallPool(seed, 15, 60, 0.98));

describe('information', () => {
  test('is the log determinant', () => {
    for (const { vectors, value } of pools) expect(value.at(-1)).toBeCloseTo(plainInformation(vectors), 12);
  });

  test('is monotone and submodular', () => {
    for (const { value, members } of pools) {
      const gain = (mask, person) => value[mask | (1 << person)] - value[mask];
      const margins = value.flatMap((_, mask) =>
        members(~mask).flatMap((person) =>
          members(~mask).map((other) => gain(mask, person) - gain(mask | (1 << other), person)),
        ),
      );
      // With other = person the second gain is zero, which makes the margin the gain itself.
      expect(Math.min(...margins)).toBeGreaterThan(-ROUNDING);
    }
  });
});

describe('the relaxation', () => {
  test('L / 2 ≤ F ≤ L for the multilinear extension F', () => {
    for (const { vectors, value, random } of pools) {
      const weights = vectors.map(() => random.uniform() ** 2);
      const chance = (mask) =>
        weights.reduce(
          (product, weight, person) => product * (mask & (1 << person) ? weight : 1 - weight),
          1,
        );
      const multilinear = sum(value.map((worth, mask) => chance(mask) * worth));
      const relaxed = plainInformation(vectors, weights);
      expect(multilinear).toBeLessThanOrEqual(relaxed + ROUNDING);
      expect(multilinear).toBeGreaterThanOrEqual(relaxed / 2);
    }
  });

  test('OPT ≤ L* ≤ 4 OPT + 2 V(i*)', () => {
    for (const pool of [...pools, ...widePools]) {
      const { lower, upper } = solveRelaxation(pool, { gap: ROUNDING });
      expect(lower).toBeGreaterThanOrEqual(pool.optimum - ROUNDING);
      expect(upper).toBeLessThanOrEqual(4 * pool.optimum + 2 * pool.bestSingle);
    }
  });

  test('its weights are feasible and optimal, and even a loose bracket holds L*', () => {
    for (const pool of pools) {
      const { vectors, costs, budget } = pool;
      const { lower, upper, weights } = solveRelaxation(pool, { gap: 1e-12 });
      expect(upper - lower).toBeLessThanOrEqual(1e-12);
      expect(plainInformation(vectors, weights)).toBeCloseTo(lower, 11);
      expect(sum(weights.map((weight, person) => weight * costs[person]))).toBeLessThan(budget + ROUNDING);
      expect(weights.every((weight) => weight >= 0 && weight <= 1)).toBe(true);
      const leverage = plainLeverage(vectors, vectors[0].length, weights);
      const rates = vectors.map((x, person) => leverage(x) / costs[person]);
      const bestUnbought = Math.max(0, ...rates.filter((_, person) => weights[person] < 1));
      expect(Math.min(...rates.filter((_, person) => weights[person] > 0))).toBeGreaterThan(
        bestUnbought - ROUNDING,
      );
      const loose = solveRelaxation(pool, { gap: 0.1 });
      expect(loose.lower).toBeLessThanOrEqual(upper + ROUNDING);
      expect(loose.upper).toBeGreaterThanOrEqual(lower - ROUNDING);
    }
  });
});

describe('proportional share', () => {
  test('OPT ≤ e / (e − 1) · (3 V(greedy) + 2 V(i*))', () => {
    for (const pool of [...pools, ...widePools]) {
      const greedy = pool.valueOf(greedyBranch({ ...pool, cap: pool.budget }).winners);
      expect(pool.optimum).toBeLessThanOrEqual((Math.E / (Math.E - 1)) * (3 * greedy + 2 * pool.bestSingle));
    }
  });

  test('the worst-case ratios are 19.68 and 12.98', () => {
    expect([1 + CONSTANTS.draft, 1 + CONSTANTS.published].map((ratio) => ratio.toFixed(2))).toEqual([
      '19.68',
      '12.98',
    ]);
  });

  test('OPT / V(S) is within the worst-case ratio, in both branches', () => {
    const rich = widePools.map((pool) => ({ ...pool, budget: sum(pool.costs), optimum: pool.value.at(-1) }));
    const branches = new Set();
    for (const pool of [...pools, ...widePools, ...rich]) {
      for (const constant of ['draft', 'published']) {
        const rules = rulesOf({ mechanism: 'proportional-share', constant, budget: pool.budget });
        const { winners, branch } = allocate(pool, rules, pool.costs);
        expect(pool.optimum / pool.valueOf(winners)).toBeLessThanOrEqual(1 + CONSTANTS[constant]);
        branches.add(branch);
      }
    }
    expect(branches).toEqual(new Set(['single', 'greedy']));
  });
});
