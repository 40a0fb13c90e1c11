import { readdirSync } from 'node:fs';
import { expect, test } from './playground.js';

const DEMOS = readdirSync('host/playground/demos').flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? []);

test('every demo has an address, and draws its tags with no fault or mistake', async ({ page, demo }) => {
  test.slow();
  // The takeover demo has no tags, and a test of its own.
  for (const name of DEMOS.filter((other) => other !== 'takeover')) {
    const { panel } = await demo(name);
    await expect(page.locator(`nav a[aria-current][href="/demos/${name}"]`)).toBeVisible();
    const diagnostics = await panel('Diagnostics');
    await expect(diagnostics.locator('dt:text("Frames drawn") + dd')).not.toHaveText('0');
    await expect(
      diagnostics.locator('.note:has([data-tone="error"], [data-tone="mistake"])'),
      name,
    ).toHaveText([]);
  }
});
