import { describe, expect, test } from 'vitest';
import { analyse } from '../../src-core/analysis/analyse.ts';
import { DEFAULT_SETTINGS } from '../../src-core/analysis/settings.ts';
import { prepareDesign } from '../../src-core/auctions/prepare.ts';
import { runAuction } from '../../src-core/auctions/run.ts';
import { budgetCharts, marginChart } from '../../src-core/planning/charts.ts';
import { compareForecast } from '../../src-core/planning/comparison.ts';
import { consentParagraphs, standardConsent } from '../../src-core/planning/consent.ts';
import { forecast, summariseRuns } from '../../src-core/planning/forecast.ts';
import { neededBudget } from '../../src-core/planning/needed-budget.ts';
import { Precision } from '../../src-core/planning/precision.ts';
import { neededBudgetAnswer, singleWinnerWarning } from '../../src-core/planning/sentences.ts';
import { simulateRun } from '../../src-core/planning/run.ts';
import { simulateBid, Simulation } from '../../src-core/planning/simulation.ts';
import { spreadOf } from '../../src-core/planning/spread.ts';
import { seededRandom } from '../../src-core/random.ts';
import { mixedValues, scenarioOf } from '../support/planning.ts';
import { auctionOf, listOf, randomSource, rulesOf } from '../support/pools.ts';

const values = mixedValues(120);
const waysOf = (changes) => forecast(scenarioOf(values, changes)).budgets[0].ways;

test('the two guesses are the 10th and 90th percentiles of the simulated bids', () => {
  const random = seededRandom('bids');
  const { low, median, high } = spreadOf(
    listOf(40_000, () => simulateBid({ kind: 'range', low: 1000, high: 4000 }, random)),
  );
  for (const ratio of [low / 1000, median / 2000, high / 4000])
    expect(Math.abs(ratio - 1)).toBeLessThan(0.015);
});

describe('a forecast', () => {
  test('depends on the seed, and not on the order of the roster, of the runs or on other budgets', () => {
    const scenario = scenarioOf(values, { noShowPercent: 10, bidders: 90 });
    const expected = forecast(scenario);
    expect(forecast({ ...scenario, roster: scenario.roster.toReversed() })).toEqual(expected);
    expect(forecast({ ...scenario, seed: '1' })).not.toEqual(expected);
    expect(forecast({ ...scenario, budgets: [9000, 60_000] }).budgets[1]).toEqual(expected.budgets[0]);
    const backwards = listOf(scenario.runs, (run) =>
      simulateRun(new Simulation(scenario), scenario.runs - 1 - run),
    );
    expect(summariseRuns(scenario, new Simulation(scenario).outline, backwards)).toEqual(expected);
  });

  test('has bands that hold about 8 in 10 real auctions on bids like the guess', () => {
    const { low, high } = waysOf({ runs: 200 }).clock;
    const random = randomSource(7);
    const isInside = listOf(200, () => {
      const amounts = values.map(() => Math.round(2005 * Math.exp(0.4005 * random.normal())));
      const { opening, bids } = auctionOf(values, amounts, { budget: 60_000 });
      const { efficiency } = runAuction(opening, bids);
      return efficiency >= low.efficiency && efficiency <= high.efficiency;
    });
    expect(Math.abs(isInside.filter(Boolean).length / 200 - 0.8)).toBeLessThan(0.1);
  });

  test('takes fees off before the auction, and puts them on what a simpler way needs', () => {
    const [plain, charged] = [waysOf({}), waysOf({ budgets: [75_000], feePercent: 25 })];
    expect(charged.clock.median.totalPayment).toBe(plain.clock.median.totalPayment);
    expect(charged.clock.median.totalCost).toBe(Math.ceil(1.25 * plain.clock.median.totalPayment));
    expect(charged['lowest-bids'].median.matchingBudget).toBe(
      Math.ceil(1.25 * plain['lowest-bids'].median.matchingBudget),
    );
  });

  test('neither pays nor replaces no-shows, and widens the margins', () => {
    const [all, some] = [0, 30].map((noShowPercent) => waysOf({ noShowPercent, runs: 41 }).clock.median);
    expect(some.winners).toBe(all.winners);
    expect(some.attendees / all.winners).toBeCloseTo(0.7, 1);
    expect(some.totalCost / all.totalCost).toBeCloseTo(0.7, 1);
    expect(some.margins[1]).toBeGreaterThan(1.1 * all.margins[1]);
  });

  test('buys less from fewer bidders, and keeps to the floor and the cap', () => {
    expect(waysOf({ bidders: 40 }).clock.median.winners).toBeLessThan(waysOf({}).clock.low.winners);
    for (const { low, high } of Object.values(waysOf({ floor: 1600, cap: 1900 }))) {
      expect(low.lowestPayment).toBeGreaterThanOrEqual(1600);
      expect(high.highestPayment).toBeLessThanOrEqual(1900);
    }
  });

  test('recommends a simpler way only where it is as good', () => {
    const adviceOn = (rows) => {
      const result = forecast(scenarioOf(rows));
      return compareForecast(result, result.budgets[0]).advice;
    };
    expect(adviceOn(values)).toBeNull();
    expect(adviceOn(listOf(120, (row) => ['ab'[row % 2]]))).toMatch(
      /lowest bids at one price is about as good/,
    );
  });

  test('warns of a single winner by how often it happened', () => {
    const share = waysOf({})['proportional-share'];
    expect(singleWinnerWarning(share, 60_000, 'USD')).toMatch(
      /is likely to select just one person and pay them \$600\./,
    );
    expect(singleWinnerWarning({ ...share, singleWinnerShare: 0.2 }, 100, 'USD')).toMatch(
      / may select .* 20% of/,
    );
    expect(singleWinnerWarning({ ...share, singleWinnerShare: 0 }, 100, 'USD')).toBeNull();
  });

  test('charts only finite numbers, even where nobody can be afforded', () => {
    const result = forecast(scenarioOf(values, { budgets: [1, 3000, 60_000, 1e12], noShowPercent: 50 }));
    const points = [...budgetCharts(result), marginChart(result, 1, 10, 2)].flatMap(({ series }) =>
      series.flatMap((line) => line.points),
    );
    expect(points.length).toBeGreaterThan(50);
    expect(points.flatMap(({ x, y, range = [] }) => [x, y, ...range]).every(Number.isFinite)).toBe(true);
    expect(result.budgets[0].ways.clock.high).toMatchObject({ winners: 0, efficiency: 0 });
  });

  test.each([
    [{ guess: { kind: 'range', low: 0, high: 5 } }, /low guess/],
    [{ guess: { kind: 'range', low: 9, high: 5 } }, /high guess/],
    [{ guess: { kind: 'past', amounts: [] } }, /no bids/],
    [{ budgets: [0, 100] }, /more than zero/],
    [{ floor: 900, cap: 800 }, /floor .* above the cap/],
    [{ roster: [] }, /Nobody could bid/],
  ])('refuses %j', (changes, message) => {
    expect(() => forecast(scenarioOf(values, changes))).toThrow(message);
  });
});

test('margins are those that the analysis gives on the same people, earlier waves and products included', () => {
  const { roster, model } = scenarioOf(values);
  model.products = [
    ['x1', 'x1'],
    ['x1', 'x3'],
  ];
  const { encoding } = prepareDesign({ roster, model, measured: [], rules: rulesOf({}) });
  const random = randomSource(2);
  const outcomes = new Map(roster.slice(0, 25).map(({ id }) => [id, 5 * random.normal()]));
  const { coefficients, sigma } = analyse({
    outcome: 'y',
    model,
    pool: roster,
    outcomes,
    settings: DEFAULT_SETTINGS,
  });
  const { margins } = new Precision(encoding, roster.slice(10), roster.slice(0, 10)).measure(
    listOf(15, (at) => at),
  );
  expect(margins).toHaveLength(coefficients.length);
  coefficients.forEach(({ lower, upper }, at) =>
    expect((sigma * margins[at]) / ((upper - lower) / 2)).toBeCloseTo(1, 6),
  );
});

describe('the budget for a margin', () => {
  const scenario = scenarioOf(values, { feePercent: 10, noShowPercent: 10 });
  const target = { term: 'x2', sigma: 10, margin: 3 };
  const answer = (changes, margin, mayBid = 120) =>
    neededBudgetAnswer(neededBudget({ ...scenario, ...changes }, { ...target, margin }), mayBid).headline;

  test.each(['clock', 'lowest-bids', 'flat-rate'])('is where the forecast for %s crosses it', (way) => {
    const { median } = neededBudget(scenario, target).budgets[way];
    const [under, over] = forecast({ ...scenario, budgets: [Math.floor(0.98 * median), median] }).budgets.map(
      ({ ways }) => target.sigma * ways[way].median.margins[2],
    );
    expect(under).toBeGreaterThan(target.margin);
    expect(over).toBeLessThanOrEqual(target.margin);
  });

  test('tells a pool that cannot do it from a plan that cannot', () => {
    expect(answer({}, 3)).toMatch(/^About \$[\d,]+ would reach ±3\.$/);
    expect(answer({}, 1)).toBe('This pool cannot reach ±1 at any price.');
    expect(answer({ cap: 1300 }, 3)).toBe('No budget reaches ±3 under this plan.');
    expect(answer({}, 1, 100_000)).toBe('No budget reaches ±1 under this plan.');
    expect(answer({ measured: listOf(100, (at) => `P${at + 1}`) }, 3)).toMatch(/already measured are enough/);
  });

  test('names the terms that there are', () => {
    expect(() => neededBudget(scenario, { ...target, term: 'height' })).toThrow(/no term “height”.*x3=rare/);
  });
});

test('consent wording takes the floor and the cap', () => {
  expect(consentParagraphs(standardConsent({ floor: 1000 }), 1000, 4500, 'USD')[1]).toContain(
    'no less than $10.00 and no more than $45.00',
  );
  expect(consentParagraphs(standardConsent({ floor: null }), null, 4500, 'JPY')[1]).toContain(
    'It will be no more than ¥4,500.',
  );
});
