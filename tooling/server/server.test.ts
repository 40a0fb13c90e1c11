import { readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { tempFolder, writeFiles } from '../test-support/temp-folder.js';
import { resolveTarget } from './target.js';
import { FROM_WEB, serve, serveFolder } from './test-support/serve-folder.js';

const PAGE = '@Entry @Component struct Index { build() { Column() } }';

describe('what a target means', () => {
  const meaning = (paths: string[], target = '.', page?: string) => {
    const folder = tempFolder(Object.fromEntries(paths.map((path) => [path, ''])), onTestFinished);
    const found = resolveTarget(join(folder, target), page);
    return `${found.kind} ${found.src ?? found.entry.slice(folder.length + 1)}`;
  };
  const MODULE = ['entry/src/main/ets/pages/About.ets', 'entry/src/main/ets/pages/Index.ets'];

  it.each([
    [MODULE, '.', undefined, `arkts ${MODULE[1]}`],
    [MODULE, 'entry', undefined, `arkts ${MODULE[1]}`],
    [MODULE, 'entry/src/main', 'pages/About', `arkts ${MODULE[0]}`],
    [MODULE, 'entry/src/main/ets', 'About.ets', `arkts ${MODULE[0]}`],
    [MODULE, MODULE[0], undefined, `arkts ${MODULE[0]}`],
    [['app.ts', 'index.html'], '.', undefined, 'app app.ts'],
    [['app.js', 'INDEX.HTM'], '.', undefined, 'page INDEX.HTM'],
    [['页 面#.html'], '.', undefined, `page ${encodeURIComponent('页 面#.html')}`],
    [['a.html', 'sub/b.html'], '.', 'sub/b', 'page sub/b.html'],
  ])('%j, target %s, page %s', (paths, target, page, expected) => {
    expect(meaning(paths, target, page)).toBe(expected);
  });

  it.each([
    [[], 'gone', undefined, /no file or folder at .*gone/],
    [['a.txt'], '.', undefined, /holds nothing to run/],
    [['a.txt'], 'a.txt', undefined, /is not an \.ets page/],
    [['a.html', 'b.html'], '.', undefined, /--page: a\.html, b\.html/],
    [['a/index.html', 'b.html'], 'a', '../b.html', /lies outside/],
    [MODULE, '.', 'Gone', /no page "Gone".*pages\/Index, pages\/About/],
  ])('refuses %j, target %s, page %s', (paths, target, page, message) => {
    expect(() => meaning(paths, target, page)).toThrow(message);
  });
});

describe('the server', () => {
  it('gives the address bar the host page, and a Web the index.html of the same address', async () => {
    const { get } = await serveFolder({ 'index.html': '<p>mine', 'docs/index.html': '<p>docs' });
    expect((await get('/')).text).toContain('launch(');
    expect((await get('/', FROM_WEB)).text).toMatch(/documentStart.*<p>mine/);
    expect((await get('/docs?a', FROM_WEB)).headers.location).toBe('/docs/?a');
    expect((await get('/index.html', { 'sec-fetch-dest': 'empty' })).text).toBe('<p>mine');
  });

  it('serves nothing outside the target', async () => {
    const files = {
      'secret.txt': 'secret',
      'site/index.html': '',
      'site/ok.txt': 'ok',
      'site/.env': 'secret',
      'site/.git/config': 'secret',
    };
    const { get, folder } = await serveFolder(files, { target: 'site' });
    for (const [name, to] of Object.entries({
      'out.txt': '../secret.txt',
      up: '..',
      env: '.env',
      'in.txt': 'ok.txt',
    })) {
      symlinkSync(to, join(folder, 'site', name));
    }
    const paths = [
      '/../secret.txt',
      '/%2e%2e/secret.txt',
      '/..%2fsecret.txt',
      '/..%5csecret.txt',
      '/%252e%252e/secret.txt',
      '/out.txt',
      '/up/secret.txt',
      '/env',
      '/.env',
      '/%2Eenv',
      '/.git/config',
      '/ok.txt%00',
      '/%E4',
      `/${folder}/secret.txt`,
      '/@same-layer/../../secret.txt',
    ];
    for (const path of paths) expect([path, (await get(path)).status]).toEqual([path, 404]);
    expect((await get('/in.txt')).text).toBe('ok');
  });

  it("serves a module's raw files and pictures, but not its sources or settings", async () => {
    const { get } = await serveFolder({
      'ets/pages/Index.ets': PAGE,
      'ets/common/b.PNG': 'picture',
      'ets/common/keys.json': '{}',
      'resources/base/element/string.json': '{}',
      'resources/base/media/a.svg': '<svg/>',
      'resources/rawfile/sub/页.html':
        '<img src="resource://rawfile/a.png"><embed src="resource://rawfile/a.mp4">',
    });
    expect((await get(encodeURI('/rawfile/sub/页.html'))).text).toContain(
      '<img src="../a.png"><embed src="resource://rawfile/a.mp4">',
    );
    expect((await get('/resources/base/media/a.svg')).headers['content-type']).toBe('image/svg+xml');
    expect((await get('/common/b.PNG')).text).toBe('picture');
    for (const path of [
      '/ets/pages/Index.ets',
      '/pages/Index.ets',
      '/common/keys.json',
      '/resources/base/element/string.json',
    ])
      expect((await get(path)).status).toBe(404);
  });

  it('checks the Host header, and listens on loopback', async () => {
    const { get, url } = await serveFolder({ 'index.html': '' });
    const statusFor = async (host: string) => (await get('/', { host })).status;
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    for (const host of ['localhost:1', 'a.localhost', '[::1]:80']) expect(await statusFor(host)).toBe(200);
    for (const host of ['site.test', 'localhost.site.test', '127.0.0.1.site.test:80', 'a@localhost'])
      expect(await statusFor(host)).toBe(403);
  });

  it('serves ranges, for video', async () => {
    const { get } = await serveFolder({ 'index.html': '', 'a.webm': '0123456789' });
    const ranges = await Promise.all(
      ['2-4', '8-', '-3', '10-'].map((range) => get('/a.webm', { range: `bytes=${range}` })),
    );
    expect(ranges.map(({ status, text }) => `${status} ${text}`)).toEqual([
      '206 234',
      '206 89',
      '206 789',
      '416 ',
    ]);
  });

  it('keeps a name with markup in it as text', async () => {
    const { get } = await serveFolder({ '<script>.html': '' });
    expect((await get('/')).text).not.toContain('<script>.html');
  });

  it('writes nothing in the target, and compiles again once an error is mended', async () => {
    const { get, folder, warnings } = await serveFolder({
      'ets/pages/Index.ets': `import { a } from './Late'\na('mended')\n${PAGE}`,
    });
    expect((await get('/@same-layer/app.js')).text).toContain('Cannot find the module');
    expect(warnings).toEqual([expect.stringContaining('Index.ets:1:19')]);
    writeFiles(folder, { 'ets/pages/Late.ets': `export function a() { console.log('called') }` });
    await expect
      .poll(async () => (await get('/@same-layer/app.js')).text, { timeout: 20_000 })
      .toContain('mended');
    expect(readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()).toEqual([
      'ets',
      'ets/pages',
      'ets/pages/Index.ets',
      'ets/pages/Late.ets',
    ]);
  });

  it('outlives the removal of its page', async () => {
    const { get, folder, warnings } = await serveFolder({ 'ets/pages/Index.ets': PAGE });
    await get('/@same-layer/app.js');
    rmSync(join(folder, 'ets/pages/Index.ets'));
    await expect.poll(() => warnings.join(), { timeout: 20_000 }).toContain('There is no page');
    expect((await get('/app/')).status).toBe(200);
  });

  it('says that a port is in use', async () => {
    const { url, folder } = await serveFolder({ 'index.html': '' });
    await expect(serve({ target: folder, port: Number(new URL(url).port) })).rejects.toThrow(
      /Port \d+ is already in use/,
    );
  });
});
