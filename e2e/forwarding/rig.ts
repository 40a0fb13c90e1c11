// One Web whose tags are red and note what reaches them, over a page that notes what it hears.
import { surfaceFrame, webFrame } from '../support/frames.js';
import { expect, test as base } from '../support/stage.js';

export const [DOWN, UP, MOVE, CANCEL] = [0, 1, 2, 3];
export const RED = [255, 0, 0];
export const TALL = '<div style="height:5000px"></div>';

export const tag = (id, style = '', attributes = '') =>
  `<embed id="${id}" type="native/box" ${attributes} style="display:block;width:400px;height:400px;${style}">`;

const HEAD = `<!doctype html><body style="margin:0"><script>
heard = [];
for (const type of 'pointerdown pointerup pointercancel touchstart touchend touchcancel mousedown mouseup click contextmenu'.split(' ')) {
  document.addEventListener(type, (event) => heard.push(type + ':' + event.target.id), true);
}
</script>`;

/** Runs in the page. `window.answer` holds the arguments of the answer, or makes them from the event. */
function app(sl, { answer, mouse, gestures = true, components = true, offset = 0 }) {
  const controller = (window.controller = new sl.WebviewController());
  const note = (kind, data) => log.push({ kind, ...JSON.parse(JSON.stringify(data)) });
  const reply = (event) => (typeof window.answer === 'function' ? window.answer(event) : window.answer);
  window.answer = answer;
  const box = (tag) =>
    sl
      .Column()
      .backgroundColor('#ff0000')
      .onTouch(({ type, changedTouches: [{ id, x, y }] }) =>
        note('component', { tag: tag.id, type, id, x, y }),
      );
  return () =>
    sl
      .Column(() => {
        const web = sl
          .Web({ src: '/page.html', controller })
          .enableNativeEmbedMode(true)
          .onNativeEmbedLifecycleChange(({ status }) => note('lifecycle', { status }));
        if (components) web.nativeComponents({ '*': box });
        if (gestures) {
          web.onNativeEmbedGestureEvent(({ embedId, touchEvent, result }) => {
            note('gesture', { embedId, ...touchEvent, ...touchEvent.changedTouches[0] });
            const given = reply(touchEvent);
            if (given) result.setGestureEventResult(...given);
            window.lastResult = result;
          });
        }
        if (mouse) {
          web.onNativeEmbedMouseEvent(({ mouseEvent, result }) => {
            note('mouse', mouseEvent);
            const given = reply(mouseEvent);
            if (given) result.setMouseEventResult(...given);
          });
        }
      })
      .width('100%')
      .height('100%')
      .padding({ left: offset, top: offset });
}

export const test = base.extend({
  /** The `overlay` project runs every test again with its tags raised above the page. */
  raisesTags: [false, { option: true }],
  rig: async ({ page, stage, raisesTags }, use) => {
    const frame = () => webFrame(page);
    const inPage = (code) => frame().evaluate(`(async () => { ${code} })()`);
    const log = async (kind, ...fields) =>
      (await stage.log())
        .filter((entry) => entry.kind === kind)
        .map((entry) =>
          fields.map((field) =>
            typeof entry[field] === 'number' ? Math.round(entry[field]) + 0 : entry[field],
          ),
        );
    await use({
      inPage,
      log,
      /** Waits until the point `red` shows a component, or without components until the tag has a surface. */
      async open(html, { red = [100, 100], device, ...settings } = {}) {
        stage.serve(
          '/page.html',
          HEAD +
            (raisesTags ? html.replaceAll('<embed ', '<embed arkwebnativestyle="display:overlay" ') : html),
        );
        await stage.mount(app, { arg: settings, device });
        if (settings.components !== false) await stage.shows(...red, RED);
        else await surfaceFrame(page);
      },
      answer: (answer) =>
        page.evaluate(
          `void (window.answer = ${typeof answer === 'function' ? answer : JSON.stringify(answer)})`,
        ),
      expectLog: (kind, fields, expected) => expect.poll(() => log(kind, ...fields)).toEqual(expected),
      expectHeard: (expected) => expect.poll(() => inPage('return heard')).toEqual(expected),
      forget: () => Promise.all([inPage('heard.length = 0'), page.evaluate(() => (window.log.length = 0))]),
      /** Lets a scroll or a click that is on its way arrive. */
      settle: () =>
        inPage('for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame)'),
      scrollY: () => inPage('return scrollY'),
      /** Moves a finger at 1,250 px a second. It comes to rest before it lifts, unless it flings. */
      async drag([x, y], [dx, dy], { fling = false } = {}) {
        const start = Date.now() / 1000;
        const send = (type, ms, ...touchPoints) =>
          stage.cdp('Input.dispatchTouchEvent', { type, touchPoints, timestamp: start + ms / 1000 });
        const steps = Math.hypot(dx, dy) / 20;
        await send('touchStart', 0, { x, y });
        for (let step = 1; step <= steps; step++) {
          await send('touchMove', 16 * step, { x: x + (dx * step) / steps, y: y + (dy * step) / steps });
        }
        if (!fling) await page.waitForTimeout(Math.max(0, start * 1000 + 16 * steps + 150 - Date.now()));
        await send('touchEnd', 16 * steps + (fling ? 1 : 150));
      },
    });
  },
});

export { expect };
