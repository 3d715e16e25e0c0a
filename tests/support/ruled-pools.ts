// Made-up, seeded auctions with random study rules.
import { parseQuota } from '../../src-core/auctions/quotas/typed-quota.ts';
import { rulesTakenBy } from '../../src-core/auctions/rules.ts';
import { awkwardAuction, listOf, randomSource } from './pools.ts';

export const atLeast = (text) => parseQuota('at-least', text);
export const atMost = (text) => parseQuota('at-most', text);

/** An awkward auction with overlapping quotas, on a column of the model and on two outside it. */
export function ruledAuction(seed, mechanism, most = 48) {
  const { opening, bids } = awkwardAuction(seed, 'clock', most);
  const random = randomSource(seed + 1);
  const count = opening.roster.length;
  const unit = Math.max(1, Math.round(opening.rules.budget / (5 * count)));
  const sometimes = (value) => (random.uniform() < 0.55 ? value : null);
  const groups = [
    () => ({ column: 'site', test: '=', value: random.pick(['north', 'south']) }),
    () => ({ column: 'age', test: random.pick(['<', '<=', '>', '>=']), value: random.whole(30, 50) }),
    () => ({ column: 'x1', test: '=', value: random.pick(opening.roster).values[0] }),
  ];
  const quotas = listOf(random.whole(0, 4), () => ({
    bound: random.pick(['at-least', 'at-most']),
    ...random.pick(groups)(),
    count: random.whole(0, Math.ceil(count / 4)),
  }));
  const study = rulesTakenBy(mechanism, {
    step: sometimes(random.pick([2, Math.ceil(unit / 2), unit, 3 * unit])),
    overhead: sometimes(random.whole(1, 3 * unit)),
    seats: sometimes(random.whole(1, Math.ceil(count / 2))),
    standby: sometimes(random.pick([10, 20, 50, 100])),
    quotas,
  });
  const makers = {
    site: () => random.pick(['north', 'south', 'east', null]),
    age: () => random.whole(20, 60),
  };
  const others = [...new Set(quotas.map(({ column }) => column))].filter((column) => column in makers);
  const roster = opening.roster.map(({ id, values }) => ({
    id,
    values: [...values, ...others.map((column) => makers[column]())],
  }));
  return { opening: { ...opening, roster, rules: { ...opening.rules, ...study, mechanism } }, bids };
}
