import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createSync } from 'tar';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { project } from '../../../host/app/project.js';
import { resolveTarget } from '../../server/target.js';
import { tempFolder } from '../../test-support/temp-folder.js';
import { bundleProgram, page, runArkts } from '../test-support/run-arkts.js';
import { Project } from './project.js';

const MAIN = 'entry/src/main';
const INDEX = `${MAIN}/ets/pages/Index.ets`;
const strings = (values) =>
  JSON.stringify({ string: Object.entries(values).map(([name, value]) => ({ name, value })) });
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

/** A project whose entry module has no ability, so that its first page runs at once. */
const devEco = (dependencies, files) => ({
  'build-profile.json5': `{ app: { products: [{ name: 'default', compatibleSdkVersion: '5.0.0(12)', targetSdkVersion: 18 }] },
    modules: [{ srcPath: './lib' }, { srcPath: '.\\\\entry' }, { srcPath: './shop' }] }`,
  'AppScope/app.json5': `{ app: { bundleName: 'org.example.pears', versionName: '2.0' } }`,
  'entry/oh-package.json5': JSON.stringify({ name: 'entry', dependencies }),
  [`${MAIN}/module.json5`]: `{ module: { name: 'entry', type: 'entry' } }`,
  [INDEX]: page('', ''),
  ...files,
});
const library = (folder, type, files, settings = '') =>
  under(folder, {
    'oh-package.json5': `{ name: '${folder}', version: '1.2.3', main: 'Index.ets' }`,
    'src/main/module.json5': `{ module: { name: '${folder}', type: '${type}', ${settings} } }`,
    'Index.ets': '',
    ...files,
  });
const logging = (imports, values) => ({ [INDEX]: `${imports}\nlog.push(${values})\n${page('', '')}` });

describe('what the browser is told', () => {
  it('has the app, its SDK, and each module with its routes, pages and files', async () => {
    const routes = `{ "routerMap": [{ "name": "cart", "pageSourceFile": "src/main/ets/Cart.ets", "buildFunction": "cart", "data": { "a": "b" } }] }`;
    await runArkts(
      devEco(
        { lib: 'file:../lib' },
        {
          ...library(
            'lib',
            'har',
            {
              'src/main/resources/base/profile/routes.json': routes,
              'src/main/resources/rawfile/a/b c.txt': 'four',
              'src/main/ets/Cart.ets': `@Builder export function cart() {}`,
            },
            `routerMap: '$profile:routes'`,
          ),
          ...library('shop', 'shared', {
            'src/main/ets/pages/Shop.ets': page('', '').replace('@Entry', `@Entry({ routeName: 'till' })`),
          }),
        },
      ),
    );
    const [entry, lib, shop] = project.modules;
    expect(project).toMatchObject({
      app: { bundleName: 'org.example.pears' },
      sdk: { compatible: 12, target: 18 },
    });
    expect(project.modules.map(({ name, type }) => `${name} ${type}`)).toEqual([
      'entry entry',
      'lib har',
      'shop shared',
    ]);
    expect(entry.libraries).toEqual(['lib']);
    expect(project.rawfiles).toEqual({
      'a/b c.txt': { size: 4, address: 'modules/lib/rawfile/a/b%20c.txt' },
    });
    expect(lib.routes.cart).toMatchObject({ buildFunction: 'cart', data: { a: 'b' } });
    expect(await lib.routes.cart.load()).toHaveProperty('cart');
    expect([Object.keys(shop.pages), Object.keys(shop.namedRoutes)]).toEqual([['pages/Shop'], ['till']]);
  });

  it('lets AppScope outrank the module, and the module its libraries', async () => {
    const app = await runArkts(
      devEco(
        { lib: 'file:../lib' },
        {
          'AppScope/resources/base/element/string.json': strings({ a: 'app' }),
          [`${MAIN}/resources/base/element/string.json`]: strings({ a: 'entry', b: 'entry' }),
          ...library('lib', 'har', {
            'src/main/resources/base/element/string.json': strings({ a: 'lib', b: 'lib', c: 'lib' }),
          }),
          [INDEX]: page('', ['a', 'b', 'c'].map((name) => `Text($r('app.string.${name}'))`).join('\n')),
        },
      ),
    );
    expect(app.texts()).toEqual(['app', 'entry', 'lib']);
  });

  it('lays another source set over main', () => {
    const folder = tempFolder(
      devEco(
        {},
        { 'entry/src/ohosTest/module.json5': `{ module: { name: 'entry_test', type: 'feature' } }` },
      ),
      onTestFinished,
    );
    const { main } = new Project(join(folder, 'entry/src/ohosTest'));
    expect([main.name, main.libraries.map(({ name }) => name)]).toEqual(['entry_test', ['entry']]);
  });
});

describe('imports', () => {
  it("follows the project's overrides", async () => {
    const files = {
      'oh-package.json5': `{ overrides: { tool: 'file:./lib' } }`,
      'oh_modules/tool/Index.ets': `export const from = 'registry'`,
      ...library('lib', 'har', { 'Index.ets': `export const from = 'override'` }),
      ...logging(`import { from } from 'tool'`, 'from'),
    };
    expect((await runArkts(devEco({ tool: '^1.0.0' }, files))).log).toEqual(['override']);
  });

  it('generates BuildProfile for a module and for a library', async () => {
    const files = {
      'entry/build-profile.json5': `{ buildOption: { arkOptions: { buildProfileFields: { HOST: 'a', PORT: 1 } } },
        buildOptionSet: [{ name: 'release', arkOptions: { buildProfileFields: { PORT: 3 } } }, { name: 'debug', arkOptions: { buildProfileFields: { PORT: 2 } } }] }`,
      ...library('lib', 'har', { 'Index.ets': `export { HAR_VERSION } from './BuildProfile'` }),
      ...logging(
        `import Profile, { DEBUG } from 'BuildProfile'\nimport { HAR_VERSION } from 'lib'`,
        'Profile.BUNDLE_NAME, Profile.HOST, Profile.PORT, DEBUG, HAR_VERSION',
      ),
    };
    expect((await runArkts(devEco({ lib: '../lib' }, files))).log).toEqual([
      'org.example.pears',
      'a',
      2,
      true,
      '1.2.3',
    ]);
  });

  it('names a HAR that holds only byte code', async () => {
    const files = {
      'entry/oh_modules/maps/oh-package.json5': `{ types: 'Index.d.ets', metadata: { byteCodeHar: true } }`,
      [INDEX]: `import { start } from 'maps'\n${page('aboutToAppear() { start() }', `Text('runs')`)}`,
    };
    const app = await runArkts(devEco({ maps: '1.0.0' }, files));
    expect([app.texts(), app.messages()[0]]).toEqual([
      ['runs'],
      expect.stringContaining('holds only byte code'),
    ]);
  });

  it('unpacks a HAR file that is not installed, and names one that is broken', async () => {
    const deep = `src/main/ets/${'long/'.repeat(20)}name`;
    const source = tempFolder(
      under('package', {
        'oh-package.json5': `{ main: 'Index.ets' }`,
        'Index.ets': `export { label } from './${deep}'`,
        [`${deep}.ets`]: `export const label = () => $r('app.string.packed')`,
        'src/main/resources/base/element/string.json': strings({ packed: 'from the HAR' }),
      }),
      onTestFinished,
    );
    createSync({ cwd: source, file: join(source, 'a.har'), gzip: true }, ['package']);
    vi.stubEnv('XDG_CACHE_HOME', join(source, 'cache'));
    onTestFinished(() => void vi.unstubAllEnvs());
    const files = {
      'entry/libs/a.har': readFileSync(join(source, 'a.har')),
      'entry/libs/b.har': 'version https://git-lfs.example',
      [INDEX]: `import { label } from 'a'\nimport { start } from 'b'\n${page('aboutToAppear() { start() }', 'Text(label())')}`,
    };
    const app = await runArkts(devEco({ a: 'file:./libs/a.har', b: 'file:libs/b.har' }, files));
    expect(app.texts()).toEqual(['from the HAR']);
    expect(app.runtime.diagnostics.all[0].cure).toMatch(/b\.har cannot be unpacked/);
  });

  it('starts without a resource that may belong to a package that is not installed', async () => {
    const files = { [INDEX]: page('', `Text('runs').backgroundColor($r('app.color.theirs'))`) };
    const app = await runArkts(devEco({ '@vendor/ui': '^1.0.0' }, files));
    expect([app.texts(), app.messages()]).toEqual([
      ['runs'],
      [expect.stringMatching(/app.color.theirs.*@vendor\/ui/)],
    ]);
  });

  it("finds a file in the default target's source roots", async () => {
    const files = {
      'entry/build-profile.json5': `{ targets: [{ name: 'default', source: { sourceRoots: ['./src/free'] } }] }`,
      'entry/src/free/Edition.ets': `export const edition = 'free'`,
      ...logging(`import { edition } from 'entry/Edition'`, 'edition'),
    };
    expect((await runArkts(devEco({}, files))).log).toEqual(['free']);
  });

  it('links the system modules of a .js file', async () => {
    const files = {
      [`${MAIN}/ets/level.js`]: `import hilog from '@ohos.hilog'\nimport gone from 'gone'\nexport const level = () => gone && hilog.LogLevel.INFO`,
      ...logging(`import { level } from '../level'`, 'level()'),
    };
    expect((await runArkts(devEco({}, files))).log).toEqual([4]);
  });

  it('imports by a worked-out name only what runtimeOnly lists', async () => {
    const files = {
      'entry/build-profile.json5': `{ buildOption: { arkOptions: { runtimeOnly: { packages: ['lib'], sources: ['./src/main/ets/late.ets'] } } } }`,
      [`${MAIN}/ets/late.ets`]: `export const n = 2`,
      ...library('lib', 'har', { 'Index.ets': `export const n = 1` }),
      ...logging(
        '',
        `...['lib', '../late', 'other'].map((name) => import(name).then(({ n }) => n, (error) => error.message))`,
      ),
    };
    const { log } = await runArkts(devEco({ lib: 'file:../lib' }, files));
    expect(await Promise.all(log)).toEqual([1, 2, expect.stringContaining('runtimeOnly')]);
  });
});

it("notes an API that is newer than the project's oldest device", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const ui = `if (false) { Web({}).registerNativeEmbedRule('a', 'b')\n.onNativeEmbedMouseEvent(() => {}) }`;
  const app = await runArkts(devEco({}, { [INDEX]: page('', ui) }));
  // A module may load before the app is mounted, and its notes then go to the console.
  expect([...app.messages(), ...warn.mock.calls.flat()]).toEqual([
    expect.stringContaining(
      "Index.ets:5: onNativeEmbedMouseEvent needs API 20, and the project's compatibleSdkVersion is API 12.",
    ),
  ]);
});

it("names a faulty file from the project's root", async () => {
  const { errors } = await bundleProgram(devEco({}, { [INDEX]: page('', 'Colum()') }), { target: 'entry' });
  expect(errors).toEqual([expect.stringMatching(/^entry\/src\/main\/ets\/pages\/Index\.ets:4:1: /)]);
});

describe('a checkout', () => {
  it('runs the one project in its subfolders', () => {
    const folder = tempFolder({ 'README.md': '', ...under('apps/harmony', devEco({}, {})) }, onTestFinished);
    expect(resolveTarget(folder).root).toBe(join(folder, 'apps/harmony', MAIN));
  });

  it('lists several', () => {
    const folder = tempFolder(
      { ...under('one', devEco({}, {})), ...under('two', devEco({}, {})) },
      onTestFinished,
    );
    expect(() => resolveTarget(folder)).toThrow(/holds 2 projects.*\n.*one\n.*two$/);
  });
});
