// Sign-ups, repeated answers and restarts, after which turnout, messages and the result must still agree.
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { messageText } from '../../src-core/messages/compose.ts';
import { passcodeMaker } from '../../src-main/auctions/openings.ts';
import { placeBid, unsealedBids } from '../../src-main/bids/bids.ts';
import { previewBids } from '../support/answers.ts';
import { startService } from '../support/service.ts';
import { draftAuction, openWithoutBids, seedStudy } from '../support/study.ts';

let app, key;
const call = (name, args = {}) => app.call(name, { ...key, ...args });
const preview = (lines, choices) => previewBids(app, key, lines.join('\n'), choices);
const pass = (code) => passcodeMaker(app.db, key)(code);
const bids = () => Object.fromEntries(unsealedBids(app.db, key).map(({ id, amount }) => [id, amount]));
const doubts = ({ toCheck }) => toCheck.map(({ row, detail }) => `${row}: ${detail}`);
const hoursOn = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString();
const due = async (kind) =>
  (await call('messages.recipients', { kind })).flatMap(({ code, state }) => (state === 'due' ? code : []));

beforeEach(async () => {
  app = startService();
  const { projectId } = await seedStudy(app, { count: 6 });
  key = await draftAuction(app, projectId);
  await openWithoutBids(app, key);
});
afterEach(() => app.close());

describe('a newcomer', () => {
  const HEADER = 'code,passcode,name,email,age,site,bid';

  test('gets one entry, and cannot take another’s, whether the rows come together or apart', async () => {
    const file = [
      HEADER,
      'N1,,Ada Made-Up,ada@example.org,33,west,10',
      'N2,,Ada Made-Up,ADA@example.org,33,west,11',
      'N1,,Bo Made-Up,bo@example.org,60,north,12',
    ];
    const first = await preview(file);
    expect(doubts(first)).toEqual([
      '3: Row 2 signs up with the same e-mail address.',
      '4: Row 2 has the same code, and another e-mail address.',
    ]);
    first.apply();
    const again = await preview([...file, 'N1,,,,,,1']);
    expect(doubts(again)).toEqual([
      expect.stringMatching(/^3: .* belongs to N1/),
      expect.stringMatching(/^4: N1 does not have the address/),
      '5: No passcode.',
    ]);
    expect([again.plan, bids()]).toEqual([null, { N1: 1000 }]);
  });

  test('cannot take a member’s code where there are no passcodes, but a passcode vouches for any address', async () => {
    const shown = await preview(['code,email,age,bid', '001,bo@example.org,60,12']);
    expect([doubts(shown), shown.plan]).toEqual([[expect.stringContaining('may be someone else')], null]);
    expect(
      doubts(await preview(['code,passcode,email,bid', `001,${pass('001')},bo@example.org,12`])),
    ).toEqual([]);
  });

  test('never has their name put in the record as a code', async () => {
    const file = [
      HEADER,
      `001,${pass('001')},,,,,9`,
      'Ada Example,,,ada@example.org,33,west,10',
      'zelda99,,Zelda Made-Up,z@example.org,34,west,11',
      'Bo Example,,,,35,west,12',
    ];
    const shown = await preview(file);
    expect(doubts(shown)).toEqual([expect.stringMatching(/^5: .*looks like a name/)]);
    shown.apply();
    expect(bids()).toEqual({ '001': 900, P001: 1000, P002: 1100 });
    expect((await preview(file)).plan).toBeNull();
  });

  test('who answers again by their link is one person, and the later bid counts', async () => {
    const file = [
      `Timestamp,${HEADER}`,
      `${hoursOn(1)},001,${pass('001')},,,,,9`,
      `${hoursOn(1)},,,Ada Made-Up,ada@example.org,33,west,10`,
    ];
    (await preview(file)).apply();
    expect(messageText(await call('messages.preview', { kind: 'invitation', code: 'P001' }))).toContain(
      'We already have a bid from you.',
    );
    const shown = await preview([...file, `${hoursOn(2)},P001,${pass('P001')},,,,,14`]);
    expect([shown.problems, shown.plan.bids]).toEqual([[], [{ id: 'P001', amount: 1400 }]]);
  });

  test('with a covariate missing is named as one whose bid would not count', async () => {
    (await preview([HEADER, 'N1,,Ada Made-Up,ada@example.org,,west,10'])).apply();
    expect(await call('bids.incomplete')).toEqual(['N1']);
    (await preview(['code,age,bid', 'N1,44,'])).apply();
    expect(await call('bids.incomplete')).toEqual([]);
  });
});

test('of repeated answers the latest counts, even where the export has it first', async () => {
  const answer = (hours, bid) => `${hoursOn(hours)},001,${pass('001')},${bid}`;
  const shown = await preview(['Timestamp,code,passcode,bid', answer(2, 15), answer(1, 12)]);
  expect([shown.problems, shown.plan.bids]).toEqual([[], [{ id: '001', amount: 1500 }]]);
  expect(shown.leftOut.lines).toMatchObject([{ row: 3, detail: 'Answered again, in row 2' }]);
  expect((await preview(['code,bid', '001,15', '001,12'])).problems[0].message).toContain('duplicate');
});

test('a withdrawal stands against a file that knows people by name', async () => {
  const file = ['name,bid', 'Made Up 001,12', 'Made Up 002,13'];
  const choices = { columns: { 0: { role: 'id' } } };
  (await preview(file, choices)).apply();
  await call('bids.withdraw', { code: '001', reason: 'Asked to' });
  const again = await preview(file, choices);
  expect([doubts(again), again.plan]).toEqual([[expect.stringContaining('You withdrew')], null]);
});

test('an import that is undone and made again owes nobody a message', async () => {
  const file = ['code,bid', '001,12', '002,13'];
  (await preview(file)).apply();
  await call('imports.undo');
  (await preview(file.slice(0, 2))).apply();
  expect(await due('amended')).toEqual(['002']);
});

test('undoing an import into a deleted draft leaves the bids of the next draft alone', async () => {
  key = await draftAuction(app, key.projectId);
  (await preview(['code,bid', '001,12'])).apply();
  await call('auctions.discard');
  expect(await draftAuction(app, key.projectId)).toEqual(key);
  await call('draftBids.set', { code: '001', amount: 1200 });
  await call('imports.undo');
  expect((await call('auctions.get')).draftBids).toBe(1);
});

test('a reason for the record names nobody, whoever it is about', async () => {
  await call('bids.enterSlip', { code: '001', amount: 1000 });
  for (const reason of ['Made Up 004 sent it', 'From 004, Made Up', 'Came from P004@example.org'])
    await expect(call('bids.withdraw', { code: '001', reason })).rejects.toThrow('Call them 004');
});

test('after a restart, carried bids are made known, sealed ones are missed, and old links are recognised', async () => {
  const oldLink = `003,${pass('003')},12`;
  await call('bids.enterSlip', { code: '001', amount: 1000 });
  placeBid(app.db, key, { id: '002', amount: 777 }, 'kiosk');
  await call('auctions.cancel', { reason: 'Wrong cap' });
  key = { ...key, auction: await call('auctions.redraft') };
  expect(await call('auctions.readiness')).toMatchObject({ haveBid: 1, sealedOut: 1 });
  // A right guess at a sealed amount must not show.
  await call('draftBids.set', { code: '002', amount: 777 });
  await call('auctions.open');
  expect(await due('invitation')).toEqual(['001', '003', '004', '005', '006']);
  expect(doubts(await preview(['code,passcode,bid', oldLink]))).toEqual([
    '2: This is their passcode for Auction 1.',
  ]);
});

test('someone corrected while they hold a place elsewhere, which they then give up, is told one result', async () => {
  await call('bids.enterSlip', { code: '001', amount: 1000 });
  await call('books.setBudget', { budget: 50_000, reason: 'Two waves' });
  const other = await draftAuction(app, key.projectId);
  await app.call('draftBids.set', { ...other, code: '001', amount: 1000 });
  await app.call('auctions.runNow', other);
  const person = await call('participants.get', { code: '001' });
  await call('participants.update', { code: '001', form: { ...person, values: ['21', 'north'] } });
  await call('amendments.make', { codes: ['001'], reason: 'A typing mistake' });
  expect((await call('bids.find', { code: '001' })).mayBid).toBe(false);

  await app.call('auctions.void', { ...other, reason: 'Wrong budget' });
  expect(await call('bids.turnout')).toEqual({ mayBid: 6, haveBid: 1 });
  await call('auctions.close');
  expect([await due('selected'), await due('withdrawn')]).toEqual([['001'], []]);
});
