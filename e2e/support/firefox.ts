// Playwright drives only its own build of Firefox, so the system's is driven over WebDriver BiDi by Puppeteer.
import { PNG } from 'pngjs';
import puppeteer from 'puppeteer-core';

/** Puppeteer's own 30 s is too little for Firefox on a busy machine. */
const PATIENCE_MS = 120_000;

/** Runs `use(page, colorAt)` on a Puppeteer page in headless Firefox. */
export async function withFirefox(defaultViewport, use) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: process.env.FIREFOX_PATH,
    defaultViewport,
    timeout: PATIENCE_MS,
    // With no display, Firefox has WebGL only if told to use EGL without one.
    env: { ...process.env, MOZ_WEBGL_FORCE_EGL: '1', EGL_PLATFORM: 'surfaceless' },
    extraPrefsFirefox: { 'webgl.force-enabled': true },
  });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    await use(page, async ({ x, y }) => {
      const png = await page.screenshot({ clip: { x, y, width: 1, height: 1 } });
      return [...PNG.sync.read(Buffer.from(png)).data.subarray(0, 3)];
    });
  } finally {
    await browser.close();
  }
}
