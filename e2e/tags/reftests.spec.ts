// The Web is on the left and its reference on the right, so one screenshot holds both.
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import * as groups from './reftest-pages.js';
import { BLUE, expect, GREEN, RED, test, YELLOW } from './tag-page.js';

const [WIDTH, HEIGHT] = [380, 260];

/** Edges differ a little, since the image is resampled. The smallest tag here has 11,200 pixels. */
const MOST_WRONG_PIXELS = 450;

test.use({ viewport: { width: 2 * WIDTH, height: HEIGHT } });

function colorsPng() {
  const png = new PNG({ width: 600, height: 600 });
  for (let pixel = 0; pixel < 600 * 600; pixel++) {
    const quarter = (pixel % 600 < 300 ? 0 : 1) + (pixel < 600 * 300 ? 0 : 2);
    png.data.set([...[RED, GREEN, BLUE, YELLOW][quarter], 255], pixel * 4);
  }
  return PNG.sync.write(png);
}

const withImages = (html) =>
  html
    .replaceAll(/<embed ([^>]*?)type="native\/box"/g, '<embed $1type="image/png" src="/colors.png"')
    .replaceAll(/<object ([^>]*?)type="native\/box"/g, '<object $1type="image/png" data="/colors.png"')
    .replaceAll('native/box', 'image/png');

function wrongPixels(screenshot) {
  const both = PNG.sync.read(screenshot);
  const [actual, expected] = [0, WIDTH].map((left) => {
    const half = new PNG({ width: WIDTH, height: HEIGHT });
    PNG.bitblt(both, half, left, 0, WIDTH, HEIGHT, 0, 0);
    return half.data;
  });
  return pixelmatch(actual, expected, undefined, WIDTH, HEIGHT, { threshold: 0.2 });
}

/** Runs in the host. */
async function loadPair({ index, acts }) {
  const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const reference = document.getElementById('reference');
  log.length = 0;
  controller.loadUrl(`/actual-${index}.html`);
  reference.src = `/expected-${index}.html`;
  await new Promise((resolve) => (reference.onload = resolve));
  while (!log.some(({ kind }) => kind === 'end')) await wait(10);
  if (!acts[0]) return;
  for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  const frames = [document.querySelector('#app iframe:not([inert])'), reference];
  await Promise.all(
    frames.map((frame, side) => frame.contentWindow.eval(`async (wait) => { ${acts[side]} }`)(wait)),
  );
}

for (const [group, pages] of Object.entries(groups)) {
  test(`tags look like images: ${group}`, async ({ page, stage, tags }, testInfo) => {
    test.slow();
    stage.serve('/colors.png', colorsPng());
    await stage.open();
    await page.evaluate((size) => {
      document.getElementById('app').style.cssText = size;
      document.body.insertAdjacentHTML(
        'beforeend',
        `<iframe id="reference" style="position:fixed;top:0;right:0;border:0;${size}">`,
      );
    }, `width:${WIDTH}px;height:${HEIGHT}px`);
    await tags.open('', { rule: [group === 'objects' ? 'object' : 'embed', 'native/'] });

    const failures = [];
    for (const [
      index,
      [name, { html, act = '', reference = html, doctype = '<!doctype html>' }],
    ] of Object.entries(pages).entries()) {
      stage.serve(`/actual-${index}.html`, `${doctype}<body>${html}`);
      stage.serve(`/expected-${index}.html`, `${doctype}<body>${withImages(reference)}`);
      await page.evaluate(loadPair, { index, acts: [act, withImages(act)] });

      const matches = async () => {
        expect(await tags.heard('CREATE')).not.toEqual([]);
        expect(wrongPixels(await page.screenshot())).toBeLessThan(MOST_WRONG_PIXELS);
      };
      await expect(matches)
        .toPass({ timeout: 5000, intervals: [30, 100, 300] })
        .catch(async () => {
          const wrong = wrongPixels(await page.screenshot({ path: testInfo.outputPath(`${name}.png`) }));
          failures.push(`${name}: ${wrong} wrong pixels`);
        });
    }
    expect(failures).toEqual([]);
  });
}
