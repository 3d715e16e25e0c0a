// Builds dist/. `node scripts/build.mjs cli` builds only the parts named.
import { build } from 'esbuild';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deferLibraries } from './build/deferred.mjs';
import { licencesAsText, licencesOf } from './build/licences.mjs';
import { root } from './setup/shell.mjs';

process.chdir(root);

/** @param {Record<string, string>} entryPoints */
async function bundleForNode(entryPoints) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints,
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['electron', 'better-sqlite3'],
    plugins: [deferLibraries],
    // Node reads a whole bundle at each start. Names stay, for the stack traces in the log.
    minifyWhitespace: true,
    lineLimit: 200,
    metafile: true,
    logLevel: 'warning',
  });
  return Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
}

async function bundleRenderer() {
  const vite = await import('vite');
  const results = [await vite.build({ configFile: 'vite.config.ts' })].flat();
  return results
    .flatMap((result) => ('output' in result ? result.output : []))
    .flatMap((file) => (file.type === 'chunk' ? file.moduleIds : file.originalFileNames))
    .map((file) => (file.startsWith('.') ? join('src-renderer', file) : file));
}

/** @type {Record<string, () => Promise<string[]>>} Each returns the source files that it bundled. */
const parts = {
  cli: () => bundleForNode({ cli: 'src-main/cli/index.ts' }),
  main: () =>
    bundleForNode({
      main: 'src-main/index.ts',
      preload: 'src-main/preload.ts',
      service: 'src-main/service/thread.ts',
      job: 'src-main/jobs/thread.ts',
    }),
  renderer: bundleRenderer,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const sources = Object.fromEntries(await Promise.all(names.map(async (name) => [name, await parts[name]()])));

if (sources.cli) writeFileSync('dist/cli-licences.txt', licencesAsText(licencesOf(sources.cli)));
if (sources.main && sources.renderer) {
  const unbundled = ['electron', 'better-sqlite3', 'node-addon-api'].map((name) => `node_modules/${name}`);
  const licences = licencesOf([...sources.main, ...sources.renderer, ...unbundled]);
  writeFileSync('dist/app-licences.txt', licencesAsText(licences));
  // The guide's code is TypeScript, and a git install builds the command on the user's own Node.
  const { buildGuide } = await import('./build/guide.mjs');
  buildGuide(licences);
  cpSync('build/icon.png', 'dist/icon.png');
}
