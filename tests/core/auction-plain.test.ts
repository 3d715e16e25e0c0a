import { expect, test } from 'vitest';
import { allocate } from '../../src-core/auctions/allocate.ts';
import { alignBids } from '../../src-core/auctions/bids.ts';
import { prepareDesign } from '../../src-core/auctions/prepare.ts';
import { greedyBranch } from '../../src-core/auctions/proportional-share/greedy.ts';
import { CONSTANTS } from '../../src-core/auctions/proportional-share/proportional-share.ts';
import { upperBound } from '../../src-core/auctions/relaxation/relaxation.ts';
import { rowAt } from '../../src-core/design/rows.ts';
import { plainClock, plainGreedy, plainProportionalShare } from '../support/plain-mechanisms.ts';
import { awkwardAuction, listOf, randomSource, registryPool, toRows } from '../support/pools.ts';

function fastRun(seed, mechanism, most) {
  const { opening, bids } = awkwardAuction(seed, mechanism, most);
  const design = prepareDesign(opening);
  const { winners, payments, branch, market } = allocate(design, opening.rules, alignBids(design, bids));
  return {
    ...market,
    branch,
    constant: CONSTANTS[opening.rules.constant],
    bidders: listOf(market.rows.count, (place) => ({
      x: [...rowAt(market.rows, place)],
      cost: market.costs[place],
    })),
    payments: new Map(winners.map((winner, at) => [market.people.indexOf(winner), payments[at]])),
  };
}

const offeringOf = (bidders, budget) => ({
  rows: toRows(bidders.map(({ x }) => x)),
  costs: Float64Array.from(bidders, ({ cost }) => cost),
  budget,
});

test('the clock pays exactly what its plain statement does', () => {
  for (let seed = 0; seed < 300; seed++) {
    const { bidders, budget, cap, payments } = fastRun(seed, 'clock', seed < 20 ? 300 : 48);
    expect(payments, `seed ${seed}`).toEqual(plainClock(bidders, budget, cap));
  }
});

test('proportional share pays exactly what its plain statement does', () => {
  let greedyRuns = 0;
  for (let seed = 0; seed < 40; seed++) {
    const { bidders, budget, cap, constant, branch, payments } = fastRun(seed, 'proportional-share', 36);
    const relaxed = (others) => upperBound(offeringOf(others, budget), 1e-12);
    expect({ branch, payments }, `seed ${seed}`).toEqual(
      plainProportionalShare(bidders, budget, cap, constant, relaxed),
    );
    if (branch === 'greedy') greedyRuns++;
  }
  expect(greedyRuns).toBeGreaterThan(10);
});

test('greedy thresholds found among contenders are those of the whole pool', () => {
  for (let seed = 0; seed < 12; seed++) {
    const random = randomSource(seed);
    const scale = random.pick([0.1, 0.3, 1]);
    const bidders = listOf(250, () => ({
      x: listOf(3, () => scale * Math.round(2 * random.normal() + 0.1) + 0.01),
      cost: 10 * Math.round(Math.exp(3 + random.normal())),
    }));
    const market = { ...offeringOf(bidders, 4000), cap: 4000, people: [] };
    const { winners, payments } = greedyBranch(market);
    expect(winners).toEqual(plainGreedy(bidders, 4000));
    expect(winners.length).toBeGreaterThan(5);
    winners.forEach((winner, at) => {
      const winsAt = (cost) =>
        plainGreedy(bidders.with(winner, { ...bidders[winner], cost }), 4000).includes(winner);
      expect([winsAt(payments[at]), winsAt(payments[at] + 1)], `seed ${seed}`).toEqual([true, false]);
    });
  }
});

test('the margin for contenders changes no payment', () => {
  for (let seed = 0; seed < 30; seed++) {
    const { values, amounts } = registryPool(400, 2 + 5 * (seed % 4), seed);
    const scale = [0.15, 0.5, 3][seed % 3];
    const bidders = values.map((row, at) => ({ x: row.map((value) => value * scale), cost: amounts[at] }));
    const market = { ...offeringOf(bidders, 150_000), cap: 150_000, people: [] };
    const withEveryone = greedyBranch(market, undefined, 1e9);
    for (const margin of [0.9, 1, 1.05, 1.1, 1.2, 1.35])
      expect(greedyBranch(market, undefined, margin)).toEqual(withEveryone);
  }
});
