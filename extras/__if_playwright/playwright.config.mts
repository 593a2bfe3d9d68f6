import { defineConfig } from '@playwright/test';
import { findBrowser } from 'aurelia-kit';

const port = Number(process.env.E2E_PORT ?? 8090);
const url = `http://localhost:${port}/`;

export default defineConfig({
  testDir: 'test/e2e',
  forbidOnly: Boolean(process.env.CI),
  expect: { timeout: 15_000 },
  use: { baseURL: url, launchOptions: { executablePath: findBrowser() } },
  webServer: {
    command: `{{pm}} start{{dashes}} --port ${port}`,
    port,
    // The tests then need no key, whatever aurelia.config.mjs says.
    env: { AURELIA_KIT_HTTPS: 'off' },
  },
});
