import { doc, expect, RED, tag, TALL, test } from './open-web.js';

const enableCache = async (page, stage, features) => {
  await stage.open();
  await page.evaluate((given) => sl.WebviewController.enableBackForwardCache(given), features);
};

test.beforeEach(({ stage }) => {
  for (const [name, next] of ['ab', 'bc', 'ca']) {
    stage.serve(
      `/${name}.html`,
      doc(`${tag(name)}<a id="next" href="${next}.html">next</a>${TALL}<p id="foot">`),
    );
  }
});

test("links and the page's history calls act like the controller's, and leave the host's history alone", async ({
  page,
  stage,
  web,
}) => {
  await web.open('/a.html');
  const hostLength = await page.evaluate(() => history.length);
  await web.expectLifecycle('CREATE a');
  await web.loading(() =>
    web.inPage(`scrollTo(0, 50); history.replaceState({ n: 1 }, ''); next.target = '_top'; next.click()`),
  );
  await web.expectLifecycle('CREATE a', 'DESTROY a', 'CREATE b');
  expect(await web.inPage('[history.length, document.referrer]')).toEqual([2, `${stage.origin}/a.html`]);
  expect([
    await web.call('accessBackward'),
    await web.call('accessForward'),
    await web.call('accessStep', -2),
  ]).toEqual([true, false, false]);

  await web.loading(() => web.inPage('history.back()'));
  await web.expectLifecycle('CREATE a', 'DESTROY a', 'CREATE b', 'DESTROY b', 'CREATE a');
  expect(await web.inPage('[scrollY, history.state]')).toEqual([50, { n: 1 }]);

  await web.loading(() => web.call('forward'));
  await web.loading(() => web.inPage(`location.replace('c.html')`));
  await web.loading(() => web.inPage('location.reload()'));
  await web.loading(() => web.inPage(`open('b.html?opened'), 0`));
  await web.loading(() => page.evaluate(() => (controller.backward(), controller.backward())));
  expect((await web.heard('end')).join(' ')).toBe(
    '/a.html /b.html /a.html /b.html /c.html /c.html /b.html?opened /a.html',
  );
  expect(await page.evaluate(() => controller.getBackForwardEntries().size)).toBe(3);

  await web.call('clearHistory');
  expect(await web.call('accessForward')).toBe(false);
  expect(
    await page.evaluate(() => [
      history.length,
      location.pathname,
      document.querySelectorAll('iframe').length,
    ]),
  ).toEqual([hostLength, '/', 1]);
});

test('pushState and fragments make entries of one document', async ({ page, stage, web }) => {
  await web.open('/a.html');
  const hostLength = await page.evaluate(() => history.length);
  await web.inPage(`heard = []; onpopstate = (e) => heard.push(e.state); onhashchange = (e) => heard.push(new URL(e.newURL).hash)
    history.pushState('one', '', '?one'); location.hash = 'foot'`);
  await web.poll(() => web.inPage('heard')).toEqual([null, '#foot']);
  expect(await web.inPage(`[history.length, scrollY > 2000, foot.matches(':target')]`)).toEqual([
    3,
    true,
    true,
  ]);
  expect(await web.call('getUrl')).toBe(`${stage.origin}/a.html?one#foot`);

  await web.call('backward');
  await web.poll(() => web.inPage('heard')).toEqual([null, '#foot', 'one', '']);
  expect(await web.inPage(`[location.href, scrollY, foot.matches(':target')]`)).toEqual([
    `${stage.origin}/a.html?one`,
    0,
    false,
  ]);
  await web.inPage('history.go(-1)');
  await web.poll(() => web.inPage('[heard.slice(4), location.search]')).toEqual([[null], '']);

  await web.expectLifecycle('CREATE a');
  expect([await web.heard('end'), await page.evaluate(() => history.length)]).toEqual([
    ['/a.html'],
    hostLength,
  ]);
});

test('a form posts once, and adds one entry', async ({ page, stage, web }) => {
  stage.serve(
    '/form.html',
    '<form method="post" action="b.html"><input name="q" value="你 好"><button name="go" value="1">',
  );
  await web.open('/form.html');
  const [hostLength, posts] = [await page.evaluate(() => history.length), []];
  page.on('request', (request) => request.method() === 'POST' && posts.push(request.postData()));
  await web.loading(() => web.inPage(`document.querySelector('button').click()`));
  expect(posts).toEqual(['q=%E4%BD%A0+%E5%A5%BD&go=1']);
  expect([await web.inPage('history.length'), await page.evaluate(() => history.length)]).toEqual([
    2,
    hostLength,
  ]);
});

test('with the cache on, going back restores the page and its components', async ({ page, stage, web }) => {
  await enableCache(page, stage, { nativeEmbed: true });
  await web.open('/a.html', (web) => {
    const Counter = (window.Counter ??= sl.component(
      class extends sl.CustomComponent {
        color = sl.state('#ff0000');
        build() {
          sl.Column()
            .width('100%')
            .height('100%')
            .backgroundColor(this.color.value)
            .onClick(() => (this.color.value = '#0000ff'));
        }
      },
    ));
    web.nativeComponents({ '*': () => Counter() });
  });
  await stage.shows(20, 20, RED);
  await page.touchscreen.tap(20, 20);
  await stage.shows(20, 20, [0, 0, 255]);
  await web.loading(() =>
    web.inPage(`heard = []; onpagehide = onpageshow = (e) => heard.push(e.type + e.persisted); next.click()`),
  );
  await stage.shows(20, 20, RED);

  await web.loading(() => web.inPage('history.back()'));
  await web.expectLifecycle('CREATE a', 'ENTER a', 'CREATE b', 'ENTER b', 'LEAVE a');
  await stage.shows(20, 20, [0, 0, 255]);
  expect(await web.inPage('[heard, document.hidden]')).toEqual([['pagehidetrue', 'pageshowtrue'], false]);
  expect(stage.requests.filter(({ url }) => url === '/a.html')).toHaveLength(1);
});

test('a cached page is destroyed when it is pushed out, loses its entry, or outlives the app', async ({
  page,
  stage,
  web,
}) => {
  await enableCache(page, stage, { nativeEmbed: true });
  const expected = ['CREATE a'];
  const step = async (action, ...events) => {
    await action();
    expected.push(...events);
    await web.expectLifecycle(...expected);
  };
  const load = (url) => () => web.loading(() => web.call('loadUrl', url));
  await step(() => web.open('/a.html'));
  await step(load('/b.html'), 'ENTER a', 'CREATE b');
  await step(load('/c.html'), 'ENTER b', 'DESTROY a', 'CREATE c');
  await step(() => web.call('clearHistory'), 'DESTROY b');
  await step(load('/a.html'), 'ENTER c', 'CREATE a');
  await step(() => page.evaluate(() => app.dispose()), 'DESTROY c', 'DESTROY a');
});

test('without nativeEmbed, a page with tags is not cached', async ({ page, stage, web }) => {
  await enableCache(page, stage, { nativeEmbed: false });
  await web.open('/a.html');
  await web.expectLifecycle('CREATE a');
  await web.loading(() => web.call('loadUrl', '/b.html'));
  await web.expectLifecycle('CREATE a', 'DESTROY a', 'CREATE b');
});
