import { join } from 'node:path';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { BUILT_IN_COMPONENTS } from '../arkts/built-in-components.js';
import { INDEX, page } from '../arkts/test-support/run-arkts.js';
import { tempFolder } from '../test-support/temp-folder.js';
import { checkProject } from './check-project.js';
import { formatReport } from './format-report.js';
import { loadInventory } from './inventory.js';

beforeAll(loadInventory, 60_000);

function check(files, alias = {}) {
  const target = tempFolder(typeof files === 'string' ? { [INDEX]: files } : files, onTestFinished);
  const standIns = Object.entries(alias).map(([name, file]) => [name, join(target, file as string)]);
  return checkProject({ target, alias: Object.fromEntries(standIns) });
}
const namesIn = async (...args) => (await check(...args)).missing.map(({ kind, name }) => `${kind} ${name}`);

it('counts each missing thing, and gives its first use, even in a file that nothing imports', async () => {
  const report = await check({
    [INDEX]: page('', `Text('a')`),
    'ets/unused/Viewer.ets': `@Component struct Viewer { build() { Row() {\nComponent3D()\nComponent3D().environment('a') } } }`,
  });
  expect(report).toEqual({
    version: 1,
    files: 2,
    errors: [],
    missing: [
      {
        kind: 'component',
        name: 'Component3D',
        count: 2,
        file: 'ets/unused/Viewer.ets',
        line: 2,
        advice: expect.any(String),
      },
    ],
  });
  expect(formatReport(report)).toMatch(/^Components\n {2}Component3D {2}2 uses +ets\/unused\/Viewer.ets:2\n/);
});

it('finds attributes and options, in chains and styles, and tells them from styles', async () => {
  const source = `@Styles function wide() { .width(1).sheen(1) }
    @Extend(Text) function loud() { .fontSize(1).shout(1) }
    @Component struct Part { build() {} }
    ${page(
      '@Styles own() { .height(1) }',
      `Text('a').wide().loud().own().glow(1).stateStyles({ pressed: { .fontSize(2).dent(1) } })
       Part().width(1).fontSize(1)
       Row({ space: 1, gap: 2 }).onClick(() => [1].slice().reverse().join())`,
    )}`;
  expect((await namesIn(source)).map((name) => name.replace('attribute ', ''))).toEqual([
    ...['sheen', 'Text.shout', 'Text.glow', 'Text.dent', 'fontSize', 'the option gap of Row'],
  ]);
});

const USES = `import { camera, CameraType } from '@kit.CameraKit'
  import sensor from '@ohos.sensor'
  import { hilog } from '@kit.PerformanceAnalysisKit'
  import { deviceInfo } from '@kit.BasicServicesKit'
  import { webview } from '@kit.ArkWeb'
  import native from 'libentry.so'
  import axios, { AxiosError } from '@ohos/axios'
  let type: CameraType, error: AxiosError
  camera.open(sensor.on(), hilog.info(), hilog.whisper(), hilog.LogLevel.LOUD, deviceInfo.ODID, native.add(), axios.get())
  ${page(
    `web = new webview.WebviewController()\naboutToAppear() { this.web.refresh(); this.web.levitate() }`,
    `Text($r('sys.color.rare')).fontWeight(FontWeight.Heavier).fontColor(NoSuchEnum.A)`,
  )}`;

it('finds packages, modules, members, globals and resources, and leaves types alone', async () => {
  expect(await namesIn(USES)).toEqual([
    ...[
      'package libentry.so',
      'package @ohos/axios',
      'module camera of @kit.CameraKit',
      'module @ohos.sensor',
    ],
    'member hilog.whisper of @kit.PerformanceAnalysisKit',
    'member hilog.LogLevel.LOUD of @kit.PerformanceAnalysisKit',
    'member WebviewController.levitate',
    ...['global FontWeight.Heavier', 'global NoSuchEnum', 'resource sys.color.rare'],
  ]);
});

it('leaves out what a stand-in supplies', async () => {
  const files = {
    [INDEX]: USES,
    'native.ts': 'export const add = () => 1',
    'log.ts': 'export const whisper = () => 1',
  };
  const names = (await namesIn(files, { 'libentry.so': 'native.ts', '@ohos.hilog': 'log.ts' })).join();
  expect(names).not.toMatch(/libentry|whisper/);
  expect(names).toContain('LogLevel.LOUD');
});

it('lists every file that does not compile, and goes on', async () => {
  const { errors, missing } = await check({
    [INDEX]: page('', `Colum()\nComponent3D()`),
    'ets/a.ets': 'let a = (',
    'ets/b.ets': Buffer.from('\n// \xC4\xE3', 'latin1'),
    'ets/c.ets': `import { gone } from './gone'\ngone()`,
  });
  expect(errors.map(({ file, line, message }) => `${file}:${line} ${message}`)).toEqual([
    expect.stringMatching(/^ets\/a.ets:1 Syntax error/),
    expect.stringMatching(/^ets\/b.ets:2 This line is not UTF-8/),
    expect.stringMatching(/^ets\/c.ets:1 Cannot find the module/),
    expect.stringMatching(/^ets\/pages\/Index.ets:4 There is no component Colum/),
  ]);
  expect(missing).toHaveLength(1);
});

it('can see the attributes of every component that we have', async () => {
  const { globals, definitionOf } = await loadInventory();
  const unseen = BUILT_IN_COMPONENTS.filter((name) => name in globals && !definitionOf(globals[name]));
  // It has no box, and so no attributes.
  expect(unseen).toEqual(['ContentSlot']);
});
