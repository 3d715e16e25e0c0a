import { beforeEach, describe, expect, test } from 'vitest';
import { ALL_ROWS, startExample, startService } from '../support/service.ts';

let app, projectId;
const call = (name, args = {}) => app.call(name, { projectId, ...args });
const current = { source: { kind: 'current', number: 1 } };
const saved = { source: { kind: 'saved', number: 1 } };
const grid = async (query = {}) =>
  (await call('outcomes.page', { view: 'selected', query: { ...ALL_ROWS, ...query } })).rows;
const enter = (code, value, outcome = 1) => call('outcomes.enter', { entries: [{ code, outcome, value }] });
const changes = async () => (await call('analyses.list'))[0].changes;

beforeEach(async () => {
  ({ lab: app, projectId } = await startExample());
  return () => app.close();
});

describe('outcomes', () => {
  test('are stored all or nothing, and can be put back', async () => {
    const before = await grid();
    const entries = [
      { code: before[0].code, outcome: 1, value: 1.5 },
      { code: before[1].code, outcome: 2, value: null },
    ];
    await expect(
      call('outcomes.enter', { entries: [...entries, { code: 'nobody', outcome: 1, value: 1 }] }),
    ).rejects.toThrow('nobody');
    await expect(
      call('outcomes.enter', { entries: [...entries, { ...entries[0], outcome: 9 }] }),
    ).rejects.toThrow('no longer exists');
    expect(await grid()).toEqual(before);
    const undo = await call('outcomes.enter', { entries });
    const [first, second] = await grid();
    expect([first.values[0], second.values[1]]).toEqual([1.5, null]);
    await call('outcomes.enter', { entries: undo });
    expect(await grid()).toEqual(before);
  });

  test('have distinct names, and settings that are checked and kept', async () => {
    await expect(call('outcomes.add', { name: 'sleepiness SCORE' })).rejects.toThrow('already an outcome');
    await expect(call('outcomes.setSettings', { outcome: 1, settings: { sigma: -1 } })).rejects.toThrow(
      'positive',
    );
    await call('outcomes.setSettings', { outcome: 1, settings: { ridge: 'auto' } });
    app.close();
    app = startService(app.dataFolder);
    expect((await call('outcomes.list')).map(({ settings }) => settings.ridge)).toEqual(['auto', 1]);
  });
});

describe('pasting', () => {
  const plan = (text, more = {}) =>
    call('outcomes.planPaste', {
      paste: {
        text,
        code: 'S001',
        outcome: 1,
        view: 'all',
        order: { filter: '', sort: null },
        byCode: null,
        ...more,
      },
    });
  const cells = ({ rows }) => rows.map(({ code, values }) => [code, ...values]);

  test('fills down and right in the order in view, and blanks keep their row', async () => {
    const order = { filter: 'S01', sort: { key: 'code', descending: true } };
    expect(cells(await plan('1,5\t2\r\n\t\r\nNA\t-3.25\r\n', { code: 'S015', order }))).toEqual([
      ['S015', 1.5, 2],
      ['S014', null, null],
      ['S013', null, -3.25],
    ]);
  });

  test('matches by code and by heading, and lists the rows that match nobody', async () => {
    const planned = await plan('ID\tsleepiness score\ns007\t4\nX9\t5\nS003\t6');
    expect(planned).toMatchObject({ byCode: true, outcomes: [{ number: 2 }], unmatched: ['X9'] });
    expect(cells(planned)).toEqual([
      ['S007', 4],
      ['S003', 6],
    ]);
  });

  test.each([
    ['12o\n13', {}, 'row 1: “12o” is not a number'],
    ['5\n1,234', {}, 'row 2: “1,234” could be read two ways'],
    ['1\n2\n3', { code: 'S199' }, 'room for 2 from S199'],
    ['1\t2', { outcome: 2 }, 'room for 1'],
    ['S001\t1\ns001\t2', {}, 'S001 is in the pasted rows twice'],
  ])('refuses %j', async (text, more, problem) => {
    expect(await plan(text, more)).toMatchObject({ rows: [], problem: expect.stringContaining(problem) });
  });
});

describe('a saved analysis', () => {
  test('keeps its data and settings, and is marked only while the outcomes differ', async () => {
    const original = (await call('analyses.get', saved)).analysis;
    expect(original.coefficients).toEqual((await call('analyses.get', current)).analysis.coefficients);
    const { id, observed } = original.measured[0];
    await enter(id, 5, 2);
    await call('outcomes.setSettings', { outcome: 1, settings: { ridge: 0 } });
    expect(await changes()).toEqual([]);
    await enter(id, observed + 50);
    expect(await changes()).toEqual(['outcomes']);
    expect((await call('analyses.get', saved)).analysis).toEqual(original);
    expect((await call('analyses.get', current)).analysis.measured[0].observed).toBe(observed + 50);
    await enter(id, observed);
    expect(await changes()).toEqual([]);
  });

  test('outlives its covariates and its outcome', async () => {
    const predictions = await call('analyses.predictions', { ...saved, query: ALL_ROWS });
    await call('covariates.remove', { name: 'Age' });
    for (const outcome of [1, 2]) await call('outcomes.remove', { outcome });
    expect(await call('outcomes.add', { name: 'Another' })).toBe(1);
    expect(await changes()).toEqual(['outcome-deleted', 'pool']);
    expect(await call('analyses.predictions', { ...saved, query: ALL_ROWS })).toEqual(predictions);
  });

  test('holds no names', () => {
    expect(JSON.stringify(app.db.prepare('SELECT * FROM saved_analysis').all())).not.toMatch(
      /Example Person|example\.org/,
    );
  });
});

test('someone left out of the analysis is in no fit, prediction or analysis table', async () => {
  const { measured } = (await call('analyses.get', current)).analysis;
  const { id } = measured[0];
  app.db.prepare('UPDATE participant SET left_out = 1 WHERE code = ?').run(id);
  const view = await call('analyses.get', current);
  expect(view).toMatchObject({ leftOut: [id], analysis: { observations: measured.length - 1 } });
  expect(await call('analyses.get', saved)).toMatchObject({
    leftOut: [id],
    saved: { changes: ['outcomes', 'pool'] },
  });
  for (const table of ['predictions', 'analysis-table']) {
    const { content } = await call('file.table', {
      table,
      format: 'csv',
      analyses: [current.source, saved.source],
    });
    expect(content).toContain(measured[1].id);
    expect(content).not.toContain(id);
  }
});

test('waves are pooled, and each shows what its no-shows cost', async () => {
  const first = await call('auctions.award', { auction: 1 });
  const { observations } = (await call('analyses.get', current)).analysis;
  const unselected = (await call('outcomes.page', { view: 'all', query: ALL_ROWS })).rows.filter(
    ({ auction }) => !auction,
  );
  const auction = await call('auctions.create', { settings: { budget: 20_000, cap: 2000, followUp: true } });
  for (const { code } of unselected.slice(0, 8)) await call('draftBids.set', { auction, code, amount: 501 });
  await call('auctions.runNow', { auction });
  const second = await call('auctions.award', { auction });
  await call('arms.draw');
  for (const { id } of second.winners) await enter(id, 280);

  expect((await call('analyses.get', current)).analysis.observations).toBe(
    observations + second.winners.length,
  );
  const { accounts: lines } = await call('books.get');
  const noShows = lines.filter(({ attendance }) => attendance === 'no-show');
  expect(noShows).not.toEqual([]);
  const waves = await call('analyses.retention', current);
  expect(waves[0]).toMatchObject({
    selected: first.winners.length + 2,
    measured: observations,
    absent: noShows.length,
  });
  expect(waves[0].plannedInformation).toBeCloseTo(first.information, 8);
  expect(waves[0].precisionKept).toBeLessThan(1);
  expect(waves[1].remainingInformation).toBeCloseTo(second.information, 8);
  expect(await call('analyses.retention', saved)).toHaveLength(1);
});

test('predictions sort and filter', async () => {
  const query = { ...ALL_ROWS, filter: 's0', sort: { key: 'observed', descending: true } };
  const values = (await call('analyses.predictions', { ...current, query })).rows.map(
    ({ observed }) => observed,
  );
  const present = values.filter((value) => value !== null);
  expect(values.slice(0, present.length)).toEqual(present.toSorted((a, b) => b - a));
  expect(values).toHaveLength(98);
});
