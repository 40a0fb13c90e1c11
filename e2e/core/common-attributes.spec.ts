import { webFrame } from '../support/frames.js';
import { expect, test } from '../support/stage.js';

const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
];

test('radial and sweep gradients run from their center', async ({ stage }) => {
  await stage.mount(({ Row, Stack }) => () => {
    const colors = [
      ['#ff0000', 0],
      ['#ff0000', 0.5],
      ['#0000ff', 0.5],
      ['#0000ff', 1],
    ];
    const tile = (x) => Stack().size({ width: 100, height: 100 }).position({ x, y: 0 });
    Row(() => {
      tile(0).radialGradient({ center: ['50%', 50], radius: 40, colors });
      tile(100).sweepGradient({ center: [50, 50], start: 0, end: 180, rotation: 90, colors });
    }).size({ width: '100%', height: '100%' });
  });
  await stage.shows(65, 50, RED);
  await stage.shows(75, 50, BLUE);
  await stage.shows(120, 80, RED);
  await stage.shows(120, 20, BLUE);
  await stage.shows(180, 80, BLUE);
});

test('a background image is sized, placed and repeated over the color, and a missing one is named', async ({
  stage,
}) => {
  stage.serve(
    '/flag.svg',
    '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10"><path d="M0 0h10v10H0z" fill="#f00"/><path d="M10 0h10v10H10z" fill="#00f"/></svg>',
  );
  await stage.mount(({ Alignment, ImageRepeat, ImageSize, Row, Stack }) => () => {
    const tile = (x, src, repeat) =>
      Stack()
        .size({ width: 100, height: 100 })
        .position({ x, y: 0 })
        .backgroundColor('#00ff00')
        .backgroundImage(src, repeat);
    Row(() => {
      tile(0, '/flag.svg', ImageRepeat.X);
      tile(100, '/flag.svg').backgroundImageSize(ImageSize.Contain).backgroundImagePosition(Alignment.Bottom);
      tile(200, '/flag.svg').backgroundImageSize(ImageSize.Cover).borderRadius(50);
      tile(300, '/flag.svg')
        .backgroundImageSize({ height: '20%' })
        .backgroundImagePosition({ x: '50%', y: 10 });
      tile(400, '/missing.png');
    }).size({ width: '100%', height: '100%' });
  });
  const expected = [
    [85, 5, RED],
    [95, 5, BLUE],
    [85, 15, GREEN],
    [125, 45, GREEN],
    [125, 55, RED],
    [175, 95, BLUE],
    [290, 50, RED],
    [203, 3, WHITE],
    [345, 20, GREEN],
    [355, 20, RED],
    [385, 25, BLUE],
    [395, 25, GREEN],
    [450, 50, GREEN],
  ];
  for (const [x, y, color] of expected) await stage.shows(x, y, color);
  await expect
    .poll(stage.diagnostics)
    .toEqual([{ code: 'image-failed', message: expect.stringContaining('/missing.png') }]);
});

test('onVisibleAreaChange in a tag follows the scrolling of the page', async ({ stage, page }) => {
  stage.serve(
    '/page.html',
    '<!doctype html><body style="margin:0;height:3000px"><embed type="native/ad" style="display:block;width:200px;height:200px">',
  );
  await stage.mount(({ Stack, Web, WebviewController }) => {
    const controller = new WebviewController();
    const ad = () =>
      Stack()
        .size({ width: '100%', height: '100%' })
        .onVisibleAreaChange([0, 1], (_, ratio) => (window.ratio = ratio));
    return () =>
      Web({ src: '/page.html', controller }).enableNativeEmbedMode(true).nativeComponents({ '*': ad });
  });
  const ratio = () => page.evaluate(() => window.ratio);
  await expect.poll(ratio).toBe(1);
  for (const [top, share] of [
    [50, 0.75],
    [1000, 0],
    [0, 1],
  ]) {
    await webFrame(page).evaluate((y) => scrollTo(0, y), top);
    await expect.poll(ratio).toBe(share);
  }
});
