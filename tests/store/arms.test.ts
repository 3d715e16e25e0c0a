import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { allocationSentences } from '../../src-core/arms/methods.ts';
import { armDesign, armNames, armsOf } from '../../src-main/arms/arms.ts';
import { placesHeld } from '../../src-main/auctions/selections.ts';
import { cliPath } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { ALL_ROWS, startService } from '../support/service.ts';
import { awardedAuction, seedStudy } from '../support/study.ts';

const names = ['Control', 'Treatment'];
let app, projectId, codes;
const call = (name, args = {}, options = {}) => app.call(name, { projectId, ...args }, options);
const arms = () => armsOf(app.db, projectId);
const holders = () => [...placesHeld(app.db, projectId).keys()];
const sizes = async () => (await call('arms.overview')).arms.map(({ people }) => people);
const history = async () => (await call('history.page', { query: ALL_ROWS })).rows.map(({ event }) => event);
const mark = (attendance, ...who) =>
  call('payments.setAttendance', { attendance, places: who.map((code) => ({ auction: 1, code })) });

async function callStandby() {
  const [{ entries }] = await call('standby.lists');
  const next = entries.find(({ state }) => state === 'next');
  await call('standby.call', { auction: 1, code: next.code });
  return next.code;
}

async function measure(code) {
  const outcome = await call('outcomes.add', { name: 'Score' });
  await call('outcomes.enter', { entries: [{ code, outcome, value: 3 }] });
}

/** Runs the command that the app shows on the file that it saves, as a shell would split it. */
async function repeat(allocation) {
  const cwd = scratchFolder();
  const { name, content } = await call('file.armDraw', { allocation });
  writeFileSync(join(cwd, name), content);
  const words = [...(await call('arms.command', { allocation })).matchAll(/"([^"]*)"|\S+/g)];
  const args = words.slice(1).map(([word, quoted]) => quoted ?? word);
  const { stdout, stderr } = spawnSync(process.execPath, [cliPath, ...args, '--json'], {
    cwd,
    encoding: 'utf8',
  });
  expect(stdout, stderr).not.toBe('');
  return new Map(JSON.parse(stdout).assignments.map(({ id, arm }) => [id, arm]));
}

beforeEach(async () => {
  app = startService();
  ({ projectId, codes } = await seedStudy(app, { count: 30 }));
});
afterEach(() => app.close());

describe('drawing', () => {
  beforeEach(() =>
    awardedAuction(app, projectId, { mechanism: 'one-price', budget: 60_000, seats: 12, standby: 50 }),
  );

  test('the winners get balanced arms, which the command repeats from the history’s seed', async () => {
    expect(await call('arms.draw', { names })).toBe(12);
    expect([...arms().keys()]).toEqual(holders());
    expect(await sizes()).toEqual([6, 6]);
    const [, seed] = /drawn for 12 people, .* age and site .* Seed (\w{16})\.$/.exec((await history())[0]);
    expect(await call('arms.command', { allocation: 1 })).toContain(`--seed ${seed}`);
    await call('covariates.remove', { name: 'age' });
    await call('arms.edit', {
      arms: [
        { number: 1, name: 'Treatment' },
        { number: 2, name: 'Control' },
      ],
      control: 2,
    });
    expect(await repeat(1)).toEqual(arms());
    await expect(call('arms.draw')).rejects.toThrow('Everyone who holds a place has an arm already.');
  });

  test('odd names, odd levels and gaps do not spoil the repeat', async () => {
    await call('covariates.add', { name: 'ID, "old"', type: 'category' });
    await call('covariates.add', { name: 'dose', type: 'number' });
    await call('covariates.add', { name: 'unknown yet', type: 'number' });
    const levels = ['NA', 'a;b', '=1', 'na ', null];
    const set = app.db.prepare(
      `UPDATE participant SET covariates = json_insert(covariates, '$[2]', ?, '$[3]', ?) WHERE code = ?`,
    );
    codes.forEach((code, at) => set.run(levels[at % 5], at % 7 ? 1.125 + at : null, code));
    const odd = ['0', 'high, $5'];
    await call('arms.draw', { names: odd });
    expect(await repeat(1)).toEqual(
      new Map([...arms()].map(([code, arm]) => [code, `arm ${odd.indexOf(arm) + 1}`])),
    );
  });

  test('standbys fill the gaps of those who stay away, but not of someone who withdrew', async () => {
    await call('arms.draw', { names });
    const before = arms();
    const [first, second, third] = holders().filter((code) => before.get(code) === 'Treatment');
    await mark('no-show', first);
    await mark('declined', second);
    await mark('withdrew', third);
    const called = [await callStandby(), await callStandby()];
    expect(await call('arms.overview')).toMatchObject({
      waiting: 2,
      arms: [{ people: 6 }, { people: 4, others: 2 }],
    });
    await call('arms.draw');
    expect(arms()).toEqual(new Map([...before, ...called.map((code) => [code, 'Treatment'])]));

    await callStandby();
    await call('arms.draw');
    expect((await sizes()).sort()).toEqual([6, 7]);
    const repeated = await repeat(3);
    expect(repeated).toEqual(new Map([...arms()].filter(([code]) => code !== first && code !== second)));
  });

  test('voiding the award is no way to draw again', async () => {
    await call('arms.draw', { names });
    const before = arms();
    await call('auctions.void', { auction: 1, reason: 'Wrong budget' });
    expect([arms(), await sizes()]).toEqual([before, [0, 0]]);
    const methods = () => allocationSentences(armDesign(app.db, projectId)).join(' ');
    await awardedAuction(app, projectId);
    expect(methods()).toContain('The award that had selected 12 people was voided after their draw');
    expect(methods()).not.toContain('After selection');
    await call('arms.discard');
    expect((await history())[0]).toMatch(
      /^The arms of 12 people discarded. They had been drawn with seed \w+\.$/,
    );
    await call('arms.draw', { names });
    expect(methods()).toContain('After selection');
    expect(methods()).not.toContain('voided');
  });

  test('a discarded draw is told in the methods, and an outcome makes a draw final', async () => {
    await call('arms.draw', { names });
    await call('arms.discard');
    expect(armDesign(app.db, projectId)).toBeNull();
    await call('arms.draw', { names: ['Placebo', 'Low', 'High'], covariates: ['age'] });
    const methods = allocationSentences(armDesign(app.db, projectId)).join(' ');
    expect(methods).toMatch(
      /“Placebo” \(the control\).*12 people were randomised.*on age by.*1 earlier draw was discarded/,
    );
    const [code] = holders();
    await measure(code);
    await expect(call('arms.discard')).rejects.toThrow(`The draw is final, because ${code} has an outcome.`);
    const other = arms().get(code) === 'Low' ? 'High' : 'Low';
    await expect(call('arms.import', { source: { text: `id,arm\n${code},${other}` } })).rejects.toThrow(
      'cannot be moved',
    );
    expect(() => app.db.exec('UPDATE arm_member SET arm = 1')).toThrow(
      'An arm that was drawn cannot be changed.',
    );
  });

  test('a cancelled draw stores nothing, two at once store one, and whoever stopped gets no arm', async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    await expect(call('arms.draw', { names }, options)).rejects.toMatchObject({
      failure: { kind: 'cancelled' },
    });
    await expect(call('arms.draw', { names: ['A', 'a '] })).rejects.toMatchObject({
      failure: { field: 'names.1' },
    });
    expect(armNames(app.db, projectId)).toEqual([]);
    await call('privacy.setStopped', { code: holders()[0], stopped: true });
    const both = await Promise.allSettled([call('arms.draw', { names }), call('arms.draw', { names })]);
    expect(both.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    expect([...arms().keys()]).toEqual(holders().slice(1));
  });

  test('arms travel with the project, and outlast an erasure without the name', async () => {
    await call('arms.draw', { names });
    const [before, [code]] = [arms(), holders()];
    const list = async () => (await call('file.armList')).content;
    expect(await list()).toContain(`${code},Made Up ${code},${before.get(code)},Expected,Draw 1`);
    await call('privacy.erase', { code });
    projectId = await app.call('projects.import', { bytes: (await call('file.project')).content });
    expect(await list()).toContain(`${code},,${before.get(code)},`);
    expect(await repeat(1)).toEqual(before);
  });
});

describe('importing', () => {
  const preview = (text, choices = {}) => call('arms.previewImport', { source: { text, ...choices } });

  test('cells without headings, lost zeros, e-mails and strangers are read, and said so', async () => {
    const text = '1\tdrug\n002\tPlacebo\nP003@example.org\tDrug \n004\t\n999\tdrug';
    expect(await preview(text)).toMatchObject({
      problems: [],
      control: 'Placebo',
      layout: { hasHeader: false },
      arms: [
        { name: 'drug', people: 2 },
        { name: 'Placebo', people: 1 },
      ],
      notes: [expect.stringContaining('“999”'), expect.stringContaining('1 as 001')],
    });
    expect(arms().size).toBe(0);
    await call('arms.import', { source: { text } });
    expect(Object.fromEntries(arms())).toEqual({ '001': 'drug', '002': 'Placebo', '003': 'drug' });
    expect(armNames(app.db, projectId)).toEqual(['Placebo', 'drug']);
    expect((await preview('p001@example.org\tdrug\np005@example.org\tplacebo')).changed).toBe(1);
    expect((await preview('p006@example.org\tdrug')).changed).toBe(1);
  });

  test('a fault is named with its row, and stores nothing', async () => {
    const faults = [
      ['id,arm\n001,a\n002,b\n001,b', 'Row 4: 001 is in “b” here, but in “a” in row 2.'],
      ['id,arm\n001,a\n,b', 'Row 3: the arm “b” has no ID beside it.'],
      ['id,arm\n001,a\n002,', 'Everyone would be in “a”.'],
      ['id,arm\nx,a\ny,b', 'Nobody in this project is given an arm.'],
      ['id,one,two\n001,a,c\n002,b,d', 'Choose the column that holds the arms.'],
      ['arm\na\nb', 'This has one column.'],
    ];
    for (const [text, message] of faults)
      await expect(call('arms.import', { source: { text } })).rejects.toThrow(message);
    expect(armNames(app.db, projectId)).toEqual([]);
  });

  test('a correction is in the history, and takes the misspelt arm away', async () => {
    await call('arms.import', { source: { text: 'id,arm\n001,control\n002,drug\n003,durg' } });
    await call('arms.import', { source: { text: 'id,arm\n003,drug' } });
    expect(armNames(app.db, projectId)).toEqual(['control', 'drug']);
    expect((await history())[0]).toContain('Moved: 003 from “durg” to “drug”.');
    await measure('001');
    await call('arms.discard');
    expect(arms().size).toBe(0);
  });

  test('an old project’s column of arms becomes its arms in one step, and the next wave can bid', async () => {
    await awardedAuction(app, projectId, { seats: 6 });
    await call('covariates.add', { name: 'condition', type: 'number' });
    const set = app.db.prepare(
      `UPDATE participant SET covariates = json_insert(covariates, '$[2]', ?) WHERE code = ?`,
    );
    holders().forEach((code, at) => set.run(1 - (at % 2), code));
    const terms = { budget: 5000, low: 1000, high: 3000, followUp: true };
    await call('plan.update', { plan: terms });
    const forecast = async () => call('plan.forecast', { terms: await call('plan.get') });
    await expect(forecast()).rejects.toThrow(/Missing are “condition” for 24.*“Use it as the arms”/);
    expect((await call('arms.overview')).armColumn).toBe('condition');
    await call('arms.import', { source: { covariate: 'condition' } });
    expect(await call('arms.overview')).toMatchObject({
      armColumn: null,
      arms: [
        { name: '0', people: 3 },
        { name: '1', people: 3 },
      ],
    });
    expect((await forecast()).mayBid).toBe(24);
  });
});
