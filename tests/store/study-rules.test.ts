import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { auctionTermsOf } from '../../src-core/planning/plan.ts';
import { awardedStudy, placeOf, rowsOf, sum, textOf } from '../support/books.ts';
import { atLeast, atMost } from '../support/ruled-pools.ts';
import { scratchFolder } from '../support/scratch.ts';
import { ALL_ROWS, startService } from '../support/service.ts';
import { draftAuction, seedStudy } from '../support/study.ts';

const RULES = { budget: 60_000, step: 50, overhead: 500, seats: 9, standby: 100 };
const siteOf = (code) => ['north', 'south', 'east'][(code - 1) % 3];

async function ruledStudy(settings = {}) {
  const app = startService();
  const books = await awardedStudy(app, { count: 45 }, { ...RULES, ...settings });
  const list = async () => (await books.call('standby.lists'))[0];
  const next = async () => (await list()).entries.find(({ state }) => state === 'next');
  return {
    ...books,
    app,
    list,
    next,
    summon: ({ code }) => books.call('standby.call', { auction: 1, code }),
  };
}

describe('rules in a draft', () => {
  test('are frozen at opening, with a column outside the model', async () => {
    const app = startService();
    const { projectId } = await seedStudy(app, { count: 30 });
    app.db.exec(`UPDATE covariate SET in_model = 0 WHERE name = 'site'`);
    const quotas = [atMost('site=north:1')];
    const key = await draftAuction(app, projectId, { ...RULES, quotas });
    await app.call('auctions.open', key);
    await expect(app.call('auctions.update', { ...key, settings: { seats: 3 } })).rejects.toThrow(
      'open for bids',
    );
    expect(() => app.db.exec(`UPDATE session SET study_rules = '{}'`)).toThrow('frozen');
    expect(textOf(await app.call('file.bidSlips', key))).toMatch(/steps of \$0\.50.*standby list/);

    app.db.exec(`UPDATE participant SET covariates = json_set(covariates, '$[1]', 'south')`);
    await app.call('auctions.close', key);
    const { winners } = await app.call('auctions.award', key);
    expect(winners.filter(({ id }) => siteOf(id) === 'north').length).toBeLessThanOrEqual(1);
    const { content: text } = await app.call('file.record', key);
    expect(JSON.parse(text)).toMatchObject({ formatVersion: 2, rules: { quotas } });
    expect(JSON.parse(text).roster[0].values).toEqual([20, 'north']);
    expect(await app.call('records.verify', { text })).toMatchObject({ ok: true });
    const held = rowsOf((await app.call('file.personalData', { projectId, code: '001' })).content);
    expect(held).toContainEqual({ section: 'Auction 1 covariates', field: 'site', value: 'north' });
  });

  test('are reviewed before opening, and a quota that no longer fits stops it', async () => {
    const app = startService();
    const { projectId } = await seedStudy(app);
    const key = await draftAuction(app, projectId, { seats: 4, quotas: [atLeast('site=east:5')] });
    const review = async () =>
      app.call('plan.reviewRules', { projectId, terms: auctionTermsOf(await app.call('auctions.get', key)) });
    expect(await review()).toMatchObject({
      fault: null,
      groupSizes: [4],
      obstacles: [{ kind: 'small-group' }, { kind: 'past-seats' }],
    });
    for (const [settings, message] of [
      [{ quotas: [atLeast('town=east:1')] }, /no covariate “town”/],
      [{ quotas: [atLeast('site=west:1')] }, /Nobody’s “site” is “west”/],
      [{ quotas: [], mechanism: 'proportional-share' }, /cannot take “Head count”/],
    ]) {
      await app.call('auctions.update', { ...key, settings });
      expect((await review()).fault.message).toMatch(message);
      await expect(app.call('auctions.runNow', key)).rejects.toThrow(message);
    }
    expect(await app.call('auctions.get', key)).toMatchObject({ status: 'draft' });
  });

  test('come from the plan, whose amounts a change of currency clears', async () => {
    const app = startService();
    const projectId = await app.call('projects.create', { name: 'Planned', currency: 'USD' });
    await app.call('plan.update', { projectId, plan: RULES });
    await app.call('projects.update', { projectId, currency: 'JPY' });
    await app.call('plan.update', { projectId, plan: { budget: 5000 } });
    const auction = await app.call('plan.draftAuction', { projectId });
    expect(await app.call('auctions.get', { projectId, auction })).toMatchObject({
      step: null,
      overhead: null,
      seats: 9,
      standby: 100,
    });
  });
});

describe('the standby list', () => {
  test('fills a no-show’s seat once, at the standby’s own offer, and the overhead follows', async () => {
    const { winners, key, call, mark, balances, list, next, summon, account } = await ruledStudy();
    const before = await balances();
    const { standby } = await call('auctions.award', key);
    expect(before).toMatchObject({ overhead: 9 * 500, reserved: 0, free: 60_000 - before.owed - 4500 });
    expect((await list()).entries).toMatchObject(
      standby.map(({ id, payment }) => ({ code: id, amount: payment, state: 'seats' })),
    );
    await expect(summon({ code: standby[0].id })).rejects.toThrow('Nobody on the standby list fits');

    await mark([winners[0]], 'no-show');
    expect(await balances()).toMatchObject({ overhead: 8 * 500 });
    await expect(summon({ code: standby[1].id })).rejects.toThrow(`${standby[0].id} is next`);
    const called = await next();
    await summon(called);
    await expect(summon(called)).rejects.toThrow('called already');
    const headlineOf = async ({ id }) => (await call('auctions.explain', { ...key, code: id })).headline;
    expect(await headlineOf(standby[0])).toMatch(/^Number 1 on the standby list: .* was called at \$/);
    expect(await headlineOf(standby[1])).toMatch(/^Number 2 on the standby list: .* if called\.$/);
    const query = { ...ALL_ROWS, sort: { key: 'standby', descending: false }, limit: standby.length };
    const { rows: onList } = await call('bids.page', { ...key, query });
    expect(onList.map(({ code, standby, award }) => [code, standby, award])).toEqual(
      standby.map(({ id, payment }, at) => [id, at + 1, at === 0 ? payment : null]),
    );
    expect(await account({ auction: 1, code: called.code })).toMatchObject({
      owed: standby[0].payment,
      attendance: 'expected',
    });
    expect(await balances()).toMatchObject({
      overhead: 9 * 500,
      owed: before.owed - winners[0].awarded + called.amount,
    });
    expect(await next()).toBeUndefined();
  });

  test('keeps the seats when a no-show turns up after all, until the standby gives way', async () => {
    const { winners, mark, balances, next, summon } = await ruledStudy();
    const before = await balances();
    await mark([winners[0]], 'no-show');
    const called = await next();
    await summon(called);
    await expect(mark([winners[0]], 'took-part')).rejects.toThrow(
      'at most 9 people, and a standby has been called',
    );
    await mark([{ auction: 1, code: called.code }], 'no-show');
    expect((await next()).position).toBe(2);
    await mark([winners[0]], 'took-part');
    expect(await balances()).toEqual(before);
  });

  test('prefers whoever restores a minimum, and never passes a maximum', async () => {
    const quotas = [atLeast('site=east:5'), atMost('site=north:1')];
    const { winners, mark, list, next, summon } = await ruledStudy({ quotas });
    const winnerAt = (site) => winners.find(({ code }) => siteOf(code) === site);
    await mark([winnerAt('south')], 'no-show');
    for (const { code, state } of (await list()).entries)
      expect(state === 'maximum').toBe(siteOf(code) === 'north');
    await mark(
      winners.filter(({ code }) => siteOf(code) === 'east'),
      'no-show',
    );
    for (let call = 0; call < 3; call++) {
      expect(siteOf((await next()).code)).toBe('east');
      await summon(await next());
    }
  });

  test('waits for money: a withdrawal frees only what is not kept, and keeps its overhead', async () => {
    const { winners, call, list, next, balances } = await ruledStudy({ budget: 20_000, seats: null });
    const { left } = await list();
    const { overhead } = await balances();
    const [first, second] = winners;
    await call('payments.prorate', {
      place: placeOf(first),
      kept: first.awarded,
      reason: 'Left',
      withdrew: true,
    });
    expect([await next(), await list()]).toMatchObject([undefined, { left, unfilled: 1 }]);
    await call('payments.prorate', { place: placeOf(second), kept: 100, reason: 'Left', withdrew: true });
    expect(await list()).toMatchObject({ left: left + second.awarded - 100 });
    expect(await balances()).toMatchObject({ overhead });
  });

  test('skips whoever has stopped or won a later wave, and asks for money that the wave took', async () => {
    const { app, winners, call, mark, list, next, summon, balances, raiseBy } = await ruledStudy();
    const [stopped, rival, third] = (await list()).entries;
    app.db.prepare('UPDATE participant SET stopped = 1 WHERE code = ?').run(stopped.code);
    await mark([winners[0]], 'no-show');
    const auction = await call('auctions.create', {
      settings: { budget: (await balances()).free, followUp: true },
    });
    await call('auctions.open', { auction });
    await call('bids.enterSlip', { auction, code: rival.code, amount: 1000 });
    await call('auctions.close', { auction });
    expect((await list()).entries.slice(0, 3).map(({ state }) => state)).toEqual([
      'stopped',
      'placed',
      'next',
    ]);
    await expect(summon(third)).rejects.toMatchObject({ failure: { shortfall: third.amount + 500 } });
    expect((await next()).code).toBe(third.code);
    await raiseBy(third.amount + 500);
    await summon(third);
    expect(await balances()).toMatchObject({ free: 0 });
  });

  test('goes with a void award, and travels with its project', async () => {
    const { winners, call, mark, list, next, summon, balances } = await ruledStudy();
    await mark([winners[0], winners[1]], 'no-show');
    await summon(await next());
    const other = startService();
    const projectId = await other.call('projects.import', { bytes: (await call('file.project')).content });
    expect(await other.call('standby.lists', { projectId })).toEqual([await list()]);

    const waiting = await next();
    await call('auctions.void', { auction: 1, reason: 'Mistake' });
    expect(await balances()).toMatchObject({ budget: 0, overhead: 0, owed: 0 });
    expect(await call('standby.lists')).toEqual([]);
    await expect(summon(waiting)).rejects.toThrow('void');
  });

  test('is told its amounts in advance, and is in the report', async () => {
    const { winners, key, call, mark, list, next, summon, accounts } = await ruledStudy({
      quotas: [atLeast('age>=60:8')],
    });
    const told = async (kind) =>
      Array.from(
        textOf(await call('file.messageLetters', { ...key, kind })).matchAll(/Participant code: (\d+)/g),
        ([, code]) => code,
      );
    const waiting = (await list()).entries;
    expect(await told('standby')).toEqual(waiting.map(({ code }) => code).sort());
    expect((await told('notSelected')).length).toBe(45 - 9 - waiting.length);
    await mark([winners[0]], 'no-show');
    const called = await next();
    await summon(called);
    expect(await told('called')).toContain(called.code);
    expect(await told('standby')).not.toContain(called.code);

    const report = textOf(await call('file.studyReport', { analyses: [], withAppendix: true }));
    const awarded = sum((await accounts()).map((account) => account.awarded));
    for (const words of [
      'It paid in multiples of $0.50. It charged a fixed cost of $5.00 a person',
      'It could select at most 9 people in all. It aimed for at least 8 people whose age is at least 60.',
      'was missed',
      'on the standby list, 1 was called',
      `Total $${(awarded / 100).toFixed(2)}`,
      'Overhead $45.00',
      'Pay by group',
    ])
      expect(report).toContain(words);
  });
});

test('an auction of release 1 is explained, and shows its pay by group', async () => {
  const folder = scratchFolder();
  writeFileSync(
    join(folder, 'cohortbid.sqlite'),
    readFileSync('tests/fixtures/compatibility/1.0.0/database.sqlite'),
  );
  const app = startService(folder);
  const key = { projectId: 1, auction: 1 };
  const award = await app.call('auctions.award', key);
  expect(award).toMatchObject({ standby: [], missedQuotas: [], totalCost: award.totalPayment });
  expect(sum(award.payByGroup[0].groups.map(({ total }) => total))).toBe(award.totalPayment);
  expect(await app.call('auctions.explain', { ...key, code: award.winners[0].id })).toMatchObject({
    selected: true,
  });
  expect((await app.call('plan.hindsight', key)).ways.clock.totalPayment).toBe(award.totalPayment);
  expect(JSON.parse((await app.call('file.record', key)).content).formatVersion).toBe(1);
});
