import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbidImports = (...bans) => ({
  'no-restricted-imports': ['error', { patterns: bans.map(([group, message]) => ({ group, message })) }],
});
const platform = ['electron', 'better-sqlite3', 'node:*'];
const pureCore = [[...platform, 'svelte', '**/src-main/**', '**/src-renderer/**'], 'The core is pure.'];

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results', '.cache'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { rules: { eqeqeq: 'error' } },
  { ignores: ['src-renderer/**', 'src-core/**'], languageOptions: { globals: globals.node } },
  {
    files: ['src-*/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "ImportDeclaration[source.value='zod'][importKind='value'] > ImportSpecifier[imported.name='z']",
          message: 'Write `import * as z`, or every locale is bundled and read at each start.',
        },
      ],
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['src-core/**'],
    rules: {
      ...forbidImports(pureCore),
      'no-restricted-globals': ['error', 'process', 'window', 'document', 'fetch'],
    },
  },
  {
    files: ['src-core/**'],
    ignores: ['src-core/api/**'],
    rules: forbidImports(pureCore, [
      ['**/api/**'],
      'The contract imports the domains, and never the reverse.',
    ]),
  },
  {
    files: ['src-renderer/**'],
    languageOptions: { globals: globals.browser },
    rules: forbidImports([[...platform, '**/src-main/**'], 'Screens reach the rest through src-core/api.']),
  },
  {
    files: ['src-main/**'],
    rules: forbidImports([['**/src-renderer/**'], 'The main process does not import screens.']),
  },
  {
    files: ['src-main/*/**'],
    ignores: ['src-main/desktop/**'],
    rules: forbidImports([
      ['electron', '**/desktop/**', '**/src-renderer/**'],
      'This code runs in a worker, without Electron.',
    ]),
  },
  {
    files: ['src-main/cli/**'],
    rules: forbidImports([
      ['electron', 'better-sqlite3', '../[a-z]*', '!../native-hash.ts', '**/src-renderer/**'],
      'The command uses the core alone, and so loads neither Electron nor SQLite.',
    ]),
  },
);
