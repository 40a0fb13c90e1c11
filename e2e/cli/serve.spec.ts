import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { createServer } from 'vite';
import { writeFiles } from '../../tooling/test-support/temp-folder.js';
import { startStaticServer } from '../support/static-server.js';
import { BIN, expect, expectStarterToCount, inAnyFrame, ROOT, test, textIn } from './run-cli.js';

const TAG = '<embed id="map" type="native/map" width="200" height="100">';

test('an ArkTS page reloads on saving, shows a compile error, and recovers', async ({
  page,
  serve,
  folderWith,
}) => {
  const source = (ui: string) => ({
    'ets/pages/Index.ets': `const px = vp2px(10)\n@Entry @Component struct Index { build() { Column() {
      ${ui}
      Web({ src: 'resource://rawfile/页面.html', controller: new WebviewController() }).height(200)
    } } }`,
  });
  const folder = folderWith({ ...source('Text(`${px} px`)'), 'resources/rawfile/页面.html': '<p>第一' });
  const server = await serve([folder]);
  await page.goto(`${server.url}app/?device=phone`);
  await textIn(page, '30 px');
  await textIn(page, '第一');
  writeFiles(folder, { 'resources/rawfile/页面.html': '<p>第二' });
  await textIn(page, '第二');
  writeFiles(folder, source("Txet('<b>')"));
  await expect(page.getByRole('alert')).toContainText(/Index\.ets:3:7: There is no component Txet[^]*'<b>'/);
  expect(server.output()).toContain('Index.ets:3:7');
  writeFiles(folder, {
    'ets/pages/Index.ets': '@Entry @Component struct Index {\nbuild() {\nText(this.gone.name) } }',
  });
  await expect(page.getByRole('alert')).toContainText(
    'ets/pages/Index.ets:3: Index.build threw: Cannot read',
  );
  writeFiles(folder, source("Text('mended')"));
  await textIn(page, 'mended');
});

test('a bare page gets stand-ins in the inspector, and keeps its encoding and quirks mode', async ({
  page,
  serve,
  folderWith,
}) => {
  const gbk =
    '<meta charset=gbk><p>\xC4\xE3\xBA\xC3<object id="o" type="test/input" width=200 height=100></object>';
  const server = await serve([
    folderWith({ 'index.html': Buffer.from(gbk, 'latin1') }),
    '--rule',
    'object:test/',
    '--device',
    'desktop',
  ]);
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto(server.url);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('index.html');
  const paragraph = await textIn(page, '你好');
  expect(await paragraph.evaluate(() => [document.compatMode, document.scripts.length])).toEqual([
    'BackCompat',
    0,
  ]);
  await textIn(page, '200 × 100 px');
});

for (const [how, ending] of Object.entries({
  'exports its build function': 'export default build;',
  'calls mount': "await mount(document.getElementById('app')!, build);",
})) {
  test(`an app.ts that ${how} runs, with its styles and pages`, async ({ page, serve, folderWith }) => {
    const folder = folderWith({
      'app.ts': `import { mount, Text, Web, WebviewController } from 'same-layer';\nimport './look.css';
        const controller = new WebviewController();
        const build = () => Web({ src: 'page.html', controller }).enableNativeEmbedMode(true)
          .nativeComponents({ '*': (tag) => Text('in ' + tag.id) });\n${ending}`,
      'look.css': 'body { color: rgb(1, 2, 3) }',
      'page.html': `<!doctype html>${TAG}`,
    });
    await page.goto(`${(await serve([folder])).url}app/`);
    await textIn(page, 'in map');
    await expect(page.locator('body')).toHaveCSS('color', 'rgb(1, 2, 3)');
    await expect.poll(() => page.evaluate(() => window.sameLayerApp?.diagnostics)).toEqual([]);
  });
}

test('a proxied dev server is waited for, gets stand-ins, and hot-reloads', async ({
  page,
  serve,
  folderWith,
  afterwards,
}) => {
  const probe = await startStaticServer();
  probe.close();
  const server = await serve(['--proxy', probe.origin]);
  await page.goto(`${server.url}app/`);
  await inAnyFrame(page, (frame) => frame.getByRole('alert').filter({ hasText: 'Cannot reach' }));

  const script = (text: string) => ({
    'main.js': `document.querySelector('p').textContent = '${text}'; import.meta.hot.accept();`,
  });
  const root = folderWith({
    'index.html': `<!doctype html><p></p>${TAG}<script type="module" src="/main.js"></script>`,
    ...script('first'),
  });
  const listenAt = { host: '127.0.0.1', port: Number(new URL(probe.origin).port), strictPort: true };
  const vite = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    server: { ...listenAt, headers: { 'x-frame-options': 'DENY' } },
  });
  afterwards(() => vite.close());
  const sockets = [];
  page.on('websocket', (socket) => sockets.push(socket.url()));
  await vite.listen();
  await textIn(page, 'native/map');
  await (await textIn(page, 'first')).evaluate(() => (window.sameDocument = true));
  await expect.poll(() => vite.ws.clients.size).toBe(1);
  writeFiles(root, script('second'));
  expect(await (await textIn(page, 'second')).evaluate(() => window.sameDocument)).toBe(true);
  expect(sockets.map((url) => new URL(url).host)).toEqual([new URL(server.url).host]);
});

test('a built site works under any path of a plain server', async ({ page, folderWith, afterwards }) => {
  const folder = folderWith();
  execFileSync(process.execPath, [BIN, 'build', `${ROOT}starter`, '--out', `${folder}/demos/counter`]);
  const server = await startStaticServer(folder);
  afterwards(() => server.close());
  await page.goto(`${server.origin}/demos/counter/index.html`);
  await expectStarterToCount(page);
});

test('an alert takes the focus, and runs the action of the button that is pressed', async ({
  page,
  serve,
  folderWith,
}) => {
  const source = `@Entry @Component struct Index {
    @State answer: string = 'Ask'
    build() { Button(this.answer).onClick(() => this.getUIContext().showAlertDialog({ title: 'Sure?', message: 'Think',
      primaryButton: { value: 'No', action: () => {} }, secondaryButton: { value: 'Yes', action: () => this.answer = 'Agreed' } })) }
  }`;
  await page.goto(`${(await serve([folderWith({ 'ets/pages/Index.ets': source })])).url}app/`);
  await page.getByRole('button', { name: 'Ask' }).click();
  const dialog = page.getByRole('dialog', { name: 'Sure?' });
  await expect(dialog.getByRole('button', { name: 'No' })).toBeFocused();
  await dialog.getByRole('button', { name: 'Yes' }).click();
  await expect(page.getByRole('button')).toHaveText(['Agreed']);
});

test('an app draws with pixi.js, though its folder has no node_modules', async ({
  page,
  serve,
  folderWith,
}) => {
  const folder = folderWith({
    'app.ts': `import { Graphics } from 'pixi.js';\nimport { PixiComponent, pixiComponent } from 'same-layer';
      export default pixiComponent(class extends PixiComponent {
        square = new Graphics().rect(0, 0, 50, 50).fill(0x00ff00);
        draw(brush) { brush.pixi(this.square); }
      });`,
  });
  await page.goto(`${(await serve([folder])).url}app/`);
  const color = async () => [
    ...PNG.sync.read(await page.screenshot({ clip: { x: 20, y: 20, width: 1, height: 1 } })).data,
  ];
  await expect.poll(color).toEqual([0, 255, 0, 255]);
});

test('--open hands the browser the address that --host asks for', async ({ page, serve, folderWith }) => {
  const folder = folderWith({ 'index.html': TAG, opened: '', browser: '#!/bin/sh\nprintf %s "$1" > opened' });
  chmodSync(`${folder}/browser`, 0o755);
  const { url } = await serve(['--host', 'localhost', '--open'], {
    cwd: folder,
    env: { BROWSER: './browser' },
  });
  expect(url).toMatch(/^http:\/\/localhost:\d+\/$/);
  await expect.poll(() => readFileSync(`${folder}/opened`, 'utf8')).toBe(url);
  await page.goto(`${url}app/`);
  await textIn(page, 'native/map');
});
