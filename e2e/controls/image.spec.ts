import { PNG } from 'pngjs';
import { startStaticServer } from '../support/static-server.js';
import { expect, test } from './in-tag.js';

const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
];

/** 40 by 20: red on the left, blue on the right. */
function flag() {
  const png = new PNG({ width: 40, height: 20 });
  for (let pixel = 0; pixel < 800; pixel++) png.data.set([...(pixel % 40 < 20 ? RED : BLUE), 255], 4 * pixel);
  return PNG.sync.write(png);
}

test('images show from this origin, from another without CORS, as SVG and from bytes', async ({
  stage,
  inTag,
}) => {
  const other = await startStaticServer();
  other.serve('/flag.png', flag());
  stage.serve('/flag.png', flag());
  stage.serve(
    '/dot.svg',
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>',
  );
  const tag = await inTag(
    async (sl, foreign) => {
      const pixels = await sl.image.createPixelMap(new Uint8Array([255, 0, 0, 255]).buffer, {
        size: { width: 1, height: 1 },
      });
      const tile = (src) =>
        sl
          .Image(src)
          .size({ width: 100, height: 100 })
          .onComplete(({ loadingStatus }) => loadingStatus === 1 && log.push('complete'))
          .onError(() => log.push('error'));
      return () =>
        sl.Row(() => {
          tile('/flag.png').objectFit(sl.ImageFit.Contain);
          tile(foreign).objectFit(sl.ImageFit.Contain);
          tile('/dot.svg').fillColor('#00ff00');
          tile(pixels);
          tile('/missing.png');
        });
    },
    { width: 500, height: 100, arg: `${other.origin}/flag.png` },
  );
  await expect.poll(async () => (await stage.log()).sort()).toEqual([...Array(4).fill('complete'), 'error']);
  for (const left of [50, 150]) {
    await stage.shows(left + 20, 100, RED);
    await stage.shows(left + 80, 100, BLUE);
    await stage.shows(left + 20, 60, WHITE);
  }
  await stage.shows(300, 100, GREEN);
  await stage.shows(253, 53, WHITE);
  await stage.shows(400, 100, BLUE);
  await expect(tag.getByRole('img', { name: 'Broken image' })).toHaveCount(1);
  expect(await stage.colorAt(460, 60)).not.toEqual(WHITE);
  other.close();
});

test('colorFilter, resizable and sourceSize change the pixels', async ({ stage, inTag }) => {
  stage.serve('/flag.png', flag());
  await inTag(
    (sl) => () =>
      sl.Row(() => {
        const tile = () =>
          sl.Image('/flag.png').size({ width: 100, height: 100 }).objectFit(sl.ImageFit.Fill);
        const redToGreen = [0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1];
        tile().colorFilter(new sl.ColorFilter(redToGreen)).borderRadius(30);
        tile().resizable({ slice: { left: '22px', right: '2px', top: '2px', bottom: '2px' } });
        tile().sourceSize({ width: '1px', height: '1px' });
      }),
    { width: 300, height: 100 },
  );
  await stage.shows(70, 100, GREEN);
  await stage.shows(130, 100, BLUE);
  await stage.shows(52, 52, WHITE);
  await stage.shows(153, 100, RED);
  await stage.shows(180, 100, BLUE);
  expect(await stage.colorAt(260, 100)).toEqual(await stage.colorAt(340, 100));
});

test('renderMode makes a PNG gray, and leaves an SVG as it is', async ({ stage, inTag }) => {
  stage.serve('/flag.png', flag());
  stage.serve(
    '/red.svg',
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path fill="red" d="M0 0h1v1H0z"/></svg>',
  );
  await inTag(
    (sl) => () =>
      sl.Row(() => {
        for (const source of ['/flag.png', '/red.svg'])
          sl.Image(source).size({ width: 100, height: 100 }).renderMode(sl.ImageRenderMode.Template);
      }),
    { width: 200, height: 100 },
  );
  await stage.shows(70, 100, [54, 54, 54]);
  await stage.shows(200, 100, RED);
  await expect.poll(stage.diagnostics).toMatchObject([{ code: 'not-for-svg' }]);
});

test('syncLoad has an image that was shown before in its first layout', async ({ page, stage }) => {
  stage.serve('/flag.png', flag());
  await stage.mount((sl) => {
    window.log = [];
    window.again = sl.state(false);
    return () =>
      sl.Column(() => {
        sl.Image('/flag.png')
          .width(40)
          .onComplete(() => (again.value = true));
        if (again.value)
          sl.Image('/flag.png')
            .width(80)
            .syncLoad(true)
            .onAreaChange((_old, { height }) => log.push(height));
      });
  });
  await page.waitForFunction(() => log.length > 0);
  expect(await stage.log()).toEqual([40]);
});
