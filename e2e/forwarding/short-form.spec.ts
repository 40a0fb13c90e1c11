import { surfaceFrame, webFrame } from '../support/frames.js';
import { expect, test } from '../support/stage.js';
import { DOWN, RED, tag, TALL, UP } from './rig.js';

const [GREEN, BLUE, WHITE] = [
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
];
const SMALL = 'width:200px;height:100px;';
const inPage = (page, code) => webFrame(page).evaluate(code);
const typed = (id, type) => tag(id, SMALL).replace('native/box', type);

test('builders are chosen by whole type, fill the tag, and follow its size, its params and the app', async ({
  page,
  stage,
}) => {
  stage.serve(
    '/page.html',
    `<body style="margin:0"><style>object{display:block;${SMALL}}</style>
    <object id="a" type="native/swatch"><param id="p" name="color" value="#ff0000"></object>
    <object id="b" type="native/swatches"></object>`,
  );
  await stage.mount((sl) => {
    const controller = new sl.WebviewController();
    window.fallback = sl.state(undefined);
    const Swatch = sl.component(
      class extends sl.CustomComponent {
        aboutToAppear = () => log.push('appear');
        aboutToDisappear = () => log.push('disappear');
        build() {
          sl.Column().backgroundColor(this.props.color);
        }
      },
    );
    return () => {
      const color = fallback.value;
      sl.Web({ src: '/page.html', controller })
        .enableNativeEmbedMode(true)
        .registerNativeEmbedRule('object', 'native/')
        .nativeComponents({
          'Native/Swatch': (tag) => Swatch({ color: tag.params.color }),
          ...(color && { '*': () => sl.Column().width(50).backgroundColor(color) }),
        });
    };
  });
  await stage.shows(199, 99, RED);
  expect(await stage.diagnostics()).toEqual([
    { code: 'no-builder', message: expect.stringContaining('"native/swatches"') },
  ]);

  await inPage(page, `p.setAttribute('value', '#00ff00'); a.style.width = '300px'`);
  await stage.shows(299, 99, GREEN);
  await page.evaluate(() => (fallback.value = '#0000ff'));
  await stage.shows(49, 199, BLUE);
  await stage.shows(51, 199, WHITE);
  expect(await stage.log()).toEqual(['appear']);
  await inPage(page, 'a.remove()');
  await expect.poll(stage.log).toEqual(['appear', 'disappear']);
});

test('its components get hover, every button and the wheel, and what they do not use goes to the page', async ({
  page,
  stage,
}) => {
  stage.serve(
    '/page.html',
    `<body style="margin:0" onclick="parent.log.push('page click')">${typed('a', 'native/live')}${typed('b', 'native/inert')}${TALL}`,
  );
  await stage.mount(
    (sl) => () => {
      sl.Web({ src: '/page.html', controller: (window.controller ??= new sl.WebviewController()) })
        .enableNativeEmbedMode(true)
        .nativeComponents({
          'native/inert': () => sl.Column().backgroundColor('#00ff00'),
          'native/live': () =>
            sl
              .Column()
              .backgroundColor('#ff0000')
              .onHover((isHover) => log.push(`hover ${isHover}`))
              .onClick(() => log.push('click'))
              .onAxisEvent(({ x, y }) => log.push(`wheel ${x},${y}`))
              .onMouse(({ action, button, x }) => action === 3 || log.push(`mouse ${action} ${button} ${x}`)),
        });
    },
    { device: { width: 700, height: 500, density: 3, mobile: false } },
  );
  await stage.shows(50, 150, GREEN);
  await stage.shows(50, 50, RED);
  for (const button of ['left', 'right']) await page.mouse.click(50, 40, { button });
  await page.mouse.wheel(0, 50);
  await expect.poll(stage.log).toContain('wheel 50,40');
  await page.mouse.click(50, 150);
  await expect
    .poll(stage.log)
    .toEqual([
      'hover true',
      'mouse 1 1 50',
      'click',
      'mouse 2 1 50',
      'mouse 1 2 50',
      'mouse 2 2 50',
      'wheel 50,40',
      'hover false',
      'page click',
    ]);
  expect(await inPage(page, 'scrollY')).toBe(0);
  await page.mouse.wheel(0, 50);
  await expect.poll(() => inPage(page, 'scrollY')).toBe(50);
});

test('a Web inside a tag forwards the input of its own tags, and hands back to its own page', async ({
  page,
  stage,
}) => {
  stage.serve(
    '/page.html',
    `<body style="margin:20px 30px" onclick="top.log.push(['outer page'])">${tag('outer')}`,
  );
  stage.serve(
    '/inner.html',
    `<body style="margin:10px" onclick="top.log.push(['inner page', event.clientX, event.clientY])">${tag('inner', SMALL)}`,
  );
  await stage.mount((sl) => {
    const [outer, inner] = [new sl.WebviewController(), new sl.WebviewController()];
    const nested = () =>
      sl
        .Web({ src: '/inner.html', controller: inner })
        .enableNativeEmbedMode(true)
        .nativeComponents({ '*': () => sl.Column().backgroundColor('#ff0000') })
        .onNativeEmbedGestureEvent(
          ({
            touchEvent: {
              type,
              changedTouches: [{ x, y, windowX, windowY }],
            },
          }) => log.push([type, x, y, windowX, windowY]),
        );
    return () =>
      sl
        .Web({ src: '/page.html', controller: outer })
        .enableNativeEmbedMode(true)
        .nativeComponents({ '*': () => sl.Column(nested).padding({ top: 50 }) });
  });
  await stage.shows(100, 120, RED);
  await page.touchscreen.tap(100, 120);
  await expect.poll(stage.log).toEqual([
    [DOWN, 60, 40, 100, 120],
    [UP, 60, 40, 100, 120],
    ['inner page', 70, 50],
  ]);
});

test('a text field takes the caret from a tap or a click that the page never hears', async ({
  page,
  stage,
}) => {
  stage.serve(
    '/page.html',
    `<body style="margin:0" onclick="parent.log.push('page click')">${tag('t')}${TALL}`,
  );
  await stage.mount((sl) => () => {
    sl.Web({ src: '/page.html', controller: (window.controller ??= new sl.WebviewController()) })
      .enableNativeEmbedMode(true)
      .nativeComponents({
        '*': () => sl.Column(() => ['one', 'two'].forEach((text) => sl.TextInput({ text }))),
      });
  });
  const fields = (await surfaceFrame(page)).getByRole('textbox');
  await expect(fields).toHaveCount(2);
  const start = async (index) => {
    const { x, y, height } = await fields.nth(index).boundingBox();
    return [x + 1, y + height / 2];
  };
  await page.mouse.click(...(await start(0)));
  await page.keyboard.type('a ');
  await page.touchscreen.tap(...(await start(1)));
  await expect(fields.nth(1)).toBeFocused();
  await page.keyboard.type('b ');
  await expect(fields.nth(0)).toHaveValue('a one');
  await expect(fields.nth(1)).toHaveValue('b two');
  expect(await stage.log()).toEqual([]);
});
