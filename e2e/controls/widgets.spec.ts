import { expect, test } from './in-tag.js';

const [RED, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
];

test('shapes, a solid symbol, a QR code and the rings draw where they should', async ({ stage }) => {
  await stage.mount((sl) => () => {
    const size = { width: 100, height: 100 };
    const tick = '<svg data-filled=""><circle cx="12" cy="12" r="10"/><path d="M8 12h8"/></svg>';
    sl.Row(() => {
      sl.Circle(size).fill('#ff0000').stroke('#0000ff').strokeWidth(10);
      sl.Shape(() => sl.Rect({ width: 5, height: 5 }).offset({ x: 5, y: 5 }))
        .viewPort({ width: 10, height: 10 })
        .fill('#0000ff')
        .size(size);
      sl.SymbolGlyph(tick).fontSize(100).fontColor(['#ff0000']);
      sl.QRCode('a').color('#0000ff').size({ width: 84, height: 84 }).margin(8);
      sl.DataPanel({ values: [50, 50] })
        .valueColors(['#ff0000', '#0000ff'])
        .closeEffect(true)
        .size(size);
      sl.Gauge({ value: 0 })
        .colors([
          ['#0000ff', 1],
          ['#ff0000', 1],
        ])
        .strokeWidth(20)
        .trackShadow(null)
        .size(size);
    })
      .alignSelf(sl.ItemAlign.Start)
      .position({ x: 0, y: 0 });
  });
  const expected = [
    [50, 50, RED],
    [50, 2, BLUE],
    [5, 5, WHITE],
    [190, 90, BLUE],
    [140, 40, WHITE],
    [250, 25, RED],
    [250, 50, WHITE],
    [310, 10, BLUE],
    [314, 14, WHITE],
    [488, 50, RED],
    [412, 50, BLUE],
    [590, 50, BLUE],
    [510, 50, RED],
  ];
  for (const [x, y, color] of expected) await stage.shows(x, y, color);
});

test('in a tag, a finger turns a picker without scrolling the page, and so do the arrows', async ({
  inTag,
  page,
  stage,
}) => {
  const frame = await inTag(
    (sl) => () =>
      sl
        .TextPicker({ range: ['a', 'b', 'c', 'd'] })
        .canLoop(false)
        .width('100%')
        .onChange((text) => log.push(text)),
  );
  const wheel = frame.getByRole('spinbutton');
  await expect(wheel).toHaveAttribute('aria-valuetext', 'a');
  await stage.touch('touchStart', { x: 200, y: 240 });
  for (let y = 220; y >= 60; y -= 20) await stage.touch('touchMove', { x: 200, y });
  await stage.touch('touchEnd');
  await expect.poll(stage.log).toEqual(['d']);
  expect(await frame.parentFrame().evaluate(() => scrollY)).toBe(0);
  await wheel.focus();
  await page.keyboard.press('ArrowUp');
  await expect.poll(stage.log).toEqual(['d', 'c']);
});

test('a RichText shows its HTML and runs its scripts, out of reach of the app', async ({ page, stage }) => {
  await stage.mount((sl) => {
    window.html = sl.state(
      '<body style="background:#f00"><script>try { parent.log.push("reached") } catch { document.write("refused") }</script>',
    );
    return () =>
      sl
        .RichText(html.value)
        .onStart(() => log.push('start'))
        .onComplete(() => log.push('complete'));
  });
  await stage.shows(690, 490, RED);
  await expect(page.frameLocator('iframe').getByText('refused')).toBeVisible();
  await expect.poll(stage.log).toEqual(['start', 'complete']);
  await page.evaluate(() => (html.value = '<body style="background:#00f">'));
  await stage.shows(690, 490, BLUE);
  await expect.poll(stage.log).toEqual(['start', 'complete', 'start', 'complete']);
});
