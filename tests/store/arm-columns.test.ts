import { afterEach, beforeEach, expect, test } from 'vitest';
import { findCandidates } from '../../src-main/auctions/candidates.ts';
import { placesHeld } from '../../src-main/auctions/selections.ts';
import { startService } from '../support/service.ts';
import { awardedAuction, seedStudy } from '../support/study.ts';

let app, projectId;
const call = (name, args = {}) => app.call(name, { projectId, ...args });

async function importRoster(text) {
  const bytes = new TextEncoder().encode(text);
  const { token, notes } = await call('imports.preview', { target: { kind: 'roster' }, bytes, choices: {} });
  await app.call('imports.apply', { token });
  return notes.join(' ');
}

beforeEach(async () => {
  app = startService();
  ({ projectId } = await seedStudy(app));
});
afterEach(() => app.close());

test.each([
  ['Condition', '“Condition” seems to hold treatment arms.'],
  ['room', 'Only people who were selected have “room”'],
])('a column “%s” for the winners leaves the next wave its bidders', async (heading, note) => {
  await awardedAuction(app, projectId, { seats: 4 });
  const rows = [...placesHeld(app.db, projectId).keys()].map((code, at) => `${code},${'AB'[at % 2]}`);
  expect(await importRoster([`id,${heading}`, ...rows].join('\n'))).toContain(note);
  expect(findCandidates(app.db, projectId, true).bidders).toHaveLength(8);
});

test('arms that came with the roster are offered, and then guard their people against an undo', async () => {
  await importRoster('id,age,site,group\nN1,30,north,Placebo\nN2,40,south,Drug');
  expect(await call('arms.overview')).toMatchObject({ armColumn: 'group', usualCovariates: ['age', 'site'] });
  await call('arms.import', { source: { covariate: 'group' } });
  await expect(call('imports.undo')).rejects.toThrow('N1, who has an arm');
});

test('a person’s copy of their data has their arm, and what the draw knew of them', async () => {
  await awardedAuction(app, projectId);
  await call('arms.draw', { names: ['Rest', 'Run'] });
  const [code] = placesHeld(app.db, projectId).keys();
  const { content } = await call('file.personalData', { code });
  expect(content).toMatch(/Treatment,arm,(Rest|Run)\r\nTreatment,"age, as balanced",\d+/);
});
