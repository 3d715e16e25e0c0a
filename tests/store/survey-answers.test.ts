import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { isPasscodeOf, passcodeOf } from '../../src-core/auctions/passcode.ts';
import { momentReader } from '../../src-core/tables/values/moments.ts';
import { passcodeMaker } from '../../src-main/auctions/openings.ts';
import { placeBid, unsealedBids } from '../../src-main/bids/bids.ts';
import { previewBids } from '../support/answers.ts';
import { ALL_ROWS, startService } from '../support/service.ts';
import { draftAuction, openWithoutBids, seedStudy } from '../support/study.ts';

let app, key, pass;
const call = (name, args = {}) => app.call(name, { ...key, ...args });
const preview = (lines, choices) => previewBids(app, key, lines.join('\n'), choices);
const bids = () => Object.fromEntries(unsealedBids(app.db, key).map(({ id, amount }) => [id, amount]));
const doubts = ({ toCheck }) => toCheck.map(({ row, isTaken, detail }) => [row, isTaken, detail]);
const amendments = async () =>
  (await call('amendments.list')).map(({ kind, id, reason }) => `${id} ${kind}: ${reason}`);
const hoursOn = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString();

beforeEach(async () => {
  app = startService();
  const { projectId } = await seedStudy(app, { count: 6 });
  key = await draftAuction(app, projectId);
  await openWithoutBids(app, key);
  await call('task.update', { deadline: hoursOn(2) });
  pass = passcodeMaker(app.db, key);
});
afterEach(() => app.close());

describe('a survey’s export', () => {
  const file = () => [
    'Timestamp,Code,Passcode,Email,bid',
    `${hoursOn(1)},001,${pass('001')},p001@example.org,12`,
    `${hoursOn(1)},002,${pass('001')},p002@example.org,13`,
    `${hoursOn(1)},003,${pass('003')},P004@example.org,14`,
    `${hoursOn(3)},004,${pass('004')},p004@example.org,15`,
    `${hoursOn(1)},005,${pass('005')},p005@example.org,0`,
    `${hoursOn(1)},006,${pass('006')},p006@example.org,41`,
    `${hoursOn(1)},099,${pass('006')},,9`,
  ];

  test('shows each bad row before anything is stored, and holds back those that may be false or late', async () => {
    const shown = await preview(file());
    expect(doubts(shown)).toEqual([
      [3, false, 'Wrong passcode.'],
      [4, false, 'The e-mail address “P004@example.org” belongs to 004.'],
      [5, false, expect.stringMatching(/^Late/)],
      [6, true, expect.stringMatching(/^A bid of zero/)],
      [7, true, '$41.00 is over the cap of $40.00, so it cannot win.'],
      [8, false, 'It has a passcode, but nobody has the code “099”.'],
    ]);
    expect([bids(), shown.leftOut.total]).toEqual([{}, 0]);
    shown.apply();
    expect(bids()).toEqual({ '001': 1200, '005': 0, '006': 4100 });
  });

  test('lets each verdict be overruled, which the history notes', async () => {
    (await preview(file(), { takeRows: { 5: true }, takeBids: { 6: false } })).apply();
    expect(bids()).toEqual({ '001': 1200, '004': 1500, '006': 4100 });
    expect((await call('history.page', { query: ALL_ROWS })).rows[0].event).toContain('despite a doubt: 5');
  });

  test('does not let a false or late answer push out a sound one', async () => {
    const [header, sound] = file();
    const shown = await preview(
      [header, sound, `${hoursOn(1)},001,000000,,1`, `${hoursOn(3)},001,${pass('001')},,2`],
      { repeats: 'last' },
    );
    expect(shown.plan.bids).toEqual([{ id: '001', amount: 1200 }]);
  });

  test('says why when every row is held back', async () => {
    const shown = await preview(['code,passcode,bid', '001,,5']);
    expect([shown.problems, doubts(shown), shown.plan]).toEqual([[], [[2, false, 'No passcode.']], null]);
  });

  test('imported again, undoes neither a withdrawal, a later kiosk bid nor a correction', async () => {
    const lines = [
      'Timestamp,code,passcode,age,bid',
      ...['001', '002', '003'].map((code) => `${hoursOn(-1)},${code},${pass(code)},70,10`),
    ];
    (await preview(lines)).apply();
    await call('bids.withdraw', { code: '001', reason: 'Asked to' });
    placeBid(app.db, key, { id: '002', amount: 777 }, 'kiosk');
    const person = await call('participants.get', { code: '003' });
    await call('participants.update', { code: '003', form: { ...person, values: ['17', 'east'] } });
    await call('amendments.make', { codes: ['003'], reason: 'A typing mistake' });

    const again = await preview(lines);
    expect(doubts(again).map(([, , detail]) => detail)).toEqual([
      expect.stringContaining('You withdrew'),
      'They have bid again since, at the kiosk.',
    ]);
    expect([again.plan, again.notes]).toEqual([
      null,
      [expect.stringContaining('corrections stand: age of 003')],
    ]);
  });

  test('is taken again after its import was undone', async () => {
    (await preview(file().slice(0, 2))).apply();
    await call('imports.undo');
    expect(await amendments()).toEqual(['001 withdrawn: An import was undone']);
    (await preview(file().slice(0, 2))).apply();
    expect(bids()).toEqual({ '001': 1200 });
  });

  test.each([
    [
      'REDCap',
      (at) => [
        'record_id,redcap_survey_identifier,bids_timestamp,code,passcode,bid,bids_complete',
        `1,,${at},001,${pass('001')},12,2`,
      ],
    ],
    [
      'LimeSurvey',
      (at) => [
        'id,submitdate,lastpage,startlanguage,code,passcode,bid',
        `1,${at},1,en,001,${pass('001')},12`,
      ],
    ],
    [
      'Microsoft Forms',
      (at) => [
        'ID,Start time,Completion time,Email,Name,Code,Passcode,"What is the least you would be happy to take part for, in USD?"',
        `1,${at},${at},anonymous,,001,${pass('001')},12`,
      ],
    ],
    [
      'Qualtrics',
      (at) => [
        'StartDate,EndDate,Finished,ResponseId,bid,code,passcode',
        `${at},${at},1,R_1,12,001,${pass('001')}`,
      ],
    ],
  ])('from %s is read by its code, not by the tool’s own number', async (source, lines) => {
    const shown = await preview(lines(hoursOn(1)));
    expect([shown.file.source, shown.problems, shown.plan?.bids]).toEqual([
      source,
      [],
      [{ id: '001', amount: 1200 }],
    ]);
    expect(doubts(await preview(lines(hoursOn(3))))).toEqual([[2, false, expect.stringMatching(/^Late/)]]);
  });
});

describe('a sign-up export', () => {
  const file = () => [
    'code,passcode,name,email,age,site,remarks,bid',
    `001,${pass('001')},Someone Else,,21,north,,12`,
    ',,Νέα Made-Up,new@example.org,33,west,None,0',
    ',,Twice Made-Up,p002@example.org,50,west,,1',
    'N9,,Half Made-Up,half@example.org,,south,,8',
  ];

  test('enrols and corrects whatever people bid, and the record verifies', async () => {
    const shown = await preview(file(), { takeBids: { 3: false } });
    expect(doubts(shown).map(([row, , detail]) => [row, detail.slice(0, 12)])).toEqual([
      [3, 'A bid of zer'],
      [4, 'No passcode.'],
    ]);
    expect(shown.apply().summary).toBe('2 bids added, 2 people enrolled and details of 1 person changed');
    expect(await amendments()).toEqual([
      'N9 enrolled: Signed up while bidding was open',
      'P001 enrolled: Signed up while bidding was open',
      '001 corrected: Given in an imported answer',
    ]);
    expect(await call('participants.get', { code: '001' })).toMatchObject({
      name: 'Made Up 001',
      values: [21, 'north'],
    });
    expect(await call('bids.turnout')).toEqual({ mayBid: 7, haveBid: 1 });

    // The bid of someone with a missing covariate counts once that is filled in.
    (await preview(['id,age,bid', 'N9,44,'])).apply();
    await call('auctions.close');
    expect((await call('auctions.award')).winners.map(({ id }) => id)).toEqual(['001', 'N9']);
    const { content: text } = await call('file.record');
    expect(await app.call('records.verify', { text })).toMatchObject({ ok: true });
  });

  test('is undone but for its enrolments, which are in the record', async () => {
    (await preview(file())).apply();
    await call('imports.undo');
    expect([bids(), (await call('participants.get', { code: '001' })).values]).toEqual([{}, [20, 'north']]);
    expect([(await amendments()).at(-1), await call('amendments.pending')]).toEqual([
      '001 corrected: An import was undone',
      [],
    ]);
    expect((await preview(file())).steps).toEqual(['3 bids to add', 'details of 1 person to change']);
  });
});

test('a passcode survives a spreadsheet', () => {
  const code = Array.from({ length: 99 }, (_, at) => `P${at}`).find((one) =>
    passcodeOf('s', one).startsWith('0'),
  );
  const right = passcodeOf('s', code);
  const written = [
    right,
    String(Number(right)),
    `${Number(right)}.0`,
    right.replace(/^.../, '$&,'),
    '',
    `${right}0`,
  ];
  expect(written.map((text) => isPasscodeOf('s', code, text))).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
});

test.each([
  ['2026-07-01 08:30:00', 'America/Denver', '2026-07-01T14:30:00'],
  ['2026-01-15 08:30:00', 'America/Denver', '2026-01-15T15:30:00'],
  ['2026/07/01 12:05:09 AM GMT+5:30', 'UTC', '2026-06-30T18:35:09'],
  ['2026/07/01 3:04:05 PM EST', 'UTC', '2026-07-01T20:04:05'],
  ['46204,75', 'Europe/Berlin', '2026-07-01T16:00:00'],
  ['25.10.2026 12:00', 'Europe/Berlin', '2026-10-25T11:00:00'],
  ['2026-07-01T10:00:00.123-0700', 'UTC', '2026-07-01T17:00:00'],
])('the time stamp %s in %s is %s', (text, zone, instant) => {
  expect(momentReader('2026-12-01', zone)(text).at.dmy).toBe(Date.parse(`${instant}Z`));
});
