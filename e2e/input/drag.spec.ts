import { BLACK, BLUE, expect, GREEN, RED, tag, test, WHITE } from './open-tags.js';

const COVER =
  '<div style="position:absolute;left:500px;top:0;width:100px;height:300px;background:#000"></div>';

/** A red source and a green target. `window.preview` says what the source returns. */
async function sourceAndTarget(sl) {
  const pixels = new Uint8Array(4 * 60 * 60).map((_, index) => (index % 4 < 2 ? 0 : 255));
  const size = { width: 60, height: 60 };
  const previews = {
    picture: {},
    builder: { builder: () => sl.Row().size(size).backgroundColor('#0000ff') },
    pixelMap: { pixelMap: await sl.image.createPixelMap(pixels.buffer, { size, srcPixelFormat: 3 }) },
  };
  const fill = (color) => sl.Column().width('100%').height('100%').backgroundColor(color);
  return {
    'native/source': () =>
      fill('#ff0000')
        .onDragStart((event) => {
          const text = Object.assign(new sl.unifiedDataChannel.PlainText(), { textContent: 'parcel' });
          event.setData(new sl.UnifiedData(text));
          return previews[window.preview ?? 'builder'];
        })
        .onDragEnd((event) => log.push(sl.DragResult[event.getResult()])),
    'native/target': () =>
      fill('#00ff00')
        .onDragEnter(() => log.push('enter'))
        .onDragLeave(() => log.push('leave'))
        .onDrop((event) =>
          log.push(`${event.getData().getRecords()[0].textContent} at ${event.getWindowX()}`),
        ),
  };
}

/** The preview is 95% opaque, so its color is only nearly pure. */
const showsNearly = (stage, x, y, rgb) =>
  expect
    .poll(async () => (await stage.colorAt(x, y)).map((channel) => Math.round(channel / 255) * 255))
    .toEqual(rgb);

async function pickUp(page, stage) {
  await stage.shows(100, 100, RED);
  await stage.touch('touchStart', { x: 100, y: 100 });
  await page.waitForTimeout(650);
  await stage.touch('touchMove', { x: 130, y: 100 });
}

test('a finger drags data from one tag to another, with the preview above the page', async ({
  page,
  stage,
  openTags,
}) => {
  await openTags(tag('source', 0, 0) + tag('target', 400, 0) + COVER, sourceAndTarget);
  await stage.shows(450, 100, GREEN);
  await pickUp(page, stage);
  await stage.touch('touchMove', { x: 550, y: 100 });
  await showsNearly(stage, 550, 100, BLUE);
  expect(await stage.log(), 'page content covers that part of the target').toEqual([]);
  await stage.touch('touchMove', { x: 450, y: 100 });
  await stage.touch('touchEnd');
  await expect.poll(stage.log).toEqual(['enter', 'parcel at 450', 'DRAG_SUCCESSFUL']);
  await stage.shows(450, 100, GREEN);
  await stage.shows(550, 100, BLACK);
  expect(await stage.diagnostics()).toEqual([]);
});

test('the mouse drags into an overlay tag on a scrolled page', async ({ page, stage, openTags }) => {
  const overlay = tag('target', 400, 500, 'arkwebnativestyle="display:overlay"');
  await openTags(
    tag('source', 0, 500) + overlay + '<script>onload = () => scrollTo(0, 500)</script>',
    sourceAndTarget,
  );
  await stage.shows(450, 100, GREEN);
  await page.mouse.move(100, 100);
  await page.mouse.down();
  await page.waitForTimeout(650);
  await page.mouse.move(450, 100, { steps: 3 });
  await page.mouse.up();
  await expect.poll(stage.log).toEqual(['enter', 'parcel at 450', 'DRAG_SUCCESSFUL']);
});

for (const [preview, color] of Object.entries({ pixelMap: BLUE, picture: RED })) {
  test(`a ${preview} preview follows the finger, and goes when the drag fails`, async ({
    page,
    stage,
    openTags,
  }) => {
    await openTags(tag('source', 0, 0), sourceAndTarget);
    await page.evaluate((name) => (window.preview = name), preview);
    await pickUp(page, stage);
    await stage.touch('touchMove', { x: 320, y: 320 });
    await showsNearly(stage, 340, 340, color);
    await stage.touch('touchEnd');
    await stage.shows(340, 340, WHITE);
    expect(await stage.log()).toEqual(['DRAG_FAILED']);
  });
}
