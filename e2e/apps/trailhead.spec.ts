import { expect, test } from '../../tooling/testing/index.js';
import { colorAt } from '../support/pixels.js';

test.use({ device: 'phone' });

const LIGHT_PAGE = [0xf3, 0xf5, 0xf1];
const DARK_PAGE = [0x0f, 0x14, 0x12];

test('a Web keeps its page and its tags under a destination, a router page and the home screen', async ({
  app,
  embed,
  page,
}) => {
  await app.open('trailhead');
  await page.getByRole('tab', { name: 'Guide' }).tap();
  const web = await app.webPage();
  await web.getByLabel('A map').check();
  const water = await embed('water').components();
  await water.getByRole('button', { name: 'More walkers' }).tap();
  await expect(water.getByText('Carry 9 liters of water')).toBeVisible();

  await (await embed('ridge').components()).getByRole('button', { name: 'See the trail' }).tap();
  await page.getByRole('button', { name: 'Save this trail' }).tap();
  expect(await app.back()).toBe(true);
  await page.getByRole('tab', { name: 'Settings' }).tap();
  await page.getByText('About this app').tap();
  await expect(page.getByText('The places in this guide are made up.')).toBeVisible();
  await app.back();
  await app.back();
  await expect(page.getByText('About this app')).toBeHidden();
  await app.toForeground();
  await expect(page.getByText('Times opened: 2')).toBeVisible();

  await page.getByRole('tab', { name: 'Guide' }).tap();
  await expect(web.getByLabel('A map')).toBeChecked();
  const again = await embed('water').components();
  await again.getByRole('button', { name: 'More walkers' }).tap();
  await expect(again.getByText('Walkers: 4')).toBeVisible();
  const statuses = (await app.events('lifecycle')).map(({ name }) => name);
  expect(statuses.filter((status) => status !== 'UPDATE')).toEqual(['CREATE', 'CREATE']);
  expect(await app.events('diagnostic')).toEqual([]);
});

test('the bars, the page and its tags follow the color mode, the language and the orientation', async ({
  app,
  embed,
  page,
}) => {
  await app.open('trailhead', { colorMode: 'dark', language: 'zh-CN' });
  await page.getByText('苍鹭岭').tap();
  await expect(page.getByRole('button', { name: '收藏这条路线' })).toBeVisible();
  await app.back();
  await page.getByRole('tab', { name: '指南' }).tap();
  await expect((await embed('water').components()).getByText('人数：2')).toBeVisible();
  // Under the status bar, in the web page, and in the tag.
  const colors = async () => {
    const tag = await (await app.webPage()).locator('#water').boundingBox();
    return [
      await colorAt(page, 180, 4),
      await colorAt(page, 4, 100),
      await colorAt(page, tag.x + 8, tag.y + 40),
    ];
  };
  await expect.poll(colors).toEqual([DARK_PAGE, DARK_PAGE, [0x1d, 0x25, 0x22]]);

  await app.setSystem({ colorMode: 'light', language: 'en-US' });
  await expect((await embed('water').components()).getByText('Walkers: 2')).toBeVisible();
  await expect.poll(colors).toEqual([LIGHT_PAGE, LIGHT_PAGE, [255, 255, 255]]);
  await app.setSystem({ orientation: 'landscape' });
  expect(page.viewportSize()).toEqual({ width: 780, height: 360 });
  await expect(embed('water')).toHaveSize({ width: (780 - 32) * 3, height: 240 });
  await expect(app.setSystem({ colorMode: 'dim' })).rejects.toThrow(
    'colorMode must be light or dark, not "dim"',
  );
});
