// Made-up studies that take the report down its different paths.
import { armsOf } from '../../src-main/arms/arms.ts';
import { placeBid } from '../../src-main/bids/bids.ts';
import { booksOf } from './books.ts';

export const current = (number) => ({ kind: 'current', number });

/** Between -1 and 1, and the same on every run. */
export const noise = (index, salt = 1) => Math.sin((index + 1) ** 2 * (salt + 0.37));

const COLUMNS = {
  age: (index) => 20 + ((index * 17) % 45),
  sex: (index) => (noise(index, 2) > 0 ? 'female' : 'male'),
  site: (index) => ['north', 'south', 'east'][index % 3],
  bmi: (index) => (25 + 5 * noise(index, 3)).toFixed(1),
  smoker: (index) => Number(noise(index, 4) > 0.6),
};

/** A pool of P001, P002 and so on, with short ways to take it through a study. */
export async function reportStudy(app, { name = 'Made-up study', count = 90, columns = COLUMNS } = {}) {
  const projectId = await app.call('projects.create', { name, currency: 'USD' });
  const books = booksOf(app, projectId);
  const { call } = books;
  const codes = Array.from({ length: count }, (_, index) => `P${String(index + 1).padStart(3, '0')}`);
  const rows = codes.map((code, index) => [code, ...Object.values(columns).map((valueOf) => valueOf(index))]);
  const bytes = new TextEncoder().encode(
    [['id', ...Object.keys(columns)], ...rows].map((row) => row.join('\t')).join('\n'),
  );
  const { token } = await call('imports.preview', { target: { kind: 'roster' }, bytes, choices: {} });
  await app.call('imports.apply', { token });
  await call('books.setBudget', { budget: 500_000, reason: 'Grant' });

  const usualBid = (code) => 1000 + ((codes.indexOf(code) * 731) % 3400);
  async function open(settings, bidders, bidOf = usualBid) {
    const auction = await call('auctions.create', { settings: { budget: 70_000, cap: 4000, ...settings } });
    await call('auctions.open', { auction });
    for (const bid of bidders.map((id) => ({ id, amount: bidOf(id) })))
      placeBid(app.db, { projectId, auction }, bid, 'kiosk');
    return auction;
  }
  async function close(auction) {
    await call('auctions.close', { auction });
    return books.accounts(auction);
  }
  async function measure(name, accounts, valueOf, more = {}) {
    const outcome = await call('outcomes.add', { name, ...more });
    const entries = accounts.map(({ code }) => ({
      code,
      outcome,
      value: valueOf(codes.indexOf(code), code),
    }));
    await call('outcomes.enter', { entries });
    return current(outcome);
  }
  return { ...books, codes, open, close, measure, award: async (...terms) => close(await open(...terms)) };
}

export const score = (index) => Math.round(40 + 0.6 * COLUMNS.age(index) + 9 * noise(index, 5));

/** 32 people, then a follow-up that buys one more. */
export async function twoWaveStudy(app) {
  const study = await reportStudy(app, { name: 'Two waves (made up)' });
  const first = await study.award(
    { name: 'Spring', budget: 90_000, seats: 32, floor: 1000 },
    study.codes.slice(0, 75),
  );
  await study.mark(first.slice(0, 2), 'no-show');
  await study.mark(first.slice(2, 3), 'declined');
  const second = await study.award(
    { name: 'Autumn', budget: 2500, cap: 2500, followUp: true },
    study.codes.slice(75, 82),
  );
  const came = [...first.slice(3), ...second];
  await study.pay(came);
  return { ...study, analyses: [await study.measure('Memory score', came.slice(1), score)] };
}

export const ARMS = ['Usual care', 'Text reminders', 'Phone coaching'];

/** A yes/no outcome in three arms, with a standby who is called and joins late. */
export async function threeArmTrial(app) {
  const study = await reportStudy(app, { name: 'Three arms (made up)', count: 200 });
  const winners = await study.award({ budget: 250_000, step: 50, standby: 10 }, study.codes.slice(0, 180));
  await study.call('plan.update', { plan: { sigma: 0.5, difference: 0.35 } });
  await study.call('arms.draw', { names: ARMS });
  await study.mark(winners.slice(0, 4), 'no-show');
  await study.mark(winners.slice(4, 6), 'declined');
  const [{ entries }] = await study.call('standby.lists');
  await study.call('standby.call', { auction: 1, code: entries[0].code });
  await study.call('arms.draw');
  await study.mark(winners.slice(6, 8), 'withdrew');
  const came = (await study.accounts()).filter(({ attendance }) => attendance === 'expected');
  await study.pay(came);
  const arms = armsOf(app.db, study.projectId);
  const quits = (index, code) => Number(noise(index, 6) + 0.55 * ARMS.indexOf(arms.get(code)) > 0.6);
  return {
    ...study,
    arms,
    analyses: [
      await study.measure('Quit smoking', came.slice(2), quits, { labels: { yes: 'yes', no: 'no' } }),
    ],
  };
}
