// Run as a program, in a small file system of its own. Fills that up, and prints how the app copes.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { dump } from './dump.ts';
import { startService } from './service.ts';

const folder = process.argv[2];
let lab = startService(folder);
const projectId = await lab.call('projects.openExample');
const exportPath = join(folder, 'export.csv');
writeFileSync(exportPath, 'old');
const before = dump(lab.db);
const ballast = join(folder, 'ballast');
try {
  writeFileSync(ballast, Buffer.alloc(64e6));
} catch (error) {
  if (error.code !== 'ENOSPC') throw error;
}

const failureOf = async (name, args = {}) => (await lab.service.call(name, args)).failure;
const failures = [
  await failureOf('projects.update', { projectId, name: 'Renamed' }),
  await failureOf('backups.create'),
  await failureOf('internal.writeFile', { path: exportPath, bytes: Buffer.alloc(1e5) }),
  await failureOf('backups.restore', { source: lab.db.serialize() }),
];
lab.service.backUpIfDue();
const { backupFailure } = await lab.call('database.health');

lab.close();
lab = startService(folder);
const isUnchanged = isDeepStrictEqual(dump(lab.db), before);
const drafts = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.tmp'));
rmSync(ballast);
await lab.call('projects.update', { projectId, name: 'Renamed' });
const { name } = await lab.call('projects.get', { projectId });
const exported = readFileSync(exportPath, 'utf8');
console.log(JSON.stringify({ failures, backupFailure, isUnchanged, drafts, exported, name }));
