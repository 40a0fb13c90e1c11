import { test as base } from '@playwright/test';
import type { DeviceOption } from '../../host/screen/devices.js';
import { CHROMIUM_ARGS, findChromium } from '../chromium/find-chromium.js';
import { AppServers } from './app-servers.js';
import { TestApp } from './test-app.js';

const DEFAULT_TIMEOUT = 10_000;

export interface SameLayerOptions {
  /** The screen that `app.open` emulates. With none, the app fills Playwright's viewport. */
  device: DeviceOption | undefined;
}

export interface SameLayerFixtures {
  app: TestApp;
  /** Short for `app.embed`. */
  embed: TestApp['embed'];
}

/** Playwright's `test`, with an `app` to open and a Chromium that it finds by itself. */
export const test = base.extend<SameLayerOptions & SameLayerFixtures, { sameLayerServers: AppServers }>({
  device: [undefined, { option: true }],
  hasTouch: true,

  // Not `launchOptions`, which a `test.use` would replace along with the browser that we found.
  browser: [
    async ({ playwright: { chromium }, launchOptions, channel, browserName, connectOptions }, use) => {
      if (browserName !== 'chromium') {
        throw new Error(
          `same-layer/testing sends touches through Chromium's protocol, and cannot drive ${browserName}.`,
        );
      }
      const isChosen = launchOptions.executablePath ?? launchOptions.channel ?? channel;
      const browser = connectOptions
        ? await chromium.connect(connectOptions.wsEndpoint, connectOptions)
        : await chromium.launch({
            ...(!isChosen && { executablePath: await findChromium(process.env, chromium.executablePath()) }),
            args: [...new Set([...CHROMIUM_ARGS, ...(launchOptions.args ?? [])])],
          });
      await use(browser);
      await browser.close();
    },
    // The first run on a machine may have to install the browser.
    { scope: 'worker', timeout: 0 },
  ],

  sameLayerServers: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const servers = new AppServers();
      await use(servers);
      await servers.close();
    },
    { scope: 'worker', box: true },
  ],

  app: async ({ page, sameLayerServers: servers, device, actionTimeout }, use, testInfo) => {
    const app = new TestApp({ page, servers, testInfo, device, timeout: actionTimeout || DEFAULT_TIMEOUT });
    await use(app);
    await app.finish();
  },

  embed: ({ app }, use) => use((id) => app.embed(id)),
});
