// Requests of ArkTS apps, through the test kit, the server and the static build.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { writeSite } from '../../tooling/server/write-site.js';
import { tempFolder } from '../../tooling/test-support/temp-folder.js';
import { expect, test as base } from '../../tooling/testing/index.js';
import { startStaticServer } from '../support/static-server.js';

const TAG = '<embed id="pin" type="native/pin" width="100" height="50">';

const test = base.extend({
  afterwards: async ({ page: _page }, use) => {
    const steps = [];
    await use((step) => steps.push(step));
    for (const step of steps) await step();
  },
  /** A module with one Web, and a Text that shows `this.note`. */
  webApp: ({ afterwards }, use) =>
    use(({ src, attributes = '', top = '', raw = {}, files = {} }) =>
      tempFolder(
        {
          'ets/pages/Index.ets': `import { webview } from '@kit.ArkWeb'; ${top}
            @Entry @Component struct Index {
              @State note: string = '';
              web: webview.WebviewController = new webview.WebviewController();
              build() { Column() {
                Text(this.note)
                Web({ src: ${src}, controller: this.web }).enableNativeEmbedMode(true)${attributes}
              } }
            }`,
          ...Object.fromEntries(
            Object.entries(raw).map(([name, text]) => [`resources/rawfile/${name}`, text]),
          ),
          ...files,
        },
        afterwards,
      ),
    ),
  startSite: ({ afterwards }, use) =>
    use(async (listener) => {
      const server = createServer(listener);
      await once(server.listen(0, '127.0.0.1'), 'listening');
      afterwards(() => server.close().closeAllConnections());
      return { server, origin: `http://127.0.0.1:${server.address().port}` };
    }),
});

const codesOf = (app) =>
  expect.poll(async () =>
    [...new Set<string>((await app.events('diagnostic')).map(({ name }) => name))].sort(),
  );

test("an allowed server's page has the device's user agent, and shares cookies with the app", async ({
  app,
  page,
  webApp,
  startSite,
}) => {
  const strangers = [];
  const stranger = await startSite((request, response) =>
    response.end(String(strangers.push(request.headers.cookie))),
  );
  const site = await startSite(({ url, headers }, response) => {
    if (url === '/echo')
      return response.end([headers.cookie, headers.referer, headers['user-agent']].join('\n'));
    if (url === '/away') return response.writeHead(302, { location: stranger.origin }).end();
    response.writeHead(200, {
      'content-type': 'text/html',
      'set-cookie': ['secret=1; HttpOnly', 'kept=2; Max-Age=600'],
    });
    response.end(`${TAG}<p>${headers['x-token']} ${headers.cookie}</p>`);
  });
  const target = webApp({
    src: `''`,
    attributes: `.onControllerAttached(() => this.web.loadUrl('${site.origin}/home', [{ headerKey: 'X-Token', headerValue: 't' }]))
      .onTitleReceive(() => { this.note = webview.WebCookieManager.fetchCookieSync('${site.origin}') })`,
  });
  await app.open(target, { allow: [site.origin], device: 'phone' });
  const frame = await app.webPage(new RegExp(`^${site.origin}/home`));
  await expect(frame.getByText('t undefined')).toBeAttached();
  await expect.poll(async () => (await app.tags()).length).toBe(1);
  const [seen, agent, echo] = await frame.evaluate(async () => {
    document.cookie = document.title = 'own=3';
    return [document.cookie, navigator.userAgent, await (await fetch('/echo')).text()];
  });
  expect(agent).toMatch(/\(Phone; OpenHarmony .* ArkWeb\/.* Mobile$/);
  expect([seen, echo]).toEqual(['kept=2; own=3', `secret=1; kept=2; own=3\n${site.origin}/home\n${agent}`]);
  await expect(page.getByText('secret=1; kept=2; own=3')).toBeAttached();

  // Only a cookie with an expiry date outlives the app.
  await app.open(target, { allow: [site.origin], device: 'phone' });
  const again = await app.webPage(/home/);
  await expect(again.getByText('t kept=2', { exact: true })).toBeAttached();
  await again.evaluate(() => void (location.href = '/away'));
  await app.webPage(new RegExp(`^${stranger.origin}`));
  await expect
    .poll(async () => JSON.stringify(await app.events('diagnostic')))
    .toContain(`--allow ${stranger.origin}`);
  expect(strangers.filter(Boolean)).toEqual([]);
});

test('app.route answers a page and the http kit, and the missing permission is named', async ({
  app,
  page,
  webApp,
}) => {
  await app.route('https://shop.invalid/**', (route) =>
    route.fulfill({ contentType: 'text/html', body: `${TAG}<p>routed</p>` }),
  );
  await app.route(/\/api\//, (route, request) =>
    request.method() === 'POST'
      ? route.fulfill({ status: 201, json: { got: request.postDataJSON() } })
      : route.fallback(),
  );
  await app.open(
    webApp({
      src: `'https://shop.invalid/api/page'`,
      top: `import { http } from '@kit.NetworkKit';`,
      attributes: `.onPageEnd(async () => {
        const reply = await http.createHttp().request('https://shop.invalid/api/items', { method: http.RequestMethod.POST, extraData: { n: 2 } });
        this.note = reply.responseCode + ' ' + reply.result;
      })`,
      files: {
        'module.json5': `{ module: { name: 'entry', type: 'entry', pages: '$profile:main_pages' } }`,
        'resources/base/profile/main_pages.json': '{ "src": ["pages/Index"] }',
      },
    }),
  );
  await expect((await app.webPage(/shop\.invalid/)).getByText('routed')).toBeAttached();
  await expect(page.getByText('201 {"got":{"n":2}}')).toBeAttached();
  await expect.poll(async () => (await app.tags()).length).toBe(1);
  expect((await app.events('diagnostic')).map(({ name }) => name)).toContain('internet-permission-missing');
});

test('the webSocket kit talks through the relay with its own headers, and only to an allowed server', async ({
  app,
  page,
  webApp,
  startSite,
}) => {
  const [site, stranger] = [await startSite(), await startSite()];
  let strays = 0;
  stranger.server.on('connection', () => strays++);
  site.server.on('upgrade', ({ headers }, socket) => {
    const accept = createHash('sha1')
      .update(`${headers['sec-websocket-key']}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`)
      .digest('base64');
    socket
      .on('error', () => {})
      .write(
        `HTTP/1.1 101 OK\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Accept: ${accept}\r\n\r\n`,
      );
    socket.once('data', (frame) => {
      const text = `${headers['x-token']} ${Buffer.from(frame.subarray(6).map((byte, at) => byte ^ frame[2 + (at % 4)])).toString()}`;
      socket.end(Buffer.from([0x81, text.length, ...Buffer.from(text), 0x88, 2, 0x03, 0xe8]));
    });
  });
  const target = webApp({
    src: `''`,
    top: `import { webSocket } from '@kit.NetworkKit';`,
    attributes: `.onControllerAttached(() => {
      const socket = webSocket.createWebSocket();
      socket.on('open', () => socket.send('ping'));
      socket.on('message', (_, text) => { this.note += text });
      socket.on('close', (_, how) => { this.note += ' ' + how.code; socket.connect('${stranger.origin.replace('http', 'ws')}') });
      socket.on('error', (error) => { this.note += ' ' + error.code });
      socket.connect('${site.origin.replace('http', 'ws')}/chat', { header: { 'X-Token': 't' } });
    })`,
  });
  await app.open(target, { allow: [site.origin] });
  await expect(page.getByText('t ping 1000 200')).toBeAttached();
  await codesOf(app).toEqual(['origin-not-allowed']);
  expect(strays).toBe(0);
});

const RAW_FILES = {
  'plain.html':
    '<script src="lib.js"></script><script>document.head.append(Object.assign(document.createElement("script"), { src: "lib.js?again", onload() { this.remove() } }))</script>',
  'blocked.html':
    '<script src="LIB.js"></script><script>sessionStorage.a = 1; import("./lib.js?module")</script>',
  'lib.js': '',
};

for (const [mode, attributes] of [
  ['directly', ''],
  ['through onInterceptRequest', '.onInterceptRequest(() => null)'],
]) {
  test(`a raw page that is loaded ${mode} gets a note for what a device blocks, and no other`, async ({
    app,
    webApp,
  }) => {
    await app.open(webApp({ src: `$rawfile('plain.html')`, attributes, raw: RAW_FILES }));
    const frame = await app.webPage(/plain/);
    await frame.waitForFunction(
      () => performance.getEntriesByType('resource').length === 2 && document.scripts.length === 2,
    );
    await codesOf(app).toEqual([]);
    await frame.evaluate(() => void (location.href = 'resource://rawfile/blocked.html'));
    await codesOf(app).toEqual(['dom-storage-off', 'file-name-case', 'rawfile-cross-origin']);
  });
}

test('a static build below any path answers from raw files, descriptors and the sandbox', async ({
  page,
  webApp,
  afterwards,
}) => {
  const target = webApp({
    src: `'https://shop.invalid/app/'`,
    top: `import { fileIo } from '@kit.CoreFileKit';`,
    raw: {
      'index.html':
        '<p id="p"></p><script src="/fd.js"></script><script src="file:///data/storage/el2/base/files/closed.js"></script>',
    },
    attributes: `.onInterceptRequest((event) => {
        if (event.request.getRequestUrl().startsWith('file:')) return null;
        const response = new WebResourceResponse();
        const path = getContext(this).filesDir + '/a.js';
        fileIo.writeSync(fileIo.openSync(path, fileIo.OpenMode.CREATE | fileIo.OpenMode.READ_WRITE).fd, 'p.append(location.pathname)');
        response.setResponseData(event.request.isMainFrame() ? $rawfile('index.html') : fileIo.openSync(path).fd);
        response.setResponseMimeType(event.request.isMainFrame() ? 'text/html' : 'text/javascript');
        return response;
      })
      .onErrorReceive((event) => { this.note = event.error.getErrorInfo() })`,
  });
  const root = tempFolder({}, afterwards);
  await writeSite({ target, out: join(root, 'some/where') });
  const server = await startStaticServer(root);
  afterwards(() => server.close());
  await page.goto(`${server.origin}/some/where/index.html`);
  await expect(page.frameLocator('same-layer-web iframe').getByText('/app/', { exact: true })).toBeAttached();
  await expect(page.getByText('ERR_ACCESS_DENIED')).toBeAttached();
});

test('the inspector lists each request with who answered it', async ({
  page,
  sameLayerServers,
  webApp,
  startSite,
}) => {
  const { origin, server } = await startSite((_request, response) => response.writeHead(404).end());
  const accepted = once(server, 'upgrade');
  const target = webApp({
    src: `$rawfile('index.html')`,
    raw: {
      'index.html': `<img src="${origin}/<b>"><script src="made.js"></script><script>new WebSocket('${origin.replace('http', 'ws')}/live')</script>`,
    },
    attributes: `.onInterceptRequest((event) => event.request.getRequestUrl().endsWith('.js') ? new WebResourceResponse() : null)`,
  });
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto(`${(await sameLayerServers.serve({ target, allow: [origin] })).url}#network`);
  const rows = page.getByRole('table', { name: 'Requests' }).locator('tbody tr');
  await expect
    .poll(async () =>
      (await rows.allInnerTexts()).map((row) => row.replace(/\s+/g, ' ').replace(/\d+ ms$/, 'ms')).sort(),
    )
    .toEqual([
      `GET ${origin}/%3Cb%3E relay 404 ms`,
      'GET resource://rawfile/index.html raw file 200 ms',
      'GET resource://rawfile/made.js app 200 ms',
    ]);
  const [handshake, socket] = await accepted;
  socket.destroy();
  expect(handshake.headers['user-agent']).toContain('ArkWeb');
  await page.getByRole('searchbox', { name: 'Filter requests' }).fill('relay');
  await expect(rows).toHaveCount(1);
});
