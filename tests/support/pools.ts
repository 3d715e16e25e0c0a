// Made-up, seeded pools for the auction's tests and benchmarks.
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { allocate } from '../../src-core/auctions/allocate.ts';
import { alignBids } from '../../src-core/auctions/bids.ts';
import { MECHANISMS } from '../../src-core/auctions/mechanisms.ts';
import { prepareDesign } from '../../src-core/auctions/prepare.ts';

export function randomSource(seed) {
  const generator = xoroshiro128plus(seed);
  // Nearby seeds start alike.
  generator.jump();
  const uniform = () => uniformFloat64(generator);
  const whole = (low, high) => low + Math.floor(uniform() * (high - low + 1));
  const normal = () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
  return { uniform, whole, normal, pick: (items) => items[whole(0, items.length - 1)] };
}

export const listOf = (length, make) => Array.from({ length }, (_, index) => make(index));

export const toRows = (vectors) => ({
  count: vectors.length,
  width: vectors[0].length,
  data: Float64Array.from(vectors.flat()),
});

export function rulesOf(rules) {
  const { mechanism = 'clock' } = rules;
  const ridge = MECHANISMS[mechanism].defaultRidge;
  return {
    mechanism,
    constant: 'draft',
    currency: 'USD',
    floor: null,
    cap: null,
    ridge,
    seed: '0',
    ...rules,
  };
}

/** People are P1, P2, …, covariates x1, x2, …, and a bid of null is no bid. */
export function auctionOf(values, amounts, rules, { raw = false, measured = [] } = {}) {
  const roster = values.map((row, index) => ({ id: `P${index + 1}`, values: row }));
  const covariates = values[0].map((value, index) => ({
    name: `x${index + 1}`,
    type: typeof value === 'string' ? 'category' : 'number',
  }));
  return {
    opening: { rules: rulesOf(rules), model: { covariates, products: [], raw }, roster, measured },
    bids: roster
      .map(({ id }, index) => ({ id, amount: amounts[index] }))
      .filter(({ amount }) => amount !== null),
  };
}

export function unitVector(random, width) {
  const vector = listOf(width, random.normal);
  const length = Math.hypot(...vector);
  return vector.map((value) => value / length);
}

/** Covariates of the shapes that make ties: duplicates, balanced categories and a symmetric grid. */
function awkwardValues(random, count, width) {
  const distinct = listOf(Math.ceil(count / 2), () => unitVector(random, width));
  return random.pick([
    () => ({ raw: true, values: listOf(count, () => random.pick(distinct)) }),
    () => ({
      raw: true,
      values: listOf(count, (row) => listOf(width, (column) => Number(row % width === column))),
    }),
    () => ({ raw: false, values: listOf(count, () => listOf(width, () => random.pick([-1, 1]))) }),
    () => ({
      raw: false,
      values: listOf(count, (row) => ['abcd'[row % 4], 'xyz'[row % 3], 'fm'[Math.floor(row / 12) % 2]]),
    }),
  ])();
}

/**
 * An auction with ties, zero bids and absent bids, and at times a floor, a cap, earlier measurements or amounts
 * near the largest allowed. Proportional share gets the wider rows and budgets that its greedy branch needs.
 */
export function awkwardAuction(seed, mechanism, most = 48) {
  const random = randomSource(seed);
  const isClock = mechanism === 'clock';
  const count = isClock ? random.whole(2, most) : random.pick([24, 36, most]);
  const { raw, values } = awkwardValues(random, count, isClock ? random.whole(1, 6) : random.whole(8, 12));
  const unit = random.pick([1, 100, 100, 999_999_937]);
  const drawBid = random.pick([() => unit * 5 * random.whole(1, 3), () => random.whole(5 * unit, 15 * unit)]);
  const amounts = listOf(count, () => (random.uniform() < 0.1 ? random.pick([0, null]) : drawBid()));
  const sometimes = (value) => (random.uniform() < 0.3 ? value : null);
  const rules = {
    mechanism,
    constant: random.pick(['draft', 'published', 'published']),
    budget: unit * random.whole(isClock ? 15 : 100, (isClock ? 10 : 16) * count),
    floor: sometimes(unit * random.whole(5, 10)),
    cap: sometimes(unit * random.whole(10, 25)),
    seed: String(seed),
    ...(isClock
      ? { ridge: random.pick([1, 1, 0.01, 'unit']) }
      : { ridge: random.pick(['unit', 'unit', 100]) }),
  };
  const auction = auctionOf(values, amounts, rules, { raw, measured: sometimes(['P1', 'P2']) ?? [] });
  if (!isClock && random.uniform() < 0.3) auction.opening.rules.budget = leastGreedyBudget(auction, unit);
  return auction;
}

/** The least budget, in steps of `unit`, that takes the greedy branch: there the branch test limits payments. */
export function leastGreedyBudget({ opening, bids }, unit) {
  const design = prepareDesign(opening);
  const amounts = alignBids(design, bids);
  const isGreedy = (budget) => allocate(design, { ...opening.rules, budget }, amounts).branch === 'greedy';
  let [low, high] = [0, opening.rules.budget / unit];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (isGreedy(middle * unit)) high = middle;
    else low = middle;
  }
  return high * unit;
}

/** What one person is paid with the given bid and everything else unchanged; null if they lose. */
export function paymentWithBid(design, rules, amounts, person, bid) {
  const { winners, payments } = allocate(design, rules, amounts.with(person, bid));
  return payments[winners.indexOf(person)] ?? null;
}

/** Correlated normal covariates and log-normal bids with a median of about 20.00. */
export function registryPool(count, width, seed = 1) {
  const random = randomSource(seed);
  const values = listOf(count, () => {
    const shared = 0.5 * random.normal();
    return listOf(width, () => shared + random.normal());
  });
  return { values, amounts: listOf(count, () => Math.round(100 * Math.exp(3 + 0.4 * random.normal()))) };
}
