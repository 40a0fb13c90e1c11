import { defineConfig } from '@playwright/test';
import { LEAN_CHROMIUM_ARGS } from './e2e/support/chromium-args.js';
import { findChromium, findOnPath } from './tooling/chromium/find-chromium.js';

// Workers inherit the variable, so the search runs once.
process.env['CHROME_PATH'] = await findChromium();
process.env['FIREFOX_PATH'] ??= findOnPath(['firefox-esr', 'firefox']) ?? '';
const leftOut = process.env['FIREFOX_PATH'] ? [] : ['**/firefox.spec.ts'];
if (leftOut.length > 0 && !process.env['TEST_WORKER_INDEX']) {
  console.warn('There is no Firefox on PATH or in FIREFOX_PATH, so its smoke tests are left out.');
}

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  projects: [
    // One worker, so that one `npm start` serves them all.
    {
      name: 'playground',
      testDir: 'e2e/playground',
      workers: 1,
      testIgnore: leftOut,
    },
    {
      name: 'overlay',
      testDir: 'e2e/forwarding',
      testIgnore: /(host-input|long-form|short-form)\.spec/,
      use: { raisesTags: true },
    },
    { name: 'library', testIgnore: ['**/fixtures/**', '**/e2e/playground/**', ...leftOut] },
  ],
  globalSetup: './e2e/support/bundle-library.ts',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env['CI']),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    viewport: { width: 700, height: 500 },
    hasTouch: true,
    launchOptions: {
      executablePath: process.env['CHROME_PATH'],
      args: LEAN_CHROMIUM_ARGS,
    },
  },
});
