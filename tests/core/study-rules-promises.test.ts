import { describe, expect, test } from 'vitest';
import { allocate } from '../../src-core/auctions/allocate.ts';
import { alignBids } from '../../src-core/auctions/bids.ts';
import { prepareDesign } from '../../src-core/auctions/prepare.ts';
import { rowAt } from '../../src-core/design/rows.ts';
import { sum } from '../support/plain-mechanisms.ts';
import { plainAuction } from '../support/plain-rules.ts';
import { randomSource } from '../support/pools.ts';
import { ruledAuction } from '../support/ruled-pools.ts';

const SCALE = Number(process.env.COHORTBID_PROPERTY_SCALE ?? 1);

describe.each(['clock', 'one-price'])('%s with random rules', (mechanism) => {
  /** Checks a property on seeded pools, and that each rule came to matter in some of them. */
  function forEveryAuction(runs, check, mostOf = () => 48) {
    const seen = new Set();
    for (let seed = 0; seed < runs * SCALE; seed++) {
      const { opening, bids } = ruledAuction(seed, mechanism, mostOf(seed));
      const { rules } = opening;
      const design = prepareDesign(opening);
      const amounts = alignBids(design, bids);
      const allocation = allocate(design, rules, amounts);
      const { winners, payments, standby, market } = allocation;
      const offers = [...winners.map((person, at) => ({ person, payment: payments[at] })), ...standby];
      const selectedOf = (quota) => winners.filter((person) => design.groups[person] & (1 << quota)).length;
      const rerun = (person, bid) => {
        const { winners, payments, standby } = allocate(design, rules, amounts.with(person, bid));
        return { winners, payments, standby };
      };
      check({ ...allocation, seed, rules, amounts, offers, selectedOf, rerun });
      if (standby.length > 1) seen.add('a standby list');
      if (winners.length === rules.seats) seen.add('full seats');
      if (new Set(market.costs).size < market.costs.length / 2) seen.add('tied bids');
      rules.quotas.forEach(({ bound, count }, at) => {
        if (count > 0 && selectedOf(at) === count) seen.add(`exactly ${bound}`);
        if (bound === 'at-least' && selectedOf(at) < count) seen.add('a missed minimum');
      });
    }
    expect(seen.size).toBe(6);
  }

  test('the budget, the seats and the maxima hold, and each offer is round and between bid and cap', () => {
    forEveryAuction(400, ({ rules, amounts, winners, payments, offers, selectedOf }) => {
      expect(sum(payments) + winners.length * (rules.overhead ?? 0)).toBeLessThanOrEqual(rules.budget);
      expect(winners.length).toBeLessThanOrEqual(rules.seats ?? Infinity);
      expect(
        rules.quotas.filter(({ bound, count }, at) => bound === 'at-most' && selectedOf(at) > count),
      ).toEqual([]);
      expect(new Set(offers.map(({ person }) => person)).size).toBe(offers.length);
      if (mechanism === 'one-price')
        expect(new Set(offers.map(({ payment }) => payment)).size).toBeLessThan(2);
      for (const { person, payment } of offers) {
        expect(payment % (rules.step ?? 1)).toBe(0);
        expect(payment).toBeGreaterThanOrEqual(Math.max(amounts[person], rules.floor ?? 0));
        expect(payment).toBeLessThanOrEqual(rules.cap ?? rules.budget);
      }
    });
  });

  test('a bid up to one’s offer changes nothing, the standby order included, and a bid above it gets nothing', () => {
    forEveryAuction(200, ({ seed, rules, winners, payments, standby, offers, rerun }) => {
      const random = randomSource(seed);
      for (const { person, payment } of offers) {
        // Under one price, a bid of exactly the price is left to the draw, unless the floor lifts every bid to it.
        const most = mechanism === 'clock' || payment === rules.floor ? payment : Math.max(0, payment - 1);
        for (const bid of [0, random.whole(0, most), most])
          expect(rerun(person, bid), `seed ${seed}`).toEqual({ winners, payments, standby });
        for (const bid of [payment + 1, payment + random.whole(1, payment + 1)]) {
          const above = rerun(person, bid);
          expect(
            [...above.winners, ...above.standby.map((offer) => offer.person)],
            `seed ${seed}`,
          ).not.toContain(person);
        }
      }
    });
  });

  test('nobody who was passed over gets an offer above their cost by bidding otherwise', () => {
    forEveryAuction(150, ({ seed, offers, rerun, market }) => {
      const random = randomSource(seed);
      const losers = market.people.filter((person) => !offers.some((offer) => offer.person === person));
      for (const person of losers.slice(0, 6)) {
        for (const bid of [0, random.whole(0, market.cap)]) {
          const { winners, payments, standby } = rerun(person, bid);
          const offer =
            payments[winners.indexOf(person)] ?? standby.find((one) => one.person === person)?.payment;
          expect(offer ?? 0, `seed ${seed}`).toBeLessThanOrEqual(market.costs[market.people.indexOf(person)]);
        }
      }
    });
  });

  test('it gives exactly what its plain statement does', () => {
    const check = ({ seed, market, winners, payments, standby }) => {
      const bidders = market.people.map((place, at) => ({
        place,
        x: [...rowAt(market.rows, at)],
        cost: market.costs[at],
        groups: market.groups[at],
      }));
      expect(
        {
          invited: winners.map((person, at) => [person, payments[at]]),
          standby: standby.map(({ person, payment }) => [person, payment]),
        },
        `seed ${seed}`,
      ).toEqual(plainAuction(mechanism, bidders, market));
    };
    forEveryAuction(300, check, (seed) => (seed % 20 === 0 ? 200 : 48));
  });
});
