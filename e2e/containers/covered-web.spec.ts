import { expect, test } from '../../tooling/testing/index.js';
import { shows } from '../support/pixels.js';

test('a Web on a covered tab or page keeps its document and its tags', async ({ app, embed, page }) => {
  await app.open('fixtures/covered-web');
  const [count, web] = [embed('count'), await app.webPage()];
  const click = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
  };
  const backAndCount = async (expected) => {
    await shows(page, 5, 300, [0, 255, 0]);
    await shows(page, page.viewportSize()!.width - 5, 300, [0, 255, 0]);
    await expect(async () => {
      const button = (await count.components()).getByRole('button');
      if ((await button.textContent()) !== expected) await click(button);
      await expect(button).toHaveText(expected, { timeout: 1000 });
    }).toPass();
  };
  await web.evaluate(() => (window.kept = true));
  await backAndCount('Count 1');

  await click(page.getByRole('tab', { name: 'Other' }));
  await shows(page, 5, 100, [0, 0, 255]);
  await expect(page.getByRole('tab', { name: 'Other' })).toHaveAttribute('aria-selected', 'true');
  await click(page.getByRole('tab', { name: 'Page' }));
  await backAndCount('Count 2');

  await page.evaluate(() => stack.pushPathByName('cover', 0));
  await shows(page, 1, 100, [255, 0, 0]);
  await expect(page.getByRole('tab')).toHaveCount(0);
  await click(page.getByRole('button', { name: 'Back' }));
  await backAndCount('Count 3');
  expect([await web.evaluate(() => window.kept), await page.evaluate(() => statuses)]).toEqual([true, [0]]);
});
