import { expect, inAnyFrame, test, textIn } from './run-cli.js';

const MAIN = 'entry/src/main/ets';
const project = (files) => ({
  'AppScope/app.json5': '{}',
  ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`${MAIN}/${name}`, text])),
});
const press = async (page, name) =>
  (await inAnyFrame(page, (frame) => frame.getByRole('button', { name }))).click();

const FAULTY = project({
  'pages/Index.ets': `import { camera } from '@kit.CameraKit'
    import { fail } from '../fail'
    @Entry @Component struct Index {
      @State open: boolean = false
      build() { Column() {
        Button('Throw').onClick(() => fail())
        Button('Later').onClick(() => { setTimeout(() => $r(null)) })
        Button('Camera').onClick(() => { try { camera.open() } catch (error) {} })
        Button('Model').onClick(() => { this.open = true })
        if (this.open) { Component3D().width(200).height(80) }
      } }
    }`,
  'fail.ets': `export function fail(): void {\n\n  throw new Error('100% wrong: %s')\n}`,
});

test('each fault names its line, and says whose it is', async ({ page, serve, folderWith }) => {
  const lines = [];
  page.on('console', (message) => lines.push(message.text()));
  await page.goto(`${(await serve([folderWith(FAULTY)])).url}app/`);
  for (const name of ['Throw', 'Later', 'Camera', 'Model']) await press(page, name);
  await textIn(page, 'Component3D');
  const diagnostics = () =>
    page.evaluate(() => sameLayerApp.diagnostics.map(({ code, place }) => `${code} ${place}`).sort());
  await expect
    .poll(diagnostics)
    .toEqual([
      `callback-threw ${MAIN}/fail.ets:3`,
      `uncaught-error ${MAIN}/pages/Index.ets:7`,
      `unsupported-api ${MAIN}/pages/Index.ets:8`,
      `unsupported-component ${MAIN}/pages/Index.ets:10`,
    ]);
  expect(lines.find((line) => line.includes('callback-threw'))).toMatch(
    /^\[same-layer\] callback-threw: entry\S+fail\.ets:3: .*100% wrong: %s Mend the error in your code/,
  );
});

test('a throw in a static initialiser stops the app, at its line', async ({ page, serve, folderWith }) => {
  const folder = folderWith(
    project({
      'pages/Index.ets': `class Settings {\n  static all: object = JSON.parse('{')\n}\n@Entry @Component struct Index { build() { Text('' + Settings.all) } }`,
    }),
  );
  await page.goto(`${(await serve([folder])).url}app/`);
  await expect(page.getByRole('alert')).toContainText(`${MAIN}/pages/Index.ets:2: `);
  await expect(page.getByRole('alert')).not.toContainText(folder);
});

test('--strict stops at a gap that only running can find', async ({ page, serve, folderWith }) => {
  const folder = folderWith(
    project({
      'pages/Index.ets': `import { hilog } from '@kit.PerformanceAnalysisKit'
      @Entry @Component struct Index { build() { Button('Go').onClick(() => { try { hilog['whis' + 'per']() } catch (error) {} }) } }`,
    }),
  );
  await page.goto(`${(await serve([folder, '--strict'])).url}app/`);
  await press(page, 'Go');
  await expect(page.getByRole('alert')).toContainText(/Stopped by --strict.*Index\.ets:2: hilog\.whisper/);
});
