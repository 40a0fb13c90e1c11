import { PNG } from 'pngjs';
import { expect, test } from '../support/stage.js';

/** Of the pixels that are not white, the share that is nearly black. Stretching turns a stem's black into greys. */
async function solidShare(page, y) {
  const { data } = PNG.sync.read(await page.screenshot({ clip: { x: 0, y, width: 300, height: 36 } }));
  const inked = data.filter((value, index) => index % 4 === 1 && value < 240);
  return inked.filter((value) => value < 60).length / inked.length;
}

test('text stays as sharp when the app is shown scaled, in the host and in a tag', async ({
  page,
  stage,
}) => {
  stage.serve('/page.html', '<body style="margin:0"><embed type="native/text" width="300" height="40">');
  await stage.mount((sl) => {
    const controller = new sl.WebviewController();
    const line = () =>
      sl.Text('Hill illusion HIEFTL minimum').fontSize(20).fontColor('#000000').width(300).height(40);
    return () =>
      sl
        .Column(() => {
          line();
          sl.Web({ src: '/page.html', controller })
            .enableNativeEmbedMode(true)
            .nativeComponents({ '*': line });
        })
        .alignItems(sl.HorizontalAlign.Start);
  });
  await expect.poll(() => solidShare(page, 42)).toBeGreaterThan(0);
  const unscaled = await solidShare(page, 2);
  await page.evaluate(
    () => (document.body.style.cssText += ';transform:translate(.5px,.5px) scale(.99);transform-origin:0 0'),
  );
  for (const y of [2, 42]) await expect.poll(() => solidShare(page, y)).toBeGreaterThan(0.9 * unscaled);
});
