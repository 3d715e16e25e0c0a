import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allocate } from '../../src-core/auctions/allocate.ts';
import { alignBids } from '../../src-core/auctions/bids.ts';
import { highestPayment } from '../../src-core/auctions/market.ts';
import { prepareDesign } from '../../src-core/auctions/prepare.ts';
import { greedyBranch } from '../../src-core/auctions/proportional-share/greedy.ts';
import { runAuction } from '../../src-core/auctions/run.ts';
import { awkwardAuction, paymentWithBid, randomSource } from '../support/pools.ts';

const SCALE = Number(process.env.COHORTBID_PROPERTY_SCALE ?? 1);

// One price leaves a bid of exactly the price to the draw, and has its own tests with the study rules.
describe.each(['clock', 'proportional-share'])('%s', (mechanism) => {
  /** Checks a property on seeded pools, and that the pools were varied enough for that to mean something. */
  function forEveryAuction(numRuns, check) {
    const seen = new Set();
    fc.assert(
      fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => {
        const { opening, bids } = awkwardAuction(seed, mechanism);
        const { rules } = opening;
        const design = prepareDesign(opening);
        const amounts = alignBids(design, bids);
        const allocation = allocate(design, rules, amounts);
        const paid = (person, bid) => paymentWithBid(design, rules, amounts, person, bid);
        check({ opening, bids, rules, amounts, paid, random: randomSource(seed), ...allocation });
        const { branch, winners, payments, market } = allocation;
        seen.add(branch);
        if (branch === 'single' || winners.length === market.people.length) return;
        if (rules.floor) seen.add('floor');
        if (rules.cap) seen.add('cap');
        if (rules.budget > 1e11) seen.add('huge amounts');
        if (opening.measured.length > 0) seen.add('earlier measurements');
        if (winners.some((winner) => amounts[winner] === 0)) seen.add('zero bid');
        if (branch && String(greedyBranch(market).payments) !== String(payments))
          seen.add('limited by the test');
      }),
      { seed: 2013, numRuns: numRuns * SCALE },
    );
    const branches = mechanism === 'clock' ? [null] : ['single', 'greedy', 'limited by the test'];
    expect([...seen]).toEqual(
      expect.arrayContaining([
        ...branches,
        'floor',
        'cap',
        'huge amounts',
        'earlier measurements',
        'zero bid',
      ]),
    );
  }

  test('the budget holds, and each payment lies between the bid or floor and the cap', () => {
    forEveryAuction(300, ({ rules, amounts, winners, payments }) => {
      expect(payments.reduce((total, payment) => total + payment, 0)).toBeLessThanOrEqual(rules.budget);
      winners.forEach((winner, at) => {
        expect(payments[at]).toBeGreaterThanOrEqual(Math.max(amounts[winner], rules.floor ?? 0));
        expect(payments[at]).toBeLessThanOrEqual(highestPayment(rules));
      });
    });
  });

  test('a winner is paid the same for any bid up to their payment, and loses with one unit more', () => {
    forEveryAuction(150, ({ winners, payments, paid, random }) => {
      winners.forEach((winner, at) => {
        const payment = payments[at];
        const bids = [0, random.whole(0, payment), payment, payment + 1];
        expect(bids.map((bid) => paid(winner, bid))).toEqual([payment, payment, payment, null]);
      });
    });
  });

  test('nobody gains by bidding other than their cost', () => {
    forEveryAuction(150, ({ rules, amounts, paid, random }) => {
      const bidders = [...amounts.keys()].filter((person) => !Number.isNaN(amounts[person]));
      for (const person of bidders.slice(0, 5)) {
        const cost = amounts[person];
        const profit = (bid) => (paid(person, bid) ?? cost) - cost;
        const lies = [
          0,
          Math.max(0, cost - 1),
          cost + 1,
          amounts[random.pick(bidders)],
          random.whole(0, highestPayment(rules)),
        ];
        expect(Math.max(...lies.map(profit))).toBeLessThanOrEqual(profit(cost));
      }
    });
  });

  test('the order of rows changes nothing, and nobody measured earlier wins', () => {
    forEveryAuction(150, ({ opening, bids }) => {
      const result = runAuction(opening, bids);
      const reversed = runAuction({ ...opening, roster: opening.roster.toReversed() }, bids.toReversed());
      expect({ ...reversed, seconds: 0 }).toEqual({ ...result, seconds: 0 });
      expect(result.winners.filter(({ id }) => opening.measured.includes(id))).toEqual([]);
    });
  });
});
