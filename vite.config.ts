import { svelte } from '@sveltejs/vite-plugin-svelte';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: fromRoot('src-renderer'),
  plugins: [svelte({ configFile: fromRoot('src-renderer/svelte.config.js') })],
  logLevel: 'warn',
  build: {
    outDir: fromRoot('dist/renderer'),
    emptyOutDir: true,
    target: 'chrome130',
    // The content security policy allows no data: URLs.
    assetsInlineLimit: 0,
    // The files come from the local disk, so the warning meant for web pages does not apply.
    chunkSizeWarningLimit: 2000,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      input: ['index', 'print'].map((page) => fromRoot(`src-renderer/${page}.html`)),
      checks: { bundlerTimings: false },
    },
  },
});
