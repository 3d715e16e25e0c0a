import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ATTENDANCE_LABELS } from '../../src-core/payments/places.ts';
import { characteristics } from '../../src-core/reports/characteristics.ts';
import { participantFlow, sharedSteps } from '../../src-core/reports/flow.ts';
import { journeysOf } from '../../src-core/reports/journeys.ts';
import { flowTable } from '../../src-core/reports/paper.ts';

const CODES = [...'abcdefghijkl'];
const total = (boxes) => boxes.reduce((sum, { count }) => sum + count, 0);
const some = fc.subarray(CODES);

const FATES = [
  'none',
  'withdrawn',
  'missing age',
  'bid over the cap',
  'passed',
  'standby',
  'called',
  'won',
  'won',
];
const anyRound = fc.record({
  status: fc.constantFrom('awarded', 'awarded', 'open', 'void'),
  people: fc.array(fc.tuple(fc.constantFrom(...FATES), fc.constantFrom(...Object.keys(ATTENDANCE_LABELS))), {
    maxLength: CODES.length,
  }),
});

function factsOf({ rounds, arms, measured, analysed, leftOut }) {
  const having = ({ people }, ...fates) =>
    people.flatMap(([fate, attendance], at) =>
      fates.includes(fate) ? { id: CODES[at], fate, attendance } : [],
    );
  return {
    pool: CODES.map((code) => ({ code, leftOut: leftOut.includes(code) })),
    rounds: rounds.map((round) => ({
      bidders: having(round, ...FATES.slice(1)).flatMap(({ id, fate }) => (fate === 'withdrawn' ? [] : id)),
      withdrawn: having(round, 'withdrawn').map(({ id }) => id),
      result:
        round.status === 'awarded'
          ? {
              excluded: having(round, ...FATES.slice(0, 4)).map(({ id, fate }) => ({ id, reason: fate })),
              standby: having(round, 'standby', 'called'),
            }
          : round.status,
    })),
    places: rounds
      .filter(({ status }) => status === 'awarded')
      .flatMap((round) => having(round, 'won', 'called'))
      .map(({ id, fate, attendance }) => ({ code: id, attendance, wasCalled: fate === 'called' })),
    arms: new Map(arms.map((code, at) => [code, 'XY'[at % 2]])),
    measured: new Set(measured),
    reported: new Set(measured),
    analysed: new Set(analysed),
    unusable: new Set(),
  };
}

test('in any study, every box of the flow adds up, down the page and across the arms', () => {
  const rounds = fc.array(anyRound, { maxLength: 3 });
  const studies = fc.record({ rounds, arms: some, measured: some, analysed: some, leftOut: some });
  const property = fc.property(studies, (study) => {
    const facts = factsOf(study);
    const flow = participantFlow(journeysOf(facts), {
      hasAuctions: study.rounds.some(({ status }) => status === 'awarded'),
      arms: study.arms.length > 0 ? ['X', 'Y'] : [],
      isRandomised: true,
      analyses: [{ label: 'y', codes: facts.analysed }],
    });
    for (const { start, steps } of [flow.whole, ...flow.arms]) {
      steps.forEach(({ lost, joined, reached }, at) => {
        expect((steps[at - 1]?.reached ?? start).count - lost.count + joined.count).toBe(reached.count);
        if (lost.details.length > 0) expect(total(lost.details)).toBe(lost.count);
      });
    }
    const reached = Object.fromEntries(flow.whole.steps.map(({ reached }) => [reached.label, reached.count]));
    expect(flow.whole.start.count).toBe(CODES.length);
    expect(reached.Selected ?? 0).toBe(new Set(facts.places.map(({ code }) => code)).size);
    expect(reached.Analysed).toBe(study.analysed.length);
    if (flow.arms.length === 0) return;
    expect(total(flow.arms.map(({ start }) => start))).toBe(sharedSteps(flow).at(-1).reached.count);
    for (const { cells } of flowTable(flow).rows.filter(({ cells }) => cells[2] !== ''))
      expect(cells.slice(2).reduce((sum, cell) => sum + Number(cell), 0)).toBe(Number(cells[1]));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('the characteristics are means, shares and missing counts, with many levels folded', () => {
  const covariates = [
    { name: 'dose', type: 'number' },
    { name: 'smokes', type: 'number' },
    { name: 'town', type: 'category' },
  ];
  const doses = [0.02, 0.04, 0.04, 0.04, 0.05, 0.05, 0.07, 0.09, null, null];
  const people = doses.map((dose, at) => ({ id: `${at}`, values: [dose, Number(at < 3), `town ${at}`] }));
  const groups = [people, people.slice(0, 1), []].map((own, at) => ({ label: 'ABC'[at], people: own }));
  const { header, rows } = characteristics(covariates, groups);
  expect(header).toEqual(['Characteristic', 'A\n(n = 10)', 'B\n(n = 1)', 'C\n(n = 0)']);
  expect([...rows.slice(0, 5), rows.at(-1)].map(({ cells }) => cells)).toEqual([
    ['dose, mean (SD)', '0.050 (0.021)', '0.020', '–'],
    ['Missing', '2 (20%)', '0 (0%)', '–'],
    ['smokes = 1, n (%)', '3 (30%)', '1 (100%)', '–'],
    ['town, n (%)'],
    ['town 0', '1 (10%)', '1 (100%)', '–'],
    ['3 other levels', '3 (30%)', '0 (0%)', '–'],
  ]);
});
