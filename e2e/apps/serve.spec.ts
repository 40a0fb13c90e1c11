import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, ROOT, test } from '../cli/run-cli.js';

test.use({ viewport: { width: 1200, height: 800 } });

test("serve runs a project from its root, the device's keys work, and a save keeps the open page", async ({
  page,
  serve,
  folderWith,
}) => {
  const folder = folderWith();
  cpSync(`${ROOT}e2e/apps/trailhead`, folder, { recursive: true });
  await page.goto((await serve([], { cwd: folder })).url);
  const screen = page.locator('.screen');
  const key = (name: string) =>
    page.getByRole('group', { name: 'System' }).getByRole('button', { name, exact: true });
  await screen.getByText('Mirror Lake Loop').click();
  await key('Dark mode').click();
  await page.getByLabel('Language').selectOption('zh-CN');
  await expect(screen.getByRole('button', { name: '收藏这条路线' })).toBeVisible();

  const file = `${folder}/entry/src/main/ets/pages/TrailPage.ets`;
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace('Text(this.trail.text)', "Text('edited ' + this.trail.id)"),
  );
  await expect(screen.getByText('edited lake')).toBeVisible();
  await expect(screen.getByRole('button', { name: '收藏这条路线' })).toBeVisible();
  await expect(key('Dark mode')).toHaveAttribute('aria-pressed', 'true');

  await key('Back').click();
  await expect(screen.getByText('下一站去哪里？')).toBeVisible();
  await key('Back').click();
  await expect(key('Background')).toHaveAttribute('aria-pressed', 'true');
  await key('Background').click();
  await expect(screen.getByText('下一站去哪里？')).toBeVisible();
});

test('raw files and media are read byte for byte, in both forms', async ({ page, serve, folderWith }) => {
  const files = {
    'bom.txt': Buffer.from('\uFEFF梨\r\n'),
    'wide.txt': Buffer.from('\uFEFF梨', 'utf16le'),
    'page.html': Buffer.from('<img src="resource://rawfile/a.png">'),
    'empty.txt': Buffer.from(''),
    'plain-bom.txt': Buffer.from('\uFEFFpear'),
    'bytes.bin': Buffer.from([0, 128, 255]),
  };
  const folder = folderWith({
    ...Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`resources/rawfile/${name}`, bytes])),
    'resources/base/media/dot.png': files['bytes.bin'],
    'ets/pages/Index.ets': `@Entry @Component struct Index { build() { Text('ready') } }`,
  });
  await page.goto(`${(await serve([folder])).url}app/`);
  await expect(page.getByText('ready')).toBeVisible();
  const read = await page.evaluate(async (names) => {
    const manager = window.sameLayerApp.uiContext.getHostContext().resourceManager;
    return {
      now: names.map((name) => [...manager.getRawFileContentSync(name)]),
      later: await Promise.all(names.map(async (name) => [...(await manager.getRawFileContent(name))])),
      medium: await manager.getMediaBase64ByName('dot'),
    };
  }, Object.keys(files));
  const expected = Object.values(files).map((bytes) => [...bytes]);
  expect(read).toEqual({ now: expected, later: expected, medium: 'data:image/png;base64,AID/' });
});
