import { doc, expect, TALL, test } from './open-web.js';

test('runJavaScriptExt gives typed results', async ({ page, stage, web }) => {
  stage.serve('/a.html', doc(''));
  await web.open('/a.html');
  const results = await page.evaluate(async () => {
    const run = (script) => controller.runJavaScriptExt(script);
    const refusal = await run('1')
      .then((message) => message.getString())
      .catch(({ code }) => code);
    return [
      (await run(new TextEncoder().encode('"茶"').buffer)).getString(),
      (await run('[1, 2]')).getArray(),
      (await run('new ArrayBuffer(3)')).getArrayBuffer().byteLength,
      (await run('({ a: 1 })')).getErrorDescription(),
      (await run('throw new Error("no")')).getErrorDescription(),
      await new Promise((resolve) =>
        controller.runJavaScriptExt('true', (_, message) => resolve(message.getType())),
      ),
      refusal,
    ];
  });
  expect(results).toEqual([
    '茶',
    [1, 2],
    3,
    'Not support type: <{"a":1}>',
    'Not support type: <no>',
    3,
    17100014,
  ]);
});

test('the controller measures and pages through the document', async ({ page, stage, web }) => {
  stage.serve('/a.html', doc(`${TALL}<script>history.replaceState(null, '', '/b.html')</script>`));
  await web.open('/a.html');
  const view = await web.inPage('innerHeight');
  const after = async (...call) => (await web.call(...call), (await web.call('getScrollOffset')).y);
  expect(await web.call('getPageHeight')).toBe(3000);
  expect(await after('pageDown', false)).toBe(view / 2);
  expect(await after('pageDown', true)).toBe(3000 - view);
  expect(await after('pageUp', true)).toBe(0);
  expect(await web.call('getOriginalUrl')).toMatch(/a\.html$/);
  expect(await web.call('getWebId')).toBeGreaterThan(0);
  await expect(web.call('createPdf')).rejects.toThrow('WebviewController.createPdf is not supported');
  await expect(page.evaluate(() => sl.WebviewController.setHostIP())).rejects.toThrow(
    'WebviewController.setHostIP is not',
  );
});

test("the app answers the page's dialogs", async ({ stage, web }) => {
  stage.serve('/a.html', doc('<script>const first = prompt("early", "default")</script>'));
  await web.open('/a.html', (web, note) =>
    web
      .onAlert(({ message }) => (note('alert', message), true))
      .onPrompt(({ message, value, result }) => (result.handlePromptConfirm(`${message} ${value}`), true))
      .onConfirm(({ message, result }) => {
        if (message !== 'later') result.handleConfirm();
        return message !== 'unhandled';
      }),
  );
  expect(await web.inPage('alert(7); [first, confirm("now"), confirm("unhandled")]')).toEqual([
    'early default',
    true,
    false,
  ]);
  expect(await web.heard('alert')).toEqual(['7']);
  await web.expectCodes();
  expect(await web.inPage('confirm("later")')).toBe(false);
  await web.expectCodes('dialog-not-awaited');
});

test('a switch that cannot be honoured says so', async ({ stage, web }) => {
  stage.serve('/a.html', doc(''));
  await web.open('/a.html', (web) => web.domStorageAccess(false));
  await web.expectCodes('switch-ignored');
});

test('a bad script item is named, and the page still loads', async ({ stage, web }) => {
  stage.serve('/a.html', doc(''));
  await web.open('/a.html', (web) => web.javaScriptOnDocumentStart([{ script: 'void 0' }]));
  expect((await stage.diagnostics()).map(({ message }) => message)).toEqual([
    expect.stringContaining('scriptRules must be of type array'),
  ]);
});

test('a pinch on the page does not zoom the host', async ({ page, stage, web }) => {
  stage.serve('/a.html', doc(TALL));
  await web.open('/a.html');
  const apart = (by) => [-by, by].map((shift, id) => ({ id, x: 200 + shift, y: 200 }));
  await stage.touch('touchStart', ...apart(20));
  for (const by of [50, 80, 110, 140]) await stage.touch('touchMove', ...apart(by));
  await stage.touch('touchEnd');
  await page.screenshot();
  expect(await page.evaluate(() => visualViewport.scale)).toBe(1);
});
