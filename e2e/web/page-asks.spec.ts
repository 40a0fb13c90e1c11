// What a page asks of its app: windows, menus, permissions, logins and downloads.
import { doc, expect, test } from '../requests/routed-web.js';

const BLOCK = 'display:block;height:40px';
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>';

test('a new window goes to the Web that the app names', async ({ page, stage, web }) => {
  stage.serve(
    '/a.html',
    doc(
      `<a href="c.html" target="_blank" style="${BLOCK}">c</a><script>var early = open('b.html'); onmessage = (e) => (window.got = e.data)</script>`,
    ),
  );
  stage.serve('/b.html', doc('<script>opener.postMessage("hello", "*")</script>'));
  await web.open('/a.html', (web, note) => {
    window.popup ??= sl.state(undefined);
    web
      .height(200)
      .multiWindowAccess(true)
      .onWindowNew(({ targetUrl, isAlert, handler }) => {
        note('window', [new URL(targetUrl).pathname, isAlert]);
        handler.setWebController(isAlert ? (popup.value = new sl.WebviewController()) : null);
      });
    if (popup.value)
      sl.Web({ src: '', controller: popup.value })
        .height(50)
        .onWindowExit(() => note('exit', true))
        .onActivateContent(() => note('again', true));
  });
  expect(await web.inPage('early')).toBe(null);
  await page.frameLocator('iframe').getByText('c', { exact: true }).click();
  await web.poll(() => web.heard('window')).toEqual([['/c.html', false]]);
  await web.inPage('void open("b.html", "second", "width=200")');
  await web.poll(() => web.inPage('window.got')).toBe('hello');
  await web.inPage('void open("", "second")');
  await page.evaluate(() => popup.value.runJavaScript('close()'));
  expect([await web.heard('again'), await web.heard('exit'), await web.heard('begin')]).toEqual([
    [true],
    [true],
    ['/a.html'],
  ]);
});

test('menus, keys, selection, files and full screen are offered to the app', async ({ page, stage, web }) => {
  stage.serve(
    '/a.html',
    doc(
      `<a href="/b.html" style="${BLOCK}">link</a><input id=field style="${BLOCK}"><input type=file accept=".txt,image/png" multiple oncancel="window.cancelled = true"><button onclick="document.body.requestFullscreen()">full</button><script>oncopy = () => (window.copied = true)</script>`,
    ),
  );
  await web.open('/a.html', (web, note) =>
    web
      .copyOptions(sl.CopyOptions.None)
      .onContextMenuShow(
        ({ param, result }) => (
          (window.menu = result),
          note('menu', [param.x(), new URL(param.getLinkUrl()).pathname, param.getSourceType()]),
          true
        ),
      )
      .onContextMenuHide(() => note('hide', true))
      .onInterceptKeyEvent(({ keyCode }) => keyCode === sl.KeyCode.KEYCODE_B)
      .onTextSelectionChange((text) => note('selection', text))
      .onShowFileSelector(
        ({ fileSelector, result }) => (
          note('files', [fileSelector.getMode(), fileSelector.getAcceptType(), fileSelector.getMimeTypes()]),
          result.handleFileList([]),
          true
        ),
      )
      .onFullScreenEnter(({ handler }) => (note('full', true), handler.exitFullScreen()))
      .onFullScreenExit(() => note('full', false)),
  );
  const frame = page.frameLocator('iframe');
  await page.mouse.click(200, 30, { button: 'right' });
  await page.evaluate(() => menu.closeContextMenu());
  expect([await web.heard('menu'), await web.heard('hide')]).toEqual([[[200, '/b.html', 1]], [true]]);
  await frame.locator('#field').pressSequentially('abc');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+c');
  await web.poll(() => web.heard('selection')).toEqual(['ac']);
  await frame.locator('[type=file]').click();
  expect(await web.heard('files')).toEqual([[1, ['.txt'], ['image/png']]]);
  expect(await web.inPage('[cancelled, "copied" in window]')).toEqual([true, false]);
  await frame.getByText('full').click();
  await web.poll(() => web.heard('full')).toEqual([true, false]);
});

test('the app decides on the position and the camera before the browser does', async ({
  page,
  context,
  stage,
  web,
}) => {
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: 31, longitude: 121 });
  // A canvas stands in for the camera that this machine may not have.
  await page.addInitScript(() => {
    MediaDevices.prototype.getUserMedia = async () => document.createElement('canvas').captureStream();
  });
  stage.serve(
    '/a.html',
    doc(`<script>var seen = [];
    var where = () => navigator.geolocation.getCurrentPosition((p) => seen.push(p.coords.latitude), (e) => seen.push('error ' + e.code));
    var film = () => navigator.mediaDevices.getUserMedia({ video: true }).then((s) => seen.push((window.track = s.getTracks()[0]).kind), (e) => seen.push(e.name));
    where()</script>`),
  );
  await web.open('/a.html', (web, note) =>
    web
      .onGeolocationShow(
        ({ origin, geolocation }) =>
          void (window.answer = (allow) => geolocation.invoke(origin, allow, false)),
      )
      .onGeolocationHide(() => note('hide', true))
      .onPermissionRequest(({ request }) =>
        window.allows ? request.grant(request.getAccessibleResource()) : request.deny(),
      )
      .onCameraCaptureStateChange(({ newState }) => note('camera', newState)),
  );
  await web.loading(() => web.call('refresh'));
  expect(await web.heard('hide')).toEqual([true]);
  await page.evaluate(() => answer(false));
  await web.poll(() => web.inPage('seen')).toEqual(['error 1']);
  await web.loading(() => web.call('refresh'));
  await page.evaluate(() => answer(true));
  await web.poll(() => web.inPage('seen')).toEqual([31]);
  await web.inPage('void film()');
  await page.evaluate(() => (window.allows = true));
  await web.inPage('void film()');
  await web.poll(() => web.inPage('seen')).toEqual([31, 'NotAllowedError', 'video']);
  await page.evaluate(() => (controller.stopCamera(), controller.startCamera(), controller.closeCamera()));
  await web.poll(() => web.heard('camera')).toEqual([2, 1, 2, 0]);
  expect(await web.inPage('track.readyState')).toBe('ended');
});

test('a page gets no camera and no position from an app that is not asked', async ({
  page,
  context,
  stage,
  web,
}) => {
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: 31, longitude: 121 });
  await page.addInitScript(() => {
    MediaDevices.prototype.getUserMedia = async () => document.createElement('canvas').captureStream();
  });
  stage.serve(
    '/a.html',
    doc(`<script>var ask = () => Promise.all([
      new Promise((end) => navigator.geolocation.getCurrentPosition(() => end('position'), (e) => end(e.code))),
      navigator.mediaDevices.getUserMedia({ video: true }).then(() => 'camera', (e) => e.name),
    ]).then((answers) => (window.seen = answers)); ask()</script>`),
  );
  await web.open('/a.html');
  await web.poll(() => web.inPage('window.seen')).toEqual([1, 'NotAllowedError']);
});

test('switches block requests, a login is asked for, and an attachment is a download', async ({
  page,
  stage,
  web,
  routed,
}) => {
  stage.serve('/own.svg', SVG);
  stage.serve('/a.html', doc('<img src="own.svg">'));
  const table = {
    'https://shop.invalid/pdf': {
      body: 'abc',
      headers: { 'Content-Disposition': 'attachment; filename="a.txt"' },
    },
    'https://shop.invalid/locked': {
      status: 401,
      body: 'no',
      headers: { 'WWW-Authenticate': 'Basic realm="Staff"' },
    },
  };
  await routed('/a.html', table, (web, note) =>
    web
      .imageAccess(false)
      .blockNetwork(true)
      .onDownloadStart(({ url, contentLength }) => note('download', [url, contentLength]))
      .onHttpAuthRequest(
        ({ handler, realm }) => (
          note('realm', realm),
          (table['https://shop.invalid/locked'] = 'welcome'),
          handler.confirm('a', 'b')
        ),
      )
      .onDataResubmitted(({ handler }) => void (window.resubmit = handler)),
  );
  expect(await web.inPage('document.images[0].naturalWidth')).toBe(0);
  await web.call('loadUrl', 'https://shop.invalid/pdf');
  await web.poll(() => web.heard('download')).toEqual([['https://shop.invalid/pdf', 3]]);
  await web.loading(() =>
    page.evaluate(() => controller.postUrl('https://shop.invalid/locked', new ArrayBuffer(1))),
  );
  expect([await web.heard('realm'), await web.inPage('document.body.textContent')]).toEqual([
    ['Staff'],
    'welcome',
  ]);
  await web.call('refresh');
  await web.loading(() => page.evaluate(() => resubmit.resend()));
  await web.loading(() => web.call('loadUrl', 'https://elsewhere.invalid/'));
  expect(await web.heard('error')).toContainEqual(['https://elsewhere.invalid/', -400]);
});
