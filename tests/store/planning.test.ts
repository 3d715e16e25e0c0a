import { afterEach, beforeEach, expect, test } from 'vitest';
import { studyRulesOf } from '../../src-core/auctions/rules.ts';
import { forecast } from '../../src-core/planning/forecast.ts';
import { budgetsAround } from '../../src-core/planning/workload.ts';
import { loadScenario } from '../../src-main/planning/scenarios.ts';
import { awardedStudy } from '../support/books.ts';
import { mixedValues, projectOf, TERMS } from '../support/planning.ts';
import { listOf } from '../support/pools.ts';
import { ALL_ROWS, startService } from '../support/service.ts';

const values = mixedValues(60);
const settings = {
  mechanism: 'clock',
  constant: 'draft',
  budget: 40_000,
  floor: null,
  cap: 5000,
  ridge: null,
  ...studyRulesOf({}),
  followUp: false,
};
let app;

beforeEach(() => void (app = startService()));
afterEach(() => app.close());

test('the workers give what one thread gives, and report it as it fills in', async () => {
  const projectId = await projectOf(app, values);
  const reports = [];
  const answer = await app.call(
    'plan.forecast',
    { projectId, terms: TERMS },
    { onProgress: (report) => reports.push(report) },
  );
  const { scenario } = loadScenario(app.db, projectId, TERMS, budgetsAround(TERMS.budget));
  expect(answer).toEqual({ ...forecast(scenario), plannedRuns: 50, mayBid: 60 });
  expect(reports[0]).toMatchObject({ fraction: 1 / 50, partial: { runs: 1, plannedRuns: 50 } });
  expect(reports[0].partial.budgets).toHaveLength(7);
  const { partial } = reports.find(({ partial }) => partial?.chosenRuns === 50);
  expect(partial.runs).toBeLessThan(50);
  expect(partial.budgets.map(({ ways }) => ways.clock)).toEqual(answer.budgets.map(({ ways }) => ways.clock));
});

test('a finished forecast is kept until a figure or the pool changes, and a stopped one is not', async () => {
  const projectId = await projectOf(app, values.slice(0, 20));
  async function ask(terms, options = {}) {
    let wasRun = false;
    const onProgress = () => (wasRun = true);
    return [await app.call('plan.forecast', { projectId, terms }, { onProgress, ...options }), wasRun];
  }
  const controller = new AbortController();
  await expect(
    ask(TERMS, { signal: controller.signal, onProgress: () => controller.abort() }),
  ).rejects.toThrow();
  const [first, wasRun] = await ask(TERMS);
  expect([first.runs, wasRun]).toEqual([50, true]);
  expect((await ask({ ...TERMS, noShowPercent: 30 }))[1]).toBe(true);
  expect(await ask(TERMS)).toEqual([first, false]);
  const [{ code }] = (await app.call('participants.page', { projectId, view: 'all', query: ALL_ROWS })).rows;
  await app.call('privacy.setStopped', { projectId, code, stopped: true });
  expect(await ask(TERMS)).toMatchObject([{ mayBid: 19 }, true]);
});

test('a forecast can be cancelled partway', async () => {
  const projectId = await projectOf(app, mixedValues(1500));
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(app.call('plan.forecast', { projectId, terms: TERMS }, options)).rejects.toMatchObject({
    failure: { kind: 'cancelled' },
  });
});

test('a call that waits for the same forecast hears its progress, and can be stopped alone', async () => {
  const projectId = await projectOf(app, mixedValues(1500));
  const [first, second] = [new AbortController(), new AbortController()];
  const heard = [[], []];
  const ended = [];
  const [running, waiting] = [first, second].map(({ signal }, at) => {
    const onProgress = (progress) => heard[at].push(progress) && at === 1 && second.abort();
    return app
      .call('plan.forecast', { projectId, terms: TERMS }, { signal, onProgress })
      .catch(({ failure }) => ended.push([at, failure.kind]));
  });
  await waiting;
  first.abort();
  await running;
  expect(heard[1][0]).toBe(heard[0][0]);
  expect(ended).toEqual([
    [1, 'cancelled'],
    [0, 'cancelled'],
  ]);
});

test('no bid in a draft or an open auction reaches a forecast', async () => {
  const [bare, bid] = [
    await projectOf(app, values),
    await projectOf(
      app,
      values,
      listOf(60, (at) => 100 + at),
    ),
  ];
  const auction = await app.call('auctions.create', { projectId: bid, settings });
  await app.call('auctions.open', { projectId: bid, auction });
  const draftForecast = (projectId) =>
    app.call('plan.draftForecast', { projectId, guesses: TERMS, settings });
  expect(await draftForecast(bid)).toEqual(await draftForecast(bare));

  const peek = () => app.call('plan.forecast', { projectId: bid, terms: { ...TERMS, pastAuction: auction } });
  await expect(peek()).rejects.toThrow(/open for bids/);
  await expect(app.call('plan.hindsight', { projectId: bid, auction })).rejects.toThrow(/open for bids/);
  await app.call('auctions.cancel', { projectId: bid, auction, reason: 'Test' });
  await expect(peek()).rejects.toThrow(/cancelled/);
});

test('an awarded auction’s bids can replace the guesses, less the winners’ in a follow-up', async () => {
  const amounts = listOf(60, (at) => 1000 + 20 * at);
  const projectId = await projectOf(app, values, amounts);
  const key = { projectId, auction: await app.call('auctions.create', { projectId, settings }) };
  await app.call('auctions.runNow', key);
  const { winners, totalPayment } = await app.call('auctions.award', key);
  const guessFor = (followUp) =>
    loadScenario(app.db, projectId, { ...TERMS, pastAuction: 1, followUp }, [1]).scenario.guess;
  expect(guessFor(false)).toEqual({ kind: 'past', amounts });
  expect(guessFor(true).amounts).toEqual(
    amounts.filter((amount) => !winners.some(({ bid }) => bid === amount)),
  );
  expect((await app.call('plan.hindsight', key)).ways.clock).toMatchObject({
    winners: winners.length,
    totalPayment,
  });
});

test('a registry is forecast from 2,000 bidders, unless the plan expects more', async () => {
  const projectId = await projectOf(app, mixedValues(12_000));
  const load = (bidders) => loadScenario(app.db, projectId, { ...TERMS, bidders }, [TERMS.budget]);
  expect(load(null)).toMatchObject({ mayBid: 12_000, scenario: { bidders: 2000, roster: { length: 5000 } } });
  expect(load(null)).toEqual(load(null));
  expect(load(12_000).scenario).toMatchObject({ bidders: 12_000, roster: { length: 12_000 }, runs: 10 });
});

test('a plan is kept, and becomes a draft with the fees set aside', async () => {
  const projectId = await projectOf(app, values);
  await expect(app.call('plan.draftAuction', { projectId })).rejects.toThrow(/Enter a budget/);
  const plan = {
    ...TERMS,
    floor: 800,
    feePercent: 20,
    sigma: 2.5,
    term: 'x1',
    margin: 0.1,
    difference: 1.5,
    powerPercent: 90,
    consent: 'Up to [cap].',
  };
  await app.call('plan.update', { projectId, plan });
  await app.call('plan.update', { projectId, plan: { noShowPercent: 7.5 } });
  await expect(app.call('plan.update', { projectId, plan: { feePercent: 101 } })).rejects.toThrow(
    /from 0 to 100/,
  );
  app.close();
  app = startService(app.dataFolder);
  expect(await app.call('plan.get', { projectId })).toEqual({ ...plan, noShowPercent: 7.5 });
  const auction = await app.call('plan.draftAuction', { projectId });
  expect(await app.call('auctions.get', { projectId, auction })).toMatchObject({
    status: 'draft',
    budget: 50_000,
    floor: 800,
    cap: 5000,
  });
});

test('a draft is forecast among those who can bid in it, and a second plan replaces the first', async () => {
  const { projectId, call, winners } = await awardedStudy(app);
  await call('plan.update', { plan: TERMS });
  const auction = await call('plan.draftAuction');
  await call('plan.update', { plan: { budget: 7000 } });
  expect(await call('plan.draftAuction')).toBe(auction);
  expect(await call('auctions.get', { auction })).toMatchObject({ budget: 7000, followUp: false });

  const { mayBid } = await call('auctions.readiness', { auction });
  expect(mayBid).toBe(16 - winners.length);
  expect(await call('plan.draftForecast', { guesses: TERMS, settings })).toMatchObject({ mayBid });
  expect(loadScenario(app.db, projectId, TERMS, [TERMS.budget]).mayBid, 'the first wave’s plan').toBe(16);
});

test('a change of currency clears the plan’s amounts rather than revalue them', async () => {
  const projectId = await projectOf(app, values);
  await app.call('plan.update', { projectId, plan: { ...TERMS, feePercent: 5 } });
  await app.call('projects.update', { projectId, currency: 'JPY' });
  expect(await app.call('plan.get', { projectId })).toMatchObject({
    budget: null,
    cap: null,
    low: null,
    feePercent: 5,
  });
});

test('the ethics pack is frank about one winner and no cap, and keeps wording as text', async () => {
  const projectId = await projectOf(app, values);
  const plan = { ...TERMS, mechanism: 'proportional-share', cap: null, consent: '<b>At most</b> [CAP]' };
  await app.call('plan.update', { projectId, plan });
  const { body } = (await app.call('file.ethicsPack', { projectId })).content;
  expect(body).toContain('likely to select just one person and pay them $600');
  expect(body).toContain('None below the whole $600.00');
  expect(body).toContain('&#60;b&#62;At most&#60;/b&#62; $600.00');
});
