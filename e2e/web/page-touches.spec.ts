import { once } from 'node:events';
import { createServer } from 'node:http';
import { doc, expect, TALL, test } from './open-web.js';

const [DOWN, UP, MOVE, CANCEL] = [0, 1, 2, 3];

/** A Web 100 vp down the phone's screen, whose page is laid out twice as wide. */
async function open(stage, web) {
  stage.serve('/a.html', doc(TALL, '<meta name="viewport" content="width=720">'));
  await web.open(
    '/a.html',
    (chain, note) =>
      chain.position({ x: 0, y: 100 }).onTouch(({ type, changedTouches: [{ x, y, windowY }] }) => {
        note('touch', [type, ...[x, y, windowY].map(Math.round)]);
      }),
    { device: { width: 360, height: 500 } },
  );
  await stage.shows(50, 300, [255, 255, 255]);
}

test('onTouch on a Web hears a finger and the left button in vp, while the page scrolls', async ({
  page,
  stage,
  web,
}) => {
  await open(stage, web);
  await page.mouse.click(50, 150);
  await page.mouse.click(50, 150, { button: 'middle' });
  await web
    .poll(() => web.heard('touch'))
    .toEqual([
      [DOWN, 50, 50, 150],
      [UP, 50, 50, 150],
    ]);

  await stage.touch('touchStart', { x: 60, y: 400 });
  for (const y of [350, 300, 250]) await stage.touch('touchMove', { x: 60, y });
  await stage.touch('touchEnd');
  await web.poll(async () => (await web.heard('touch')).at(-1)).toEqual([UP, 60, 150, 250]);
  expect((await web.heard('touch')).slice(2, 4)).toEqual([
    [DOWN, 60, 300, 400],
    [MOVE, 60, 250, 350],
  ]);
  await web.poll(() => web.inPage('scrollY')).toBeGreaterThan(0);
});

test('a touch is cancelled when its page goes', async ({ stage, web }) => {
  await open(stage, web);
  await stage.touch('touchStart', { x: 60, y: 400 });
  await web.poll(() => web.heard('touch')).toHaveLength(1);
  await web.loading(() => web.call('refresh'));
  expect((await web.heard('touch')).map(([type]) => type)).toEqual([DOWN, CANCEL]);
});

test('gestures and mouse callbacks on and round a Web hear its page, and so does a Transparent cover', async ({
  page,
  stage,
}) => {
  stage.serve('/a.html', doc('<div style="height:400px" onclick="parent.log.push(`page`)"></div>'));
  await stage.mount((sl) => {
    const controller = new sl.WebviewController();
    return () =>
      sl
        .Stack(() => {
          sl.Web({ src: '/a.html', controller })
            .onPageEnd(() => log.push('loaded'))
            .onHover((isHover) => log.push(`hover ${isHover}`))
            .onMouse(({ action, button }) => action === sl.MouseAction.Press && log.push(`press ${button}`));
          sl.Column()
            .width('100%')
            .height('100%')
            .hitTestBehavior(sl.HitTestMode.Transparent)
            .onTouch(({ type }) => log.push(`cover ${type}`));
        })
        .gesture(sl.TapGesture().onAction(() => log.push('tap')));
  });
  await expect.poll(stage.log).toEqual(['loaded']);
  await page.touchscreen.tap(100, 100);
  await expect.poll(stage.log).toEqual(['loaded', `cover ${DOWN}`, `cover ${UP}`, 'tap', 'page']);
  await page.mouse.click(120, 120, { button: 'middle' });
  await expect.poll(async () => (await stage.log()).slice(5)).toEqual(['hover true', 'press 4']);
});

for (const [mode, name, outer, inner] of [
  [undefined, 'the page first, by default', true, 100],
  [0, 'the page alone, with SELF_ONLY', false, 100],
  [2, 'the Scroll first, with PARENT_FIRST', true, 0],
]) {
  test(`a drag on a Web in a Scroll moves ${name}`, async ({ page, stage }) => {
    stage.serve('/a.html', doc('<div style="height:500px"></div>'));
    await stage.mount(
      (sl, { mode: scrollForward }) => {
        const controller = new sl.WebviewController();
        window.scroller = new sl.Scroller();
        return () =>
          sl.Scroll(scroller, () =>
            sl.Column(() => {
              sl.Web({ src: '/a.html', controller })
                .height(400)
                .nestedScroll({ scrollForward })
                .onPageEnd(() => log.push('loaded'));
              sl.Column().height(2000);
            }),
          );
      },
      { arg: { mode } },
    );
    await expect.poll(stage.log).toEqual(['loaded']);
    await stage.touch('touchStart', { x: 100, y: 380 });
    for (let y = 360; y >= 80; y -= 20) {
      await stage.touch('touchMove', { x: 100, y });
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
    const offsets = () =>
      page.evaluate(() => [scroller.currentOffset().yOffset > 100, Math.round(frames[0].scrollY)]);
    await expect.poll(offsets).toEqual([outer, inner]);
    await stage.touch('touchEnd');
  });
}

test("a press on a Web in a tag reaches the outer Web's callbacks, whatever its page", async ({
  page,
  stage,
}) => {
  const inner = `<body style="margin:0;height:100px" onclick="top.postMessage('inner', '*')">`;
  stage.serve('/inner.html', inner);
  const sources = [
    '/inner.html',
    `${stage.origin.replace('127.0.0.1', 'localhost')}/inner.html`,
    'http://127.0.0.1:1/',
  ];
  stage.serve(
    '/a.html',
    doc(
      sources
        .map(
          (src, id) =>
            `<embed id="${id}" type="native/web" src="${src}" style="display:block;width:300px;height:100px">`,
        )
        .join(''),
    ),
  );
  await stage.mount((sl) => {
    const [controller, inners] = [
      new sl.WebviewController(),
      [0, 1, 2].map(() => new sl.WebviewController()),
    ];
    addEventListener('message', ({ data }) => log.push(data));
    window.ended = new Set();
    return () =>
      sl
        .Web({ src: '/a.html', controller })
        .enableNativeEmbedMode(true)
        .nativeComponents({
          '*': ({ id, src }) =>
            sl
              .Web({ src, controller: inners[id] })
              .onPageEnd(() => ended.add(id))
              .onErrorReceive(() => ended.add(id)),
        })
        .onNativeEmbedGestureEvent(
          ({ touchEvent: { type } }) => type === sl.TouchType.Down && log.push('finger'),
        )
        .onNativeEmbedMouseEvent(
          ({ mouseEvent: { action } }) => action === sl.MouseAction.Press && log.push('mouse'),
        );
  });
  await page.waitForFunction(() => ended.size === 3);
  for (const y of [50, 150, 250]) {
    for (const [kind, press] of Object.entries({
      finger: (x, at) => page.touchscreen.tap(x, at),
      mouse: (x, at) => page.mouse.click(x, at),
    })) {
      await press(500, 400);
      await page.evaluate(() => (log.length = 0));
      await press(50, y);
      const heard = async () => (await stage.log()).toSorted((one) => (one === kind ? -1 : 1));
      await expect.poll(heard, `${kind} at ${y}`).toEqual(y < 200 ? [kind, 'inner'] : [kind]);
    }
  }
});

/** A Web in a Scroll, under a Transparent cover. Its page is one tag, whose input the app keeps or hands back. */
async function openTagInScroll(stage, isKept) {
  stage.serve('/a.html', doc('<embed type="native/pad" style="display:block;width:300px;height:400px">'));
  await stage.mount(
    (sl, { keeps }) => {
      const controller = new sl.WebviewController();
      window.scroller = new sl.Scroller();
      const webUnderCover = () => {
        sl.Web({ src: '/a.html', controller })
          .enableNativeEmbedMode(true)
          .nativeComponents({
            '*': () => sl.Column().width('100%').height('100%').backgroundColor('#ff0000'),
          })
          .onNativeEmbedGestureEvent(({ result }) => result.setGestureEventResult(keeps));
        sl.Column()
          .width('100%')
          .height('100%')
          .hitTestBehavior(sl.HitTestMode.Transparent)
          .onTouch(({ type }) => log.push(type));
      };
      return () =>
        sl.Scroll(scroller, () =>
          sl.Column(() => {
            sl.Stack(webUnderCover).height(400);
            sl.Column().height(2000);
          }),
        );
    },
    { arg: { keeps: isKept } },
  );
  await stage.shows(100, 380, [255, 0, 0]);
}

for (const isKept of [true, false])
  test(`a cover hears a drag on a tag, which moves the Scroll round the Web only if it is handed back: kept ${isKept}`, async ({
    page,
    stage,
  }) => {
    await openTagInScroll(stage, isKept);
    await stage.touch('touchStart', { x: 100, y: 380 });
    for (let y = 360; y >= 160; y -= 20) {
      await stage.touch('touchMove', { x: 100, y });
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
    await stage.touch('touchEnd');
    await expect.poll(async () => (await stage.log()).filter((type) => type !== MOVE)).toEqual([DOWN, UP]);
    expect(await page.evaluate(() => scroller.currentOffset().yOffset > 0)).toBe(!isKept);
  });

test('every press is heard on a page that failed to load, and on one of the same site', async ({
  page,
  stage,
}) => {
  const other = createServer((_, response) => response.end('<body style="height:100px">'));
  await once(other.listen(0, '127.0.0.1'), 'listening');
  await stage.mount(
    (sl, { sources }) => {
      const controllers = sources.map(() => new sl.WebviewController());
      window.ended = new Set();
      const web = (src, index) =>
        sl
          .Web({ src, controller: controllers[index] })
          .height(100)
          .onPageEnd(() => ended.add(index))
          .onTouch(({ type }) => type === sl.TouchType.Down && log.push(index));
      return () => sl.Column(() => sources.forEach(web));
    },
    { arg: { sources: ['http://127.0.0.1:1/', `http://127.0.0.1:${other.address().port}/`] } },
  );
  await page.waitForFunction(() => ended.size === 2);
  other.closeAllConnections();
  other.close();
  const heard = [];
  for (const index of [0, 0, 1, 1]) {
    await page.mouse.move(50, 50 + 100 * index);
    await page.mouse.down();
    heard.push(index);
    await expect.poll(stage.log).toEqual(heard);
    await page.mouse.up();
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
});
