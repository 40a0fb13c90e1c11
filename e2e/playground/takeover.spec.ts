import { expect, test } from './playground.js';

test("the page's buttons drive the app's player, which reports back", async ({ page, origin }) => {
  await page.goto(`${origin}/demos/takeover`);
  const web = page.frameLocator('.screen iframe').first();
  await expect(web.locator('#heard')).toContainText('(canplay)', { timeout: 60_000 });
  await web.locator('button', { hasText: 'Play' }).click();
  await expect(web.locator('#heard')).toContainText('Playing at');
  const { x, y } = await web.locator('figure').boundingBox();
  await page.mouse.click(x + 100, y + 80);
  await expect(web.locator('#heard')).toContainText('Paused at');
});
