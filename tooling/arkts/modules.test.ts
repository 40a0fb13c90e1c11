import { describe, expect, it, vi } from 'vitest';
import { INDEX, page, runArkts } from './test-support/run-arkts.js';

const button = (id: string, code: string) => `Row().id('${id}').onClick(() => ${code})`;
const element = (type: string, values: object) =>
  JSON.stringify({ [type]: Object.entries(values).map(([name, value]) => ({ name, value })) });

describe('imports', () => {
  it('maps kits and their older names to the same things', async () => {
    const app = await runArkts(`
      import { webview } from '@kit.ArkWeb'
      import web_webview from '@ohos.web.webview'
      import { media } from '@kit.MediaKit'
      import * as older from '@ohos.multimedia.media'
      import { KeyCode } from '@kit.InputKit'
      import { KeyCode as OlderKeyCode } from '@ohos.multimodalInput.keyCode'
      import { BuilderNode as Node, promptAction } from '@kit.ArkUI'
      import { BuilderNode } from '@ohos.arkui.node'
      import prompt from '@ohos.promptAction'
      import { BusinessError } from '@ohos.base'
      log.push(web_webview.WebviewController === WebviewController, new webview.WebviewController() instanceof WebviewController)
      log.push(older.createAVPlayer === media.createAVPlayer, OlderKeyCode.KEYCODE_A, KeyCode.KEYCODE_A)
      log.push(Node === BuilderNode, prompt.showToast === promptAction.showToast, new BusinessError(7, '').code)
      ${page('', '')}`);
    expect(app.log).toEqual([true, true, true, 2017, 2017, true, true, 7]);
  });

  it("supplies the JSON that the IDE imports from the language's kit", async () => {
    const app = await runArkts(`
      import { JSON } from '@kit.ArkTS'
      import older from '@ohos.util.json'
      const data = JSON.parse('{"a":1,"b":2}')
      older.remove(data, 'a')
      log.push(JSON.stringify(data), JSON.has(data, 'a'), JSON.has(data, 'b'))
      ${page('', '')}`);
    expect(app.log).toEqual(['{"b":2}', false, true]);
  });

  it('drops imports of types, even from files and packages that do not exist', async () => {
    const app = await runArkts({
      'ets/model.ts': `export interface Shape { n: number }\nexport type Id = string\nexport const one = 1`,
      'ets/all.ets': `export { Shape, Id, one } from './model'`,
      [INDEX]: `import { Gone } from './gone'\nimport { AxiosError } from '@ohos/axios'\nimport { Shape, one } from '../all'
        ${page('a?: Gone\nb?: AxiosError\nshape: Shape = { n: one }', `Text('' + this.shape.n)`)}`,
    });
    expect([app.errors, app.texts()]).toEqual([[], ['1']]);
  });

  it('takes a stand-in by alias', async () => {
    const program = {
      'stand-in.ts': `export const camera = { count: (): number => 2 }`,
      [INDEX]: `import { camera } from '@kit.CameraKit'\n${page('', `Text('' + camera.count())`)}`,
    };
    expect((await runArkts(program, { alias: { '@kit.CameraKit': 'stand-in.ts' } })).texts()).toEqual(['2']);
  });

  it('reports an ArkUI enum that we lack, and builds the rest', async () => {
    const app = await runArkts(page('', `Text('kept').opacity(NoSuchEnum.Half)`));
    expect(app.texts()).toEqual(['kept']);
    expect(app.messages()).toEqual([expect.stringContaining('Index.ets:4: NoSuchEnum.Half is not defined')]);
  });

  it('leaves out an argument that is made by a global that we lack', async () => {
    const app = await runArkts(page('', `Text('kept').opacity(NoSuchEffect.FADE.animation({}))`));
    expect(app.texts()).toEqual(['kept']);
    expect(app.messages()).toEqual([expect.stringContaining('Index.ets:4: NoSuchEffect is not defined')]);
  });

  it("finds a project's entry module, its libraries and its app-wide resources", async () => {
    const app = await runArkts({
      'build-profile.json5': `{ modules: [{ srcPath: './kit' }, { srcPath: './products/phone' }], }`,
      'AppScope/resources/base/element/string.json': element('string', { app_name: 'App' }),
      'kit/oh-package.json5': `{ main: 'Main.ets' } // comment`,
      'kit/Main.ets': `export { Label } from './src/main/ets/Label'`,
      'kit/src/main/ets/Label.ets': `@Component export struct Label { build() { Text($r('app.string.label')) } }`,
      'kit/src/main/resources/base/element/string.json': element('string', { label: 'Label' }),
      'oh_modules/@scope/tool/index.ts': `export const tool = 'tool'`,
      'products/phone/oh-package.json5': `{ dependencies: { kit: 'file:../../kit', '@scope/tool': '^1.0.0' } }`,
      'products/phone/src/main/module.json5': `{ module: { type: 'entry' } }`,
      'products/phone/src/main/resources/base/profile/main_pages.json': `{ "src": ["views/Home"] }`,
      'products/phone/src/main/ets/views/Home.ets': `import { Label } from 'kit'\nimport { tool } from '@scope/tool'
        ${page('', `Label()\nText($r('app.string.app_name'))\nText(tool)`)}`,
    });
    expect(app.texts()).toEqual(['Label', 'App', 'tool']);
  });
});

describe('resources', () => {
  const RESOURCES = {
    'resources/base/element/string.json': element('string', {
      hi: 'Hi %s, %d',
      again: '$string:hi',
      only: 'base',
    }),
    'resources/zh_CN/element/string.json': `\uFEFF${element('string', { hi: '你好 %2$d %1$s' })}`,
    'resources/base/element/color.json': element('color', { brand: '#80FF0000' }),
    'resources/base/element/float.json': element('float', { side: '24vp', half: '0.5' }),
    'resources/base/element/plural.json': element('plural', {
      pears: [
        { quantity: 'one', value: '%d pear' },
        { quantity: 'other', value: '%d pears' },
      ],
    }),
    'resources/base/media/图标.PNG': '',
    'resources/rawfile/页 面/a#1.html': '',
  };
  const valuesOf = async (calls: string[], options = {}) => {
    const program = {
      ...RESOURCES,
      [INDEX]: `log.push(${calls.map((call) => `${call}.value`).join()})\n${page('', '')}`,
    };
    return (await runArkts(program, options)).log;
  };

  it('resolves strings, colors, numbers, plurals, media, raw files and system values', async () => {
    const expected = {
      "$r('app.string.again', 'Ann', 2.9)": 'Hi Ann, 2',
      "$r('app.' + 'color.brand')": '#80FF0000',
      "$r('app.float.side')": '24vp',
      "$r('app.float.half')": 0.5,
      "$r('app.plural.pears', 1, 1)": '1 pear',
      "$r('app.media.图标')": `http://localhost/resources/base/media/${encodeURIComponent('图标')}.PNG`,
      "$rawfile('页 面/a#1.html')": `http://localhost/rawfile/${encodeURIComponent('页 面')}/a%231.html`,
      "$r('sys.color.ohos_id_color_warning')": '#fffa2a2d',
      "$r('sys.float.ohos_id_text_size_body1')": '16fp',
    };
    expect(await valuesOf(Object.keys(expected))).toEqual(Object.values(expected));
  });

  it("prefers the browser's language, and falls back on base", async () => {
    const calls = ["$r('app.string.hi', 'Ann', 2)", "$r('app.string.only')"];
    expect(await valuesOf(calls, { language: 'zh' })).toEqual(['你好 2 Ann', 'base']);
  });

  it('lays out by a resource, and reads one through the resource manager', async () => {
    const ui = `Row().id('box').width($r('app.float.side'))
      Text(this.getUIContext().getHostContext().resourceManager.getStringSync($r('app.string.only').id))`;
    const app = await runArkts({ ...RESOURCES, [INDEX]: page('', ui) });
    expect([app.bounds('box')[2], app.texts()]).toEqual([24, ['base']]);
  });

  it('reports a system resource that we lack, and builds the rest', async () => {
    const app = await runArkts(page('', `Text('kept').backgroundColor($r('sys.color.rare'))`));
    expect(app.texts()).toEqual(['kept']);
    expect(app.messages()).toEqual([
      expect.stringContaining('Index.ets:4: The system resource "sys.color.rare"'),
    ]);
  });
});

describe('system modules', () => {
  it('hilog fills public placeholders only', async () => {
    const info = vi.spyOn(console, 'info').mockImplementation(() => {});
    await runArkts(
      `import hilog from '@ohos.hilog'\nhilog.info(0, 'tag', '%{public}s %s %{public}d%%', 'a', 'b', 3)\n${page('', '')}`,
    );
    expect(info.mock.calls).toEqual([['tag: a <private> 3%']]);
    info.mockRestore();
  });

  it('emitter delivers later, to those still listening', async () => {
    const app = await runArkts(`import { emitter } from '@kit.BasicServicesKit'
      const gone = () => log.push('gone')
      emitter.on({ eventId: 1 }, (event: emitter.EventData) => log.push('on' + event.data?.n))
      emitter.once({ eventId: 1 }, () => log.push('once'))
      emitter.on({ eventId: 1 }, gone)
      emitter.off(1, gone)
      emitter.emit({ eventId: 1, priority: emitter.EventPriority.HIGH }, { data: { n: 1 } })
      emitter.emit({ eventId: 1 }, { data: { n: 2 } })
      log.push('sent')
      ${page('', '')}`);
    expect(app.log).toEqual(['sent', 'on1', 'once', 'on2']);
  });

  it("display gives the app's size in px, and reports a change", async () => {
    const app = await runArkts(`import { display } from '@kit.ArkUI'
      const report = () => { const { width, densityDPI } = display.getDefaultDisplaySync(); log.push([width, densityDPI]) }
      ${page(`aboutToAppear() { report(); display.on('change', report) }`, '')}`);
    app.runtime.setScreen({ width: 100, height: 100, density: 3 });
    expect(app.log).toEqual([
      [800, 320],
      [300, 480],
    ]);
  });

  describe('router', () => {
    const hooks = (name: string) =>
      ['onPageShow', 'onPageHide', 'aboutToDisappear']
        .map((hook) => `${hook}() { log.push('${name} ${hook}') }`)
        .join('\n');
    const PAGES = {
      [INDEX]: `import { router } from '@kit.ArkUI'
        ${page(
          `@State n: number = 0\n${hooks('index')}`,
          `Text('index' + this.n)
           ${button('push', `router.pushUrl({ url: 'pages/Detail', params: { n: ++this.n } })`)}
           ${button('replace', `this.getUIContext().getRouter().replaceUrl({ url: 'pages/Detail', params: { n: 0 } })`)}
           ${button('broken', `router.pushUrl({ url: 'pages/Broken' })`)}\n${button('lost', `router.pushUrl({ url: 'pages/Lost' })`)}`,
        )}`,
      'ets/pages/Detail.ets': `import router from '@ohos.router'
        ${page(`n: number = router.getParams().n\n${hooks('detail')}`, `Text(\`detail\${this.n} of \${router.getLength()}\`)\n${button('back', 'router.back()')}`)}`,
      'ets/parts.ets': `@Component export struct Part { build() { Colum() } }`,
      'ets/pages/Broken.ets': `import { Part } from '../parts'\n${page('', 'Part()')}`,
    };

    it('pushes a page with its params, and goes back to one that kept its state', async () => {
      const app = await runArkts(PAGES);
      await app.click('push');
      expect(app.texts()).toEqual(['detail1 of 2']);
      app.click('back');
      expect(app.texts()).toEqual(['index1']);
      expect(app.log).toEqual([
        ...['index onPageShow', 'index onPageHide', 'detail onPageShow'],
        ...['detail onPageHide', 'index onPageShow', 'detail aboutToDisappear'],
      ]);
    });

    it('opens 32 pages, and refuses one more with 100003', async () => {
      const app = await runArkts(PAGES);
      for (let open = 1; open < 32; open++) await app.click('push');
      expect(app.texts()).toEqual(['detail31 of 32']);
      await expect(app.click('push')).rejects.toMatchObject({ code: 100003 });
      expect(app.texts()).toEqual(['detail31 of 32']);
    });

    it('replaces a page', async () => {
      const app = await runArkts(PAGES);
      await app.click('replace');
      expect(app.texts()).toEqual(['detail0 of 1']);
      expect(app.log).toContain('index aboutToDisappear');
    });

    it('stays on its page when another is missing or does not compile', async () => {
      const app = await runArkts(PAGES);
      await expect(app.click('lost')).rejects.toMatchObject({ code: 100002 });
      await expect(app.click('broken')).rejects.toThrow(/parts\.ets:1:\d+: There is no component Colum/);
      expect([app.texts(), app.codes()]).toEqual([['index0'], ['page-failed', 'page-failed']]);
    });
  });
});
