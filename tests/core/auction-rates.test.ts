import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cutValue, largest } from '../../src-core/auctions/relaxation/knapsack.ts';
import { Rates } from '../../src-core/auctions/relaxation/rates.ts';
import { Factor } from '../../src-core/design/factor.ts';
import { listOf, randomSource } from '../support/pools.ts';

const [COUNT, WIDTH, WANTED] = [800, 4, 6];

test('rates that skip the dearest give the price and the best buys that scoring everyone gives', () => {
  let skipped = 0;
  fc.assert(
    fc.property(
      fc.nat(),
      fc.integer({ min: 100, max: 20_000 }),
      fc.constantFrom(0.01, 1, 30),
      (seed, budget, scale) => {
        const { normal } = randomSource(seed);
        const rows = {
          count: COUNT,
          width: WIDTH,
          data: new Float64Array(COUNT * WIDTH).map(() => scale * normal()),
        };
        const costs = new Float64Array(COUNT).map(() => Math.ceil(100 * Math.exp(normal())));
        const everyone = listOf(COUNT, (person) => person);
        const rates = new Rates({ rows, costs, budget }, Int32Array.from(everyone), WANTED);
        const weights = costs.map((_, person) => Number(person < 10));
        for (let round = 0; round < 5; round++) {
          const factor = Factor.of(rows, weights);
          rates.update(factor, weights);
          const exact = costs.map((cost, person) => factor.leverage(rows, person) / cost);
          const leftOut = everyone.filter((person) => weights[person] === 0);
          const used = (values) => ({
            price: cutValue(Int32Array.from(everyone), values, costs, budget),
            best: largest(leftOut, values, WANTED),
            bought: values.filter((_, person) => weights[person] > 0),
          });
          expect(used(rates.values)).toEqual(used(exact));
          expect(exact.every((rate, person) => rate <= rates.values[person])).toBe(true);
          skipped += exact.filter((rate, person) => rate < rates.values[person]).length;
          weights[round] = 0;
          weights[used(exact).best[0]] = 0.5;
        }
      },
    ),
    { seed: 1, numRuns: 30 },
  );
  expect(skipped).toBeGreaterThan(10 * COUNT);
});
