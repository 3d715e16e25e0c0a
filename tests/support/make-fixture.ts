// `npm run fixture` writes this version's files for tests/store/compatibility.test.ts. Those of a version that
// has been released must never be made again.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { TABLE_NAMES } from '../../src-core/api/reports.ts';
import { createFullStudy, PASSPHRASE } from './full-study.ts';
import { ALL_ROWS, startService } from './service.ts';
import { commandSurface, exportedColumns } from './surface.ts';

const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
const folder = new URL(`../fixtures/compatibility/${version}/`, import.meta.url);
const save = (name, contents) => writeFileSync(new URL(name, folder), contents);
const saveLines = (name, items) =>
  save(name, `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]\n`);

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
  ['arms.overview', { projectId }],
  ['bookings.get', key],
  ['task.get', { projectId, auction: 3 }],
  ['wording.get', { projectId }],
  ['amendments.list', { projectId, auction: 3 }],
  ['messages.due', { projectId, auction: 3 }],
];
const answers = [];
for (const [call, args] of questions) answers.push({ call, args, answer: await lab.call(call, args) });

mkdirSync(folder, { recursive: true });
save('database.sqlite', (await lab.call('file.backup')).content);
save('project.cohortbid', (await lab.call('file.project', { projectId })).content);
save(
  'project-locked.cohortbid',
  (await lab.call('file.project', { projectId, passphrase: PASSPHRASE })).content,
);
save('record.json', (await lab.call('file.record', key)).content);
saveLines('answers.json', answers);

const roster = 'tests/fixtures/field/clean.csv';
const commands = [
  `auction ${roster} --budget 150 --cap 20 --standby 20 --at-least sex=female:3`,
  `plan ${roster} --budgets 150 --bid-range 10,30 --runs 2 --sigma 5`,
  `assign ${roster} --arms control,nap --seed 1`,
  `analyze ${roster} --outcome height --covariates age,sex`,
  `analyze ${roster} --outcome height --covariates age --arm sex --robust`,
  `analyze ${roster} --outcome sex --covariates age --family logistic --event male`,
  `verify tests/fixtures/compatibility/${version}/record.json`,
];
saveLines(
  'commands.json',
  commands.map((line) => commandSurface(line.split(' '))),
);
const tables = [];
for (const table of TABLE_NAMES) tables.push({ table, columns: await exportedColumns(lab, table) });
saveLines('tables.json', tables);

const amended = { projectId, auction: 3 };
await lab.call('auctions.close', amended);
save('record-amended.json', (await lab.call('file.record', amended)).content);
