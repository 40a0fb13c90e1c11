import { doc, expect, test } from './open-web.js';

test("on a plain server, every page's first script finds the bridge and the start scripts done", async ({
  stage,
  web,
}) => {
  const first = '<script>order.push(bridge.twice(21), FROM_APP)</script>';
  stage.serve('/a.html', `${first}<a href="b.html">next</a><script defer src="late.js"></script>`);
  stage.serve('/b.html', first);
  stage.serve('/late.js', `order.push('deferred')`);
  await web.open('/a.html', (web) => {
    const always = (script) => ({ script, scriptRules: ['*'] });
    web
      .javaScriptProxy({ object: { twice: (n) => n * 2 }, name: 'bridge', methodList: ['twice'], controller })
      .javaScriptOnDocumentStart([
        always(`var order = [document.documentElement.tagName]`),
        always(`const FROM_APP = 'const'`),
        { script: `var wrong = true`, scriptRules: ['https://example.com'] },
      ])
      .javaScriptOnDocumentEnd([always(`order.push('end')`)]);
  });
  expect(await web.inPage('[order, typeof wrong, document.scripts.length]')).toEqual([
    ['HTML', 42, 'const', 'deferred', 'end'],
    'undefined',
    2,
  ]);
  await web.loading(() => web.inPage('document.links[0].click()'));
  expect(await web.inPage('order')).toEqual(['HTML', 42, 'const', 'end']);
  await web.loading(() => web.call('loadData', first, 'text/html', 'UTF-8'));
  expect(await web.inPage('order')).toEqual(['HTML', 42, 'const', 'end']);
  await web.expectCodes();
});

test('a start that comes too late is reported, and the injected hook prevents it', async ({
  page,
  stage,
  web,
}) => {
  // Stands for a browser that gives no task before the parser's.
  await page.addInitScript(() => (scheduler.postTask = () => {}));
  const hook = `<script>frameElement[Symbol.for('same-layer.documentStart')](window)</script>`;
  stage.serve('/hooked.html', `${hook}<script>seen = window.early</script>`);
  stage.serve('/plain.html', '<script>seen = window.early</script>');
  await web.open('/hooked.html', (web) =>
    web.javaScriptOnDocumentStart([{ script: 'early = 1', scriptRules: ['*'] }]),
  );
  expect(await web.inPage('seen')).toBe(1);
  await web.expectCodes();
  await web.loading(() => web.call('loadUrl', '/plain.html'));
  await web.expectCodes('bridge-late');
});

test('proxies expose only the listed methods, copy values, and change with the next load', async ({
  page,
  stage,
  web,
}) => {
  stage.serve('/a.html', doc(''));
  await web.open('/a.html');
  await page.evaluate(() => {
    window.store = {
      items: [1],
      list() {
        return this.items;
      },
      keep: (value) => void (window.kept = value),
      later: (value) => (log.push({ kind: 'later', value }), 'ignored'),
      fetch: async (callback) => callback({ n: 1 }) + 1,
      fail() {
        throw new Error('out of stock');
      },
      secret: () => 'no',
    };
    controller.registerJavaScriptProxy(store, 'store', ['list', 'keep', 'fetch', 'fail'], ['later']);
  });
  expect(await web.inPage('typeof store')).toBe('undefined');
  await web.loading(() => web.call('refresh'));

  expect(await web.inPage('Object.keys(store)')).toEqual(['list', 'keep', 'fetch', 'fail', 'later']);
  expect(
    await web.inPage('list = store.list(); list.push(2); [list instanceof Array, store.list()]'),
  ).toEqual([true, [1]]);
  await web.inPage('mine = { n: [1] }; store.keep(mine); mine.n[0] = 2');
  expect(await page.evaluate(() => [kept, kept.n instanceof Array])).toEqual([{ n: [1] }, true]);

  expect(
    await web.inPage(`[typeof store.later('a'), typeof store.later('b'), parent.log.at(-1).kind]`),
  ).toEqual(['undefined', 'undefined', 'end']);
  await web.poll(() => web.heard('later')).toEqual(['a', 'b']);
  await web.inPage('store.fetch(({ n }) => n + 1).then((sum) => (window.sum = sum))');
  await web.poll(() => web.inPage('window.sum')).toBe(3);

  expect(await web.inPage('try { store.fail() } catch (e) { [e instanceof Error, e.message] }')).toEqual([
    true,
    'store.fail threw: out of stock',
  ]);
  await web.expectCodes('callback-threw');

  await web.call('deleteJavaScriptRegister', 'store');
  await web.loading(() => web.call('refresh'));
  expect(await web.inPage('typeof store')).toBe('undefined');
});

test('runJavaScript answers with JSON text, by promise or callback', async ({ page, stage, web }) => {
  stage.serve('/a.html', doc(''));
  stage.serve('/strict.html', doc(''), { 'content-security-policy': "script-src 'self'" });
  await web.open('/a.html', (web) => web.javaScriptOnDocumentEnd([{ script: '0', scriptRules: ['*'] }]));
  const scripts = ['"hi"', '1 + 1', '({ a: [true] })', 'void 0', 'window', 'missing()'];
  const results = await page.evaluate(
    (all) => Promise.all(all.map((text) => controller.runJavaScript(text))),
    scripts,
  );
  expect(results).toEqual(['"hi"', '2', '{"a":[true]}', 'null', 'null', 'null']);
  expect(
    await page.evaluate(() => new Promise((done) => controller.runJavaScript('7', (...args) => done(args)))),
  ).toEqual([null, '7']);
  await web.expectCodes('script-threw');

  await web.loading(() => web.call('loadUrl', '/strict.html'));
  // The debugger lifts the ban on eval while it evaluates, so the call comes from a timer.
  await page.evaluate(() => new Promise((done) => setTimeout(() => done(controller.runJavaScript('1')))));
  await web.expectCodes('script-blocked', 'script-blocked', 'script-threw');
  expect((await stage.diagnostics()).at(-1).message).toContain('script-src');
});

test('message ports carry messages both ways until they close', async ({ page, stage, web }) => {
  stage.serve(
    '/a.html',
    `<script>onmessage = ({ data: name, ports: [port] }) => (port.onmessage = ({ data }) =>
      port.postMessage(typeof data === 'string' ? name + ' ' + data : data))</script>`,
  );
  await web.open('/a.html');
  const heard = await page.evaluate(async () => {
    const codeOf = (act) => {
      try {
        return act();
      } catch (error) {
        return error.code;
      }
    };
    const [theirs, ours] = controller.createWebMessagePorts();
    controller.postMessage('echo', [theirs], '*');
    const answer = (message) =>
      new Promise((done) => (ours.onMessageEvent(done), ours.postMessageEvent(message)));
    const plain = [await answer('one'), (await answer(new ArrayBuffer(3))).byteLength];

    const [far, near] = controller.createWebMessagePorts(true);
    controller.postMessage('typed', [far], location.origin);
    const message = new sl.WebMessageExt();
    message.setType(sl.WebMessageType.ARRAY);
    message.setArray([1, 2]);
    const typed = await new Promise(
      (done) => (near.onMessageEventExt(done), near.postMessageEventExt(message)),
    );

    ours.close();
    const refusals = [
      () => ours.postMessageEvent('x'),
      () => theirs.onMessageEvent(() => {}),
      typed.getString,
    ];
    return [...plain, typed.getArray(), ...refusals.map(codeOf)];
  });
  expect(heard).toEqual(['echo one', 3, [1, 2], 17100010, 17100006, 17100014]);
});

test('a page that is not permitted, or is in the cache, does not reach a proxy', async ({
  page,
  stage,
  web,
}) => {
  const script = '<script>parent.callers.push(() => till.ring())</script>';
  for (const name of ['shop', 'blog']) stage.serve(`/${name}.html`, script);
  await stage.open();
  await page.evaluate(() => ((window.callers = []), sl.WebviewController.enableBackForwardCache({})));
  await web.open('/shop.html', (web) => {
    const urlPermissionList = [{ scheme: 'http', host: location.hostname, path: '/shop' }];
    const permission = JSON.stringify({ javascriptProxyPermission: { urlPermissionList } });
    web.javaScriptProxy({ object: { ring: () => 'rung' }, name: 'till', methodList: ['ring'], permission });
  });
  expect(await page.evaluate(() => callers[0]())).toBe('rung');
  await web.loading(() => web.call('loadUrl', '/blog.html'));
  await expect(page.evaluate(() => callers[1]())).rejects.toThrow(
    /permission of till.ring does not list .*blog/,
  );
  expect(await page.evaluate(() => callers[0]())).toBeUndefined();
  await web.expectCodes('bridge-call-from-cache');
});

test('later scripts see a top-level const of runJavaScript, and declaring it again is noted', async ({
  page,
  stage,
  web,
}) => {
  stage.serve('/a.html', doc(''));
  await web.open('/a.html');
  const run = (script) => page.evaluate((script) => controller.runJavaScript(script), script);
  expect(
    await run('let taps = 1; function tap() { const inner = 2; taps += inner } "done" // class of its own'),
  ).toBe('"done"');
  expect(await run('tap(); [taps, typeof inner]')).toBe('[3,"undefined"]');
  expect(await run('const open = 5; open')).toBe('5');
  expect(await web.inPage('typeof window.open')).toBe('function');
  const codes = () => page.evaluate(() => app.diagnostics.map(({ code }) => code));
  expect(await codes()).toEqual([]);
  expect(await run('let taps = 7; taps')).toBe('7');
  expect(await codes()).toEqual(['script-redeclares']);
});
