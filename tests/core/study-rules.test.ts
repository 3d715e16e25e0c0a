import { describe, expect, test } from 'vitest';
import { missedSentence } from '../../src-core/auctions/quotas/missed.ts';
import { obstaclesIn } from '../../src-core/auctions/quotas/obstacles.ts';
import { fitQuota, parseQuota } from '../../src-core/auctions/quotas/typed-quota.ts';
import { makeRecord, openingFingerprint, verifyRecord } from '../../src-core/auctions/record.ts';
import { fewBidsWarning, paysCapToAll } from '../../src-core/auctions/results/before-award.ts';
import { gapSentences, meanPay } from '../../src-core/auctions/results/pay-by-group.ts';
import { efficiencySentence } from '../../src-core/auctions/results/sentences.ts';
import { studyRulesOf } from '../../src-core/auctions/rules.ts';
import { runAuction } from '../../src-core/auctions/run.ts';
import { Places } from '../../src-core/auctions/standby.ts';
import { explainFully } from '../support/explain.ts';
import { mixedValues } from '../support/planning.ts';
import { auctionOf, listOf, registryPool } from '../support/pools.ts';
import { atLeast, atMost, ruledAuction } from '../support/ruled-pools.ts';

// Of 60 people, x3 is "rare" for 6, "b" for 18 and "a" for 36.
const values = mixedValues(60);
const { amounts } = registryPool(60, 1);

function run(rules, bidsOf = amounts) {
  const { opening, bids } = auctionOf(values, bidsOf, { budget: 40_000, cap: 6000, ...rules });
  return { opening, bids, result: runAuction(opening, bids) };
}

describe('the record', () => {
  const { opening, bids, result } = run({ standby: 25, step: 50, quotas: [atLeast('x3=b:6')] });
  const record = makeRecord(opening, bids, result);
  const verifyEdited = (edit) => {
    const copy = structuredClone(record);
    edit(copy);
    return verifyRecord(JSON.stringify(copy));
  };

  test('stays at version 1, byte for byte, while no later rule is set', () => {
    const [bare, unset] = [{}, studyRulesOf({})].map((rules) => {
      const { opening, bids, result } = run(rules);
      return JSON.stringify(makeRecord(opening, bids, result));
    });
    expect(unset).toBe(bare);
    expect(JSON.parse(bare).formatVersion).toBe(1);
    expect(bare).not.toMatch(/standby|quotas/);
  });

  test('has another fingerprint for each rule, and for one price', () => {
    const variants = [
      {},
      { step: 50 },
      { overhead: 50 },
      { seats: 50 },
      { standby: 50 },
      { mechanism: 'one-price' },
    ];
    const quotas = [atLeast('x3=b:6'), atMost('x3=b:6'), atLeast('x3=a:6')].map((one) => ({ quotas: [one] }));
    const prints = [...variants, ...quotas].map((rules) => openingFingerprint(run(rules).opening));
    expect(new Set(prints).size).toBe(9);
  });

  test('of random rules verifies, columns outside the model included', () => {
    for (let seed = 0; seed < 40; seed++) {
      const { opening, bids } = ruledAuction(seed, seed % 2 ? 'clock' : 'one-price');
      const usable = {
        ...opening,
        rules: { ...opening.rules, floor: null, cap: null, budget: Math.min(1e12, 4 * opening.rules.budget) },
      };
      const text = JSON.stringify(makeRecord(usable, bids, runAuction(usable, bids)));
      expect(verifyRecord(text), `seed ${seed}`).toMatchObject({ ok: true });
    }
  });

  test.each([
    [(copy) => copy.standby.reverse(), /^Number 1 on the standby list is recorded as/],
    [(copy) => (copy.standby[1].payment += 50), /^Number 2 on the standby list/],
    [(copy) => delete copy.standby, /recorded as nobody/],
    [(copy) => copy.rules.quotas[0].count++, /The rule “quotas” was changed/],
    [(copy) => (copy.formatVersion = 1), /The rule “step” was changed/],
  ])('of version 2 names an edit (%#)', (edit, message) => {
    expect(record.formatVersion).toBe(2);
    expect(verifyEdited(edit)).toMatchObject({ ok: false, message: expect.stringMatching(message) });
  });
});

describe('the certificate', () => {
  test('counts the overhead as part of each bid', () => {
    const raised = run(
      { cap: 6500 },
      amounts.map((amount) => amount + 500),
    ).result;
    expect(run({ overhead: 500 }).result).toMatchObject({
      upperBound: raised.upperBound,
      totalCost: raised.totalPayment,
    });
  });

  test('bounds the money committed where the seats leave some over, and says so', () => {
    const { result } = run({ seats: 8 });
    expect(result.certifiedBudget).toBe(result.totalCost);
    expect(result.upperBound).toBeCloseTo(run({ budget: result.totalCost }).result.upperBound, 4);
    expect(efficiencySentence(result, { budget: 40_000, quotas: [] })).toContain('the money committed');
    const capped = run({ quotas: ['a', 'b', 'rare'].map((level) => atMost(`x3=${level}:2`)) }).result;
    expect(capped.certifiedBudget).toBe(capped.totalCost);
    expect(run({ quotas: [atMost('x3=a:2')] }).result.certifiedBudget).toBe(40_000);
    expect(run({ seats: 50 }).result.certifiedBudget).toBe(40_000);
  });

  test('is not given as praise where every bid was accepted', () => {
    const { result } = run(
      {},
      listOf(60, (at) => (at === 0 ? 1201 : null)),
    );
    expect(efficiencySentence(result, { budget: 40_000, quotas: [] })).toMatch(
      /^The one bid .* no choice to judge/,
    );
  });
});

test.each([
  ['small-group', { quotas: [atLeast('x3=rare:7')] }, 'only 6 people who could bid'],
  ['few-bids', { cap: 1800, quotas: [atLeast('x3=b:17')] }, 'made a bid within the cap'],
  ['budget', { budget: 8000, quotas: [atLeast('x3=b:12')] }, 'The budget could not'],
  ['seats', { seats: 5, quotas: [atLeast('x3=b:6')] }, 'The seats'],
  ['maximum', { quotas: [atLeast('x3=b:6'), atMost('x3=b:4')] }, 'A maximum'],
  ['above-price', { mechanism: 'one-price', quotas: [atLeast('x3=b:17')] }, 'more than the one price'],
])('a missed minimum is put down to %s', (reason, rules, words) => {
  const { missedQuotas } = run(rules).result;
  expect(missedQuotas.map((missed) => missed.reason)).toEqual([reason]);
  expect(missedSentence(missedQuotas[0])).toContain(words);
});

test.each([
  [{ seats: 12, quotas: [atLeast('x3=a:6'), atLeast('x3=b:6'), atLeast('x1>=30:10')] }, []],
  [{ seats: 11, quotas: [atLeast('x1>=30:10'), atLeast('x3=a:6'), atLeast('x3=b:6')] }, ['past-seats']],
  [{ quotas: [atLeast('x3=rare:7')] }, ['small-group']],
  [{ quotas: [atLeast('x1>=50:4'), atMost('x1>=40:3')] }, ['past-maximum']],
  [{ floor: 3000, overhead: 1000, quotas: [atLeast('x3=a:11')] }, ['past-budget']],
  [{ cap: null, quotas: [atLeast('x3=a:2')] }, ['no-cap']],
])('what cannot work is known from the roster alone (%#)', (rules, kinds) => {
  const { opening } = auctionOf(values, [], { budget: 40_000, cap: 6000, ...rules });
  expect(obstaclesIn(opening).map(({ kind }) => kind)).toEqual(kinds);
});

test.each([
  [
    { mechanism: 'proportional-share', seats: 3, standby: 20 },
    'seats',
    /cannot take “Head count” and “Standby list”/,
  ],
  [{ mechanism: 'one-price', step: 50 }, 'step', /One price cannot take “Round amounts”/],
  [{ step: 0 }, 'step', /more than zero/],
  [{ step: 1000, floor: 5200, cap: 5900 }, 'step', /No multiple of the step \(\$10.00\)/],
  [{ overhead: 40_000 }, 'overhead', /could not pay/],
  [{ seats: 2.5 }, 'seats', /not valid/],
])('rules that cannot be run are refused (%#)', (rules, field, message) => {
  expect(() => run(rules)).toThrow(
    expect.objectContaining({ place: { field }, message: expect.stringMatching(message) }),
  );
});

test('a typed quota takes its column’s spelling, and “no” is not the level “f”', () => {
  const fit = (text, type, column) => fitQuota(parseQuota('at-least', text), { name: 'Col', type }, column);
  expect(fit(' col = BERN : 3', 'category', ['Bern', null])).toMatchObject({
    column: 'Col',
    value: 'Bern',
    count: 3,
  });
  expect(fit('col=10:30:2', 'category', ['10:30']).value).toBe('10:30');
  expect(fit('col=1:2', 'category', ['yes', 'no']).value).toBe('yes');
  expect(fit('col<=2,5:2', 'number', [1])).toMatchObject({ test: '<=', value: 2.5 });
  expect(() => fit('col=no:2', 'category', ['f', 'm'])).toThrow('The column has “f” and “m”');
});

test('the next standby is the first who fits, or the first who restores a minimum', () => {
  const capacity = { budget: 100, overhead: 5, seats: 3, quotas: [atLeast('x=a:1'), atMost('x=b:1')] };
  const groups = [2, 2, 0, 0, 1, 1];
  const offers = [20, 20, 71, 30, 90, 40].map((payment, person) => ({ person, payment }));
  const [taken, ...waiting] = offers;
  const places = new Places(capacity, groups, [taken]);
  expect(waiting.map((offer) => places.hindrance(offer))).toEqual([
    'maximum',
    'budget',
    null,
    'budget',
    null,
  ]);
  expect(places.next(waiting)).toBe(offers[5]);
  expect(places.next(waiting.slice(0, 4))).toBe(offers[3]);
  expect(new Places(capacity, groups, [taken], 41).next(waiting)).toBeUndefined();
  expect(new Places({ ...capacity, seats: 1 }, groups, [taken]).hindrance(offers[3])).toBe('seats');
});

test.each(['clock', 'one-price'])(
  'under %s, each explanation’s figure is borne out by a rerun',
  (mechanism) => {
    const rules = {
      mechanism,
      seats: 14,
      standby: 25,
      quotas: [atMost('x3=a:5')],
      step: mechanism === 'clock' ? 50 : null,
    };
    const { opening, bids, result } = run(rules);
    const told = new Set();
    opening.roster.forEach(({ id }, at) => {
      const { headline, details } = explainFully(opening, bids, result, id);
      const place = result.standby.findIndex((one) => one.id === id);
      if (place >= 0) expect(headline).toMatch(`Number ${place + 1} on the standby list`);
      const [, how, amount, outcome] =
        /a bid (of|under) \$([\d.]+).* would have (won|put)/.exec(details.join(' ')) ?? [];
      if (!how) return;
      const most = Math.round(100 * Number(amount));
      const placeWith = (bid) => {
        const { winners, standby } = run(rules, amounts.with(at, bid)).result;
        return [winners, standby].map((list) => list.some((one) => one.id === id));
      };
      expect(placeWith(how === 'of' ? most : most - 1)).toEqual([outcome === 'won', outcome === 'put']);
      expect(placeWith(most + 1)).toEqual([false, false]);
      told.add(outcome);
    });
    expect([...told].sort()).toEqual(['put', 'won']);
  },
);

test('pay by group adds up to the awards, and names a wide gap only', () => {
  const { result } = run({ budget: 60_000 });
  const [{ column, groups }] = result.payByGroup;
  const rare = result.winners.filter(({ id }) => values[id.slice(1) - 1][2] === 'rare');
  expect(column).toBe('x3');
  expect(groups.reduce((sum, { total }) => sum + total, 0)).toBe(result.totalPayment);
  expect(meanPay(groups[2])).toBe(
    Math.round(rare.reduce((sum, { payment }) => sum + payment, 0) / rare.length),
  );
  expect(gapSentences(result.payByGroup, String, 'did')).toEqual([
    expect.stringMatching(/^Pay follows x3: the group “rare”/),
  ]);
  expect(gapSentences(run({ mechanism: 'one-price' }).result.payByGroup, String, 'did')).toEqual([]);
});

test.each([
  {},
  { standby: 50, overhead: 700, step: 700 },
  { seats: 3 },
  { mechanism: 'one-price', standby: 50 },
])('the warning of too few bids is given exactly when all get the cap (%#)', (rules) => {
  const warned = listOf(12, (last) => {
    const { opening, result } = run(
      rules,
      listOf(60, (at) => (at <= last ? 1000 + at : null)),
    );
    const cap = rules.step ? 5600 : 6000;
    expect(paysCapToAll(opening.rules, last + 1)).toBe(
      [...result.winners, ...result.standby].every(({ payment }) => payment === cap),
    );
    return fewBidsWarning(opening.rules, last + 1) !== null;
  });
  expect([warned[0], warned[11]]).toEqual([true, false]);
});

test('the group of a quota on a number has its own line of pay', () => {
  const { result } = run({ quotas: [atLeast('x1>=50:5')] });
  const older = result.winners.filter(({ id }) => values[id.slice(1) - 1][0] >= 50);
  expect(result.payByGroup[0]).toMatchObject({
    column: 'x1',
    groups: [
      { label: 'at least 50', people: older.length },
      { label: 'other', people: result.winners.length - older.length },
    ],
  });
});
