import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { readSheet } from 'read-excel-file/node';
import { beforeEach, expect, test } from 'vitest';
import { placeBid } from '../../src-main/bids/bids.ts';
import { textOf } from '../support/books.ts';
import { cohortbidJson } from '../support/command.ts';
import { startExample } from '../support/service.ts';

let app, projectId;
const call = (name, args = {}) => app.call(name, { projectId, ...args });
const source = { kind: 'current', number: 1 };
const file = (table, more = {}) => call('file.table', { table, format: 'csv', analyses: [source], ...more });
const rowsOf = ({ content }) => Papa.parse(content, { header: true, skipEmptyLines: true }).data;

function saveAs(name, { content }) {
  const path = join(app.dataFolder, name);
  writeFileSync(path, content);
  return path;
}

async function addPerson(code, name) {
  const form = { code, name, email: '', phone: '', values: ['30', 'Male', '7.5', '1', 'Daytime'] };
  await call('participants.add', { form });
  await call('draftBids.set', { auction: await call('auctions.create'), code, amount: 1250 });
}

beforeEach(async () => {
  ({ lab: app, projectId } = await startExample());
  return () => app.close();
});

test('the analysis table gives the command the same posterior as the app, whatever the CSV style', async () => {
  await app.call('preferences.update', { csvDialect: 'semicolon' });
  const table = await file('analysis-table');
  expect(table.content).toMatch(
    /^id,selected,auction,attendance,age,sex,sleep_hours,coffees_a_day,work_pattern,reaction_time_ms,sleepiness_score,arm\r\n/,
  );
  const flags = [
    '--outcome',
    'reaction_time_ms',
    '--covariates',
    'age,sex,sleep_hours,coffees_a_day,work_pattern',
    '--arm',
    'arm',
    '--reference',
    'arm=Quiet rest',
  ];
  const { coefficients } = cohortbidJson('analyze', saveAs('tidy.csv', table), ...flags, '--robust');
  const exported = rowsOf(await file('coefficients'));
  expect(exported).toHaveLength(8);
  exported.forEach(({ estimate, upper }, index) => {
    expect(Number(estimate.replace(',', '.'))).toBeCloseTo(coefficients[index].estimate, 9);
    expect(Number(upper.replace(',', '.'))).toBeCloseTo(coefficients[index].upper, 9);
  });
  expect(exported[2]).toMatchObject({ term: 'Sex=Male', reference: 'Female', analysis: 'current' });
});

test.each(['comma', 'semicolon'])(
  'the participants table, with %ss, reruns the auction',
  async (csvDialect) => {
    await app.call('preferences.update', { csvDialect });
    const path = saveAs('pool.csv', await file('participants', { withNames: true }));
    const { winners, standby } = cohortbidJson(
      'auction',
      path,
      ...'--budget 1200 --floor 10 --cap 45 --step 0.5 --standby 20 --seed example'.split(' '),
    );
    const awards = rowsOf(await file('awards')).map(({ id, payment }) => [
      id,
      Number(payment.replace(/\D/, '')),
    ]);
    expect(Object.fromEntries(awards)).toEqual(
      Object.fromEntries([...winners, ...standby.slice(0, 2)].map(({ id, payment }) => [id, payment])),
    );
  },
);

test('codes stay text and no text runs as a formula', async () => {
  await addPerson('007', '=1+1');
  const csv = await file('participants', { withNames: true });
  expect(csv.content).toMatch(/^\uFEFF/);
  expect(rowsOf(csv)[0]).toMatchObject({ id: '007', name: "'=1+1", bid: '12.50' });
  const workbook = await file('participants', { withNames: true, format: 'xlsx' });
  expect((await readSheet(saveAs('pool.xlsx', workbook)))[1].slice(0, 6)).toEqual([
    '007',
    '=1+1',
    null,
    null,
    12.5,
    30,
  ]);
});

test('names go out only when asked for', async () => {
  for (const table of [
    'participants',
    'bids',
    'awards',
    'payments',
    'coefficients',
    'predictions',
    'analysis-table',
  ]) {
    const exported = await file(table);
    expect(rowsOf(exported).length).toBeGreaterThan(5);
    expect(exported.content).not.toMatch(/Example Person|example\.org/);
  }
  for (const [withNames, withAppendix, isNamed] of [
    [false, true, false],
    [true, false, false],
    [true, true, true],
  ]) {
    const { content, holdsIdentity } = await call('file.studyReport', {
      analyses: [source],
      withNames,
      withAppendix,
    });
    expect([content.body.includes('Example Person'), holdsIdentity]).toEqual([isNamed, isNamed]);
  }
});

test('the bids table keeps the kiosk’s seal until the award', async () => {
  const auction = await call('auctions.create', { settings: { budget: 10_000 } });
  await call('auctions.open', { auction });
  placeBid(app.db, { projectId, auction }, { id: 'S003', amount: 1337 }, 'kiosk');
  expect(rowsOf(await file('bids')).at(-1)).toMatchObject({
    id: 'S003',
    auction: '2',
    bid: '',
    status: 'sealed',
  });
  await call('auctions.close', { auction });
  expect(rowsOf(await file('bids')).at(-1)).toMatchObject({ bid: '13.37', status: 'placed' });
});

test('the report explains an outcome that cannot be fitted, and keeps users’ text as text', async () => {
  const outcome = await call('outcomes.add', { name: '<b>Grip</b>' });
  await call('outcomes.enter', { entries: [{ code: 'S001', outcome, value: 3 }] });
  const { content } = await call('file.studyReport', { analyses: [{ kind: 'current', number: outcome }] });
  expect(content.body).toContain('Too few outcomes to estimate sigma');
  expect(content.body).not.toContain('<b>');

  const unfitted = { kind: 'current', number: outcome };
  const analyses = [unfitted, source];
  for (const table of ['coefficients', 'predictions'])
    expect(rowsOf(await file(table, { analyses }))).toEqual(rowsOf(await file(table)));
  expect(await call('reports.unfitted', { analyses })).toEqual(['<b>Grip</b>']);
  await expect(file('coefficients', { analyses: [unfitted] })).rejects.toThrow('“<b>Grip</b>” cannot be');
});

test('a no-show who wins again counts for the later wave alone, and the report accounts for it', async () => {
  const [before] = await call('analyses.retention', { source });
  const { accounts: lines } = await call('books.get');
  const [{ code }, rival] = lines.filter(({ attendance }) => attendance === 'no-show');
  const saved = { kind: 'saved', number: await call('analyses.save', { outcome: 1, name: 'Interim' }) };
  const auction = await call('auctions.create', { settings: { budget: 2000, cap: 2000, followUp: true } });
  await call('auctions.open', { auction });
  for (const bid of [
    { id: code, amount: 100 },
    { id: rival.code, amount: 2000 },
  ])
    placeBid(app.db, { projectId, auction }, bid, 'kiosk');
  await call('auctions.close', { auction });
  await call('auctions.award', { auction });
  await call('outcomes.enter', { entries: [{ code, outcome: 1, value: 280 }] });

  const waves = await call('analyses.retention', { source });
  expect(waves).toEqual([before, expect.objectContaining({ selected: 1, measured: 1 })]);
  const text = textOf(await call('file.studyReport', { analyses: [source, saved] }));
  expect(text).toContain(
    `Selected ${lines.length} Of whom called from the standby list 2 Of whom selected more than once 1`,
  );
  const lapsed = lines.reduce(
    (sum, { awarded, extras, paid, owed }) => sum + awarded + extras - paid - owed,
    0,
  );
  expect(text).toContain(`Of the awards, $${(lapsed / 100).toFixed(2)} lapsed`);
  expect(text).toContain(`No-show ${before.absent - 1} `);
  expect(text).toContain('the earlier waves count in both designs');
  expect(text.match(/modelled on/g)).toHaveLength(1);
  expect(text).toMatch(/\(n = \d+\) and .* in “Interim” \(n = \d+\) were each/);
});

test('the ethics pack says which of its budgets include fees', async () => {
  await call('plan.update', { plan: { budget: 90_000, feePercent: 33, pastAuction: null, followUp: false } });
  const text = (await call('file.ethicsPack')).content.body.replace(/\s+/g, ' ');
  expect(text).toContain('$676.69, or $900.00 with 33% platform fees');
  expect(text).toContain('includes platform fees, and leaves $676.69 for payments');
});
