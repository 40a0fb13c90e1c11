// Pages that the app answers, with the library on a plain static server.
import { readFileSync } from 'node:fs';
import { doc, expect, RED, tag, test } from './routed-web.js';

const SHOP = 'https://shop.invalid';
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>';

test('a made-up origin has tags and its own history, and each file is asked for once', async ({
  page,
  stage,
  web,
  routed,
}) => {
  await routed(`${SHOP}/app/a.html?x=1`, {
    [`${SHOP}/app/a.html?x=1`]: doc(
      `${tag('a')}<img src="dot.svg"><script src="/lib.js"></script><script src="//cdn.invalid/b.js"></script>`,
    ),
    [`${SHOP}/app/dot.svg`]: SVG,
    [`${SHOP}/lib.js`]: 'var ran = [location.pathname + location.search]',
    ['https://cdn.invalid/b.js']: 'ran.push("cdn")',
    [`${SHOP}/cart`]: doc('<p>cart'),
  });
  await stage.shows(20, 20, RED);
  expect(await web.inPage('ran')).toEqual(['/app/a.html?x=1', 'cdn']);
  expect((await web.heard('asked')).sort()).toEqual([
    'https://cdn.invalid/b.js',
    `${SHOP}/app/a.html?x=1`,
    `${SHOP}/app/dot.svg`,
    `${SHOP}/lib.js`,
  ]);

  await web.inPage(`history.pushState(1, '', '${SHOP}/cart'); location.hash = 'sum'`);
  await web.poll(() => web.call('getUrl')).toBe(`${SHOP}/cart#sum`);
  await web.loading(() => web.call('refresh'));
  expect(await web.inPage('[document.body.textContent, location.hash]')).toEqual(['cart', '#sum']);
  await web.call('backOrForward', -2);
  await web.poll(() => web.call('getUrl')).toBe(`${SHOP}/app/a.html?x=1`);
  expect(await page.evaluate(() => navigator.serviceWorker.controller)).toBe(null);
  expect(stage.requests.filter(({ url }) => /^\/(app|lib|cart)/.test(url))).toEqual([]);
  await web.expectCodes();
});

test('the app hears redirects and failures, also of subresources', async ({ web, routed }) => {
  const to = (location) => ({ status: 302, headers: { Location: location } });
  await routed(`${SHOP}/start`, {
    [`${SHOP}/start`]: to('/home/'),
    [`${SHOP}/home/`]: doc(
      '<script type="module" src="old.js"></script><img src="gone.svg"><img src="reset.svg">',
    ),
    [`${SHOP}/home/old.js`]: to('/new/main.js'),
    [`${SHOP}/new/main.js`]: 'import "./part.js"',
    [`${SHOP}/new/part.js`]: 'window.ran = true',
    [`${SHOP}/home/gone.svg`]: { status: 404 },
    [`${SHOP}/home/reset.svg`]: { status: -101 },
    [`${SHOP}/out`]: to('app://refused'),
    [`${SHOP}/loop`]: to('/loop'),
  });
  expect([await web.inPage('ran'), await web.heard('begin'), await web.heard('http')]).toEqual([
    true,
    [`${SHOP}/home/`],
    [`404 ${SHOP}/home/gone.svg in a frame`],
  ]);
  await web.inPage(`location.href = '/out'`);
  await web
    .poll(() => web.heard('load'))
    .toEqual([`${SHOP}/start`, `${SHOP}/home/ by redirect`, `${SHOP}/out`, 'app://refused by redirect']);
  await web.call('loadUrl', 'nobody://home');
  await web.poll(async () => (await web.heard('error')).length).toBe(2);
  expect(await web.call('getUrl')).toBe(`${SHOP}/home/`);
  await web.loading(() => web.call('loadUrl', `${SHOP}/loop`));
  expect(await web.heard('error')).toEqual([
    [`${SHOP}/home/reset.svg`, -101],
    ['nobody://home', -302],
    [`${SHOP}/loop`, -310],
  ]);
});

test('a custom scheme is reached from markup, styles, scripts, workers and synchronous requests', async ({
  page,
  stage,
  web,
  routed,
}) => {
  await routed('mini://home/a.html', {
    'mini://home/a.html':
      doc(`<link rel="stylesheet" href="mini://ui/a.css"><div id="d"></div><iframe srcdoc="<script src='in.js'></script>"></iframe>
      <embed id="t" type="native/box" src="mini://tag/src" width="50" height="50"><script type="module" src="a.js"></script>`),
    'mini://ui/a.css': '@import "mini://ui/b.css";',
    'mini://ui/b.css': 'div { width: 33px }',
    'mini://home/in.js': 'parent.framed = "srcdoc"',
    'mini://home/a.js': `import { word } from 'mini://lib/word.js';
      const message = (worker) => new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
      const width = (image) => new Promise((resolve) => (image.onload = () => resolve(image.naturalWidth)));
      const sync = new XMLHttpRequest(); sync.open('GET', 'mini://data/a.txt', false); sync.send();
      d.innerHTML = '<img src="mini://ui/parsed.svg">';
      const blob = URL.createObjectURL(new Blob(['fetch(origin + "/b.txt").then((r) => r.text()).then(postMessage)']));
      Promise.all([word, sync.responseText, fetch('mini://data/a.txt').then((r) => r.text()), message(new Worker('w/worker.js')),
        message(new Worker(blob)), width(Object.assign(new Image(), { src: 'mini://ui/dot.svg' })), width(d.firstChild)]).then((all) => (window.all = all));`,
    'mini://lib/word.js': 'export const word = "module"',
    'mini://data/a.txt': 'text',
    'mini://home/b.txt': 'blob worker',
    'mini://home/w/worker.js': 'fetch("near.txt").then((r) => r.text()).then(postMessage)',
    'mini://home/w/near.txt': 'worker',
    'mini://ui/dot.svg': SVG,
    'mini://ui/parsed.svg': SVG,
  });
  await web
    .poll(() => web.inPage('window.all'))
    .toEqual(['module', 'text', 'text', 'worker', 'blob worker', 7, 7]);
  expect(await web.inPage('[d.offsetWidth, framed]')).toEqual([33, 'srcdoc']);
  expect((await web.heard('lifecycle'))[0].info.src).toBe('mini://tag/src');
  await web.expectCodes('scheme-not-customized');

  // The browser stops an idle worker, which then knows nothing.
  await stage.cdp('ServiceWorker.enable');
  await stage.cdp('ServiceWorker.stopAllWorkers');
  const frame = page.frames().find((one) => one.url().endsWith('/a.html'));
  expect(await frame.evaluate(() => fetch('b.txt').then((response) => response.text()))).toBe('blob worker');
});

const withBridge = (web, note) =>
  web
    .javaScriptProxy({ object: { say: (text) => note('said', text) }, name: 'app', methodList: ['say'] })
    .javaScriptOnDocumentStart([{ script: 'const early = "start"', scriptRules: ['*'] }])
    .javaScriptOnDocumentEnd([{ script: 'app.say("end " + location.pathname)', scriptRules: ['*'] }])
    .onOverrideUrlLoading((request) => void note('override', request.getRequestUrl()));

test("a routed page's iframes load from the app, with the bridge and their tags", async ({ web, routed }) => {
  const framed = (name) => doc(`<script>app.say(early + ' ${name}')</script>${tag(name)}`);
  await routed(
    `${SHOP}/a.html`,
    {
      [`${SHOP}/a.html`]: doc(
        '<iframe id="f" src="in/b.html"></iframe><iframe src="/refused.html"></iframe>',
      ),
      [`${SHOP}/in/b.html`]: framed('b'),
      [`${SHOP}/in/c.html`]: framed('c'),
      'mini://other/d.html': framed('d'),
    },
    withBridge,
  );
  await web.expectLifecycle('CREATE b');
  await web.inPage(`f.contentWindow.eval('location.href = "/in/c.html"')`);
  await web.expectLifecycle('CREATE b', 'DESTROY b', 'CREATE c');
  await web.inPage(`f.src = 'mini://other/d.html'`);
  await web
    .poll(async () => (await web.heard('said')).filter((text) => text !== 'end /a.html'))
    .toEqual(['start b', 'end /in/b.html', 'start c', 'end /in/c.html', 'start d', 'end /d.html']);
  expect((await web.heard('load')).slice(1)).toEqual(
    [`${SHOP}/in/b.html`, `${SHOP}/refused.html`, `${SHOP}/in/c.html`, 'mini://other/d.html'].map(
      (url) => `${url} in a frame`,
    ),
  );
  expect([await web.heard('override'), await web.heard('asked')]).toEqual([
    ['mini://other/d.html'],
    expect.not.arrayContaining([`${SHOP}/refused.html`]),
  ]);
});

test('a page that nobody intercepts has no service worker, yet its iframes, redirects and errors are heard', async ({
  page,
  stage,
  web,
}) => {
  stage.serve(
    '/a.html',
    doc(
      '<iframe id="f"></iframe><iframe srcdoc="<script>app.say(early)</script>"></iframe><img src="gone.png">',
    ),
  );
  stage.serve('/refused.html', doc(''));
  await page.route('**/old.html', (route) =>
    route.fulfill({ status: 302, headers: { location: '/refused.html' } }),
  );
  await page.addInitScript(`window.withBridge = ${String(withBridge)}`);
  await web.open('/a.html', (web, note) =>
    withBridge(web, note)
      .onHttpErrorReceive(({ request, response }) =>
        note('http', [request.isMainFrame(), response.getResponseCode()]),
      )
      .onLoadIntercept(
        ({ data }) => /bridge|refused/.test(data.getRequestUrl()) && !note('refused', data.isRedirect()),
      ),
  );
  for (let call = 0; call < 2; call++) await web.inPage(`f.src = 'bridge://queue'`);
  await web.call('loadUrl', '/old.html');
  await web.poll(() => web.heard('refused')).toEqual([false, false, true]);
  await web.poll(() => web.heard('http')).toEqual([[false, 404]]);
  expect([await web.heard('said'), await web.heard('begin')]).toEqual([
    expect.arrayContaining(['start', 'end srcdoc']),
    ['/a.html'],
  ]);
  await page.evaluate(() => controller.setWebSchemeHandler('https', new sl.WebSchemeHandler()));
  await web.expectCodes('scheme-handler-late');
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
  expect(stage.requests.filter(({ url }) => /route-page|worker/.test(url))).toEqual([]);
});

test('a scheme handler streams a page, and reads the bodies of postUrl and a form', async ({
  page,
  web,
  routed,
}) => {
  await routed(`${SHOP}/`, { [`${SHOP}/`]: doc('') }, (web, note) =>
    web.onControllerAttached(() => {
      const handler = new sl.WebSchemeHandler();
      const bytes = (text) => new TextEncoder().encode(text).buffer;
      handler.onRequestStart((request, out) => {
        const stream = request.getHttpBodyStream();
        const response = new sl.WebSchemeHandlerResponse();
        response.setMimeType('text/html');
        void stream.read(100).then((body) => {
          note('body', new TextDecoder().decode(body));
          out.didReceiveResponse(response);
          out.didReceiveResponseBody(
            bytes('<!doctype html><title>first</title><form method="post" action="/save">'),
          );
          window.finish = () => (
            out.didReceiveResponseBody(bytes('<input name="名" value="a b">')),
            out.didFinish()
          );
        });
        return true;
      });
      handler.onRequestStop((request) => note('stop', request.getRequestUrl()));
      controller.setWebSchemeHandler('https', handler);
    }),
  );
  await page.evaluate(
    (url) => controller.postUrl(url, new TextEncoder().encode('{"a":1}').buffer),
    `${SHOP}/login`,
  );
  await web.poll(() => web.call('getTitle')).toBe('first');
  await web.loading(() => page.evaluate(() => finish()));
  await web.inPage('document.forms[0].submit()');
  await web.poll(() => web.heard('body')).toEqual(['{"a":1}', '%E5%90%8D=a+b']);
  await web.loading(() => web.call('loadUrl', `${SHOP}/`));
  expect(await web.heard('stop')).toEqual([`${SHOP}/login`, `${SHOP}/save`]);
});

test('pages in GBK and UTF-16, under a strict policy, or from loadData, all run', async ({ web, routed }) => {
  const policy = {
    'Content-Security-Policy': `default-src ${SHOP}; frame-ancestors 'none'`,
    'X-Frame-Options': 'DENY',
  };
  await routed(`${SHOP}/gbk`, {
    [`${SHOP}/gbk`]: { body: [...Buffer.from('<title>\xC4\xE3</title>', 'latin1')] },
    [`${SHOP}/utf16`]: { body: [...Buffer.from('\uFEFF<title>好</title>', 'utf16le')] },
    [`${SHOP}/strict`]: {
      body: doc('<script src="a.js"></script><script>document.title += " inline"</script>'),
      headers: policy,
    },
    [`${SHOP}/a.js`]: 'document.title = "file"; fetch("https://api.invalid/a.txt").catch(() => {})',
    'https://api.invalid/a.txt': 'private',
  });
  const titles = [await web.call('getTitle')];
  for (const name of ['utf16', 'strict']) {
    await web.loading(() => web.call('loadUrl', `${SHOP}/${name}`));
    titles.push(await web.inPage('document.title'));
  }
  await web.expectCodes();
  await web.loading(() =>
    web.call('loadData', '<script src="a.js"></script>', 'text/html', 'utf-8', `${SHOP}/`),
  );
  expect([...titles, await web.call('getTitle')]).toEqual(['你', '好', 'file', 'file']);
  await web.expectCodes('cors-blocked');
});

test("a tag's video is the app's own request, and a page with no address follows its fragments", async ({
  page,
  stage,
  web,
  routed,
}) => {
  stage.serve('/clip.webm', readFileSync(new URL('../media/fixtures/colors.webm', import.meta.url)));
  await routed(`${SHOP}/`, { [`${SHOP}/`]: doc(tag('film')) }, (web, note) =>
    web.nativeComponents({
      '*': () =>
        sl
          .Video({ src: '/clip.webm' })
          .width('100%')
          .height('100%')
          .onPrepared(() => note('film', 'ready'))
          .onError(() => note('film', 'failed')),
    }),
  );
  await web.poll(() => web.heard('film')).toEqual(['ready']);
  expect(await web.heard('asked')).toEqual([`${SHOP}/`]);

  await web.loading(() => web.call('loadData', '<a href="%23end">go</a><p id="end">', 'text/html', 'utf-8'));
  await page.frameLocator('same-layer-web iframe').getByRole('link').click();
  await web.poll(() => web.inPage('document.querySelector(":target")?.id')).toBe('end');
});
