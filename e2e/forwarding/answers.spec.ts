import { DOWN, expect, MOVE, tag, TALL, test, UP } from './rig.js';

const TOUCHES = ['pointerdown:t', 'touchstart:t', 'pointerup:t', 'touchend:t'];
const CLICK = ['mousedown:t', 'mouseup:t', 'click:t'];

test('each answer decides what the page hears, clicks and scrolls', async ({ page, rig }) => {
  await rig.open(tag('t') + TALL);
  for (const [answer, heard, scrolls] of [
    [[true], [], false],
    [[null, undefined], [], false],
    [[true, false], TOUCHES, false],
    [[false, true], [...TOUCHES, ...CLICK], true],
  ]) {
    await rig.answer(answer);
    await rig.forget();
    await page.touchscreen.tap(100, 100);
    await rig.expectLog('gesture', ['type'], [[DOWN], [UP]]);
    await rig.settle();
    await rig.expectHeard(heard);
    await rig.drag([100, 350], [0, -200]);
    await rig.settle();
    await expect
      .poll(async () => (await rig.scrollY()) > 150, `scrolls after ${JSON.stringify(answer)}`)
      .toBe(scrolls);
  }
  // The app hears the whole of a gesture that scrolls, from where the tag was at Down.
  const gesture = (await rig.log('gesture', 'type', 'x', 'y')).slice(2);
  expect([gesture[0], gesture[1][0], gesture.at(-1)]).toEqual([[DOWN, 100, 350], MOVE, [UP, 100, 150]]);
  expect((await rig.inPage('return heard')).slice(-4)).toEqual([
    'pointerdown:t',
    'touchstart:t',
    'pointercancel:t',
    'touchend:t',
  ]);
});

test('a handed-back swipe flings the nearest scroller, and the wheel scrolls it', async ({ page, rig }) => {
  await rig.open(`<div id="s" style="height:450px;overflow:auto">${tag('t')}${TALL}</div>${TALL}`, {
    answer: [false],
  });
  await page.mouse.move(100, 100);
  await page.mouse.wheel(0, 30);
  await expect.poll(() => rig.inPage('return s.scrollTop')).toBe(30);
  await rig.drag([100, 300], [0, -160], { fling: true });
  await expect.poll(() => rig.inPage('return s.scrollTop')).toBeGreaterThan(30 + 160 + 60);
  expect(await rig.scrollY()).toBe(0);
});

test('the answer is per event', async ({ page, rig }) => {
  await rig.open(tag('t') + TALL);
  await rig.answer((event) => [event.type === 1]);
  await page.touchscreen.tap(100, 100);
  await rig.settle();
  await rig.expectHeard(['pointerdown:t', 'touchstart:t']);

  await rig.forget();
  await rig.answer((event) => [event.type === 0]);
  await rig.drag([100, 350], [0, -100]);
  await rig.settle();
  await rig.expectHeard(['pointerup:t', 'touchend:t']);
  expect(await rig.scrollY(), 'a consumed Down blocks the scroll').toBe(0);
});

test("the page's preventDefault and touch-action stop a scroll", async ({ page, rig }) => {
  await rig.open(`<div id="box">${tag('t')}</div>${TALL}`, { answer: [false] });
  await rig.inPage(`window.off = new AbortController();
    for (const type of ['touchmove', 'wheel']) box.addEventListener(type, (e) => e.preventDefault(), { passive: false, signal: off.signal })`);
  await rig.drag([100, 350], [0, -100]);
  await page.mouse.move(100, 100);
  await page.mouse.wheel(0, 100);
  await rig.settle();
  await rig.inPage(`off.abort(); box.style.touchAction = 'pan-x'`);
  await rig.drag([100, 350], [0, -100]);
  await rig.settle();
  expect(await rig.scrollY()).toBe(0);
  await rig.inPage(`box.style.touchAction = 'pan-y'`);
  await rig.drag([100, 350], [0, -100]);
  await expect.poll(rig.scrollY).toBeGreaterThan(50);
});

test('a pinch that is handed back reaches the page and zooms nothing', async ({ page, rig, stage }) => {
  await rig.open(tag('t'), { answer: [false] });
  const apart = (by) => [
    { id: 1, x: 200 - by, y: 200 },
    { id: 2, x: 200 + by, y: 200 },
  ];
  await stage.touch('touchStart', ...apart(20));
  for (const by of [50, 80, 110, 140]) await stage.touch('touchMove', ...apart(by));
  await stage.touch('touchEnd');
  await expect.poll(() => rig.inPage('return heard')).toContain('touchend:t');
  await rig.settle();
  expect(await page.evaluate(() => visualViewport.scale)).toBe(1);
});

test('the left button obeys the gesture callback, and the others go to the page', async ({ page, rig }) => {
  await rig.open(tag('t'), { components: false });
  const pressed = ['pointerdown:t', 'mousedown:t', 'pointerup:t', 'mouseup:t'];
  for (const [answer, heard] of [
    [undefined, []],
    [[true, false], pressed],
    [[false], [...pressed, 'click:t']],
  ]) {
    await rig.answer(answer);
    await rig.forget();
    await page.mouse.click(100, 100);
    await rig.expectLog(
      'gesture',
      ['type', 'id', 'source'],
      [
        [DOWN, 0, 2],
        [UP, 0, 2],
      ],
    );
    await rig.expectHeard(heard);
  }
  await rig.answer([true]);
  await rig.forget();
  await page.mouse.click(100, 100, { button: 'right' });
  expect(await rig.inPage('return heard')).toContain('contextmenu:t');
  expect(await rig.log('gesture', 'type')).toEqual([]);
});

test('only (true, true) hides a mouse event, and only false moves the focus', async ({ page, rig }) => {
  await rig.open(`${tag('t')}<input id="field">`, { mouse: true, answer: [true] });
  const focused = () => rig.inPage('return document.activeElement.id');
  await rig.inPage('field.focus()');
  for (const button of ['left', 'right', 'middle']) await page.mouse.click(100, 100, { button });
  await rig.expectLog(
    'mouse',
    ['button', 'action'],
    [
      [1, 1],
      [1, 2],
      [2, 1],
      [2, 2],
      [4, 1],
      [4, 2],
    ],
  );
  expect([await rig.inPage('return heard'), await rig.log('gesture', 'type'), await focused()]).toEqual([
    [],
    [],
    'field',
  ]);

  for (const answer of [[true, false], [false]]) {
    await rig.answer(answer);
    await rig.forget();
    await page.mouse.click(100, 100);
    await rig.expectHeard(['pointerdown:t', 'mousedown:t', 'pointerup:t', 'mouseup:t', 'click:t']);
  }
  expect(await focused()).toBe('');
});

test('a page can follow a link round a tag, and capture a pointer that it was handed', async ({
  page,
  rig,
}) => {
  await rig.open(
    `<a href="#followed"><div id="slider" style="touch-action:none">${tag('t')}</div></a><p id="below" style="height:90px;margin:0">`,
    { answer: [false] },
  );
  await page.touchscreen.tap(100, 100);
  await expect.poll(() => rig.inPage('return location.hash')).toBe('#followed');

  const dragMouse = async () => {
    await rig.forget();
    await page.mouse.move(100, 100);
    await page.mouse.down();
    await page.mouse.move(100, 450);
    await page.mouse.up();
  };
  await dragMouse();
  await rig.expectHeard(['pointerdown:t', 'mousedown:t', 'pointerup:below', 'mouseup:below', 'click:']);

  await rig.inPage(
    'window.original = Element.prototype.setPointerCapture; slider.onpointerdown = (e) => slider.setPointerCapture(e.pointerId)',
  );
  await dragMouse();
  await rig.expectHeard([
    'pointerdown:t',
    'mousedown:t',
    'pointerup:slider',
    'mouseup:slider',
    'click:slider',
  ]);
  await rig.forget();
  await rig.drag([100, 100], [100, 0]);
  await rig.expectHeard(['pointerdown:t', 'touchstart:t', 'pointerup:slider', 'touchend:t']);
  expect(await rig.inPage('return Element.prototype.setPointerCapture === original')).toBe(true);
});

test('with no callback the page gets the input, and a note says that a device would hold it', async ({
  page,
  rig,
  stage,
}) => {
  await rig.open(tag('t'), { components: false, gestures: false });
  await page.touchscreen.tap(100, 100);
  await rig.expectHeard([...TOUCHES, ...CLICK]);
  expect(await stage.diagnostics()).toContainEqual({
    code: 'no-gesture-callback',
    message: expect.stringContaining('a device would hold it'),
  });
});

test('a throw or a late answer leaves the event consumed, and is reported', async ({ page, rig, stage }) => {
  await rig.open(tag('t'), { components: false });
  await rig.answer(() => {
    queueMicrotask(() => window.lastResult?.setGestureEventResult(false));
  });
  await page.touchscreen.tap(100, 100);
  await rig.answer(() => {
    throw new Error('boom');
  });
  await page.touchscreen.tap(100, 100);
  await rig.expectLog('gesture', ['type'], [[DOWN], [UP], [DOWN], [UP]]);
  await rig.settle();
  await rig.expectHeard([]);
  expect((await stage.diagnostics()).map(({ code }) => code)).toEqual(
    expect.arrayContaining(['late-answer', 'callback-threw']),
  );
});
