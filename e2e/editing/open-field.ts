import { PNG } from 'pngjs';
import { eventually, webFrame } from '../support/frames.js';

/** The tag is 300 by 120, at x 20, and at y 100 once the page has scrolled to it. */
const PAGE = `<!doctype html><body style="margin:0;height:9000px"><input id="outside">
<embed id="tag" type="native/field" style="position:absolute;left:20px;top:1100px;width:300px;height:120px">`;

/** Shows what `setUp` builds in a tag of a scrolled page, and gives the page's frame and the tag's field. */
export async function openField(page, stage, setUp, html = PAGE) {
  stage.serve('/page.html', html);
  await stage.mount(`(sl) => {
    window.log = [];
    window.web = new sl.WebviewController();
    const builders = { 'native/field': (${setUp})(sl) };
    return () => sl.Web({ src: '/page.html', controller: web }).enableNativeEmbedMode(true).nativeComponents(builders);
  }`);
  const web = await eventually(() => webFrame(page));
  await web.waitForSelector('#tag', { state: 'attached' });
  await web.evaluate(() => scrollTo(0, 1000));
  return { web, field: await findField(page, web) };
}

export function findField(page, web) {
  return eventually(async () => {
    for (const frame of web.childFrames()) {
      const field = frame.locator('input, textarea');
      if (await field.count().catch(() => 0)) return field;
    }
  });
}

/** The bounds of the pixels in a part of the viewport that are close to a color, or undefined if none is. */
export async function boundsOfColor(page, rgb, clip = { x: 20, y: 100, width: 300, height: 120 }) {
  const { data, width } = PNG.sync.read(await page.screenshot({ clip, caret: 'initial' }));
  const [xs, ys] = [[], []];
  for (let pixel = 0; pixel < data.length / 4; pixel++) {
    if (rgb.some((channel, index) => Math.abs(data[4 * pixel + index] - channel) > 24)) continue;
    xs.push(clip.x + (pixel % width));
    ys.push(clip.y + Math.floor(pixel / width));
  }
  if (xs.length === 0) return undefined;
  return {
    left: Math.min(...xs),
    right: Math.max(...xs) + 1,
    top: Math.min(...ys),
    bottom: Math.max(...ys) + 1,
  };
}

export const compose = (stage, text) =>
  stage.cdp('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
