import { expect, test } from '../../tooling/testing/index.js';
import { shows } from '../support/pixels.js';

test('a WaterFlow in a tag is pulled to refresh, and then scrolls by finger', async ({
  app,
  embed,
  page,
}) => {
  await app.open('fixtures/water-flow');
  const flow = embed('flow');
  await shows(page, 20, 20, [255, 0, 0]);
  await flow.swipe({ y: 170 }, { position: { x: 100, y: 10 }, rest: 300 });
  await expect.poll(() => page.evaluate(() => refreshing.value)).toBe(true);
  await shows(page, 20, 20, [0, 255, 0]);
  await page.evaluate(() => (refreshing.value = false));
  await shows(page, 20, 0, [255, 0, 0]);

  await flow.swipe({ y: -170 }, { position: { x: 100, y: 190 }, rest: 300 });
  await shows(page, 20, 20, [0, 0, 255]);
  await expect(flow).toHaveGestureConsumedBy('component');
  expect(await (await flow.components()).getByRole('listitem').count()).toBeLessThan(20);
});
