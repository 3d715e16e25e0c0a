import { expect, test } from 'vitest';
import { markedCurrency } from '../../src-core/import/marked-currency.ts';
import { startService } from '../support/service.ts';

const previewNew = (lab, text, currency = 'USD') =>
  lab.call('imports.previewNew', { currency, bytes: new TextEncoder().encode(text), choices: {} });
const ROSTER = 'id,bid,age\na,5,30\nb,6.50,40';

test('a project is made with its people and bids, or not at all', async () => {
  const lab = startService();
  expect((await previewNew(lab, 'id,bid\na,-5')).token).toBeNull();
  const { token } = await previewNew(lab, ROSTER, 'EUR');
  await expect(lab.call('imports.applyNew', { token, name: ' ' })).rejects.toThrow('empty');
  await expect(lab.call('imports.apply', { token })).rejects.toThrow('nothing was imported');
  expect(await lab.call('projects.list')).toEqual([]);

  const { projectId, draft } = await lab.call('imports.applyNew', { token, name: 'Pilot' });
  await expect(lab.call('imports.applyNew', { token, name: 'Twice' })).rejects.toThrow(
    'nothing was imported',
  );
  expect(await lab.call('projects.list')).toMatchObject([{ currency: 'EUR', progress: { participants: 2 } }]);
  expect(await lab.call('auctions.get', { projectId, auction: draft })).toMatchObject({
    draftBids: 2,
    budget: null,
    cap: null,
  });
  await lab.call('imports.undo', { projectId });
  expect((await lab.call('projects.get', { projectId })).progress).toMatchObject({
    participants: 0,
    auctions: 0,
  });
});

test('someone who was erased from another project is asked about', async () => {
  const lab = startService();
  const roster = 'id,email,age\na,a@example.org,30\nb,b@example.org,40';
  const { projectId } = await lab.call('imports.applyNew', {
    token: (await previewNew(lab, roster)).token,
    name: 'One',
  });
  await lab.call('privacy.erase', { projectId, code: 'a' });
  const again = await previewNew(lab, roster);
  expect(again.token).toBeNull();
  expect(again.problems[0].message).toMatch(/erased/);
});

test('the next project starts from the last one that is not the example', async () => {
  const lab = startService();
  expect(await lab.call('projects.defaults')).toEqual({ currency: 'USD', institution: '' });
  const projectId = await lab.call('projects.create', { name: 'One', currency: 'CHF' });
  await lab.call('projects.update', { projectId, institution: 'Made-up Lab', fundCode: 'F1' });
  await lab.call('projects.openExample');
  expect(await lab.call('projects.defaults')).toEqual({ currency: 'CHF', institution: 'Made-up Lab' });
});

test('a file says its currency by a sign, a heading or a column, unless that is a toss-up', async () => {
  const lab = startService();
  for (const [text, currency] of [
    ['id;bid\na;5,50 €', 'EUR'],
    ['id,Bid (CHF)\na,5', 'CHF'],
    ['id,bid,currency\na,5,GBP', 'GBP'],
    ['id,bid\na,5 kr', null],
    [ROSTER, null],
  ])
    expect(markedCurrency(await previewNew(lab, text)), text).toBe(currency);
});
