// The driver for tag tests: one full-size Web that paints four colors into each tag and logs what it hears.
import { expect, test as base } from '../support/stage.js';

export const [RED, GREEN, BLUE, YELLOW, WHITE, BLACK] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
  [255, 255, 255],
  [0, 0, 0],
];
export const TALL = '<div style="height:5000px"></div>';
export const SIZE = 'display:block;width:200px;height:100px';
export const embed = (id, style = '', attributes = '') =>
  `<embed id="${id}" type="native/box" style="${SIZE};${style}" ${attributes}>`;
export const object = (id, children = '', attributes = '') =>
  `<object id="${id}" type="native/box" style="${SIZE}" ${attributes}>${children}</object>`;

/** Runs in the host. `settings` stays live as `window.settings`, and `window.hook` hears every lifecycle event. */
export function buildApp(sl, given) {
  const settings = (window.settings = sl.state(given));
  const controller = (window.controller = new sl.WebviewController());
  const ids = new Map();
  const note = (kind, event) => void log.push({ kind, id: ids.get(event.embedId), ...event });
  const cell = (color) => sl.Column().width('50%').height('100%').backgroundColor(color);
  const row = (...colors) =>
    sl
      .Row(() => colors.forEach(cell))
      .width('100%')
      .height('50%');
  const colors = () => {
    sl.Column(() => {
      row('#ff0000', '#00ff00');
      row('#0000ff', '#ffff00');
    })
      .width('100%')
      .height('100%');
  };
  const builders = {
    '*': colors,
    'native/clear': () => sl.Column().width('50%').height('100%').backgroundColor('#ff0000'),
    'native/input': () =>
      sl
        .TextInput()
        .width('100%')
        .height('100%')
        .onChange((text) => (window.typed = text)),
  };
  return () => {
    const {
      isOn = true,
      rule = ['embed', 'native/'],
      options = {},
      paints = true,
      runsScripts = true,
    } = settings.value;
    sl.Web({ src: '/page.html', controller })
      .javaScriptAccess(runsScripts)
      .enableNativeEmbedMode(isOn)
      .registerNativeEmbedRule(...rule)
      .nativeEmbedOptions(options)
      .nativeComponents(paints ? builders : undefined)
      .onPageEnd(() => note('end', {}))
      .onNativeEmbedLifecycleChange((event) => {
        ids.set(event.embedId, event.info.id);
        window.hook?.(event);
        note(sl.NativeEmbedStatus[event.status], event);
      })
      .onNativeEmbedVisibilityChange((event) => note('visibility', event))
      .onNativeEmbedObjectParamChange((event) => note('params', event))
      .onNativeEmbedGestureEvent(
        ({
          embedId,
          touchEvent: {
            type,
            changedTouches: [{ x, y }],
          },
        }) => note('touch', { embedId, type, at: [Math.round(x), Math.round(y)] }),
      );
  };
}

function createDriver(page, stage) {
  const poll = (read) => expect.poll(read, { intervals: [20, 40, 80] });
  const heard = (...kinds) =>
    page.evaluate((wanted) => log.filter(({ kind }) => wanted.includes(kind)), kinds);
  const run = (script) =>
    page.evaluate(
      (text) => document.querySelector('#app iframe:not([inert])').contentWindow.eval(text),
      `(async () => { const wait = (ms) => new Promise((r) => setTimeout(r, ms)); ${script} })()`,
    );
  const history = async () =>
    (await heard('CREATE', 'DESTROY', 'ENTER_BFCACHE', 'LEAVE_BFCACHE')).map(
      ({ kind, id }) => `${kind} ${id}`,
    );
  const rect = async (id) => {
    const info = (await heard('CREATE', 'UPDATE')).findLast((entry) => entry.id === id)?.info;
    return info && [info.position.x, info.position.y, info.width, info.height];
  };
  return {
    poll,
    heard,
    /** Runs statements in the page. They may `await wait(ms)` and `return`. */
    run,
    async open(body, { head = '', headers, ...settings } = {}) {
      stage.serve('/page.html', `<!doctype html>${head}<body style="margin:0">${body}`, headers);
      await stage.mount(buildApp, { arg: settings });
      await page.waitForFunction(() => log.some(({ kind }) => kind === 'end'));
    },
    change: (changes) =>
      page.evaluate((given) => void (settings.value = { ...settings.value, ...given }), changes),
    /** Waits until the library has stopped asking for frames, and has swept the page after that. */
    rest: () =>
      page.evaluate(async () => {
        const request = window.requestAnimationFrame;
        let requests = 1;
        window.requestAnimationFrame = (callback) => (requests++, request(callback));
        while (requests > 0) {
          requests = 0;
          await new Promise((resolve) => request(() => request(() => setTimeout(resolve, 200))));
        }
        window.requestAnimationFrame = request;
      }),
    expectHistory: (...expected) => poll(history).toEqual(expected),
    expectRect: (id, expected) => poll(() => rect(id)).toEqual(expected),
    expectVisibility: (id, ...expected) =>
      poll(async () =>
        (await heard('visibility')).filter((e) => e.id === id).map((e) => e.visibility),
      ).toEqual(expected),
    /** Waits for a diagnostic with this code, and gives its message and cure. */
    async diagnostic(code) {
      const found = await page.waitForFunction(
        (wanted) => app.diagnostics.find((d) => d.code === wanted),
        code,
      );
      return found.evaluate(({ message, cure }) => `${message} ${cure}`);
    },
    /** Taps a point of the viewport, and expects the tag to hear of it at a point of its own, in px. */
    async expectTap(x, y, id, at) {
      const before = (await heard('touch')).length;
      await page.touchscreen.tap(x, y);
      await poll(async () => (await heard('touch')).slice(before)).toMatchObject([
        { id, at },
        { id, at },
      ]);
    },
  };
}

export const test = base.extend({ tags: ({ page, stage }, use) => use(createDriver(page, stage)) });
export { expect };
