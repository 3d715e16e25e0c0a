import { expect, test } from 'vitest';
import { Headcount } from '../../src-core/auctions/capacity.ts';
import { runAuction } from '../../src-core/auctions/run.ts';
import { information } from '../../src-core/design/information.ts';
import { selectRows } from '../../src-core/design/rows.ts';
import { whoComes } from '../../src-core/planning/attendance.ts';
import { choose } from '../../src-core/planning/bidder-set.ts';
import { compareForecast, compareHindsight } from '../../src-core/planning/comparison.ts';
import { matchingBudgets } from '../../src-core/planning/figures.ts';
import { forecast } from '../../src-core/planning/forecast.ts';
import { hindsight } from '../../src-core/planning/hindsight.ts';
import { minimumChances } from '../../src-core/planning/rule-forecast.ts';
import { Simulation } from '../../src-core/planning/simulation.ts';
import { mixedValues, scenarioOf } from '../support/planning.ts';
import { auctionOf, registryPool } from '../support/pools.ts';
import { atLeast, atMost, ruledAuction } from '../support/ruled-pools.ts';

const values = mixedValues(120);
const RULES = {
  cap: 5000,
  step: 50,
  overhead: 300,
  seats: 22,
  standby: 25,
  quotas: [atLeast('x3=b:8'), atMost('x3=a:9')],
};

test.each(['clock', 'one-price', 'lowest-bids', 'flat-rate'])(
  '%s keeps the hard limits, also once standbys are called',
  (way) => {
    const simulation = new Simulation(scenarioOf(values, { ...RULES, noShowPercent: 20 }));
    let replaced = 0;
    for (let run = 0; run < 20; run++) {
      const bidderSet = simulation.bidderSet(run);
      const budget = run % 2 ? 30_000 : 70_000;
      const selection = choose(bidderSet, way, budget);
      const { people, paid, ...attendance } = whoComes(bidderSet, selection);
      const awarded = selection.payments.reduce((total, payment) => total + payment, 0);
      for (const [group, cost] of [
        [selection.winners, awarded],
        [people, paid],
      ]) {
        expect(new Headcount(selection.market, bidderSet.groups, group).hasRoom).toBe(true);
        expect(cost + 300 * group.length).toBeLessThanOrEqual(budget);
      }
      selection.winners.forEach((person, at) =>
        expect(selection.payments[at]).toBeGreaterThanOrEqual(bidderSet.bids[person]),
      );
      expect(people.every((person) => bidderSet.attends[person])).toBe(true);
      replaced += attendance.replaced;
    }
    if (way !== 'lowest-bids') expect(replaced).toBeGreaterThan(20);
  },
);

test.each(['flat-rate', 'lowest-bids'])(
  'with rules, the budget for %s to match is the least that does',
  (way) => {
    const simulation = new Simulation(
      scenarioOf(values, { ...RULES, seats: null, standby: null, quotas: [atLeast('x3=b:3')] }),
    );
    for (let run = 0; run < 5; run++) {
      const bidderSet = simulation.bidderSet(run);
      const learnt = (name, budget) =>
        information(selectRows(bidderSet.rows, choose(bidderSet, name, budget).winners));
      const [needed] = matchingBudgets(bidderSet, way, [choose(bidderSet, 'clock', 25_000)]);
      expect(learnt(way, needed)).toBeGreaterThanOrEqual(learnt('clock', 25_000));
      expect(learnt(way, needed - 1)).toBeLessThan(learnt('clock', 25_000));
    }
  },
);

test('a standby list makes up for no-shows, within the budget', () => {
  const [without, withList] = [null, 30].map(
    (standby) =>
      forecast(scenarioOf(values, { cap: 5000, noShowPercent: 20, standby })).budgets[0].ways.clock,
  );
  expect(without.median.replaced).toBe(0);
  expect(withList.median.attendees).toBeGreaterThan(without.median.attendees + 2);
  expect(withList.high.totalCost).toBeLessThanOrEqual(60_000);
});

test('the chance of missing a minimum follows the turnout', () => {
  const quotas = [atLeast('x3=a:3'), atMost('x3=b:30'), atLeast('x3=rare:6'), atLeast('x3=rare:13')];
  const result = forecast(
    scenarioOf(values, { cap: 9000, quotas, bidders: 60, runs: 40, budgets: [120_000] }),
  );
  const [sure, , even, never] = result.budgets[0].ways.clock.misses.map(({ selected }) => selected);
  expect([sure, never]).toEqual([0, 1]);
  // Half the pool bids, so fewer than 6 of the 12 do with a chance of 0.38.
  expect(Math.abs(even - 0.38)).toBeLessThan(0.2);
  expect(minimumChances(result, result.budgets[0]).map(({ isRisky }) => isRisky)).toEqual([
    false,
    true,
    true,
  ]);
});

test('one price stands beside the others, with what equal pay costs', () => {
  const result = forecast(scenarioOf(values, { cap: 5000, budgets: [40_000] }));
  const { clock, 'one-price': equal } = result.budgets[0].ways;
  const loss = Math.round(100 * (1 - equal.median.efficiency / clock.median.efficiency));
  expect(equal.median.lowestPayment).toBe(equal.median.highestPayment);
  expect(compareForecast(result, result.budgets[0]).equalPay).toContain(`would cost ${loss}% in precision`);
  const [a, , rare] = clock.payByGroup[0].groups.map(({ people, total }) => total / people);
  expect(rare).toBeGreaterThan(a);
});

test.each(['clock', 'one-price'])(
  'hindsight repeats a %s auction with rules, and replaces those who dropped out',
  (mechanism) => {
    const rules = { ...RULES, mechanism, budget: 90_000, step: mechanism === 'clock' ? 50 : null };
    const { opening, bids } = auctionOf(values, registryPool(120, 1).amounts, rules);
    const { winners, totalPayment, efficiency } = runAuction(opening, bids);
    const droppedOut = winners
      .map(({ id }) => id)
      .filter((id) => values[id.slice(1) - 1][2] === 'a')
      .slice(0, 2);
    const looked = hindsight(opening, bids, { droppedOut });
    expect(looked.ways[mechanism]).toMatchObject({
      winners: winners.length,
      totalPayment,
      replaced: 2,
      attendees: winners.length,
    });
    expect(looked.ways[mechanism].efficiency).toBeCloseTo(efficiency, 6);
    expect(looked.bareBids.winners).toBeLessThanOrEqual(22);
    expect(compareHindsight(looked).columns).toContain('Take part');
  },
);

test('the cost of equal pay includes a minimum that one price would miss', () => {
  const result = forecast(scenarioOf(values, { cap: 6000, quotas: [atLeast('x3=rare:9')] }));
  const { clock, 'one-price': equal } = result.budgets[0].ways;
  expect(clock.median.shortOfMinima).toBe(0);
  expect(compareForecast(result, result.budgets[0]).equalPay).toContain(
    `${equal.median.shortOfMinima} people further short of the minima`,
  );
});

test.each(['clock', 'one-price', 'proportional-share'])(
  'hindsight is the same from a stored %s award as from running it again',
  (mechanism) => {
    const rounded = (figures) =>
      JSON.stringify(figures, (_, value) => (typeof value === 'number' ? value.toPrecision(9) : value));
    for (let seed = 0; seed < 25; seed++) {
      const { opening, bids } = ruledAuction(seed, mechanism);
      const award = runAuction(opening, bids);
      const droppedOut = award.winners.slice(0, 2).map(({ id }) => id);
      expect(rounded(hindsight(opening, bids, { award, droppedOut })), `seed ${seed}`).toBe(
        rounded(hindsight(opening, bids, { droppedOut })),
      );
    }
  },
);
