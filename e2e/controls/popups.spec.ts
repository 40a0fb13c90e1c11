import { expect, test } from '../../tooling/testing/index.js';
import { shows } from '../support/pixels.js';

test.beforeEach(({ app }) => app.open('fixtures/popups'));

test('a menu and a sheet from inside a tag show above the page, and take touches and keys', async ({
  app,
  embed,
  page,
}) => {
  const tag = await embed('bar').components();
  await tag.getByRole('button', { name: 'More' }).tap();
  await expect.poll(() => page.getByRole('menu').boundingBox()).toMatchObject({ x: 50, y: 98 });
  await shows(page, 190, 126, [255, 255, 0]);
  await page.getByRole('menuitem', { name: 'Rename' }).tap();

  const sheet = page.getByRole('dialog', { name: 'Sheet' });
  await expect(sheet.getByRole('textbox')).toBeFocused();
  await page.keyboard.type('New');
  await expect(tag.getByRole('button', { name: 'New' })).toBeAttached();
  const { x, y } = await sheet.boundingBox();
  await shows(page, x + 100, y + 180, [0, 255, 0]);
  await page.keyboard.press('Escape');
  await expect(sheet).toBeHidden();
  expect(await app.events('diagnostic')).toEqual([]);
});

test("a right click in a tag opens a menu there, and a dialog's mask keeps a click from the page", async ({
  embed,
  page,
}) => {
  await expect((await embed('bar').components()).getByRole('button', { name: 'Own' })).toBeVisible();
  await page.mouse.click(300, 70, { button: 'right' });
  await expect.poll(() => page.getByRole('menu').boundingBox()).toMatchObject({ x: 300, y: 70 });
  await page.getByText('Ask').click();
  await expect(page.getByRole('dialog', { name: 'Sure?' })).toBeVisible();
  await page.mouse.click(25, 15);
  await expect(page.getByRole('dialog')).toBeHidden();
  const button = page.frameLocator('iframe').getByRole('button').last();
  await expect(button).toHaveText('Page');
  await page.mouse.click(25, 15);
  await expect(button).toHaveText('Pressed');
});
