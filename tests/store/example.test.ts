import { expect, onTestFinished, test } from 'vitest';
import { startService } from '../support/service.ts';

test('the example study has standbys, arms and expenses, sound books, and work left to try', async () => {
  const app = startService();
  onTestFinished(() => app.close());
  const projectId = await app.call('projects.openExample');
  const call = (name, args = {}) => app.call(name, { projectId, ...args });
  const { balances, accounts } = await call('books.get');
  const total = (key) => accounts.reduce((sum, account) => sum + account[key], 0);
  expect(balances).toMatchObject({ budget: 160_000, owed: total('owed'), paid: total('paid') });
  expect(balances.free + balances.owed + balances.paid).toBe(160_000);
  expect(total('extras')).toBe(6 * 450);
  expect(accounts.filter(({ owed }) => owed > 0)).toHaveLength(6);

  const [{ entries, unfilled }] = await call('standby.lists');
  const inState = (wanted) => entries.filter(({ state }) => state === wanted).length;
  expect([inState('called'), inState('next'), unfilled]).toEqual([2, 1, 1]);

  expect((await call('messages.due', { auction: 1 })).filter(({ due }) => due > 0)).toEqual([]);

  const { arms, waiting } = await call('arms.overview');
  expect(arms.map(({ name, people }) => `${name} ${people}`)).toEqual(['Quiet rest 30', 'Short nap 30']);
  expect(waiting).toBe(0);
  const { analysis, saved } = await call('analyses.get', { source: { kind: 'saved', number: 1 } });
  expect([analysis.findings, saved.changes]).toEqual([[], []]);
  // The made-up nap takes 14 ms off, and the interval holds that and excludes none.
  const { lower, upper } = analysis.coefficients.at(-1);
  expect([lower < -14, upper > -14, upper < 0]).toEqual([true, true, true]);
});
