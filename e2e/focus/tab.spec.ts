import { webFrame } from '../support/frames.js';
import { expect, test } from '../support/stage.js';

/** The text or id of the element that has the DOM focus, in whichever frame. */
async function focused(page) {
  const names = page.frames().map((frame) =>
    frame.evaluate(() => {
      const active = document.activeElement;
      if (active.matches('[type="native/plain"]')) return 'plain';
      const isLeaf = document.hasFocus() && active.matches('input, button, [role]');
      return isLeaf ? active.id || active.textContent : '';
    }),
  );
  return (await Promise.all(names)).join('');
}

async function visits(page, key, times) {
  const seen = [];
  while (seen.length < times) {
    await page.keyboard.press(key);
    seen.push(await focused(page));
  }
  return seen;
}

const PAGE = `<!doctype html><input id="before">
<embed type="native/pair" src="e" width="200" height="50"><embed type="native/plain" width="50" height="50">
<input id="between"><embed type="native/pair" src="f" width="200" height="50"><input id="after">`;

async function openPage(page, stage, withButtons) {
  stage.serve('/page.html', PAGE);
  await stage.mount(
    (sl, buttons) => {
      window.log = [];
      const controller = new sl.WebviewController();
      return () =>
        sl.Column(() => {
          if (buttons) sl.Button('top');
          sl.Web({ src: '/page.html', controller })
            .height(300)
            .enableNativeEmbedMode(true)
            .nativeComponents({
              'native/pair': ({ src }) =>
                sl.Row(() => [1, 2].map((n) => sl.Button(src + n).onClick(() => log.push(src + n)))),
              'native/plain': () => sl.Text('plain'),
            })
            .onKeyPreIme((event) => event.keyCode === sl.KeyCode.KEYCODE_X)
            .onFocus(() => log.push('web'));
          if (buttons)
            sl.Button('bottom').keyboardShortcut('k', [sl.ModifierKey.CTRL], () => log.push('shortcut'));
        });
    },
    { arg: withButtons },
  );
  const mirrorNodes = async () =>
    (await Promise.all(page.frames().map((frame) => frame.getByText(/^([ef]\d|plain)$/).count()))).reduce(
      (a, b) => a + b,
    );
  await expect.poll(mirrorNodes).toBe(5);
  return webFrame(page);
}

test('Tab goes through the page, its tags and the page again, both ways', async ({ page, stage }) => {
  const web = await openPage(page, stage, false);
  await web.locator('#before').click();
  // A tag with nothing to focus is one stop, as any <embed> is.
  expect(await visits(page, 'Tab', 7)).toEqual(['e1', 'e2', 'plain', 'between', 'f1', 'f2', 'after']);
  expect(await visits(page, 'Shift+Tab', 7)).toEqual(['f2', 'f1', 'between', 'plain', 'e2', 'e1', 'before']);
  for (const key of ['Tab', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  expect((await stage.log()).at(-1)).toBe('e2');
});

test("a Web is a stop of the host's tree, and hears keys round its page", async ({ page, stage }) => {
  const web = await openPage(page, stage, true);
  const round = ['top', 'before', 'e1', 'e2', 'plain', 'between', 'f1', 'f2', 'after', 'bottom'];
  expect(await visits(page, 'Tab', 11)).toEqual([...round, 'top']);
  expect(await visits(page, 'Shift+Tab', 10)).toEqual(round.toReversed());
  await page.evaluate(() => log.splice(0));
  await web.locator('#before').click();
  await page.keyboard.type('axb');
  await page.keyboard.press('Control+k');
  await expect(web.locator('#before')).toHaveValue('ab');
  expect(await stage.log()).toEqual(['web', 'shortcut']);
});

test("Tab wraps in the host's tree, and Esc then Tab leaves the app", async ({ page, stage }) => {
  await stage.mount((sl) => {
    document.body.insertAdjacentHTML('afterbegin', '<input id="first">');
    document.body.insertAdjacentHTML('beforeend', '<input id="last">');
    return () => sl.Row(() => [sl.Button('a'), sl.Button('b')]);
  });
  expect(await visits(page, 'Tab', 4)).toEqual(['first', 'a', 'b', 'a']);
  await page.keyboard.press('Escape');
  expect(await visits(page, 'Tab', 1)).toEqual(['last']);
  expect(await visits(page, 'Shift+Tab', 1)).toEqual(['b']);
  await page.keyboard.press('Escape');
  expect(await visits(page, 'Shift+Tab', 1)).toEqual(['first']);
});

test('Tab and clicks reach the components that draw into an XComponent', async ({ page, stage }) => {
  await stage.mount((sl) => {
    window.log = [];
    const controller = new sl.XComponentController();
    let content;
    const draw = () => {
      const surfaceId = controller.getXComponentSurfaceId();
      content = new sl.BuilderNode(uiContext, { type: sl.NodeRenderType.RENDER_TYPE_TEXTURE, surfaceId });
      content.build(
        sl.wrapBuilder(() => sl.Row(() => [sl.Button('x'), sl.Button('y')]).size({ width: 200, height: 50 })),
      );
    };
    let uiContext;
    const probe = new (class extends sl.NodeController {
      makeNode(context) {
        uiContext = context;
        return null;
      }
    })();
    return () =>
      sl.Column(() => {
        sl.NodeContainer(probe);
        sl.Button('a');
        sl.XComponent({ type: sl.XComponentType.SURFACE, controller })
          .size({ width: 200, height: 50 })
          .onLoad(draw)
          .onClick(() => log.push('surface'));
        sl.Button('b');
      });
  });
  await page.getByRole('button', { name: 'x' }).waitFor();
  expect(await visits(page, 'Tab', 5)).toEqual(['a', 'x', 'y', 'b', 'a']);
  expect(await visits(page, 'Shift+Tab', 4)).toEqual(['b', 'y', 'x', 'a']);
  await page.getByRole('button', { name: 'x' }).click();
  expect(await stage.log()).toEqual(['surface']);
});
