// What the controller and the callbacks tell of a page, and how attributes change its look.
import { doc, expect, TALL, test } from './open-web.js';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="5"><rect width="7" height="5"/></svg>';

test('a load is told from start to paint, and a plain Web fetches no feature', async ({
  page,
  stage,
  web,
}) => {
  stage.serve('/i.svg', SVG);
  stage.serve(
    '/a.html',
    doc(
      '<script>order.push("body")</script><h1>Hello</h1><img src="i.svg">',
      '<meta name="viewport" content="viewport-fit=cover"><link rel="icon" href="i.svg"><link rel="apple-touch-icon-precomposed" href="t.png"><script>var order = ["head"]</script>',
    ),
  );
  await web.open('/a.html');
  expect(stage.requests.filter(({ url }) => /all-features/.test(url))).toEqual([]);
  await page.reload();
  await web.open('/a.html', (web, note) => {
    for (const name of [
      'onLoadStarted',
      'onLoadFinished',
      'onPageVisible',
      'onResourceLoad',
      'onTouchIconUrlReceived',
    ])
      web[name](({ url }) => note(name, new URL(url).pathname));
    web
      .runJavaScriptOnHeadEnd([{ script: 'order.push("app")', scriptRules: ['*'] }])
      .onUrlLoadIntercept(({ data }) => data.endsWith('/refused'))
      .onViewportFitChanged((fit) => note('fit', fit))
      .onNavigationEntryCommitted((entry) => note('entry', [entry.navigationType, entry.isSameDocument]))
      .onFaviconReceived(({ favicon }) => note('icon', favicon.getImageInfoSync().size))
      .onFirstContentfulPaint((paint) => note('paint', paint.firstContentfulPaintMs > 0))
      .onFirstMeaningfulPaint((paint) => note('meaningful', paint.firstMeaningfulPaintTime > 0))
      .onLargestContentfulPaint((paint) => note('largest', paint.largestTextPaintTime > 0));
  });
  expect(stage.requests.filter(({ url }) => /all-features/.test(url))).toHaveLength(1);
  expect(await web.inPage('history.pushState(1, "", "#b"), order')).toEqual(['head', 'app', 'body']);
  await web.call('loadUrl', '/refused');
  await web.inPage('document.querySelector("meta").content = "width=device-width"');
  const expected = {
    onLoadStarted: ['/a.html'],
    onLoadFinished: ['/a.html'],
    onPageVisible: ['/a.html'],
    onTouchIconUrlReceived: ['/t.png'],
    fit: [2, 0],
    entry: [
      [1, false],
      [1, true],
    ],
    icon: [{ width: 7, height: 5 }],
    paint: [true],
    meaningful: [true],
    largest: [true],
  };
  for (const [kind, values] of Object.entries(expected))
    await web.poll(() => web.heard(kind)).toEqual(values);
  expect([...new Set(await web.heard('onResourceLoad'))]).toEqual(['/a.html', '/i.svg']);
  expect(
    await page.evaluate(async () => [
      controller.getProgress(),
      await controller.hasImage(),
      controller.getSecurityLevel(),
      controller.getFavicon().getPixelBytesNumber(),
    ]),
  ).toEqual([100, true, 2, 140]);
});

test('fonts, scroll bars and forced dark mode', async ({ stage, web }) => {
  stage.serve(
    '/a.html',
    doc(
      '<p id=a>a</p><p id=b style="font:4px serif">b</p><p id=c style="font-size:.3em">c</p><p><code id=d>d</code>',
    ),
  );
  await web.open('/a.html', (web) =>
    web
      .defaultFontSize(20)
      .textZoomRatio(150)
      .minFontSize(9)
      .minLogicalFontSize(12)
      .defaultFixedFontSize(10)
      .webStandardFont('Plain One')
      .webSerifFont('Fine Two')
      .verticalScrollBarAccess(false)
      .darkMode(sl.WebDarkMode.On)
      .forceDarkAccess(true),
  );
  expect(await web.inPage('[a, b, c, d].map((e) => getComputedStyle(e).fontSize)')).toEqual([
    '30px',
    '9px',
    '12px',
    '15px',
  ]);
  expect(await web.inPage('[a, b].map((e) => getComputedStyle(e).fontFamily)')).toEqual([
    '"Plain One"',
    '"Fine Two", serif',
  ]);
  expect(await web.inPage('a.outerHTML')).toBe('<p id="a">a</p>');
  await web.inPage('void document.body.insertAdjacentHTML("beforeend", "<b id=e>e</b>")');
  await web.poll(() => web.inPage('getComputedStyle(e).fontSize')).toBe('30px');
  expect(
    await web.inPage(
      '(({ width, height }) => [width, height])(getComputedStyle(document.documentElement, "::-webkit-scrollbar"))',
    ),
  ).toEqual(['0px', '6px']);
  await stage.shows(200, 5, [0, 0, 0]);
});

test('searching, zooming, scrolling and what was pressed', async ({ page, stage, web }) => {
  stage.serve(
    '/a.html',
    doc(
      `<a href="tel:123" onclick="return false" style="display:block;height:40px">T<b>ea</b>\npot</a><p hidden>tea pot</p><p>tea</p><p>pot</p>${TALL}<p>TEA POT`,
    ),
  );
  await web.open('/a.html', (web, note) =>
    web
      .enableNativeEmbedMode(false)
      .onSearchResultReceive((found) => note('found', [found.activeMatchOrdinal, found.numberOfMatches]))
      .onScaleChange(({ newScale }) => note('scale', newScale))
      .onOverScroll(({ yOffset }) => note('over', yOffset))
      .onRequestSelected(() => note('selected', true)),
  );
  await page.mouse.click(10, 10);
  expect(await web.call('getLastHitTest')).toEqual({ type: 6, extra: '123' });
  await page.mouse.wheel(0, -30);
  await web.poll(() => web.heard('over')).toEqual([-30]);
  expect(await web.heard('selected')).toEqual([true]);
  await page.evaluate(() => (controller.searchAllAsync('tea pot'), controller.searchNext(true)));
  await web
    .poll(() => web.heard('found'))
    .toEqual([
      [0, 2],
      [1, 2],
    ]);
  expect((await web.call('getPageOffset')).y).toBeGreaterThan(2000);
  await web.call('clearMatches');
  await web.poll(() => web.inPage('CSS.highlights.get("same-layer-match").size')).toBe(0);
  await web.call('scrollTo', 0, 0);
  expect([await web.call('scrollByWithResult', 0, -5), await web.call('scrollByWithResult', 0, 5)]).toEqual([
    false,
    true,
  ]);
  await web.call('slideScroll', 0, 500);
  await web.poll(() => web.inPage('scrollY')).toBe(155);
  const [width, height] = await web.inPage('[innerWidth, innerHeight]');
  await web.call('avoidVisibleViewportBottom', 100);
  await web.call('zoom', 2);
  expect(await web.inPage('[innerWidth, innerHeight]')).toEqual([width / 2, (height - 100) / 2]);
  expect(await web.heard('scale')).toEqual([200]);
});

test('the state of the controller, its history and its page', async ({ page, stage, web }) => {
  stage.serve('/a.html', doc(TALL));
  stage.serve(
    '/b.html',
    doc('<script>onbeforeunload = () => window.isDirty && "stay" || undefined</script>'),
  );
  await web.open('/a.html', (web, note) => {
    window.attached ??= (
      controller.on('controllerAttachStateChange', (state) => note('attach', state)),
      controller.waitForAttached(9000)
    );
    web
      .onRenderExited(({ renderExitReason }) => note('exit', renderExitReason))
      .onBeforeUnload(({ result }) => ((window.leave = result), true))
      .onOverrideErrorPage(({ error }) => btoa(`<p>Sorry ${error.getErrorCode()}`));
  });
  expect(
    await page.evaluate(async () => [await attached, await new sl.WebviewController().waitForAttached(1)]),
  ).toEqual([1, 0]);
  await page.evaluate(() => {
    sl.WebviewController.setAppCustomUserAgent('all');
    sl.WebviewController.setUserAgentForHosts('here', ['127.0.0.1']);
    controller.onInactive();
    controller.setNetworkAvailable(false);
    controller.scrollTo(0, 300);
  });
  expect(await web.inPage('[navigator.userAgent, document.visibilityState, navigator.onLine]')).toEqual([
    'here',
    'hidden',
    false,
  ]);
  await web.loading(() => web.call('loadUrl', '/b.html'));
  await web.inPage('isDirty = true');
  await page.evaluate(() => ((window.saved = controller.serializeWebState()), controller.loadUrl('/a.html')));
  expect(await web.inPage('isDirty')).toBe(true);
  await web.loading(() => page.evaluate(() => leave.handleConfirm()));
  await web.loading(() =>
    page.evaluate(() => (controller.clearHistory(), controller.restoreWebState(saved))),
  );
  await web.loading(() => web.call('backward'));
  expect(await web.inPage('[location.pathname, scrollY, history.length]')).toEqual(['/a.html', 300, 2]);
  await web.call('terminateRenderProcess');
  await web.poll(() => web.heard('exit')).toEqual([1]);
  await web.call('setErrorPageEnabled', true);
  await web.call('setUrlTrustList', '{"UrlPermissionList":[{"host":"127.0.0.1","path":"shop"}]}');
  await web.loading(() => web.call('loadUrl', '/shopping.html'));
  expect(await web.inPage('document.body.textContent')).toBe('Sorry -10');
  await page.evaluate(() => app.dispose());
  expect(await web.heard('attach')).toEqual([1, 0]);
});

test('a Web that was built offline has loaded, keeps its page when shown, and fits its content', async ({
  page,
  stage,
}) => {
  stage.serve(
    '/a.html',
    doc('<div id=box style="height:120px;background:#f00"></div><script>var born = Math.random()</script>'),
  );
  await stage.mount((sl) => {
    const [controller, isShown] = ([window.controller, window.isShown] = [
      new sl.WebviewController(),
      sl.state(false),
    ]);
    window.prepare = (context) => {
      window.offline = new sl.BuilderNode(context);
      offline.build(
        sl.wrapBuilder(() =>
          sl
            .Web({ src: '/a.html', controller })
            .layoutMode(sl.WebLayoutMode.FIT_CONTENT)
            .onPageEnd(() => log.push('end')),
        ),
      );
    };
    const holder = new (class extends sl.NodeController {
      makeNode = (context) => (
        window.offline ?? prepare(context),
        isShown.value ? offline.getFrameNode() : null
      );
    })();
    window.show = (shown) => ((isShown.value = shown), holder.rebuild());
    return () =>
      sl.Column(() => {
        sl.NodeContainer(holder);
        sl.Row().width('100%').height(900).backgroundColor('#0000ff');
      });
  });
  await expect.poll(stage.log).toEqual(['end']);
  const born = await page.evaluate(() => controller.runJavaScript('born'));
  await page.evaluate(() => show(true));
  await stage.shows(50, 115, [255, 0, 0]);
  await stage.shows(50, 125, [0, 0, 255]);
  await page.evaluate(() => controller.runJavaScript('box.style.height = "60px"'));
  await stage.shows(50, 65, [0, 0, 255]);
  await page.evaluate(() => show(false));
  await stage.shows(50, 5, [0, 0, 255]);
  await page.evaluate(() => show(true));
  await stage.shows(50, 5, [255, 0, 0]);
  expect(await page.evaluate(() => controller.runJavaScript('born'))).toBe(born);
  await page.evaluate(() => offline.dispose());
  await expect(page.locator('same-layer-web, [data-same-layer-parked]')).toHaveCount(0);
});
