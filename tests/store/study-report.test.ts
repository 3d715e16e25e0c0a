import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { bidCheckSentences } from '../../src-core/analysis/bid-check-text.ts';
import { headline } from '../../src-core/analysis/headline.ts';
import { armText } from '../../src-core/analysis/tables.ts';
import { formatMoney } from '../../src-core/money.ts';
import { armDesign } from '../../src-main/arms/arms.ts';
import { excerpt } from '../../src-main/reports/word.ts';
import { awardedStudy, booksOf, rowsOf, sum, textOf } from '../support/books.ts';
import { ARMS, reportStudy, score, threeArmTrial, twoWaveStudy } from '../support/report-studies.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startService } from '../support/service.ts';
import { awardedAuction } from '../support/study.ts';

let app;
beforeEach(() => {
  app = startService();
  return () => app.close();
});

const dollars = (amount) => formatMoney(amount, 'USD');
const report = ({ call, analyses = [] }, more = {}) => call('file.studyReport', { analyses, ...more });

async function excerptOf({ call, analyses = [] }, title) {
  return (await call('reports.excerpts', { analyses })).find((excerpt) => excerpt.title === title);
}

/** The cells of a table's rows, by their label. */
async function tableOf(study, title) {
  const lines = (await excerptOf(study, title)).text.split('\r\n').map((line) => line.split('\t'));
  return Object.fromEntries(
    lines.filter(({ length }) => length > 1).map(([label, ...cells]) => [label, cells]),
  );
}

async function flowOf(study) {
  const rows = Object.entries(await tableOf(study, 'Participant flow')).slice(1);
  return Object.fromEntries(rows.map(([label, [count]]) => [label, Number(count)]));
}

test('two waves are one study, with the figures of the screens, and the audit detail is apart', async () => {
  const study = await twoWaveStudy(app);
  expect(await flowOf(study)).toEqual({
    Pool: 90,
    'Without a bid': 8,
    'Did not bid': 8,
    Bid: 82,
    'Not selected': 49,
    'Asked more than could be paid': 11,
    'Not chosen by the auction': 38,
    Selected: 33,
    'Did not come': 3,
    'Declined beforehand': 1,
    'No-show': 2,
    Came: 30,
    'Not analysed': 1,
    'No outcome recorded': 1,
    Analysed: 29,
  });
  const body = await report(study);
  const { balances, accounts } = await study.get();
  expect(textOf(body)).toContain(
    `The awards came to ${dollars(sum(accounts.map(({ awarded }) => awarded)))}.`,
  );
  expect(textOf(body)).toContain(
    `budget of ${dollars(balances.budget)}, ${dollars(balances.paid)} has been paid`,
  );
  expect(textOf(body)).not.toMatch(/hindsight|fingerprint|P0\d\d Took part/i);
  expect(body.content.body.match(/<canvas/g)).toHaveLength(1);

  const { balance } = await study.call('auctions.award', { auction: 1 });
  expect((await tableOf(study, 'Table 1'))['age, mean (SD)'][2]).toContain(balance[0].means.pool.toFixed(1));

  const [, spring, autumn] = (await report(study, { withAppendix: true })).content.body.split(
    /<h2>(?:Spring|Autumn|The fit of)/,
  );
  expect(spring).toMatch(/Closing fingerprint.*<canvas.*Pay by group.*Hindsight/s);
  expect(autumn).toMatch(/Closing fingerprint.*Payments/s);
  expect(autumn).not.toMatch(/<canvas|Pay by group|Hindsight/);
});

test('the cost adds up, though expenses lapse with the award when payment is declined', async () => {
  const study = await awardedStudy(app);
  const [generous, other] = study.winners;
  await study.add(generous, 'expenses', 450);
  await study.add(other, 'bonus', 200);
  await study.mark([generous], 'declined-payment');
  const text = textOf(await study.call('file.studyReport', { analyses: [] }));
  const awards = sum(study.winners.map(({ awarded }) => awarded));
  expect(text).toContain(`came to ${dollars(awards)}. Of that, ${dollars(generous.awarded)} lapsed.`);
  expect(text.match(/bonuses added [$\d.]+/g)).toEqual(['bonuses added $2.00.', 'bonuses added $2.00.']);
  expect(text).toContain(`${dollars(awards - generous.awarded + 200)} is outstanding`);
});

test('void, cancelled and open auctions select nobody, and their amounts leave no trace', async () => {
  const study = await reportStudy(app, { count: 30 });
  const { call, codes } = study;
  await study.award({}, codes.slice(0, 6));
  await call('auctions.void', { auction: 1, reason: 'Wrong cap' });
  const cancelled = await study.open({}, codes.slice(6, 9), () => 1337);
  await call('auctions.cancel', { auction: cancelled, reason: 'Snow' });
  const auction = await study.open({}, [codes[0], ...codes.slice(10, 16)], () => 1500);
  await call('bids.withdraw', { auction, code: codes[15], reason: 'Moved <away>' });
  await study.close(auction);
  const open = await study.open({}, codes.slice(20, 22), () => 1337);

  expect(await flowOf(study)).toMatchObject({
    'Without a bid': 24,
    'Did not bid': 13,
    'Bid only in a cancelled or voided auction': 8,
    'Bid in an auction that is still open': 2,
    'Bid was withdrawn': 1,
    Bid: 6,
    Selected: 6,
    'Still expected': 6,
    Came: 0,
  });
  const text = textOf(await report(study, { withAppendix: true }));
  expect(text).toMatch(/award of Auction 1 was voided.*Auction 2 was cancelled.*Auction 4 is still open/);
  expect(text).toMatch(/recorded reason: 1 bid withdrawn.*P016 bid withdrawn Moved &#60;away/);
  for (const code of codes.slice(20, 22)) await call('bids.enterSlip', { auction: open, code, amount: 9999 });
  expect(textOf(await report(study, { withAppendix: true }))).toBe(text);
  expect(text).not.toContain('13.37');
});

test('whoever is analysed is in the flow, selected or not, and whoever is left out is in no table', async () => {
  const study = await reportStudy(app, { count: 30 });
  const winners = await study.award({}, study.codes.slice(0, 4), () => 1000);
  await study.mark(winners.slice(1), 'took-part');
  const strangers = study.codes.slice(10).map((code) => ({ code }));
  study.analyses = [await study.measure('Score', [...winners, ...strangers], score)];
  await study.call('privacy.setLeftOut', { code: winners[1].code, leftOut: true });
  expect(await flowOf(study)).toMatchObject({
    Selected: 4,
    'Not selected, yet measured': 20,
    Came: 24,
    'Of whom measured but not marked as having come': 1,
    'Left out of the analysis': 1,
    Analysed: 23,
  });
  const { Characteristic } = await tableOf(study, 'Table 1');
  expect(Characteristic).toEqual(['Selected (n = 3)', 'Analysed (n = 23)', 'Pool (n = 29)']);
});

test('a trial is reported by arm, with its seed, and its tables export the arm last', async () => {
  const study = await threeArmTrial(app);
  const sizes = ARMS.map((name) => [...study.arms.values()].filter((arm) => arm === name).length);
  const flow = await tableOf(study, 'Participant flow');
  expect(flow.Stage).toEqual(['All', ...ARMS]);
  expect(flow.Randomised.map(Number)).toEqual([(await study.accounts()).length, ...sizes]);
  expect(await flowOf(study)).toMatchObject({ 'Of whom called from the standby list': 1, Withdrew: 2 });
  const { Characteristic } = await tableOf(study, 'Table 1');
  expect(Characteristic.slice(0, 3)).toEqual(ARMS.map((name, at) => `${name} (n = ${sizes[at]})`));

  const { text } = await excerptOf(study, 'Methods');
  expect(text).toContain(`seed ${armDesign(app.db, study.projectId).allocations[0].seed}`);
  expect(text).toMatch(/a difference of 0\.35.*logistic regression.*HC3.*Bonferroni.*logarithm of the bid/s);
  const { analysis } = await study.call('analyses.get', { source: study.analyses[0] });
  const { header, rows } = armText(analysis);
  expect((await excerptOf(study, 'Table 2')).text).toContain(
    [header, ...rows].map((row) => row.join('\t')).join('\r\n'),
  );
  const body = textOf(await report(study));
  expect(body).toContain(`Findings. ${headline(analysis).finding}`);
  expect(body).toContain(bidCheckSentences(analysis).join(' '));
  expect(text).toMatch(/Limitations\. An auction favours people who ask for less.*Morgan, K\. L\./s);

  const exported = async (table) =>
    rowsOf((await study.call('file.table', { table, format: 'csv', analyses: study.analyses })).content);
  const people = await exported('analysis-table');
  expect(Object.keys(people[0]).slice(-2)).toEqual(['quit_smoking', 'arm']);
  expect(new Map(people.filter(({ arm }) => arm !== 'NA').map(({ id, arm }) => [id, arm]))).toEqual(
    study.arms,
  );
  expect(
    Object.keys((await exported('predictions'))[0])
      .slice(7)
      .join(),
  ).toBe('beyond_measured,outcome,analysis,arm');
  expect((await exported('participants'))[0]).not.toHaveProperty('arm');

  study.analyses.unshift(await study.measure('Score', await study.accounts(), score));
  const coefficients = await exported('coefficients');
  expect(Object.keys(coefficients[0]).slice(7).join()).toBe(
    'probability_positive,outcome,analysis,robust_sd,odds_ratio,odds_ratio_lower,odds_ratio_upper',
  );
  expect(coefficients[1]).toMatchObject({ outcome: 'Score', odds_ratio: '' });
  expect(Number(coefficients.at(-1).odds_ratio)).toBeCloseTo(Math.exp(coefficients.at(-1).estimate), 9);
});

test('the median bid is of those whom the flow counts as bidders', async () => {
  const bids = [100, 1000, 1100, 1200, 1300, 1400, 1500, 1600, 1700, 1800, 1900, 9000];
  const people = Object.fromEntries(bids.map((bid, at) => [String(at + 1).padStart(3, '0'), { bid }]));
  people['001'].values = ['', 'north'];
  const study = await awardedStudy(app, { count: bids.length, people });
  expect(await flowOf(study)).toMatchObject({ Bid: 11, 'Lacked a covariate': 1 });
  expect((await excerptOf(study, 'Methods')).text).toContain('$15.00 among all who bid');
});

test('someone who lacks a covariate is said to, though they also bid in a voided auction', async () => {
  const study = await awardedStudy(app, { people: { '001': { values: ['', 'north'] } } });
  await study.call('auctions.void', { auction: 1, reason: 'Wrong budget' });
  await awardedAuction(app, study.projectId);
  expect(await flowOf(study)).toMatchObject({ 'Without a bid': 1, 'Lacked a covariate': 1 });
});

test('each row of the appendix’s payments adds up', async () => {
  const study = await awardedStudy(app);
  const [first, second, third] = await study.accounts();
  await study.raiseBy(1000);
  for (const account of [first, third]) await study.add(account, 'expenses', 420);
  await study.payPart(first, 1000);
  await study.mark([second], 'no-show');
  await study.mark([third], 'declined-payment');
  const text = textOf(await report(study, { withAppendix: true }));
  expect(text).toContain('Code Attendance Awarded Added Lapsed Paid Outstanding');
  const amountsIn = (label) =>
    new RegExp(`Outstanding.*? ${label} [^$]*((?:(?:\\$[\\d.]+|—) ?){5})`)
      .exec(text.slice(text.indexOf('Code Attendance')))[1]
      .trim()
      .split(' ')
      .map((cell) => Number(cell.replace(/\D/g, '')));
  expect(amountsIn(first.code)).toEqual([first.awarded, 420, 0, 1000, first.awarded - 580]);
  expect(amountsIn(second.code)).toEqual([second.awarded, 0, second.awarded, 0, 0]);
  expect(amountsIn(third.code)).toEqual([third.awarded, 0, third.awarded, 0, 0]);
  const [awarded, added, lapsed, paid, outstanding] = amountsIn('Total');
  expect(awarded + added - lapsed).toBe(paid + outstanding);
  expect(await study.balances()).toMatchObject({ paid, owed: outstanding });
});

test('a study with no auction goes from the pool to the analysis', async () => {
  const study = await reportStudy(app, { count: 20 });
  const measured = study.codes.slice(5).map((code) => ({ code }));
  study.analyses = [await study.measure('Score', measured, score)];
  expect(await flowOf(study)).toEqual({ Pool: 20, 'Not measured': 5, Measured: 15, Analysed: 15 });
  expect((await excerptOf(study, 'Methods')).text).not.toMatch(/auction|bid/);
});

test('release 1 could select a person twice, and they count once', async () => {
  const folder = scratchFolder();
  copyFileSync('tests/fixtures/compatibility/1.0.0/database.sqlite', join(folder, 'cohortbid.sqlite'));
  const old = startService(folder);
  const study = { ...booksOf(old, 1), analyses: [{ kind: 'saved', number: 1 }] };
  expect(await study.accounts()).toHaveLength(66 + 21);
  expect(await flowOf(study)).toMatchObject({
    Selected: 66,
    'Of whom selected more than once': 21,
    Analysed: 56,
  });
  expect(textOf(await report(study))).toContain('In the saved analysis “First look at reaction time”');
  old.close();
});

test('a pasted column keeps its decimal points in line, and its plain text stays bare', () => {
  const rows = ['12.5', '-0.00021', '1,300', '—'].map((figure) => ({ cells: ['term', figure] }));
  const table = { name: 'Table 2', title: '', header: ['Term', 'Estimate'], rows, note: '' };
  const { html, text } = excerpt('Table 2', '', [{ kind: 'table', table }]);
  expect(html).toMatch(/>12\.5\u2007{4}<.*>-0\.00021<.*>1,300\u2008\u2007{5}<.*>—</s);
  expect(text).toContain('term\t12.5\r\nterm\t-0.00021\r\n');
});
