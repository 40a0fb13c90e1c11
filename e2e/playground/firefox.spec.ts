import { withFirefox } from '../support/firefox.js';
import { expect, test } from './playground.js';

/** Where a point of an element of the demo's page is in the inspector's viewport. */
function locate(selector, across, down) {
  const frame = document.querySelector('.screen iframe');
  const inner = frame?.contentDocument.querySelector(selector)?.getBoundingClientRect();
  if (!inner) return undefined;
  const outer = frame.getBoundingClientRect();
  const scale = outer.width / frame.offsetWidth;
  return {
    x: Math.round(outer.x + (inner.x + inner.width * across) * scale),
    y: Math.round(outer.y + (inner.y + inner.height * down) * scale),
  };
}

test('in Firefox the demos paint and take input, through the fallback', async ({ origin }) => {
  test.slow();
  await withFirefox({ width: 1280, height: 900 }, async (page, colorAt) => {
    const pointOf = async (...where) => (await page.waitForFunction(locate, {}, ...where)).jsonValue();
    const click = async (...where) => page.mouse.click(...Object.values(await pointOf(...where)));
    const shows = (where, rgb) => expect.poll(async () => colorAt(await pointOf(...where))).toEqual(rgb);
    const says = (selector, pattern) =>
      expect.poll(() => page.$eval(selector, (element) => element.textContent)).toMatch(pattern);

    await page.goto(`${origin}/demos/layers#tags`);
    const [blue, green] = [
      [10, 89, 247],
      [181, 237, 208],
    ];
    await shows(['#blue', 0.8, 0.2], blue);
    await shows(['#blue', 0.8, 0.9], green);
    await page.click('summary ::-p-text(#blue)');
    await click('#blue', 0.8, 0.2);
    await says('[open] .tree', /Taps: 1/);
    await click('[name=blue]:not(:checked)', 0.5, 0.5);
    await shows(['#blue', 0.8, 0.9], blue);
    await click('#blue', 0.8, 0.9);
    await says('[open] .tree', /Taps: 2/);

    await page.goto(`${origin}/demos/lifecycle`);
    await shows(['#card-1', 0.85, 0.35], [255, 255, 255]);
    await click('button:last-child', 0.5, 0.5);
    await says('.entries', /DESTROY#card-2/);

    await page.goto(`${origin}/demos/hand-back`);
    await click('[value=hand-back]', 0.5, 0.5);
    await page.waitForFunction(() =>
      document.querySelector('.screen iframe').contentWindow[0]?.document.querySelector('canvas'),
    );
    await click('#pad', 0.5, 0.2);
    await says('.entries', /Up#pad.*answer \(false\) → the page/);
  });
});
