import { PNG } from 'pngjs';
import { webFrame } from '../support/frames.js';
import { expect, test } from '../support/stage.js';

const [WHITE, RED, GREEN, BLUE] = [
  [255, 255, 255],
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];

const page = (body) =>
  `<!doctype html><body style="margin:0"><style>embed{position:absolute;top:0}</style>${body}`;
const tag = (id, left, style = 'width:100px;height:100px') =>
  `<embed id="${id}" type="native/x" src="${id}" style="left:${left}px;${style}">`;

/** Fills each tag with the color that its `src` names, or `window.color` once that is set. */
const painted = ({ Web, WebviewController, Stack, Text, state }) => {
  const controller = new WebviewController();
  const color = (window.color = state(''));
  const fill = (tag) =>
    Stack(() => Text(tag.id).fontSize(30))
      .width('100%')
      .height('100%')
      .backgroundColor(color.value || tag.src);
  return () =>
    Web({ src: '/page.html', controller }).enableNativeEmbedMode(true).nativeComponents({ '*': fill });
};

const inPage = (browserPage, code) => webFrame(browserPage).evaluate(code);
const nextFrames = (browserPage) =>
  browserPage.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

async function countColors(browserPage, clip) {
  const { data } = PNG.sync.read(await browserPage.screenshot({ clip }));
  const counts = {};
  for (let at = 0; at < data.length; at += 4) {
    const color = data.subarray(at, at + 3).join();
    counts[color] = (counts[color] ?? 0) + 1;
  }
  return counts;
}

function recordContexts() {
  const { getContext } = HTMLCanvasElement.prototype;
  window.contexts = new Set();
  HTMLCanvasElement.prototype.getContext = function (type, options) {
    const context = getContext.call(this, type, options);
    if (type === 'webgl2') window.contexts.add(context);
    return context;
  };
}

test('everything comes back after the WebGL context is lost, twice, text included', async ({
  stage,
  page: tab,
}) => {
  await tab.addInitScript(recordContexts);
  stage.serve('/page.html', page(tag('red', 0)));
  await stage.mount(painted);
  await stage.shows(5, 5, RED);
  const clip = { x: 0, y: 0, width: 100, height: 100 };
  const ink = (await countColors(tab, clip))['255,0,0'];
  expect(ink).toBeLessThan(9900);
  for (const [during, after] of [
    ['#00ff00', GREEN],
    ['#ff0000', RED],
  ]) {
    await tab.evaluate(async (during) => {
      const gl = [...contexts].findLast((context) => !context.isContextLost());
      const lose = gl.getExtension('WEBGL_lose_context');
      await new Promise((lost) => {
        gl.canvas.addEventListener('webglcontextlost', lost, { once: true });
        lose.loseContext();
      });
      color.value = during;
      await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
      lose.restoreContext();
    }, during);
    await stage.shows(5, 5, after);
    expect((await countColors(tab, clip))[after.join()]).toBe(ink);
  }
});

test('40 hosts in a row and 30 at once share one context, and leave nothing behind', async ({
  stage,
  page: tab,
}) => {
  await tab.addInitScript(recordContexts);
  await stage.open();
  const left = await tab.evaluate(async () => {
    const root = document.getElementById('app');
    const host = () =>
      root.appendChild(
        Object.assign(document.createElement('div'), { style: 'float:left;width:20px;height:20px' }),
      );
    const build = () => sl.Stack().width('100%').height('100%').backgroundColor('#0000ff');
    const first = host();
    for (let round = 0; round < 40; round++) (await sl.mount(first, build)).dispose();
    await Promise.all(Array.from({ length: 30 }, () => sl.mount(host(), build)));
    return [first.childElementCount, [...contexts].filter((context) => !context.isContextLost()).length];
  });
  expect(left).toEqual([0, 1]);
  expect(await countColors(tab, { x: 20, y: 0, width: 600, height: 20 })).toEqual({ '0,0,255': 12_000 });
});

test("a moving shape leaves no trail, and its neighbour's pixels stay its own", async ({
  stage,
  page: tab,
}) => {
  stage.serve('/page.html', page(tag('red', 0) + tag('blue', 100)));
  await stage.mount(({ Web, WebviewController, Stack, state }) => {
    const [controller, step] = [new WebviewController(), (window.step = state(0))];
    const dot = (tag) =>
      Stack(() =>
        Stack()
          .size({ width: 40, height: 40 })
          .position({ x: step.value, y: step.value })
          .backgroundColor(tag.src)
          .scale({ x: 1 + (step.value % 2), y: 1 }),
      )
        .width('100%')
        .height('100%');
    return () =>
      Web({ src: '/page.html', controller }).enableNativeEmbedMode(true).nativeComponents({ '*': dot });
  });
  await stage.shows(105, 5, BLUE);
  for (const step of [7, 30, 71, -25, 50]) {
    await tab.evaluate((to) => (window.step.value = to), step);
    await nextFrames(tab);
  }
  expect(await countColors(tab, { x: 0, y: 0, width: 100, height: 100 })).toEqual({
    '255,0,0': 1600,
    '255,255,255': 8400,
  });
  expect(await countColors(tab, { x: 100, y: 0, width: 100, height: 100 })).toEqual({
    '0,0,255': 1600,
    '255,255,255': 8400,
  });
});

test("a surface that grows is not cropped, and a new tag shows nothing of a destroyed one's", async ({
  stage,
  page: tab,
}) => {
  stage.serve('/page.html', page(tag('red', 0)));
  await stage.mount(painted);
  await stage.shows(5, 5, RED);
  await inPage(tab, () =>
    Object.assign(document.getElementById('red').style, { width: '650px', height: '450px' }),
  );
  await stage.shows(645, 445, RED);
  await inPage(tab, () => document.getElementById('red').setAttribute('src', 'transparent'));
  await stage.shows(645, 445, WHITE);
  expect((await countColors(tab, { x: 0, y: 0, width: 650, height: 450 }))['255,0,0']).toBeUndefined();
});

test('a tag taller than the largest texture paints to its foot', async ({ stage, page: tab }) => {
  stage.serve('/page.html', page(tag('blue', 0, 'width:60px;height:40000px')));
  await stage.mount(painted);
  await stage.shows(5, 5, BLUE);
  await inPage(tab, () => scrollTo(0, 1e6));
  await expect
    .poll(() => countColors(tab, { x: 0, y: 0, width: 58, height: 498 }))
    .toEqual({ '0,0,255': 58 * 498 });
});

test('a surface past the pixel limit is refused, and its neighbour is drawn', async ({ stage }) => {
  stage.serve('/page.html', page(tag('red', 100, 'width:9000px;height:9000px') + tag('blue', 0)));
  await stage.mount(painted);
  await stage.shows(5, 5, BLUE);
  await expect
    .poll(stage.diagnostics)
    .toContainEqual({ code: 'surface-too-large', message: expect.stringContaining('64,000,000 pixels') });
});

test('a look that cannot be drawn is reported, and its neighbour is drawn', async ({ stage }) => {
  await stage.mount(({ Row, Stack }) => () => {
    Row(() => {
      Stack().size({ width: 50, height: 50 }).linearGradient({ colors: 5 });
      Stack().size({ width: 50, height: 50 }).backgroundColor('#0000ff');
    });
  });
  await stage.shows(75, 25, BLUE);
  expect(await stage.diagnostics()).toEqual([
    { code: 'callback-threw', message: expect.stringContaining('Stack.paint threw') },
  ]);
});

test('without WebGL the page still shows, and a diagnostic gives the cure', async ({ stage, page: tab }) => {
  await tab.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (type, options) {
      return type.includes('webgl') ? null : getContext.call(this, type, options);
    };
  });
  stage.serve('/page.html', `<body style="background:lime">${tag('red', 0)}`);
  await stage.mount(painted);
  await stage.shows(300, 300, GREEN);
  expect(await tab.evaluate(() => app.diagnostics.find(({ code }) => code === 'no-webgl')?.cure)).toContain(
    'hardware acceleration',
  );
});

test('a still page asks for no frames and no timers', async ({ stage, page: tab }) => {
  await tab.addInitScript(() => {
    top.pending ??= new Set();
    for (const [ask, cancel] of [
      ['requestAnimationFrame', 'cancelAnimationFrame'],
      ['setTimeout', 'clearTimeout'],
      ['setInterval', 'clearInterval'],
    ]) {
      const [realAsk, realCancel, tickets] = [
        window[ask].bind(window),
        window[cancel].bind(window),
        new Map(),
      ];
      window[ask] = (callback, delay) => {
        const ticket = { ask };
        const id = realAsk((time) => {
          if (ask !== 'setInterval') top.pending.delete(ticket);
          callback(time);
        }, delay);
        top.pending.add(ticket);
        tickets.set(id, ticket);
        return id;
      };
      window[cancel] = (id) => {
        top.pending.delete(tickets.get(id));
        realCancel(id);
      };
    }
  });
  stage.serve('/page.html', page(tag('red', 0) + tag('blue', 100)));
  await stage.mount(painted);
  await stage.shows(105, 5, BLUE);
  await expect.poll(() => tab.evaluate(() => [...pending])).toEqual([]);
});

for (const deviceScaleFactor of [1.25, 3]) {
  test.describe(`at density ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor });
    test('straight edges fall on whole pixels, and curves are smoothed', async ({ stage, page: tab }) => {
      await stage.mount(({ Row, Column, Stack }) => () => {
        Column(() => {
          Row(() =>
            ['#ff0000', '#00ff00', '#0000ff'].forEach((color) =>
              Stack().layoutWeight(1).height(20.3).backgroundColor(color),
            ),
          ).width(101);
          Stack()
            .size({ width: 60, height: 60 })
            .margin({ top: 30 })
            .borderRadius(30)
            .backgroundColor('#000000');
        });
      });
      const straight = await countColors(tab, { x: 0, y: 0, width: 120, height: 40 });
      expect(Object.keys(straight).sort()).toEqual(['0,0,255', '0,255,0', '255,0,0', '255,255,255']);
      expect(
        Object.keys(await countColors(tab, { x: 0, y: 44, width: 120, height: 80 })).length,
      ).toBeGreaterThan(3);
    });
  });
}

test('mount names what is wrong with its arguments', async ({ stage, page: tab }) => {
  await stage.open();
  await expect(tab.evaluate(() => sl.mount(null, () => {}))).rejects.toThrow(
    'mount needs an element, and was given null',
  );
  const codes = await tab.evaluate(async () => {
    const flat = document.body.appendChild(document.createElement('div'));
    return (await sl.mount(flat, () => sl.Stack())).diagnostics.map(({ code }) => code);
  });
  expect(codes).toEqual(['host-has-no-size']);
});
