import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkRoster } from '../../src-core/check/check.ts';
import { summarise } from '../../src-core/check/summary.ts';
import { fitEncoding } from '../../src-core/design/encoding.ts';
import { seededRandom } from '../../src-core/random.ts';
import { covariatesOf } from '../../src-core/tables/columns/covariates.ts';
import { hasShared, sharedPath } from '../support/shared.ts';
import { readClean } from '../support/tables.ts';

function check(table, rulings = []) {
  const columns = Object.entries(table).map(([name, values]) => ({
    name,
    values,
    type: values.some((value) => typeof value === 'string') ? 'category' : 'number',
  }));
  return checkRoster({ ids: columns[0].values.map((_, at) => `P${at + 1}`), columns, products: [] }, rulings);
}

const faults = (table) => check(table).map(({ fault, values }) => [fault, ...values]);
const cycle = (values, length = 30) => Array.from({ length }, (_, at) => values[at % values.length]);

function soundRoster(seed, people) {
  const { uniform, normal } = seededRandom(`sound ${seed}`);
  const column = (draw) => Array.from({ length: people }, draw);
  return {
    age: column(() => Math.round(18 + 50 * uniform())),
    height: column(() => Math.round(172 + 9 * normal())),
    mood: column(() => 1 + Math.floor(5 * uniform())),
    v7: column(() => Math.round(500 + 100 * normal()) / 10),
    sex: column((_, at) => (at % 2 ? 'female' : 'male')),
    site: column((_, at) => ['Leeds', 'Zürich', 'New York'][at % 3]),
  };
}

describe('a planted fault', () => {
  const slip = (column, spoil) => (table, at) => ({
    column,
    value: (table[column][at] = spoil(table[column][at])),
  });
  const VALUE_FAULTS = {
    'a doubled digit': slip('age', (age) => 10 * age + (age % 10)),
    'a year of birth': slip('age', (age) => 2026 - age),
    'a minus sign': slip('age', (age) => -age),
    'nought for a blank': slip('height', () => 0),
    metres: slip('height', (height) => height / 100),
    inches: slip('height', (height) => Math.round(height / 2.54)),
    '99': slip('mood', () => 99),
    '-9': slip('mood', () => -9),
    'a key held down': slip('mood', (mood) => 11 * mood + 10),
    'a lost decimal point': slip('v7', (value) => Math.round(10 * value)),
    '999': slip('v7', () => 999),
    'an initial': slip('sex', (sex) => sex[0].toUpperCase()),
    'swapped letters': slip('site', (site) => site.slice(0, -2) + site.at(-1) + site.at(-2)),
    'a dropped letter': slip('site', (site) => site[0] + site.slice(2)),
  };
  const COLUMN_FAULTS = {
    'counts-rows': (at, people) => 101 + ((at + 7) % people),
    unique: (at) => 10_000_019 + at ** 3 * 7919,
    'excludes-many': (at) => (at % 3 ? null : at % 4),
    'many-levels': (at) => `street ${at >> 1}`,
  };
  const roster = [fc.nat(), fc.integer({ min: 20, max: 150 })];

  it('in a value is named by person, column and value', () => {
    fc.assert(
      fc.property(
        ...roster,
        fc.nat(),
        fc.constantFrom(...Object.keys(VALUE_FAULTS)),
        (seed, people, place, kind) => {
          const [table, at] = [soundRoster(seed, people), place % people];
          const { column, value } = VALUE_FAULTS[kind](table, at);
          const finding = check(table).find(
            ({ covariate, values }) => covariate === column && values.includes(value),
          );
          expect(finding.people).toEqual([{ id: `P${at + 1}`, value }]);
          for (const word of [`P${at + 1} has`, column, String(value)])
            expect(finding.message).toContain(word);
          expect(finding.effect).toMatch(/^An auction/);
        },
      ),
      { seed: 14, numRuns: 600 },
    );
  });

  it('in a column is named, whatever its heading', () => {
    fc.assert(
      fc.property(...roster, fc.constantFrom(...Object.keys(COLUMN_FAULTS)), (seed, people, fault) => {
        const extra = Array.from({ length: people }, (_, at) => COLUMN_FAULTS[fault](at, people));
        expect(check({ ...soundRoster(seed, people), extra })).toContainEqual(
          expect.objectContaining({ fault, covariate: 'extra' }),
        );
      }),
      { seed: 14, numRuns: 100 },
    );
  });

  it('is found among 20,000 people, where only a sample is sorted', () => {
    const table = soundRoster(1, 20_000);
    expect(check(table)).toEqual([]);
    [table.v7[7], table.mood[12_345], table.site[19_998]] = [412, -99, 'Oslo'];
    expect(check(table).map(({ fault, people }) => [fault, people[0].id])).toEqual([
      ['missing-code', 'P12346'],
      ['far', 'P8'],
    ]);
  });
});

describe('a sound roster', () => {
  it('stays quiet', () => {
    const noisy = Array.from({ length: 300 }, (_, seed) => check(soundRoster(seed, 12 + seed))).flat();
    expect(noisy).toEqual([]);
  });

  it('has a long tail that is seldom taken for a slip', () => {
    const slips = Array.from({ length: 200 }, (_, seed) => {
      const { normal } = seededRandom(`tail ${seed}`);
      return check({
        income: Array.from({ length: 20 + seed }, () => Math.round(30_000 * Math.exp(normal()))),
      });
    }).flat();
    expect(slips.filter(({ fault }) => fault !== 'leverage').length).toBeLessThanOrEqual(4);
  });

  it.skipIf(!hasShared).each([
    ['birthwt', []],
    ['cps1985', []],
    ['cps2004', []],
    ['pbc', []],
    ['psid1982', []],
  ])('such as %s gets these warnings: %j', (study, expected) => {
    const { ids, columns } = readClean(readFileSync(sharedPath('studies', `${study}.csv`)));
    const covariates = columns.filter(({ role }) => role === 'covariate').flatMap(covariatesOf);
    const findings = checkRoster({ ids, columns: covariates, products: [] });
    expect(findings.map(({ fault, covariate, values }) => [fault, covariate, ...values])).toEqual(expected);
  });

  it.each([
    ['blood', ['A+', 'A-', 'A', 'AB', 'B', 'O']],
    ['size', ['S', 'M', 'L', 'XL']],
    ['arm', ['Group A', 'Group A', 'Group A', 'Group B']],
    ['view', ['agree', 'disagree', 'strongly agree', 'no', 'none']],
    ['work', ['employed', 'unemployed', 'typical', 'atypical']],
    ['change', [-1, 0, 1, 2, 3]],
    ['scale', [1, 2, 3, 4, 5, 6, 7, 8, 9]],
    ['score', [61, 70, 77, 88, 93, 99]],
    ['age in months', [100, 130, 150, 180]],
    ['age (z)', [-1.2, 0.3, 0.8, 1.5]],
    ['age', [0, 1, 2, 3, 5]],
    ['age', [0, 4, 25, 33, 41, 58, 70]],
    ['weight', [2900, 3300, 3450, 4100]],
    ['dose', [10, 1000]],
    ['smoker', [0, 0, 0, 0, 1]],
  ])('may have a column %s of %j', (name, values) => expect(faults({ [name]: cycle(values) })).toEqual([]));
});

it.each([
  ['stress (1-7)', [...cycle([1, 3, 5, 7]), 8], [['impossible', 8]]],
  [
    'age',
    [...cycle([20, 35, 50, 61]), 250, 310],
    [
      ['impossible', 250],
      ['impossible', 310],
    ],
  ],
  [
    'q',
    [...cycle([1, 2, 3, 4, 5]), 98, 99, 99, -1],
    [
      ['missing-code', -1],
      ['missing-code', 98],
      ['missing-code', 99],
    ],
  ],
  ['age', [30, -99], [['missing-code', -99]]],
  ['site', ['Genève', 'Genève', 'Geneve'], [['variant', 'Geneve']]],
  ['sex', ['male', 'male', 'female'], []],
  ['q', cycle([1, 2, 3, 4, 5, 9]), [['missing-code', 9]]],
  ['q', [...cycle([55, 62, 70, 81, 95]), 7], [['far', 7]]],
  ['height', cycle([160, 171, 185, 1.66, 1.8]), [['mixed-units', 1.66, 1.8]]],
  ['rt', [...cycle([410, 520, 630, 700]), 0.55], [['mixed-units', 0.55]]],
  ['site', [...cycle(['1', '2', '3']), '99'], [['missing-code', '99']]],
  [
    'site',
    [...cycle(['Genève', 'St. Gallen']), 'Geneve', 'St Gallen'],
    [
      ['variant', 'Geneve'],
      ['variant', 'St Gallen'],
    ],
  ],
  [
    'sex',
    cycle(['F', 'F', 'M', 'M', 'female', 'male']),
    [
      ['variant', 'F'],
      ['variant', 'M'],
    ],
  ],
  ['sex', [...cycle(['female', 'male']), 'woman'], [['variant', 'woman']]],
  ['smokes', [...cycle(['yes', 'no', 'sometimes']), 'Y'], [['variant', 'Y']]],
  [
    'sex',
    [...cycle(['female', 'male']), '<b>female</b>', '**male**'],
    [
      ['variant', '**male**'],
      ['variant', '<b>female</b>'],
    ],
  ],
  ['sex', [...cycle(['female', 'male']), 'female (pregnant)'], [['variant', 'female (pregnant)']]],
  ['consent', [...cycle(['yes']), 'no'], [['bookkeeping']]],
])('finds the fault in %s (%#)', (name, values, expected) =>
  expect(faults({ [name]: values })).toEqual(expected),
);

it('offers the factor that brings a value into the others’ unit', () => {
  const [{ factor }] = check({ height: [...cycle([160, 171, 185]), 68] });
  expect(factor).toBe(2.54);
});

it('names someone whose values are usual alone, and unheard of together', () => {
  const { age, sex } = soundRoster(3, 80);
  const worked = age.map((years, at) => years - 18 + (at % 3));
  const oldest = age.indexOf(Math.max(...age));
  worked[oldest] = 1;
  expect(check({ age, sex, worked })).toMatchObject([
    {
      fault: 'leverage',
      people: [{ id: `P${oldest + 1}` }],
      effect: expect.stringMatching(/about \d+ times the typical/),
    },
  ]);
});

it('names the columns that together shut out many, though none does alone', () => {
  const gaps = (offset) => cycle([1, 2, 3]).map((value, at) => (at % 7 === offset ? null : value));
  expect(check({ a: gaps(0), b: gaps(1), c: gaps(2) }).map(({ covariate }) => covariate)).toEqual([
    'a',
    'b',
    'c',
  ]);
});

it('does not find an accepted value again under another rule, and still finds the next', () => {
  const table = soundRoster(2, 40);
  [table.age[0], table.age[1]] = [250, 300];
  const findings = check(table, [{ covariate: 'age', fault: 'impossible', code: null, value: 250 }]);
  expect(findings.map(({ values }) => values)).toEqual([[300]]);
});

it('says which covariates make a model too wide', () => {
  const roster = Array.from({ length: 70 }, (_, at) => ({
    id: `${at}`,
    values: [at, `t${at}`, `j${at % 40}`],
  }));
  const covariates = [
    { name: 'age', type: 'number' },
    ...['town', 'job'].map((name) => ({ name, type: 'category' })),
  ];
  expect(() => fitEncoding(roster, { covariates, products: [], raw: false })).toThrow(
    /109 model columns.*69 for “town” and 39 for “job”/,
  );
});

it('sums up a covariate with everyone in one bar', () => {
  expect(summarise({ name: 'n', type: 'number', values: [1, 2, 2, 4, null] })).toEqual({
    name: 'n',
    present: 4,
    missing: 1,
    description: '1 to 4, median 2',
    bars: [1, 2, 0, 1].map((count, at) => ({ label: `${at + 1}`, count })),
  });
  expect(summarise({ name: 's', type: 'category', values: ['m', 'f', 'f'] }).description).toBe(
    'f (2) and m (1)',
  );
  fc.assert(
    fc.property(fc.array(fc.double({ min: -1e12, max: 1e12, noNaN: true }), { minLength: 1 }), (values) => {
      const { bars } = summarise({ name: 'n', type: 'number', values });
      expect(bars.reduce((sum, { count }) => sum + count, 0)).toBe(values.length);
    }),
    { seed: 14 },
  );
});
