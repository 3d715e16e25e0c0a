import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { once } from '../../src-core/once.ts';
import { defaultLocation } from '../../src-main/database/location.ts';
import { withDatabaseInMemory } from '../../src-main/database/open.ts';
import { Service } from '../../src-main/service/service.ts';
import { scratchFolder } from './scratch.ts';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const ALL_ROWS = { filter: '', sort: null, offset: 0, limit: 1_000_000 };

export const serviceConfig = (dataFolder) => ({
  dataFolder,
  migrationsFolder: fromRoot('migrations'),
  // The built script: Node strips types with WebAssembly, and V8 can crash when many workers free it.
  jobScript: fromRoot('dist/job.cjs'),
});

/** The migrations take longer than most tests, so they run once and their result is copied. */
const emptyDatabase = once(() => withDatabaseInMemory(null, fromRoot('migrations'), (db) => db.serialize()));

export function putDatabaseIn(folder, bytes = emptyDatabase()) {
  writeFileSync(defaultLocation(folder), bytes, { mode: 0o600 });
  return folder;
}

/** The app without its windows, on a real SQLite file, with real job workers. */
export function startService(dataFolder = putDatabaseIn(scratchFolder())) {
  const service = new Service(serviceConfig(dataFolder));
  return {
    service,
    dataFolder,
    get db() {
      return service.database.db;
    },
    async call(name, args = {}, options = {}) {
      const reply = await service.call(name, args, options);
      if (!reply.ok) throw Object.assign(new Error(reply.failure.message), { failure: reply.failure });
      return reply.value;
    },
    close: () => service.database.close(),
  };
}

const example = once(async () => {
  const lab = startService();
  const projectId = await lab.call('projects.openExample');
  const bytes = lab.db.serialize();
  lab.close();
  return { projectId, bytes };
});

/** A service on a copy of the example study, which is made only once. */
export async function startExample(folder = scratchFolder()) {
  const { projectId, bytes } = await example();
  return { lab: startService(putDatabaseIn(folder, bytes)), projectId };
}
