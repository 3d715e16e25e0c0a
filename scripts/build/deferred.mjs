// Starts a heavy library at its first use, since most runs of the command and most jobs use none of them.

/** Libraries whose default export is a function. */
const FUNCTIONS = /^@stdlib\/stats-/;

/** Libraries of which named exports, or methods, are used. */
const COLLECTIONS = /^(iconv-lite|ml-matrix|saxes|age-encryption)$/;

/**
 * A module that stands in for the library. In a bundle, `require` runs a module only when it is reached.
 * @param {string} library
 */
async function standIn(library) {
  const load = `require(${JSON.stringify(library)})`;
  if (FUNCTIONS.test(library)) return `module.exports = (...args) => ${load}(...args);`;
  const exported = await import(library);
  const names = new Set([...Object.keys(exported), ...Object.keys(exported.default ?? {})]);
  const getters = [...names].filter((name) => /^[a-z]\w*$/i.test(name) && name !== 'default');
  return `module.exports = { ${getters.map((name) => `get ${name}() { return ${load}.${name}; }`)} };`;
}

/** @type {import('esbuild').Plugin} */
export const deferLibraries = {
  name: 'deferred',
  setup(build) {
    for (const filter of [FUNCTIONS, COLLECTIONS]) {
      build.onResolve({ filter, namespace: 'file' }, ({ path, importer }) =>
        importer.includes('node_modules') ? undefined : { path, namespace: 'deferred' },
      );
    }
    build.onLoad({ filter: /./, namespace: 'deferred' }, async ({ path }) => ({
      contents: await standIn(path),
      resolveDir: build.initialOptions.absWorkingDir,
    }));
  },
};
