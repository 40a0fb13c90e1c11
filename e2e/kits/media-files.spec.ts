import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { diagnosticCodes, expect, test } from './kit-project.js';

const clip = readFileSync(new URL('../media/fixtures/colors.webm', import.meta.url));

/** Red on the left and blue on the right. */
function flag(): Buffer {
  const png = new PNG({ width: 4, height: 2 });
  for (let pixel = 0; pixel < 8; pixel++)
    png.data.set(pixel % 4 < 2 ? [255, 0, 0, 255] : [0, 0, 255, 255], 4 * pixel);
  return PNG.sync.write(png);
}

test('Image, Video, AVPlayer and createImageSource read the app’s files', async ({ openKits, page, app }) => {
  await openKits(
    {
      kits: { CoreFileKit: 'fileIo, fileUri', MediaKit: 'media', ImageKit: 'image' },
      main: { 'resources/rawfile/clip.webm': clip, 'resources/resfile/flag.png': flag() },
      members: `@State picture: string = ''; @State film: string = '';`,
      ui: `Image(fileUri.getUriFromPath(getContext(this).filesDir + '/我的 flag.png')).width(40).height(20)
          .onComplete((event) => { this.picture = 'picture ' + event.width; })
        Video({ src: 'file://' + getContext(this).filesDir + '/clip.webm' }).height(100)
          .onPrepared((event) => { this.film = 'film ' + (event.duration > 0); })
        Text(this.picture)
        Text(this.film)`,
    },
    { files: { '我的 flag.png': flag(), 'clip.webm': clip } },
  );
  await expect(page.getByText('picture 4')).toBeVisible();
  await expect(page.getByText('film true')).toBeVisible();

  const durations = await page.evaluate(async () => {
    const file = fileIo.openSync(`${context.filesDir}/clip.webm`);
    const sources = [
      { fdSrc: await context.resourceManager.getRawFd('clip.webm') },
      { url: `fd://${file.fd}` },
    ];
    return Promise.all(
      sources.map(async (source) => {
        const player = Object.assign(await media.createAVPlayer(), source);
        await player.prepare();
        return player.duration;
      }),
    );
  });
  expect(durations[0]).toBeGreaterThan(0);
  expect(durations[1]).toBe(durations[0]);

  const decoded = await page.evaluate(async () => {
    const pixelMap = await image.createImageSource(`${context.resourceDir}/flag.png`).createPixelMap();
    await pixelMap.rotate(90);
    await pixelMap.crop({ x: 0, y: 1, size: { width: 1, height: 2 } });
    const packed = await image
      .createImagePacker()
      .packToData(pixelMap, { format: 'image/png', quality: 100 });
    const [again, pixels] = [image.createImageSource(packed), new ArrayBuffer(8)];
    await (await again.createPixelMap()).readPixelsToBuffer(pixels);
    const damaged = await image
      .createImageSource(new ArrayBuffer(9))
      .createPixelMap()
      .catch(({ code }) => code);
    return { ...(await again.getImageInfo()), pixels: [...new Uint8Array(pixels)], damaged };
  });
  expect(decoded).toMatchObject({
    size: { width: 1, height: 2 },
    mimeType: 'image/png',
    pixels: [255, 0, 0, 255, 0, 0, 255, 255],
    damaged: 62980118,
  });
  expect(await diagnosticCodes(app)).toEqual([]);
});

test('measureText and getRectangleById agree with a laid-out Text', async ({ openKits, page }) => {
  await openKits(
    {
      kits: { ArkUI: 'MeasureText, componentUtils' },
      ui: `Text('measure me').fontSize(20).id('one').margin({ top: 10 })
        Text('measure me in a narrow box').width(60).id('many')`,
    },
    { device: 'phone' },
  );
  const { one, many, width, size } = await page.evaluate(() => ({
    one: componentUtils.getRectangleById('one'),
    many: index.getUIContext().getComponentUtils().getRectangleById('many'),
    width: MeasureText.measureText({ textContent: 'measure me', fontSize: 20 }),
    size: index
      .getUIContext()
      .getMeasureUtils()
      .measureTextSize({ textContent: 'measure me in a narrow box', constraintWidth: 60 }),
  }));
  expect(width).toBeGreaterThan(200);
  expect(Math.abs(one.size.width - width)).toBeLessThan(1.5);
  expect(Math.abs(many.size.height - size.height)).toBeLessThan(1.5);
  expect(size.height).toBeGreaterThan(2 * one.size.height);
  expect(many.windowOffset.y).toBeCloseTo(one.windowOffset.y + one.size.height);
});
