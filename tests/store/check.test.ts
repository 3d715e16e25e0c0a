import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { quickAnswers } from '../../src-core/check/answers.ts';
import { ALL_ROWS, startService } from '../support/service.ts';

const CLEAN = readFileSync(new URL('../fixtures/field/clean.csv', import.meta.url), 'utf8');
const FAULTY = CLEAN.replace('P04,19,44', 'P04,19,250')
  .replace('P01,10,34,female', 'P01,10,34,F')
  .replace('male,173', 'male,1.73')
  .replace('P05,17,49', 'P05,17,-99');

let app, projectId;
const call = (name, args = {}) => app.call(name, { projectId, ...args });
const preview = (text, choices = {}) =>
  call('imports.preview', { target: { kind: 'roster' }, bytes: new TextEncoder().encode(text), choices });
const importText = async (text, choices) =>
  app.call('imports.apply', { token: (await preview(text, choices)).token });
const findings = async () => (await call('covariates.review')).findings;
const faults = async () => (await findings()).map(({ fault }) => fault);
const valuesOf = async (code) => (await call('participants.get', { code })).values;
const everyone = async () => (await call('participants.page', { view: 'all', query: ALL_ROWS })).rows;

async function answer(fault, given) {
  const finding = (await findings()).find((other) => other.fault === fault);
  const { covariate, values } = finding;
  return call('covariates.answer', {
    answer: given ? { covariate, fault, values, ...given } : quickAnswers(finding)[0].answer,
  });
}

async function answerAll() {
  return [
    await answer('impossible', { action: 'correct', code: 'P04', typed: '44' }),
    await answer('missing-code'),
    await answer('variant'),
    await answer('mixed-units'),
  ];
}

beforeEach(async () => {
  app = startService();
  projectId = await app.call('projects.create', { name: 'Made up', currency: 'USD' });
});
afterEach(() => app.close());

it('finds the same on import as afterwards, and changes nothing by itself', async () => {
  const { doubts } = await preview(FAULTY);
  await importText(FAULTY);
  expect(await findings()).toEqual(doubts);
  expect(await faults()).toEqual(['missing-code', 'impossible', 'variant', 'mixed-units']);
  expect(await valuesOf('P04')).toEqual([250, 'male', 166]);
});

it('carries out each answer, and takes each back', async () => {
  await importText(FAULTY);
  const before = await everyone();
  const given = await answerAll();
  expect(given.map(({ summary }) => summary)).toEqual([
    'In “age”, 250 is now 44 (P04).',
    'In “age”, -99 is missing (P05).',
    'In “sex”, “F” is now “female” (P01).',
    'In “height”, 1.73 is now 173 (P02).',
  ]);
  expect([await findings(), await valuesOf('P02'), await valuesOf('P05')]).toEqual([
    [],
    [38, 'male', 173],
    [null, 'male', 175],
  ]);
  for (const { number } of given) await call('covariates.takeBack', { number });
  expect([await everyone(), await call('covariates.answers')]).toEqual([before, []]);
  await expect(call('covariates.takeBack', { number: 1 })).rejects.toThrow(/already been taken back/);
  await call('imports.undo');
  expect(await everyone()).toEqual([]);
});

it('remembers answers through a restart and a second import, and keeps one person’s correction theirs', async () => {
  await importText(FAULTY);
  await answerAll();
  app.close();
  app = startService(app.dataFolder);
  expect(await preview(FAULTY)).toMatchObject({ token: null, doubts: [], comparison: { unchanged: 24 } });
  await importText('id,age,sex,height\nP25,250,F,170\nP26,-99,male,180');
  expect([await valuesOf('P25'), await valuesOf('P26')]).toEqual([
    [250, 'female', 170],
    [null, 'male', 180],
  ]);
  expect(await findings()).toMatchObject([{ people: [{ id: 'P25', value: 250 }] }]);
});

it('keeps “it is right” through a renaming, and forgets it with the covariate or its type', async () => {
  await importText(FAULTY);
  await answer('impossible', { action: 'accept' });
  await answer('variant', { action: 'accept' });
  await call('covariates.rename', { name: 'age', newName: 'Age in years' });
  expect(await faults()).toEqual(['missing-code', 'mixed-units']);
  await call('covariates.remove', { name: 'sex' });
  expect(await call('covariates.answers')).toEqual([
    { number: 1, summary: 'In “Age in years”, 250 is right.' },
  ]);
  await call('covariates.setType', { name: 'Age in years', type: 'category' });
  expect(await call('covariates.answers')).toEqual([]);
});

it('leaves a later edit alone when an answer is taken back, and follows a change of code', async () => {
  await importText(FAULTY);
  const [corrected, cleared] = await answerAll();
  const edit = async (code, changes) =>
    call('participants.update', {
      code,
      form: { ...(await call('participants.get', { code })), ...changes },
    });
  await edit('P04', { values: ['45', 'male', '166'] });
  await edit('P05', { code: 'P50', values: ['', 'male', '175'] });
  for (const { number } of [corrected, cleared]) await call('covariates.takeBack', { number });
  expect([(await valuesOf('P04'))[0], (await valuesOf('P50'))[0]]).toEqual([45, -99]);
});

it('refuses a bad correction, and an answer given twice, and stores nothing', async () => {
  await importText(FAULTY);
  await expect(answer('impossible', { action: 'correct', code: 'P04', typed: 'forty' })).rejects.toThrow(
    /“forty” is not a number/,
  );
  expect(await call('covariates.answers')).toEqual([]);
  const [{ answer: clear }] = quickAnswers((await findings())[0]);
  await call('covariates.answer', { answer: clear });
  await expect(call('covariates.answer', { answer: clear })).rejects.toThrow(/has changed since/);
  expect(await call('covariates.answers')).toHaveLength(1);
});

it('looks at neither bids, dropped columns, nor people who have stopped', async () => {
  await importText(FAULTY);
  const before = await findings();
  await call('draftBids.set', { auction: 1, code: 'P04', amount: null });
  expect(await findings()).toEqual(before);
  await call('covariates.setInModel', { name: 'height', inModel: false });
  await call('privacy.erase', { code: 'P04' });
  expect(await faults()).toEqual(['missing-code', 'variant']);
  expect((await call('covariates.review')).summaries.map(({ name, present }) => [name, present])).toEqual([
    ['age', 23],
    ['sex', 23],
    ['height', 23],
  ]);
});

it('merges the rare levels of a category with many', async () => {
  await importText(
    [
      'id,town',
      ...Array.from(
        { length: 24 },
        (_, at) => `p${at},${at < 14 ? ['Leeds', 'York'][at % 2] : `Village ${at}`}`,
      ),
    ].join('\n'),
  );
  await answer('many-levels');
  expect(await call('covariates.levels', { name: 'town' })).toEqual(['Leeds', 'Other', 'York']);
});

it('checks a large pool in a worker', async () => {
  await importText(
    [
      'id,age',
      ...Array.from({ length: 9000 }, (_, at) => `p${at},${at === 4321 ? 430 : 20 + (at % 47)}`),
    ].join('\n'),
  );
  expect(await findings()).toMatchObject([{ people: [{ id: 'p4321', value: 430 }] }]);
});

it('asks which of many columns the study is about, once', async () => {
  const names = Array.from({ length: 12 }, (_, at) => `item${at}`);
  const text = [['id', ...names], ...[3, 1, 4].map((value) => [`p${value}`, ...names.map(() => value)])].join(
    '\n',
  );
  const { token, file } = await preview(text);
  expect([token, file.toChooseFrom.length]).toEqual([null, 12]);
  await importText(text, { modelled: [2, 5] });
  await importText(text.replace('p3', 'p9'));
  const { covariates } = await call('projects.get');
  expect([covariates.length, covariates.filter(({ inModel }) => inModel).map(({ name }) => name)]).toEqual([
    12,
    ['item1', 'item4'],
  ]);
});

it('gives for each tick what a fresh reading would, and notices a changed file, choice or project', async () => {
  const names = ['age', 'gappy', 'arm', ...Array.from({ length: 9 }, (_, at) => `item${at}`)];
  const rows = Array.from({ length: 30 }, (_, at) => [
    `p${at}`,
    at === 7 ? 250 : 20 + at,
    at < 4 ? '' : at % 5,
    at % 2 ? 'placebo' : 'drug',
    ...names.slice(3).map((_, item) => (at * (item + 2)) % 11),
  ]);
  const text = [['id', ...names], ...rows].join('\n');
  const shown = async (...file) => ({ ...(await preview(...file)), token: null });
  const afresh = async (...file) => (await call('imports.discard'), shown(...file));
  const steps = [
    [text, { modelled: [1, 2, 3] }],
    [text, { modelled: [] }],
    [text, { modelled: [2] }],
    [text, { modelled: [2], skipRows: [2] }],
    [text.replace('250', '27'), { modelled: [1], skipRows: [2] }],
    [text, { modelled: [1, 3] }],
  ];
  const expected = [];
  for (const step of steps) expected.push(await afresh(...step));
  expect(expected[0].doubts[0].people).toEqual([{ id: 'p7', value: 250 }]);
  expect(expected[0].notes.join()).toMatch(/4 people will be missing.*“arm” seems to hold treatment arms/);
  expect(expected[1]).toMatchObject({ doubts: [], notes: [], file: { barred: [3] } });

  await afresh(text);
  for (const [at, step] of steps.entries()) expect(await shown(...step), `step ${at}`).toEqual(expected[at]);
  await call('participants.add', { form: { code: 'p0', name: '', email: '', phone: '', values: [] } });
  expect((await shown(text, { modelled: [1, 3] })).comparison.added.total).toBe(29);
  // Ten columns would not have been asked about, but the ticks still stand.
  const columns = { 11: { role: 'ignored' }, 12: { role: 'ignored' } };
  await importText(text, { modelled: [3, 4], columns });
  const { covariates } = await call('projects.get');
  expect(covariates.filter(({ inModel }) => inModel).map(({ name }) => name)).toEqual(['item0']);
  expect((await valuesOf('p7')).slice(0, 3)).toEqual([250, 2, 'placebo']);
});

it('says that someone who has since withdrawn is still in the pool', async () => {
  await importText(CLEAN);
  expect((await preview('id,withdrawn\nP01,no\nP02,yes')).notes[0]).toMatch(
    /P02 withdrew or did not consent. They stay in the pool/,
  );
});

it('asks only about the layout of a sheet with people in columns', async () => {
  const { problems } = await preview('id,P1,P2,P3\nbid,10,13,14\nage,34,38,25\nsex,f,m,m');
  expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('one person a row')]);
});

it('reads an .xls in its worker', async () => {
  const bytes = readFileSync(new URL('../fixtures/formats/libreoffice.xls', import.meta.url));
  expect(
    (await call('imports.preview', { target: { kind: 'roster' }, bytes, choices: {} })).comparison.added
      .total,
  ).toBe(3);
});
