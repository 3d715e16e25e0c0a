import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allocate, allocateAtBudgets } from '../../src-core/auctions/allocate.ts';
import { MECHANISM_NAMES } from '../../src-core/auctions/mechanisms.ts';
import { greedyBranch, greedyBranches } from '../../src-core/auctions/proportional-share/greedy.ts';
import { budgetCharts } from '../../src-core/planning/charts.ts';
import { forecast, summariseRuns } from '../../src-core/planning/forecast.ts';
import { startRun } from '../../src-core/planning/run.ts';
import { Simulation } from '../../src-core/planning/simulation.ts';
import { completeWay } from '../../src-core/planning/stages.ts';
import { byKey, WAY_LABELS, WAYS } from '../../src-core/planning/ways.ts';
import { mixedValues, scenarioOf } from '../support/planning.ts';
import { listOf, randomSource, registryPool } from '../support/pools.ts';

/** Short rows in many directions, so that the greedy branch is taken. Coarse ones repeat and tie. */
function biddersOf(seed, isCoarse) {
  const { normal } = randomSource(seed);
  const [count, width] = isCoarse ? [150, 4] : [120, 12];
  const data = Float64Array.from(
    { length: count * width },
    () => 0.05 * (isCoarse ? Math.sign(normal()) : normal()),
  );
  const bids = listOf(count, () =>
    isCoarse ? 20 * Math.round(Math.abs(3 * normal())) : Math.round(60 * Math.exp(normal())),
  );
  return { rows: { count, width, data }, bids };
}

const cases = [
  fc.nat(),
  fc.boolean(),
  fc.array(fc.integer({ min: 1, max: 12_000 }), { minLength: 2, maxLength: 5 }),
  fc.constantFrom(null, 90, 400),
] as const;

test('payments shared between budgets are the mechanism’s own at each', () => {
  const seen = { greedy: 0, single: 0, otherBidders: 0 };
  fc.assert(
    fc.property(...cases, (seed, isCoarse, budgets, cap) => {
      const { rows, bids } = biddersOf(seed, isCoarse);
      const terms = { mechanism: 'proportional-share', constant: 'draft', floor: null, cap };
      const shared = allocateAtBudgets({ rows }, terms, budgets, bids);
      const alone = budgets.map((budget) => allocate({ rows }, { ...terms, budget }, bids));
      const outcome = ({ winners, payments, branch }) => ({ winners, payments, branch });
      expect(shared.map(outcome)).toEqual(alone.map(outcome));
      for (const { branch } of shared) if (branch) seen[branch]++;
      seen.otherBidders += Number(new Set(shared.map(({ market }) => market.people.length)).size > 1);
    }),
    { seed: 1, numRuns: 30 },
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(2);
});

test('they are so too where only the contenders are looked at', () => {
  fc.assert(
    fc.property(...cases, fc.constantFrom(1, 1.35), (seed, isCoarse, budgets, cap, margin) => {
      const { rows, bids } = biddersOf(seed, isCoarse);
      const markets = budgets.map((budget) => ({
        rows,
        costs: Float64Array.from(bids),
        budget,
        cap: cap ?? budget,
      }));
      expect(greedyBranches(markets, undefined, margin)).toEqual(
        markets.map((market) => greedyBranch(market)),
      );
    }),
    { seed: 2, numRuns: 20 },
  );
});

test.each(MECHANISM_NAMES)('the curve of %s is final before the comparisons are', (mechanism) => {
  const scenario = scenarioOf(mixedValues(80), {
    mechanism,
    budgets: [20_000, 60_000],
    noShowPercent: 10,
    runs: 5,
  });
  const simulation = new Simulation(scenario);
  const runs = listOf(scenario.runs, (run) => startRun(simulation, run));
  const stages = [runs[0].compare(), ...runs.map(({ chosen }) => chosen)];
  const summarise = (done) => ({ ...summariseRuns(scenario, simulation.outline, done), plannedRuns: 5 });
  const [early, whole] = [summarise(stages), forecast(scenario)];

  expect(completeWay(summarise(stages.slice(0, -1)))).toBeNull();
  expect(completeWay(early)).toBe(WAY_LABELS[mechanism]);
  expect(early.runs).toBe(1);
  expect(early.budgets.map(({ ways }) => ways[mechanism])).toEqual(
    whole.budgets.map(({ ways }) => ways[mechanism]),
  );
  const banded = budgetCharts(early)[0].series.filter(({ points }) => points[0].range);
  expect(banded.map(({ label }) => label)).toEqual([WAY_LABELS[mechanism]]);
  expect(summarise([...stages, ...runs.slice(1).map(({ compare }) => compare())])).toEqual({
    ...whole,
    plannedRuns: 5,
  });
});

// Worked out with every way run by itself at each budget: winners, cost, efficiency and the budget to match.
test.each([
  [
    { mechanism: 'proportional-share' },
    {
      clock: ['52 91489 0.768450345 null', '111 275130 0.777142434 null'],
      'one-price': ['50 91632 0.712484760 null', '108 270727 0.751930027 null'],
      'proportional-share': ['25 39162 0.297480226 null', '54 96795 0.387587806 null'],
      'lowest-bids': ['57 89648 0.718307983 41550', '115 270066 0.771035620 117312'],
      'flat-rate': ['49 89608 0.604623311 58928', '75 132464 0.477238984 130048'],
    },
  ],
  [
    { overhead: 500, seats: 70, standby: 20, cap: 4000, feePercent: 20 },
    {
      clock: ['34 94866 0.760169934 null', '70 231516 0.790640120 null'],
      'one-price': ['37 95268 0.753070665 null', '70 217700 0.707750375 null'],
      'proportional-share': ['23 38750 0.296249646 null', '47 101607 0.378182318 null'],
      'lowest-bids': ['41 90683 0.711565767 111402', '70 182020 0.639411425 Infinity'],
      'flat-rate': ['33 96176 0.517314538 129620', '70 192957 0.645239352 Infinity'],
    },
  ],
])('a seed keeps its forecast, with %j', (rules, expected) => {
  const changes = { ...rules, budgets: [100_000, 300_000], noShowPercent: 10, runs: 3 };
  const { budgets } = forecast(scenarioOf(registryPool(150, 19).values, changes));
  const figures = ({ winners, totalCost, efficiency, matchingBudget }) =>
    `${winners} ${totalCost} ${efficiency.toFixed(9)} ${matchingBudget}`;
  expect(byKey(WAYS, (way) => budgets.map(({ ways }) => figures(ways[way].median)))).toEqual(expected);
});
