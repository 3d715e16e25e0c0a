import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { runAuction } from '../../src-core/auctions/run.ts';
import { drawOrder } from '../../src-core/design/draw.ts';
import { formatMoney } from '../../src-core/money.ts';
import { explainFully } from '../support/explain.ts';
import { plainInformation } from '../support/plain-mechanisms.ts';
import { auctionOf, listOf, registryPool } from '../support/pools.ts';

const run = ({ opening, bids }) => runAuction(opening, bids);
const ids = ({ winners }) => winners.map(({ id }) => id);
const trio = (rules, amounts = [100, 200, 300]) =>
  auctionOf([[1], [2], [4]], amounts, { budget: 1000, ...rules });

const inDrawOrder = (people, seed) => drawOrder(people, seed).map((index) => people[index]);

test('the draw follows SHA-256 of the seed and the ID', () => {
  const people = listOf(200, (index) => ({ id: `Zoë-${index}` }));
  const hash = ({ id }) => createHash('sha256').update(`spring\n${id}`).digest();
  expect(inDrawOrder(people, 'spring')).toEqual(people.toSorted((a, b) => Buffer.compare(hash(a), hash(b))));
});

test('the draw, not rounding, decides between balanced categories', () => {
  for (const seed of listOf(20, String)) {
    const auction = auctionOf(
      listOf(7, (index) => [`level ${index}`]),
      listOf(7, () => 100),
      { budget: 599, seed },
    );
    // The reference level has no column, so its row differs from the other six, which are alike but for order.
    auction.bids.shift();
    const last = inDrawOrder(auction.bids, seed).at(-1);
    expect(auction.bids.filter(({ id }) => !ids(run(auction)).includes(id))).toEqual([last]);
  }
});

describe('bad input', () => {
  test.each([
    [{ budget: 0 }, 'budget', /more than zero/],
    [{ budget: 10.5 }, 'budget', /not a valid amount/],
    [{ cap: 0 }, 'cap', /more than zero/],
    [{ floor: -1 }, 'floor', /not a valid amount/],
    [{ floor: 600, cap: 500 }, 'floor', /\$6.00.*above the cap.*\$5.00/],
    [{ floor: 1001 }, 'floor', /above the budget/],
    [{ ridge: 0 }, 'ridge', /above zero/],
    [{ ridge: NaN }, 'ridge', /above zero/],
    [{ ridge: 1e-300 }, 'ridge', /too small/],
    [{ ridge: 1e300 }, 'ridge', /too large/],
  ])('rules %o are refused', (rules, field, message) => {
    expect(() => run(trio(rules))).toThrow(
      expect.objectContaining({
        name: 'InputError',
        place: { field },
        message: expect.stringMatching(message),
      }),
    );
  });

  test('a stray, doubled or fractional bid and a doubled or unknown ID are refused by name', () => {
    const { opening, bids } = trio({});
    expect(() => runAuction(opening, [{ id: 'X', amount: 1 }])).toThrow(
      '“X” has a bid, but is not on the roster',
    );
    expect(() => runAuction(opening, [bids[0], bids[0]])).toThrow('“P1” has two bids');
    expect(() => runAuction(opening, [{ id: 'P2', amount: 0.5 }])).toThrow('“P2” is not a valid amount');
    expect(() => runAuction({ ...opening, measured: ['X'] }, bids)).toThrow('“X” is listed as measured');
    expect(() => runAuction({ ...opening, roster: [opening.roster[0], opening.roster[0]] }, [])).toThrow(
      'twice',
    );
  });
});

describe('the result', () => {
  test('gives a reason for everyone left out', () => {
    const values = [[1], [null], [2], [3], [0], [4]];
    const result = run(
      auctionOf(
        values,
        [10, 10, null, 501, 10, 10],
        { budget: 1000, cap: 500 },
        { raw: true, measured: ['P6'] },
      ),
    );
    expect(result.winners).toEqual([{ id: 'P1', bid: 10, payment: 500 }]);
    expect(result.excluded.map(({ reason }) => reason)).toEqual([
      'missing x1',
      'no bid',
      'bid over the cap',
      'adds no information',
      'measured earlier',
    ]);
  });

  test.each(['clock', 'proportional-share'])(
    'of %s has no winner, and no error, without bids or people',
    (mechanism) => {
      const { opening } = trio({ mechanism });
      for (const roster of [opening.roster, []]) {
        expect(runAuction({ ...opening, roster }, [])).toMatchObject({
          winners: [],
          branch: null,
          information: 0,
          upperBound: 0,
        });
      }
    },
  );

  test('warns when a missing cap shares out the whole budget', () => {
    expect(run(trio({ budget: 100_000 })).warnings).toEqual([expect.stringContaining('no cap')]);
    expect(run(trio({ budget: 100_000, cap: 400 })).warnings).toEqual([]);
  });

  test('states a worst case only where the proof holds', () => {
    expect(run(trio({ mechanism: 'proportional-share' })).worstCaseRatio).toBeCloseTo(19.678, 3);
    expect(run(trio({ mechanism: 'proportional-share', ridge: 1 })).worstCaseRatio).toBeNull();
    expect(run(trio({ ridge: 'unit' })).worstCaseRatio).toBeNull();
  });

  test.each(['clock', 'proportional-share'])(
    'of %s comes with progress that rises from 0 to 1',
    (mechanism) => {
      const { values, amounts } = registryPool(4000, 12);
      const { opening, bids } = auctionOf(values, amounts, { mechanism, budget: 400_000 });
      const fractions = [];
      runAuction(opening, bids, (fraction) => fractions.push(fraction));
      expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
      expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
      expect(new Set(fractions).size).toBeGreaterThan(5);
    },
  );
});

describe('earlier measurements', () => {
  test('make a second wave favour the group that the first missed', () => {
    const values = listOf(60, (index) => [index < 40 ? 'town' : 'country']);
    const amounts = listOf(60, (index) => (index < 20 ? null : 1000 + 10 * (index % 20)));
    const countryWinners = (measured) => {
      const { winners } = run(auctionOf(values, amounts, { budget: 12_000 }, { measured }));
      return winners.filter(({ id }) => Number(id.slice(1)) > 40).length / winners.length;
    };
    expect(countryWinners([])).toBeLessThanOrEqual(0.6);
    expect(countryWinners(listOf(20, (index) => `P${index + 1}`))).toBeGreaterThan(0.85);
  });

  test('make the information what is added to them', () => {
    const { values, amounts } = registryPool(30, 4);
    const measured = ['P1', 'P2', 'P3'];
    const result = run(auctionOf(values, amounts, { budget: 10_000 }, { raw: true, measured }));
    const worth = (people) => plainInformation(people.map((id) => values[Number(id.slice(1)) - 1]));
    expect(result.information).toBeCloseTo(worth([...measured, ...ids(result)]) - worth(measured), 10);
  });
});

describe('the explanation for one person', () => {
  const explain = (auction, id) => {
    const { selected, headline, details } = explainFully(auction.opening, auction.bids, run(auction), id);
    return { selected, text: [headline, ...details].join(' ') };
  };
  const ages = [20, 30, 31, 32, 33, 80, null, 35, 36, 37].map((age) => [age]);
  const bids = [900, 1000, 1000, 2400, 100, 1500, 100, null, 2600, 100];
  const study = (amounts = bids) =>
    auctionOf(ages, amounts, { budget: 6000, cap: 2500, floor: 500 }, { measured: ['P10'] });

  test.each([
    ['P6', true, /bid \$15.00 and is awarded \$25.00.*most that the rules allow.*unusual/],
    ['P5', true, /highest bid with which they would still have won.*counted as \$5.00, the floor/],
    ['P7', false, /missing x1/],
    ['P8', false, /made no bid.*or less would have won/],
    ['P9', false, /\$26.00 is over the cap of \$25.00/],
    ['P10', false, /measured earlier/],
  ])('%s', (id, selected, text) => {
    expect(explain(study(), id)).toEqual({ selected, text: expect.stringMatching(text) });
  });

  test('gives a loser the very bid that would have won', () => {
    const wins = (bid) => ids(run(study(bids.with(3, bid)))).includes('P4');
    const highest = listOf(2400, (below) => 2400 - below).find(wins);
    expect(explain(study(), 'P4').text).toContain(
      `a bid of ${formatMoney(highest, 'USD')} or less would have won`,
    );
  });

  test('names a tie lost in the draw, where no bid can go under the floor', () => {
    const auction = auctionOf([[1], [1], [1]], [100, 200, 300], { budget: 1000, floor: 500 }, { raw: true });
    const loser = inDrawOrder(auction.bids, '0').at(-1).id;
    expect(explain(auction, loser).text).toMatch(
      /lost a tie in the draw.*2 people with the same.*No bid would have won/,
    );
  });

  test('says why proportional share chose one person', () => {
    const auction = trio({ mechanism: 'proportional-share' });
    expect(explain(auction, 'P3')).toEqual({ selected: true, text: expect.stringContaining('chosen alone') });
    expect(explain(auction, 'P1').text).toMatch(/single person.*No bid would have won/);
  });
});
