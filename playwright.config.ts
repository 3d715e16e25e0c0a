import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  globalSetup: './tests/e2e/support/global-setup.ts',
  // Node runs TypeScript as it is, far sooner than Playwright's Babel can translate it.
  build: { external: ['**/*'] },
  // Each further worker needs a virtual display. `npm test` asks for more where it can have them.
  workers: 1,
  fullyParallel: true,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
