import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { writeCsv } from '../../src-core/tables/output/write.ts';
import { listOutcomes, outcomeValues, saveOutcomeValues } from '../../src-main/analysis/outcomes.ts';
import { placeBid, unsealedBids } from '../../src-main/bids/bids.ts';
import { draftBids } from '../../src-main/bids/draft-bids.ts';
import { forgetImportUndo } from '../../src-main/import/undo.ts';
import { listParticipants } from '../../src-main/participants/participants.ts';
import { ALL_ROWS, startService } from '../support/service.ts';
import { draftAuction, openWithoutBids } from '../support/study.ts';

const ROSTER =
  'id,name,bid,age,site\n007,Ann Lee,10,30,Bern\n008,Bo Chan,11,40,Zürich\n009,Cy Díaz,12,50,Bern';

let app;
let projectId;

beforeEach(async () => {
  app = startService();
  projectId = await app.call('projects.create', { name: 'Study', currency: 'USD' });
});
afterEach(() => app.close());

const preview = (text, choices = {}, target = { kind: 'roster' }) =>
  app.call('imports.preview', { projectId, target, bytes: new TextEncoder().encode(text), choices });

async function load(...file) {
  const shown = await preview(...file);
  expect(shown.problems).toEqual([]);
  await app.call('imports.apply', { token: shown.token });
  return shown;
}

const undo = () => app.call('imports.undo', { projectId });
const pool = () => listParticipants(app.db, projectId);
const stored = async () => [pool(), (await app.call('projects.get', { projectId })).covariates];
const details = ({ lines }) => lines.map(({ id, detail }) => `${id} ${detail}`);

async function openAuction(withBids) {
  const key = await draftAuction(app, projectId, { budget: 2500, cap: null });
  await (withBids ? app.call('auctions.open', key) : openWithoutBids(app, key));
  return key;
}

const held = (auction = 1) => Object.fromEntries(draftBids(app.db, { projectId, auction }));
const typeBid = (code, amount) => app.call('draftBids.set', { projectId, auction: 1, code, amount });

async function edit(code, changes) {
  const person = await app.call('participants.get', { projectId, code });
  const form = { ...person, values: person.values.map(String), ...changes };
  await app.call('participants.update', { projectId, code, form });
}

describe('a roster', () => {
  beforeEach(() => load(ROSTER));

  it('merges by ID, shows the changes first, and is undone exactly', async () => {
    const before = await stored();
    const file = 'ID;Age;Site;BMI\n007;31;BERN;22,5\n008;;zürich;\n010;60;Biel;30';
    const { comparison, notes } = await preview(file);
    expect(details(comparison.changed)).toEqual(['007 age: 30 → 31 · BMI: 22.5']);
    expect(details(comparison.added)).toEqual(['010 age: 60 · site: Biel · BMI: 30']);
    expect([comparison.unchanged, details(comparison.absent)]).toEqual([1, ['009 Cy Díaz']]);
    expect(notes[0]).toMatch(/2 people will be missing a covariate \(BMI\)/);
    expect(await stored()).toEqual(before);

    await load(file);
    expect(pool().map(({ code, name, values }) => [name, held()[code] ?? null, ...values])).toEqual([
      ['Ann Lee', 1000, 31, 'Bern', 22.5],
      ['Bo Chan', 1100, 40, 'Zürich', null],
      ['Cy Díaz', 1200, 50, 'Bern', null],
      ['', null, 60, 'Biel', 30],
    ]);
    await undo();
    expect(await stored()).toEqual(before);
    await expect(undo()).rejects.toThrow('no import to undo');
    const history = await app.call('history.page', { projectId, query: ALL_ROWS });
    expect(history.rows[0].event).toBe('Import undone: 1 person added and 1 changed.');
  });

  it('asks before it takes 7 for 007, or for someone else', async () => {
    const { problems, token } = await preview('id,age\n7,31');
    expect([token, problems[0].message]).toEqual([null, expect.stringContaining('“7” looks like “007”')]);
    const [same, different] = problems[0].answers;
    expect(details((await preview('id,age\n7,31', same.choices)).comparison.changed)).toEqual([
      '007 age: 30 → 31',
    ]);
    expect(details((await preview('id,age\n7,31', different.choices)).comparison.added)).toEqual([
      '7 age: 31',
    ]);
  });

  it('stores nothing when a write fails half way, or the preview is stale', async () => {
    const before = await stored();
    app.db.exec(
      `CREATE TEMP TRIGGER fail BEFORE INSERT ON participant WHEN NEW.code = 'z' BEGIN SELECT RAISE(ABORT, 'full'); END`,
    );
    await expect(load('id,age,bmi\n007,1,20\nz,2,21')).rejects.toThrow('full');
    expect(await stored()).toEqual(before);

    const { token } = await preview('id,age\n007,31');
    await typeBid('007', 1);
    await expect(app.call('imports.apply', { token })).rejects.toThrow('has changed since this preview');
  });

  it('starts a draft that holds its bids, and takes that back when it is undone', async () => {
    expect([held(), (await preview(ROSTER)).token]).toEqual([
      { '007': 1000, '008': 1100, '009': 1200 },
      null,
    ]);
    await undo();
    expect([pool(), await app.call('auctions.list', { projectId })]).toEqual([[], []]);
  });

  it('counts a bid that is given again at the same amount, and warns that it may be the old one', async () => {
    await app.call('auctions.close', await openAuction(true));
    const { notes, bidsGo } = await load(ROSTER.replace(',30,', ',31,').replace(',11,', ',13,'));
    expect(held(2)).toEqual({ '007': 1000, '008': 1300, '009': 1200 });
    expect(notes).toEqual([expect.stringContaining('repeat those of Auction 1')]);
    expect(bidsGo.sentence).toBe('3 bids will go into a new draft auction.');
  });

  it('says that its bids do not enter an open auction', async () => {
    await openAuction(false);
    expect((await preview('id,bid\n007,9')).bidsGo.openAuction).toEqual({ number: 1, title: 'Auction 1' });
    expect((await preview('id,age\n007,9')).bidsGo).toBeUndefined();
  });

  it('notes codes that share an e-mail address', async () => {
    await load('id,email\n007,ann@example.org');
    const { notes } = await preview('id,email\n008,ANN@example.org\n009,cy@example.org');
    expect(notes).toEqual([expect.stringContaining('same e-mail address: 007 and 008')]);
  });

  it('is undone around later edits, unless they are to a field that it changed', async () => {
    await load('id,name,age,bmi\n007,Ann Ray,31,22');
    await typeBid('007', 1);
    await edit('007', { phone: '555 0100' });
    await undo();
    expect([pool()[0], held()['007']]).toMatchObject([
      { name: 'Ann Lee', phone: '555 0100', values: [30, 'Bern'] },
      1,
    ]);
    await load('id,bid\n007,5');
    await typeBid('007', 2);
    await expect(undo()).rejects.toThrow('bid of participant 007 has changed');
  });

  it('gives the true reason why someone cannot bid', async () => {
    await load('id,age,site\n010,20,Bern');
    const { auction } = await openAuction(false);
    await app.call('privacy.setStopped', { projectId, code: '010', stopped: true });
    const { comparison } = await preview('id,bid\n010,1\n011,2', {}, { kind: 'bids', auction });
    expect(details(comparison.unmatched)).toEqual([
      '010 010 has stopped taking part.',
      '011 Nobody in this project fits',
    ]);
  });

  it('asks before it takes a pasted 7 for 007', async () => {
    await load('id,score\n009,1', {}, { kind: 'outcomes' });
    const cell = { code: '007', outcome: 1, view: 'all', order: { filter: '', sort: null }, byCode: null };
    const plan = (lookalikes) =>
      app.call('outcomes.planPaste', { projectId, paste: { ...cell, text: '8\t2\n009\t3', lookalikes } });
    expect(await plan()).toMatchObject({ asksAboutLookalikes: true, rows: [] });
    expect((await plan('same')).rows.map(({ code }) => code)).toEqual(['008', '009']);
    expect((await plan('different')).unmatched).toEqual(['8']);
  });

  it.each([
    ['a frozen roster', () => openAuction(false), /Auction 1 has since opened with its bids/],
    ['an edit', () => edit('008', { phone: '555 0100' }), /details of participant 008 have changed since/],
    [
      'a retyped covariate',
      () => app.call('covariates.setType', { projectId, name: 'age', type: 'category' }),
      /retyped/,
    ],
  ])('is not undone over %s', async (_, change, message) => {
    await change();
    const before = await stored();
    await expect(undo()).rejects.toThrow(message);
    expect(await stored()).toEqual(before);
  });

  it('is not undone once someone whom it added is on a frozen roster', async () => {
    await load('id,age,site\n010,20,Bern');
    await openAuction(true);
    await expect(undo()).rejects.toThrow('added participant 010, who is on the frozen roster');
  });

  it('keeps an overwritten name only while it is needed for undo', async () => {
    const holdsOldName = () => app.db.serialize().includes('Ann Lee');
    const { notes } = await load('id,name\n007,Ann Ray');
    expect([notes[0], holdsOldName()]).toEqual([
      expect.stringContaining('007 would get a different name'),
      true,
    ]);
    forgetImportUndo(app.db, projectId);
    expect(holdsOldName()).toBe(false);
  });

  it('does not bring an erased identity back', async () => {
    app.db.exec(`UPDATE participant SET name = '', erased = 1 WHERE code = '007'`);
    const { comparison, token } = await preview(ROSTER);
    expect([details(comparison.unmatched), token]).toEqual([['007 Erased from this project'], null]);
  });

  it.each(['comma', 'semicolon'])('reads its own %s files back as unchanged', async (dialect) => {
    await load('id,name,bid,age,site\n=1+1,=1+1,1250,1.234,-x');
    const rows = pool().map(({ code, name, values }) => [code, name, ...values]);
    const { comparison } = await preview(writeCsv({ header: ['id', 'name', 'age', 'site'], rows }, dialect));
    expect([comparison.unchanged, pool().at(-1).name]).toEqual([4, '=1+1']);
  });

  it('fills in its own template', async () => {
    const { content } = await app.call('file.importTemplate', { projectId, target: { kind: 'roster' } });
    await load(`${content}a,Di Eze,di@example.org,9.5,20,Bern`);
    expect(pool().at(-1)).toMatchObject({
      code: 'a',
      email: 'di@example.org',
      values: [20, 'Bern'],
    });
    expect(held().a).toBe(950);
  });

  it('is copied to another project, with or without its winners, and never with its bids', async () => {
    const key = await openAuction(true);
    await app.call('auctions.close', key);
    const winners = app.db.prepare('SELECT code FROM award ORDER BY code').pluck().all();
    const original = pool();
    projectId = await app.call('projects.create', { name: 'Next', currency: 'EUR' });
    const copy = (withWinners) =>
      app.call('imports.previewCopy', { projectId, fromProjectId: key.projectId, withWinners, choices: {} });

    expect(winners.length).toBeGreaterThan(0);
    expect((await copy(false)).leftOut.lines.map(({ id }) => id)).toEqual(winners);
    await app.call('imports.apply', { token: (await copy(true)).token });
    expect([pool(), await app.call('auctions.list', { projectId })]).toEqual([original, []]);
  });
});

describe('identity', () => {
  it('never makes an e-mail address a code, and matches later files by it', async () => {
    await load('Surname,First name,Email,age\nLee,Ann,ann@example.org,30\nChan,Bo,bo@example.org,40');
    await load('id,age\nBO@example.org,41\ncy@example.org,50');
    expect(pool().map(({ code, name, values }) => [code, name, ...values])).toEqual([
      ['P001', 'Ann Lee', 30],
      ['P002', 'Bo Chan', 41],
      ['P003', '', 50],
    ]);
  });

  it('goes by name when told that there are no IDs, and asks about namesakes', async () => {
    const [{ answers }] = (await preview('name,age\nAnn Lee,30')).problems;
    await load('name,age\nAnn Lee,30', answers[0].choices);
    await load('participant,age\nAnn Lee,31');
    expect(pool().map(({ code, values }) => [code, ...values])).toEqual([['P001', 31]]);
    const { problems } = await preview('name,age\nBo Chan,1\nbo chan,2', { numberRows: true });
    expect(problems[0].message).toMatch(/Row 3: “bo chan” seems to be the same person as row 2/);
  });

  it('stores no remark, IP address or birth date, even on request', async () => {
    const file = 'id,dob,IP,notes\na,1990-03-04,192.0.2.1,has a twin';
    await load(file);
    for (const text of ['1990-03-04', '192.0.2.1', 'twin'])
      expect(app.db.serialize().includes(text)).toBe(false);
    for (const index of [1, 2]) {
      const { problems } = await preview(file, {
        columns: { [index]: { role: 'covariate', type: 'category' } },
      });
      expect(problems[0].message).toMatch(/could identify someone/);
    }
  });
});

it('takes bids into an open auction, and keeps the kiosk’s seal through preview and undo', async () => {
  await load(ROSTER);
  const key = await openAuction(false);
  const target = { kind: 'bids', auction: key.auction };
  placeBid(app.db, key, { id: '007', amount: 777 }, 'kiosk');
  expect(details((await preview('id,bid\n007,7.77', {}, target)).comparison.changed)).toEqual([
    '007 sealed kiosk bid → $7.77',
  ]);

  const { comparison } = await load('id,bid\n007,5\n008,6\n009,\nx,7', {}, target);
  expect([details(comparison.added), details(comparison.unmatched)]).toEqual([
    ['008 $6.00'],
    ['x Nobody in this project fits'],
  ]);
  expect(unsealedBids(app.db, key).map(({ amount }) => amount)).toEqual([500, 600]);
  await undo();
  expect(unsealedBids(app.db, key)).toEqual([{ id: '007', amount: 777 }]);
  expect((await app.call('bids.find', { ...key, code: '007' })).bid.amount).toBe('sealed');

  await load('id,bid\n008,6', {}, target);
  await app.call('auctions.close', key);
  await expect(undo()).rejects.toThrow('no longer open');
});

it('takes outcomes by ID, lists the unmatched, and undoes them', async () => {
  const target = { kind: 'outcomes' };
  const outcomes = () =>
    listOutcomes(app.db, projectId).map(({ name, number }) => [
      name,
      ...outcomeValues(app.db, projectId, number).values(),
    ]);
  await load(ROSTER);
  const { comparison } = await load('id,age,score\n007,30,1.5\n008,40,NA\nx,1,2', {}, target);
  expect([outcomes(), comparison.unmatched.total]).toEqual([[['score', 1.5]], 1]);
  await load('id,Score,time\n007,2,300\n008,3,', {}, target);
  expect(outcomes()).toEqual([
    ['score', 2, 3],
    ['time', 300],
  ]);
  await undo();
  expect(outcomes()).toEqual([['score', 1.5]]);

  await load('id,score\n007,4', {}, target);
  saveOutcomeValues(app.db, projectId, 1, [['007', 5]]);
  await expect(undo()).rejects.toThrow('“score” of participant 007 has changed since');
});
