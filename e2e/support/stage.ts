// The fixture for testing the library itself: a bare host page on a plain static server.
import { test as base, expect } from '@playwright/test';
import { colorAt, shows } from './pixels.js';
import { startStaticServer } from './static-server.js';

const HOST_PAGE = `<!doctype html><html lang="en"><title>Stage</title><body style="margin:0;overflow:hidden;background:#fff">
<div id="app" style="width:100vw;height:100vh"></div><script type="module" src="/stage.js"></script>`;

function createStage(page, server) {
  let devtools;
  const cdp = async (method, params) =>
    (await (devtools ??= page.context().newCDPSession(page))).send(method, params);
  const open = async () => {
    if (page.url() === 'about:blank') await page.goto(server.origin);
  };
  return {
    ...server,
    open,
    cdp,
    colorAt: (x, y) => colorAt(page, x, y),
    /**
     * Mounts an app as `window.app`. `setUp(sl, arg)` runs in the page and returns the build function.
     * It may push to `window.log`.
     */
    async mount(setUp, { arg, ...options } = {}) {
      await open();
      await page.evaluate(`(async () => {
        const build = await (${setUp})(sl, ${JSON.stringify(arg)});
        window.app = await sl.mount(document.getElementById('app'), build, ${JSON.stringify(options)});
      })()`);
    },
    log: () => page.evaluate(() => window.log),
    diagnostics: () =>
      page.evaluate(() => window.app.diagnostics.map(({ code, message }) => ({ code, message }))),
    shows: (x, y, rgb) => shows(page, x, y, rgb),
    /** Real touch input: `touch('touchStart', { x, y })`. */
    touch: (type, ...touchPoints) => cdp('Input.dispatchTouchEvent', { type, touchPoints }),
  };
}

export const test = base.extend({
  /** A test that provokes uncaught errors takes this fixture and empties it. */
  uncaught: [
    async ({ page }, use) => {
      const messages = [];
      page.on('pageerror', (error) => messages.push(error.message));
      await use(messages);
      expect(messages, 'uncaught errors').toEqual([]);
    },
    { auto: true },
  ],
  stage: async ({ page }, use) => {
    const server = await startStaticServer(process.env.LIBRARY_BUNDLE);
    server.serve('/', HOST_PAGE);
    await use(createStage(page, server));
    server.close();
  },
});

export { expect };
