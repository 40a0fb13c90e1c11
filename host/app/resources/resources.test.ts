import { expect, test } from 'vitest';
import { toText } from '../../../native-components/base/resource.js';
import { Button } from '../../../native-components/components/controls/button.js';
import { testApp } from '../../../native-components/test-support/test-app.js';
import {
  elements,
  loads,
  pageFile,
  projectFiles,
  runProject,
  subclass,
} from '../test-support/run-project.js';

const LIGHT_ONLY = {
  'ets/EntryAbility.ets': subclass(
    'UIAbility',
    `${loads('pages/Index')} onConfigurationUpdate(now) { log.push([now.colorMode, now.language]); }`,
  ),
  'ets/pages/Index.ets': pageFile(
    `kept: Resource = $r('app.string.hello', 'Li');
    copied: Resource = JSON.parse(JSON.stringify(this.kept));`,
    `Column() {
      Text(this.kept)
      Text(this.copied)
      Text($r('app.string.' + 'lost'))
      Row().id('box').backgroundColor($r('app.color.card')).borderColor($r('sys.color.font_primary')).width($r('app.float.gap'))
    }`,
  ),
  'resources/base/element/string.json': elements('string', {
    hello: 'Hello, %s',
    same: '$string:hello',
    loop: '$string:loop',
  }),
  'resources/zh_CN/element/string.json': elements('string', { hello: '你好，%s' }),
  'resources/base/element/color.json': elements('color', { card: '#ffffff' }),
  'resources/base/element/float.json': elements('float', { gap: '8vp' }),
  'resources/horizontal/element/float.json': elements('float', { gap: '24vp' }),
  'resources/base/element/integer.json': elements('integer', { rows: 4 }),
  'resources/base/element/plural.json': elements('plural', {
    pears: [
      { quantity: 'one', value: '%d pear' },
      { quantity: 'other', value: '%d pears' },
    ],
  }),
  'resources/rawfile/a.txt': 'a',
  'resources/rawfile/notes/b.txt': 'b',
};
const WITH_DARK = {
  ...LIGHT_ONLY,
  'resources/dark/element/color.json': elements('color', { card: '#80202020' }),
};
const colorsOf = (app) =>
  ['backgroundColor', 'borderColor'].map((name) => app.node('box').values[name].value);

test('resources follow the color mode, the language and the orientation, also as copies', async () => {
  const app = await runProject(projectFiles(WITH_DARK));
  expect([app.texts(), colorsOf(app)]).toEqual([
    ['Hello, Li', 'Hello, Li', ''],
    ['#ffffff', '#e5000000'],
  ]);
  expect(app.codes()).toEqual(['missing-resource']);
  await app.setSystem({ colorMode: 'dark', language: 'zh_CN' });
  expect([app.texts(), colorsOf(app)]).toEqual([
    ['你好，Li', '你好，Li', ''],
    ['#80202020', '#e5ffffff'],
  ]);
  expect(app.newLog()).toEqual([[0, 'zh-CN']]);
  await app.setSystem({ orientation: 'landscape' });
  expect(app.bounds('box')[2]).toBe(24);

  const { context } = app.application;
  context.setColorMode(1);
  context.setLanguage('en-GB');
  expect([app.texts()[0], colorsOf(app)[0]]).toEqual(['Hello, Li', '#ffffff']);
  expect(() => context.setLanguage('not a language')).toThrow(expect.objectContaining({ code: 401 }));
});

test('an app with no dark resources stays light, and says why, until it asks to follow the system', async () => {
  const app = await runProject(projectFiles(LIGHT_ONLY), { system: { colorMode: 'dark' } });
  expect(colorsOf(app)[1]).toBe('#e5000000');
  expect(app.codes()).toContain('app-stays-light');
  app.application.context.setColorMode(-1);
  expect(colorsOf(app)[1]).toBe('#e5ffffff');
});

test("the default look of components follows each app's own color mode", () => {
  const [one, other] = [0, 1].map(() => testApp(() => Button('Go').id('go')));
  one.runtime.configuration.setSystem({ colorMode: 'dark' });
  other.runtime.frame();
  other.node('go').refreshValues();
  expect([one, other].map((app) => app.node('go').values.backgroundColor)).toEqual([
    '#ff317af7',
    '#ff0a59f7',
  ]);
});

test('the resource manager gives each kind by id and by name, in all three forms, with the codes of a device', async () => {
  const app = await runProject(projectFiles(WITH_DARK));
  const { $r } = globalThis.modulesUnderTest.arkts;
  const manager = app.application.topAbility.context.resourceManager;
  expect(manager.getStringSync($r('app.string.same').id, 'Wu')).toBe('Hello, Wu');
  expect(await manager.getPluralStringByName('pears', 1)).toBe('1 pear');
  expect(
    await new Promise((done) => manager.getColor($r('app.color.card'), (...args) => done(args))),
  ).toEqual([null, 0xffffffff]);
  expect([manager.getNumberByName('gap'), manager.getNumberByName('rows')]).toEqual([24, 4]);
  expect([manager.getRawFileListSync(''), await manager.getRawFileList('notes')]).toEqual([
    ['a.txt', 'notes'],
    ['b.txt'],
  ]);
  expect([manager.isRawDir('notes'), manager.isRawDir('a.txt')]).toEqual([true, false]);
  expect(manager.getConfigurationSync()).toMatchObject({
    locale: 'en_Latn_US',
    screenDensity: 480,
    colorMode: 1,
  });

  const other = manager.getOverrideResourceManager({ locale: 'zh_Hans_CN', colorMode: 0 });
  expect([other.getStringByNameSync('hello', 'Wu'), other.getColorByNameSync('card')]).toEqual([
    '你好，Wu',
    0x80202020,
  ]);

  const codeOf = (call) =>
    Promise.resolve()
      .then(call)
      .catch(({ code }) => code);
  const calls = [
    () => manager.getStringSync(12),
    () => manager.getStringSync($r('app.color.card')),
    () => manager.getStringByName('lost'),
    () => manager.getRawFileContentSync('A.txt'),
    () => manager.getStringByNameSync('loop'),
    () => manager.getStringSync('hello'),
  ];
  expect(await Promise.all(calls.map(codeOf))).toEqual([9001001, 9001002, 9001003, 9001005, 9001006, 401]);
});

test('a drawable descriptor is a picture for an Image, and names the member that it lacks', async () => {
  const app = await runProject(projectFiles({ ...LIGHT_ONLY, 'resources/base/media/leaf.svg': '<svg/>' }));
  const leaf = app.application.topAbility.context.resourceManager.getDrawableDescriptorByName('leaf');
  expect(toText(leaf)).toMatch(/media\/leaf\.svg$/);
  expect(() => leaf.getPixelMap()).toThrow(/DrawableDescriptor.getPixelMap/);
});
