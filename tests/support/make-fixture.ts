// `npm run fixture` writes this version's files for tests/store/compatibility.test.ts. Those of a version that
// has been released must never be made again.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createFullStudy } from './full-study.ts';
import { ALL_ROWS, startService } from './service.ts';

const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
const folder = new URL(`../fixtures/compatibility/${version}/`, import.meta.url);
const save = (name, contents) => writeFileSync(new URL(name, folder), contents);

const lab = startService();
const projectId = await createFullStudy(lab);
const key = { projectId, auction: 2 };
const firstRows = { ...ALL_ROWS, limit: 12 };
const questions = [
  ['projects.get', { projectId }],
  ['participants.page', { projectId, view: 'all', query: firstRows }],
  ['participants.get', { projectId, code: '007' }],
  ['auctions.list', { projectId }],
  ['bids.page', { projectId, auction: 3, query: firstRows }],
  ['books.get', { projectId }],
  ['outcomes.page', { projectId, view: 'selected', query: firstRows }],
  ['analyses.list', { projectId }],
  ['plan.get', { projectId }],
  ['imports.last', { projectId }],
];
const answers = [];
for (const [call, args] of questions) answers.push({ call, args, answer: await lab.call(call, args) });

mkdirSync(folder, { recursive: true });
save('database.sqlite', (await lab.call('file.backup')).content);
save('project.cohortbid', (await lab.call('file.project', { projectId })).content);
save('record.json', (await lab.call('file.record', key)).content);
save('answers.json', `[\n${answers.map((answer) => JSON.stringify(answer)).join(',\n')}\n]\n`);
