// Rounding must not move a payment off its threshold, however many rounds there are or however awkward the rows.
import { describe, expect, test } from 'vitest';
import { allocate } from '../../src-core/auctions/allocate.ts';
import { alignBids } from '../../src-core/auctions/bids.ts';
import { prepareDesign } from '../../src-core/auctions/prepare.ts';
import { solveRelaxation } from '../../src-core/auctions/relaxation/relaxation.ts';
import { auctionOf, paymentWithBid, registryPool } from '../support/pools.ts';

function expectThresholds({ opening, bids }, samples) {
  const design = prepareDesign(opening);
  const amounts = alignBids(design, bids);
  const { winners, payments, market } = allocate(design, opening.rules, amounts);
  expect(winners.length).toBeGreaterThan(samples);
  for (let sample = 0; sample < samples; sample++) {
    const at = Math.floor((sample * winners.length) / samples);
    const paid = (bid) => paymentWithBid(design, opening.rules, amounts, winners[at], bid);
    expect([paid(payments[at]), paid(payments[at] + 1)]).toEqual([payments[at], null]);
  }
  const { lower, upper } = solveRelaxation(market, { gap: 1e-5 });
  expect(upper - lower).toBeLessThanOrEqual(1e-5);
}

const collinear = (row) => [...row, row[0] + 1e-7 * row[1] * row[2], row[1] - row[2]];
const badlyScaled = (row) => row.map((value, column) => value * ([1e-6, 1][column] ?? 1e6));

// One price leaves a bid of exactly the price to the draw, and has its own tests with the study rules.
describe.each(['clock', 'proportional-share'])('%s pays thresholds', (mechanism) => {
  test('at 100,000 people', () => {
    const { values, amounts } = registryPool(100_000, 8);
    expectThresholds(auctionOf(values, amounts, { mechanism, budget: 600_000 }), 2);
  });

  test.each([
    ['nearly collinear covariates', collinear, {}, false],
    ['nearly collinear covariates and almost no ridge', collinear, { ridge: 1e-12 }, false],
    ['badly scaled raw covariates', badlyScaled, { ridge: 1 }, true],
  ])('with %s', (_, reshape, rules, raw) => {
    const { values, amounts } = registryPool(1000, 24);
    expectThresholds(
      auctionOf(values.map(reshape), amounts, { mechanism, budget: 300_000, ...rules }, { raw }),
      6,
    );
  });

  test('when the bids add up to more than a double holds exactly', () => {
    const { values, amounts } = registryPool(30_000, 12);
    const huge = amounts.map((amount, person) =>
      person < 600 ? amount * 1_000_003 : 999_999_000_001 + amount,
    );
    expectThresholds(auctionOf(values, huge, { mechanism, budget: 1e12 - 1 }), 2);
  });
});

test('the clock pays thresholds when there are fewer winners than columns and almost no ridge', () => {
  const { values, amounts } = registryPool(300, 30);
  expectThresholds(auctionOf(values, amounts, { budget: 20_000, ridge: 1e-15 }), 6);
});

test('the clock pays thresholds with raw covariates far from zero', () => {
  const { values, amounts } = registryPool(1000, 24);
  const shifted = values.map((row) => row.map((value) => value + 1e7));
  expectThresholds(auctionOf(shifted, amounts, { budget: 300_000 }, { raw: true }), 6);
});
