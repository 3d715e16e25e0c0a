// Builds dist/. `node scripts/build.mjs cli` builds only the parts named.
import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** @param {Record<string, string>} entryPoints */
function bundleForNode(entryPoints) {
  return build({
    absWorkingDir: root,
    entryPoints,
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['electron', 'better-sqlite3'],
    logLevel: 'warning',
  });
}

/** @type {Record<string, () => Promise<unknown>>} */
const parts = {
  cli: () => bundleForNode({ cli: 'src-main/cli/index.ts' }),
  main: () =>
    bundleForNode({
      main: 'src-main/index.ts',
      preload: 'src-main/preload.ts',
      service: 'src-main/service/thread.ts',
      job: 'src-main/jobs/thread.ts',
    }),
  renderer: async () => (await import('vite')).build({ configFile: `${root}vite.config.ts` }),
};

const requested = process.argv.slice(2);
await Promise.all((requested.length > 0 ? requested : Object.keys(parts)).map((name) => parts[name]()));
