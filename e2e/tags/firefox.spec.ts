import { withFirefox } from '../support/firefox.js';
import { buildApp, embed, expect, object, RED, test, YELLOW } from './tag-page.js';

test('in Firefox, tags paint and take input through the fallback', async ({ stage, tags }) => {
  test.slow();
  const cover =
    '<div style="position:absolute;left:100px;top:0;width:100px;height:50px;background:#00f"></div>';
  const inline = '<embed id="far" type="native/box" width="200" height="100"><br>';
  stage.serve(
    '/page.html',
    `<!doctype html><body style="margin:0">${object('o', 'none')}${embed('e', '', 'src="clip"')}${cover}${inline.repeat(40)}`,
  );

  await withFirefox({ width: 700, height: 500 }, async (page, colorAt) => {
    await page.goto(stage.origin);
    const run = (script) => page.evaluate(`(async () => { ${script} })()`);
    const shows = (x, y, color) => tags.poll(() => colorAt({ x, y })).toEqual(color);
    const inPage = (script) =>
      run(`return JSON.parse(await controller.runJavaScript(${JSON.stringify(script)}))`);
    const mount = (rule) =>
      run(`window.app.dispose?.(); log.length = 0;
        window.app = await sl.mount(document.getElementById('app'), (${String(buildApp)})(sl, { rule: ['${rule}', 'native/'] }))`);

    await mount('object');
    await shows(10, 10, RED);
    await shows(150, 10, [0, 0, 255]);

    await mount('embed');
    await shows(150, 190, YELLOW);
    await page.mouse.click(20, 130);
    const touches = () =>
      run(`return log.filter((e) => e.kind === 'touch').map((e) => [e.id, e.type, ...e.at])`);
    await tags.poll(touches).toEqual([
      ['e', 0, 20, 30],
      ['e', 1, 20, 30],
    ]);
    expect(await inPage(`[e.type, e.getAttribute('src')]`)).toEqual(['native/box', 'clip']);
    const widths = await run(`return log.filter((e) => e.kind === 'CREATE').map((e) => e.info.width)`);
    expect(widths).toEqual(Array.from({ length: 41 }, () => 200));
    await inPage('scrollTo(0, 9000)');
    await shows(150, 480, YELLOW);
  });
});
