import { expect, test } from 'vitest';
import { oneColumn, readClean } from '../support/tables.ts';

const readColumn = (name, cells, choices) => readClean(oneColumn(name, cells), choices);
const leftOut = (reading) => reading.leftOut.map(({ id }) => id);

test.each([
  ['withdrawn', ['', '2026-03-02', '', '', '14/04/2026', ''], ['p2', 'p5']],
  ['withdrawn', ['no', 'yes', 'no', 'yes - moved', 'no', 'no'], ['p2', 'p4']],
  ['consent', ['Yes', 'Rejected', 'Opt out', 'Yes', 'Nope', 'Yes'], ['p2', 'p3', 'p5']],
  ['Toestemming', ['ja', 'nee', 'ja'], ['p2']],
  ['excluded', ['no', 'yes', 'no'], ['p2']],
  ['eligible', ['yes', 'no', 'yes'], ['p2']],
  ['withdrew', ['20', '0', '150'], []],
  ['Do you consent to your GP being informed?', ['yes', 'no', 'no'], []],
])('“%s” with %j leaves out %j', (name, cells, ids) => {
  expect(leftOut(readColumn(name, cells))).toEqual(ids);
});

test.each([
  ['consent', ['Yes', 'pending', 'Yes']],
  ['withdrawn', ['no', 'unknown', 'no']],
])('an unclear answer under “%s” is kept and named, and one answer leaves it out', (name, cells) => {
  const { ids, guesses } = readColumn(name, cells);
  expect([ids.length, guesses[0].message]).toEqual([3, expect.stringContaining(`row 3 (“${cells[1]}”)`)]);
  expect(readColumn(name, cells, guesses[0].answers[0].choices)).toMatchObject({
    ids: ['p1', 'p3'],
    guesses: [],
  });
});

test.each([
  'Q5_First Click',
  'Q5_Page Submit',
  'Q_RelevantIDFraudScore',
  'FL_4_DO',
  'TIME_SUM',
  'time_spent_sec',
])('“%s” is no covariate, even where the rest of its export has been deleted', (name) =>
  expect(readColumn(name, ['3', '17', '9']).values).toEqual({}),
);

test('bedtimes are not read as durations', () => {
  expect(readColumn('sleep time', ['22:30', '23:15', '00:30', '01:00']).values).toEqual({});
});
