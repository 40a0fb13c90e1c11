import { expect, test } from './run-cli.js';

const PAGE = `@Entry @Component struct Index {
  build() {
    Component3D()
  }
}`;

test('a diagnostic links to its entry in the manual and to its line', async ({ page, serve, folderWith }) => {
  const logged = page.waitForEvent('console', (message) => message.text().includes('unsupported-component'));
  await page.goto((await serve([folderWith({ 'ets/pages/Index.ets': PAGE })])).url);
  expect((await logged).text()).toContain('docs/reference/diagnostics.md#unsupported-component');
  await page.getByRole('tab', { name: 'Diagnostics' }).click();
  const follow = async (name) => {
    const opened = page.context().waitForEvent('page');
    await page.getByRole('link', { name }).click();
    return (await opened).locator(':target');
  };
  await expect(await follow('unsupported-component')).toHaveText('unsupported-component');
  await expect(await follow('ets/pages/Index.ets:3')).toHaveText('Component3D()');
});
