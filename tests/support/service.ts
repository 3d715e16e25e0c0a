import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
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

let emptyDatabase;

/** The migrations take longer than most tests, so they run once and their result is copied. */
function folderWithEmptyDatabase() {
  const folder = scratchFolder();
  emptyDatabase ??= withDatabaseInMemory(null, fromRoot('migrations'), (db) => db.serialize());
  writeFileSync(defaultLocation(folder), emptyDatabase, { mode: 0o600 });
  return folder;
}

/** The app without its windows, on a real SQLite file, with real job workers. */
export function startService(dataFolder = folderWithEmptyDatabase()) {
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
