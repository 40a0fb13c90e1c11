import { describe, expect, it, vi } from 'vitest';
import { INDEX, page, runArkts } from './test-support/run-arkts.js';

const CAMERA = `import { camera } from '@kit.CameraKit'`;
const attempt = (...calls: string[]) =>
  `for (const call of [${calls.map((call) => `() => ${call}`).join()}]) {
    try { log.push(call()) } catch (error) { log.push(error.code + ' ' + error.message) }
  }`;
const onAppear = (code: string, ui = '') => page(`aboutToAppear() { ${code} }`, ui);

describe('a component that we lack', () => {
  it('is a labelled placeholder of its size that shows its children', async () => {
    const app = await runArkts(
      page(
        '',
        `Text('above')\nComponent3D() { Text('inside') }.id('box').width(90).height(50).environment('a')`,
      ),
    );
    expect(app.texts()).toEqual(['above', 'inside', 'Component3D']);
    expect(app.bounds('box').slice(2)).toEqual([90, 50]);
    expect(app.runtime.diagnostics.all).toEqual([
      expect.objectContaining({ code: 'unsupported-component', place: 'ets/pages/Index.ets:5' }),
    ]);
  });

  it('is not reported while it is not shown', async () => {
    const app = await runArkts(page('open: boolean = false', `Text('a')\nif (this.open) { Component3D() }`));
    expect([app.texts(), app.codes()]).toEqual([['a'], []]);
  });

  it('may come from a kit, or from a package through a barrel', async () => {
    const app = await runArkts({
      'ets/all.ets': `export * from '@vendor/pull'`,
      [INDEX]: `import { ArcButton } from '@kit.ArkUI'\nimport { Pull } from '../all'
        ${page('', `ArcButton({})\nPull({ a: 1 }) { Text('list') }.height(20)`)}`,
    });
    expect([app.errors, app.texts()]).toEqual([[], ['ArcButton', 'list', 'Pull']]);
    expect(app.codes()).toEqual(['unsupported-api', 'missing-package']);
  });
});

describe('a module that we lack', () => {
  it('can be imported, read, extended and constructed', async () => {
    const app = await runArkts(`${CAMERA}
      import Base, { Mark } from '@vendor/base'
      @Mark('a') class Mine extends Base { static one?: Mine\n@Mark n: number = 2 }
      const mode = camera.SceneMode.NORMAL_PHOTO
      log.push(new Mine().n, Mine.one, new Mine() instanceof Mine, 'v' + new Base().version)
      ${attempt('new Mine().start()')}
      ${page('', `Text('runs')`)}`);
    expect(app.texts()).toEqual(['runs']);
    expect(app.log).toEqual([2, undefined, true, 'v', expect.stringMatching(/^801 start of @vendor\/base/)]);
  });

  it('fails a call with 801, and is reported though the app catches it', async () => {
    const app = await runArkts(`${CAMERA}\nimport native from 'libentry.so'\nimport axios from '@ohos/axios'
      ${onAppear(attempt('camera.getCameraManager()', 'native.add(1, 2)', 'axios.get()'))}`);
    expect(app.log).toEqual([
      '801 camera.getCameraManager of @kit.CameraKit is not supported by same-layer.',
      expect.stringMatching(/^801 add of libentry.so .* is a native library/),
      expect.stringMatching(/^801 get of @ohos\/axios .* is not installed/),
    ]);
    expect(app.codes()).toEqual(['unsupported-api', 'missing-package', 'missing-package']);
    expect(app.runtime.diagnostics.all[2].cure).toContain('ohpm install');
  });

  it('ends only the statement, initialiser or hook that called it', async () => {
    const app = await runArkts(`${CAMERA}
      camera.first()
      export const manager = camera.second()
      class Holder { static a = camera.third()\nstatic { camera.fourth() }\nb: number = camera.fifth()\nc = 'c' }
      log.push(new Holder().b, new Holder().c)
      ${attempt('manager.open()')}
      ${page(`@State list: string[] = camera.sixth()\nafter = 'after'\naboutToAppear() { camera.seventh() }`, `Text(this.after + this.list.length)`)}`);
    expect(app.texts()).toEqual(['after0']);
    expect(app.log).toEqual([undefined, 'c', expect.stringContaining('801 camera.second of')]);
    const hook = app.runtime.diagnostics.all.find(({ code }) => code === 'callback-threw');
    expect(hook.cure).toContain('Your code may be right');
  });

  it("does not hide the app's own errors", async () => {
    await expect(runArkts(`const a = JSON.parse('{')\n${page('', '')}`)).rejects.toThrow(SyntaxError);
  });

  it('reports a member that one of our enums lacks', async () => {
    const app = await runArkts(page('', `Row().justifyContent(FlexAlign.Sideways)\nText('kept')`));
    expect([app.texts(), app.messages()]).toEqual([
      ['kept'],
      [expect.stringContaining('Index.ets:4: FlexAlign.Sideways')],
    ]);
  });
});

describe("a kit's names", () => {
  it("gives InputKit's own Button", async () => {
    const app = await runArkts(`import { Button, MouseAction } from '@kit.InputKit'
      ${onAppear('log.push(Button.RIGHT, MouseAction.BUTTON_UP)')}`);
    expect([app.log, app.codes()]).toEqual([[2, 3], []]);
  });

  it('keeps a name that only the first release exported, with a note', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const app = await runArkts(`import { FrameNode } from '@kit.ArkUI'\nimport { FlexAlign } from '@kit.ArkUI'
      import { WebviewController } from '@kit.ArkWeb'
      log.push(typeof FrameNode, typeof FlexAlign, typeof WebviewController)\n${page('', '')}`);
    expect(app.log).toEqual(['function', 'object', 'function']);
    // No app is mounted while the module loads, so the notes go to the console.
    expect(warn.mock.calls.map(([line]) => /export this (\w+)/.exec(line)[1]).sort()).toEqual([
      'FlexAlign',
      'WebviewController',
    ]);
    warn.mockRestore();
  });
});

describe('a stand-in', () => {
  const run = (standIn: string, alias: string, source: string, files = {}) =>
    runArkts(
      { ...files, 'stand-in.ts': standIn, [INDEX]: `${source}\n${page('', '')}` },
      { alias: { [alias]: 'stand-in.ts' } },
    );

  it("replaces one member of a kit's namespace, under either name, and keeps the rest", async () => {
    const source = `import { hilog } from '@kit.PerformanceAnalysisKit'\nimport older from '@ohos.hilog'
      log.push(hilog.info(), older.info(), hilog.LogLevel.INFO, older.LogLevel.WARN)`;
    const byKit = await run(
      `export const hilog = { info: () => 'mine' }`,
      '@kit.PerformanceAnalysisKit',
      source,
    );
    const byModule = await run(`export const info = () => 'mine'`, '@ohos.hilog', source);
    expect([byKit.log, byModule.log]).toEqual([
      ['mine', 'mine', 4, 5],
      ['mine', 'mine', 4, 5],
    ]);
  });

  it('may import what it stands for', async () => {
    const standIn = `import hilog from '@ohos.hilog'\nexport const info = () => hilog.LogLevel.ERROR`;
    const app = await run(standIn, '@ohos.hilog', `import hilog from '@ohos.hilog'\nlog.push(hilog.info())`);
    expect(app.log).toEqual([6]);
  });

  it('leaves the rest of a native library missing', async () => {
    const source = `import native from 'libentry.so'\n${attempt('native.add(1, 2)', 'native.sub(1, 2)')}`;
    const app = await run(`export default { add: (a, b) => a + b }`, 'libentry.so', source);
    expect(app.log).toEqual([3, expect.stringMatching(/^801 sub of libentry.so/)]);
  });

  it('keeps the rest of an installed package', async () => {
    const files = {
      'oh_modules/pay/Index.ets': `export const pay = () => 'real'\nexport const unit = 'yuan'`,
    };
    const app = await run(
      `export const pay = () => 'fake'`,
      'pay',
      `import { pay, unit } from 'pay'\nlog.push(pay(), unit)`,
      files,
    );
    expect(app.log).toEqual(['fake', 'yuan']);
  });
});
