import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openMarket } from '../../src-core/auctions/market.ts';
import { runAuction } from '../../src-core/auctions/run.ts';
import { information } from '../../src-core/design/information.ts';
import { selectRows } from '../../src-core/design/rows.ts';
import { bareBidBenchmark } from '../../src-core/planning/bare-bids.ts';
import { allocateBaseline } from '../../src-core/planning/baselines.ts';
import { choose } from '../../src-core/planning/bidder-set.ts';
import { compareHindsight } from '../../src-core/planning/comparison.ts';
import { beforeFees, withFees } from '../../src-core/planning/fees.ts';
import { matchingBudgets } from '../../src-core/planning/figures.ts';
import { hindsight } from '../../src-core/planning/hindsight.ts';
import { Simulation } from '../../src-core/planning/simulation.ts';
import { mixedValues, scenarioOf } from '../support/planning.ts';
import { auctionOf, awkwardAuction, listOf, randomSource, toRows } from '../support/pools.ts';

const alike = (count) => ({ rows: toRows(listOf(count, () => [1])) });
const limits = (budget, more = {}) => ({ budget, floor: null, cap: null, ...more });
const baseline = (name, terms, bids) => allocateBaseline(alike(bids.length), name, terms, bids);

describe('the simpler ways', () => {
  const bids = [30, 10, NaN, 20, 50, 15];

  test('a flat rate pays the median to the first who accept it, within the floor and the cap', () => {
    expect(baseline('flat-rate', limits(45), bids)).toMatchObject({ winners: [1, 3], payments: [20, 20] });
    expect(baseline('flat-rate', limits(999, { cap: 15 }), bids)).toMatchObject({
      winners: [1, 5],
      payments: [15, 15],
    });
    expect(baseline('flat-rate', limits(65, { floor: 30 }), bids)).toMatchObject({
      winners: [0, 1],
      payments: [30, 30],
    });
  });

  test('lowest bids are paid the first losing bid, or an equal share if that is less', () => {
    expect(baseline('lowest-bids', limits(59), bids)).toMatchObject({ winners: [1, 5], payments: [20, 20] });
    expect(baseline('lowest-bids', limits(70), bids)).toMatchObject({
      winners: [1, 5, 3],
      payments: [23, 23, 23],
    });
  });

  test('both keep to the budget, the bids and the cap, and lowest bids pays thresholds', () => {
    const amounts = fc.array(fc.integer({ min: 0, max: 12 }), { maxLength: 9, minLength: 1 });
    const terms = fc.record({
      budget: fc.integer({ min: 1, max: 60 }),
      floor: fc.option(fc.integer({ min: 0, max: 5 })),
      cap: fc.option(fc.integer({ min: 5, max: 12 })),
    });
    const property = fc.property(
      amounts,
      terms,
      fc.constantFrom('flat-rate', 'lowest-bids'),
      (all, rules, name) => {
        const { winners, payments } = baseline(name, rules, all);
        expect(payments.reduce((total, payment) => total + payment, 0)).toBeLessThanOrEqual(rules.budget);
        winners.forEach((winner, at) => {
          expect(payments[at]).toBeGreaterThanOrEqual(Math.max(all[winner], rules.floor ?? 0));
          expect(payments[at]).toBeLessThanOrEqual(rules.cap ?? Infinity);
          if (name === 'flat-rate') return;
          expect(baseline(name, rules, all.with(winner, payments[at] + 1)).winners).not.toContain(winner);
          expect(baseline(name, rules, all.with(winner, payments[at] - 1)).winners).toContain(winner);
        });
      },
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  test.each(['flat-rate', 'lowest-bids'])('the budget for %s to match is the least that does', (way) => {
    const simulation = new Simulation(scenarioOf(mixedValues(150), { noShowPercent: 20, floor: 1300 }));
    for (let run = 0; run < 5; run++) {
      const bidderSet = simulation.bidderSet(run);
      const learnt = (winners) =>
        information(
          selectRows(
            bidderSet.rows,
            winners.filter((at) => bidderSet.attends[at]),
          ),
        );
      const [few, everyone] = [40_000, 1e9].map((budget) => choose(bidderSet, 'clock', budget));
      const [needed, forEveryone] = matchingBudgets(bidderSet, way, [few, everyone]);
      expect(learnt(choose(bidderSet, way, needed).winners)).toBeGreaterThanOrEqual(learnt(few.winners));
      expect(learnt(choose(bidderSet, way, needed - 1).winners)).toBeLessThan(learnt(few.winners));
      expect(forEveryone === Infinity).toBe(way === 'flat-rate');
    }
  });
});

test('what is left after fees is the most whose fee still fits', () => {
  expect(beforeFees(120_000, 20)).toBe(100_000);
  const fee = fc.integer({ min: 0, max: 10_000 }).map((hundredths) => hundredths / 100);
  const property = fc.property(fc.integer({ min: 0, max: 1e12 }), fee, (budget, percent) => {
    const left = beforeFees(budget, percent);
    return withFees(left, percent) <= budget && withFees(left + 1, percent) > budget;
  });
  fc.assert(property, { seed: 1 });
});

describe('the bare-bid benchmark', () => {
  test('follows the greedy order until the next person does not fit', () => {
    const random = randomSource(3);
    const rows = toRows(listOf(40, () => listOf(4, random.normal)));
    const bids = listOf(40, () => random.whole(500, 3000));
    const expected = [];
    for (let left = 12_000; ;) {
      const gain = (person) =>
        information(selectRows(rows, [...expected, person])) - information(selectRows(rows, expected));
      const others = [...bids.keys()].filter((person) => !expected.includes(person));
      const [next] = others.sort((a, b) => bids[a] / gain(a) - bids[b] / gain(b));
      if ((left -= bids[next]) < 0) break;
      expected.push(next);
    }
    expect(expected.length).toBeGreaterThan(5);
    expect(bareBidBenchmark(openMarket({ rows }, limits(12_000), bids))).toEqual({
      winners: expected,
      payments: expected.map((person) => bids[person]),
    });
  });

  test('takes the best single person where greed would waste the budget', () => {
    const market = openMarket(
      {
        rows: toRows([
          [0.2, 0],
          [9, 9],
          [0, 1],
        ]),
      },
      limits(100),
      [1, NaN, 100],
    );
    expect(bareBidBenchmark(market)).toEqual({ winners: [2], payments: [100] });
  });
});

describe('hindsight', () => {
  test.each(['clock', 'proportional-share'])('has what really happened under %s', (mechanism) => {
    for (let seed = 0; seed < 20; seed++) {
      const { opening, bids } = awkwardAuction(seed, mechanism);
      const result = runAuction(opening, bids);
      const { ways, bareBids, isRejudged } = hindsight(opening, bids);
      expect(ways[mechanism]).toMatchObject({
        winners: result.winners.length,
        totalPayment: result.totalPayment,
      });
      if (!isRejudged && result.winners.length > 0)
        expect(ways[mechanism].efficiency).toBeCloseTo(result.efficiency, 9);
      expect(bareBids.totalPayment).toBeLessThanOrEqual(opening.rules.budget);
    }
  });

  test('marks the benchmark as not truthful, and says where a simpler way was as good', () => {
    const random = randomSource(5);
    const amounts = listOf(80, () => random.whole(1000, 3000));
    const { opening, bids } = auctionOf(
      listOf(80, () => []),
      amounts,
      { budget: 40_000 },
    );
    const { rows, advice } = compareHindsight(hindsight(opening, bids));
    expect(rows.at(-1).note).toMatch(/^Not truthful/);
    expect(advice).toMatch(/^Taking the lowest bids at one price would have been about as good/);
  });

  test('copes with an auction in which nobody bid', () => {
    const { opening } = auctionOf(mixedValues(10), [], { budget: 1000 });
    const { rows, sentences } = compareHindsight(hindsight(opening, []));
    expect(rows.map(({ cells }) => cells[0])).toEqual(['0', '0', '0', '0', '0', '0']);
    expect(sentences).toEqual([]);
  });
});
