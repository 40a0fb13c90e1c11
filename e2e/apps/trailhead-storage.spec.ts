import { expect, test } from '../../tooling/testing/index.js';

test.use({ device: 'phone' });

test('the app shows a page that it unpacked from a zip, and remembers a setting across a reload', async ({
  app,
  page,
}) => {
  await app.open('trailhead');
  await page.getByRole('tab', { name: 'Settings' }).tap();
  await page.getByRole('switch', { name: 'Always dark' }).tap();
  await expect.poll(() => app.preferences('settings')).toEqual({ alwaysDark: true });
  await page.getByText('Field notes').tap();
  const notes = await app.webPage(/notes/);
  await expect(notes.getByRole('heading')).toHaveCSS('font-size', '22px');
  await expect(notes.getByRole('img')).toHaveJSProperty('naturalWidth', 96);
  expect(await app.events('diagnostic')).toEqual([]);

  await page.reload();
  await page.getByRole('tab', { name: 'Settings' }).tap();
  await expect(page.getByRole('switch', { name: 'Always dark' })).toBeChecked();
  expect(String(await app.file('notes/index.html'))).toContain('Before you set out');
});
