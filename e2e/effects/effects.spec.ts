import { PNG } from 'pngjs';
import { expect, test } from '../support/stage.js';

const [RED, GREEN, BLUE, WHITE, BLACK] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
  [0, 0, 0],
];

test.use({ viewport: { width: 800, height: 400 } });

/** Waits until every named point, `[x, y, color]`, has its color to within rounding. */
async function expectColors(page, points, slack = 4) {
  const wrong = async () => {
    const { data, width } = PNG.sync.read(
      await page.screenshot({ clip: { x: 0, y: 0, width: 800, height: 400 } }),
    );
    return Object.entries(points).flatMap(([name, [x, y, wanted]]) => {
      const seen = [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
      return seen.every((channel, index) => Math.abs(channel - wanted[index]) <= slack)
        ? []
        : [`${name}: ${seen.join()}`];
    });
  };
  await expect.poll(wrong).toEqual([]);
}

/** Mounts a grid of 100 vp cells, eight to a row. Each of `cells(sl, box)` builds one. */
const grid = (stage, cells) =>
  stage.mount(`(sl) => {
    const box = (color, size = 100, children = () => {}) => sl.Stack(children).size({ width: size, height: size }).backgroundColor(color);
    const cells = (${cells})(sl, box);
    return () => sl.Stack(() => cells.forEach((cell, index) =>
      box(undefined, 100, cell).position({ x: (index % 8) * 100, y: Math.floor(index / 8) * 100 }))).size({ width: '100%', height: '100%' });
  }`);

test('opacity fades a subtree as one picture, and the color filters and blend modes give their formulas', async ({
  stage,
  page,
}) => {
  await grid(stage, ({ BlendApplyType, BlendMode, Button }, box) => {
    const pair = () => box('#ff0000', 100, () => box('#0000ff', 50));
    return [
      () => pair().opacity(0.5),
      () => pair().opacity(0.5).renderGroup(false),
      () => box('#ff0000', 100, () => box('#00ff00', 80, () => box('#0000ff', 50)).opacity(0.5)).opacity(0.5),
      () =>
        box('#000000', 100, () =>
          Button(() => box('#ffffff', 20))
            .backgroundColor('#ff0000')
            .enabled(false),
        ),
      () => box('#ff0000').grayscale(7),
      () => box('#404040').brightness(1.5),
      () => box('#c0c0c0').brightness(0.5),
      () => box('#ff0000').contrast(0),
      () => box('#ff0000').invert(1),
      () => box('#ff0000').saturate(-1),
      () => box('#ffffff').sepia(1),
      () => box('#ff0000').hueRotate('180deg'),
      () => box('#ff0000').colorBlend('#0000ff'),
      () => box('#ffffff').lightUpEffect(0.5),
      () => box('#ffff00', 100, () => box('#00ffff', 50).blendMode(BlendMode.MULTIPLY)),
      () =>
        box('#ff0000', 100, () =>
          box(undefined, 100, () => box('#000000', 50)).blendMode(BlendMode.DST_IN, BlendApplyType.OFFSCREEN),
        ).blendMode(BlendMode.SRC_OVER, BlendApplyType.OFFSCREEN),
      () => box('#ff0000').brightness(NaN).blur(-4).blendMode(99),
      () =>
        box('#202020', 100, () =>
          box(undefined, 50).invert({ low: 0, high: 1, threshold: 0.5, thresholdRange: 0.1 }),
        ),
      () =>
        box('#808080', 100, () => box(undefined, 50).backgroundBrightness({ rate: 0.5, lightUpDegree: 0.5 })),
      () => box('#ff0000', 100, () => box('#ff00ff', 50).advancedBlendMode(BlendMode.DIFFERENCE)),
      () => box('#000000', 100, () => box(undefined, 50).systemBarEffect()),
    ];
  });
  await expectColors(page, {
    'one picture': [50, 50, [128, 128, 255]],
    'shape by shape': [150, 50, [128, 64, 191]],
    nested: [250, 50, [191, 128, 191]],
    'a disabled button': [350, 50, [102, 102, 102]],
    grayscale: [450, 50, [54, 54, 54]],
    brighter: [550, 50, [191, 191, 191]],
    darker: [650, 50, [64, 64, 64]],
    contrast: [750, 50, [128, 128, 128]],
    invert: [50, 150, [0, 255, 255]],
    saturate: [150, 150, [54, 54, 54]],
    sepia: [250, 150, [255, 255, 239]],
    hueRotate: [350, 150, [0, 109, 109]],
    colorBlend: [450, 150, [255, 0, 255]],
    lightUpEffect: [550, 150, [128, 128, 128]],
    multiply: [650, 150, GREEN],
    'kept by DST_IN': [750, 150, RED],
    'cut by DST_IN': [710, 150, WHITE],
    'bad values': [50, 250, RED],
    'invert with options': [150, 250, WHITE],
    backgroundBrightness: [250, 250, [191, 191, 191]],
    systemBarEffect: [450, 250, [217, 217, 217]],
    advancedBlendMode: [350, 250, BLUE],
  });
  expect(await stage.diagnostics()).toEqual([]);
});

test('blurs, shapes and edges are drawn, and follow a change in what lies under them', async ({
  stage,
  page,
}) => {
  await grid(stage, (sl, box) => {
    const left = (window.left = sl.state('#ff0000'));
    const halves = () => sl.Row(() => [left.value, '#0000ff'].forEach((color) => box(color).width(50)));
    const pane = (frost) => () => [halves(), frost(box(undefined).height(50))];
    const progress = (window.progress = new sl.ProgressMask(25, 100, '#000000'));
    return [
      () => halves().blur(20),
      pane((over) => over.backdropBlur(20)),
      () => box('#000000', 50).foregroundEffect({ radius: 10 }),
      () =>
        halves().linearGradientBlur(20, {
          fractionStops: [
            [0, 0.3],
            [1, 0.7],
          ],
          direction: sl.GradientDirection.Bottom,
        }),
      () => box('#000000', 100, () => box(undefined, 50).backgroundBlurStyle(sl.BlurStyle.Thin)),
      pane((over) => over.backgroundEffect({ radius: 0, saturation: 0 })),
      () => box('#00ff00').clipShape(new sl.shapes.CircleShape({ width: 100, height: 100 })),
      () => box('#000000').mask(new sl.shapes.RectShape({ width: 50, height: 100 }).fill('#808080')),
      () => box('#00ff00').mask(progress),
      () => box('#00ff00').sphericalEffect(1),
      () => box('#00ff00', 50).pixelStretchEffect({ left: 20 }),
      () => box('#00ff00', 50).outline({ width: { top: 10 }, color: '#0000ff' }),
      () =>
        box(undefined).borderImage({
          source: {
            colors: [
              ['#0000ff', 0],
              ['#0000ff', 1],
            ],
          },
          width: 10,
        }),
      () =>
        box('#00ff00')
          .overlay(() => box('#0000ff', 20), { align: sl.Alignment.BottomEnd })
          .background(() => box('#000000', 20)),
      () =>
        sl.Row(() => [0, 1].forEach(() => box('#00ff00', 40).shadow({ radius: 20 }))).useShadowBatching(true),
      () => box(left.value).freeze(true),
      pane((over) => over.backgroundFilter({ blurRadius: 20 })),
      () => halves().foregroundBlurStyle(sl.BlurStyle.Thin, { colorMode: sl.ThemeColorMode.DARK }),
      () => box('#000000', 50.2).pixelRound({ start: 2, end: 1 }),
      pane((over) => over.materialFilter({ blurRadius: 20 })),
      pane((over) => over.compositingFilter({ blurRadius: 20 })),
    ];
  });
  await expectColors(
    page,
    {
      blur: [50, 50, [128, 0, 128]],
      'a blur keeps its edge': [1, 1, RED],
      backdropBlur: [150, 50, [128, 0, 128]],
      'beside the pane': [148, 10, RED],
      'foregroundEffect spreads': [224, 50, [140, 140, 140]],
      'the sharp end': [348, 10, RED],
      'the blurred end': [350, 90, [128, 0, 128]],
      material: [450, 50, [102, 102, 102]],
      backgroundEffect: [520, 50, [54, 54, 54]],
      'in the circle': [650, 50, GREEN],
      'out of the circle': [605, 5, WHITE],
      'a gray mask': [720, 50, [128, 128, 128]],
      'beside the mask': [780, 50, WHITE],
      'progress made': [75, 125, GREEN],
      'progress to come': [75, 175, BLACK],
      'on the sphere': [150, 150, GREEN],
      'off the sphere': [105, 105, WHITE],
      stretched: [210, 150, GREEN],
      outline: [350, 120, BLUE],
      'no outline': [320, 150, WHITE],
      borderImage: [405, 150, BLUE],
      'within the border image': [450, 150, WHITE],
      overlay: [590, 190, BLUE],
      background: [550, 150, BLACK],
      'no shadow on a sibling': [648, 150, GREEN],
      backgroundFilter: [50, 250, [128, 0, 128]],
      foregroundBlurStyle: [150, 250, [95, 8, 98]],
      materialFilter: [350, 250, [128, 0, 128]],
      compositingFilter: [450, 250, [128, 0, 128]],
      pixelRound: [224, 250, BLACK],
    },
    12,
  );
  expect((await stage.colorAt(650, 173))[0]).toBeLessThan(200);

  await page.evaluate(() => {
    window.left.value = '#00ff00';
    window.progress.updateProgress(50);
  });
  await expectColors(
    page,
    {
      blur: [50, 50, [0, 128, 128]],
      backdropBlur: [150, 50, [0, 128, 128]],
      progress: [75, 175, GREEN],
      frozen: [750, 150, RED],
    },
    12,
  );
  expect(await stage.diagnostics()).toEqual([]);
});

test('filters reach a page, a pane over it blurs it, and what cannot reach it is named', async ({
  stage,
  page,
}) => {
  stage.serve(
    '/halves.html',
    '<body style="margin:0;height:100vh;background:linear-gradient(90deg,#f00 50%,#00f 50%)">',
  );
  await grid(stage, ({ Web, WebviewController }, box) => {
    const web = (controller) => Web({ src: '/halves.html', controller });
    const [first, second, third] = [0, 1, 2].map(() => new WebviewController());
    return [
      () => box(undefined, 100, () => web(first)).grayscale(1),
      () => web(second).overlay(() => box(undefined).height(50).backdropBlur(20)),
      () => web(third).sphericalEffect(1),
    ];
  });
  await expectColors(
    page,
    { gray: [20, 50, [54, 54, 54]], blurred: [150, 20, [128, 0, 128]], sharp: [147, 80, RED] },
    14,
  );
  expect((await stage.diagnostics()).map(({ code }) => code)).toEqual(['effect-skips-element']);
});

test('a removed component is drawn until its transition ends', async ({ stage, page }) => {
  await grid(stage, ({ Button, curves, If, state, TransitionEffect }, box) => {
    const shown = state(true);
    const curve = curves.customCurve(() => 0.5);
    const leave = TransitionEffect.OPACITY.animation({ duration: 2500, curve }).combine(
      TransitionEffect.translate({ y: 200 }),
    );
    return [
      () =>
        If(
          shown.value,
          () =>
            shown.value &&
            box('#ff0000', 100, () => box('#0000ff', 50)).transition(
              TransitionEffect.asymmetric(TransitionEffect.IDENTITY, leave),
            ),
        ),
      () => Button('Go').onClick(() => (shown.value = false)),
    ];
  });
  await expectColors(page, { before: [50, 50, BLUE] });
  await page.getByRole('button').click();
  await expectColors(page, { left: [50, 50, WHITE], 'half way': [50, 150, [128, 128, 255]] });
  await expectColors(page, { gone: [50, 150, WHITE] });
});

test('obscured, foregroundColor and a resizable background are drawn, and snapshots hold only their component', async ({
  stage,
  page,
}) => {
  stage.serve(
    '/frame.svg',
    '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="30"><path d="M0 0h30v30H0z" fill="#f00"/><path d="M10 0h20v30H10z" fill="#00f"/></svg>',
  );
  await grid(stage, ({ ImageSize, ObscuredReasons, Text }, box) => [
    () => Text('secret').obscured([ObscuredReasons.PLACEHOLDER]),
    () => box(undefined, 100, () => Text('█').fontSize(60)).foregroundColor('#00ff00'),
    () =>
      box(undefined)
        .backgroundImage('/frame.svg')
        .backgroundImageSize(ImageSize.FILL)
        .backgroundImageResizable({ slice: { left: 12 } }),
    () => [
      box('#000000'),
      box('#ff0000', 40, () => box('#0000ff', 20).invert(1)).id('shot'),
      box('#ffffff', 10),
    ],
  ]);
  await expectColors(page, {
    obscured: [50, 50, [209, 211, 214]],
    inherited: [150, 50, GREEN],
    edge: [205, 50, RED],
    stretched: [220, 50, BLUE],
  });
  const taken = await page.evaluate(async () => {
    const snapshots = app.uiContext.getComponentSnapshot();
    const built = await snapshots.createFromBuilder(
      () => sl.Stack().size({ width: 6, height: 4 }).backgroundColor('#00ff00'),
      0,
    );
    const read = async (pixelMap) => {
      const { width, height } = pixelMap.getImageInfoSync().size;
      const context = new sl.OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(pixelMap, 0, 0);
      return [
        width,
        height,
        ...[0, width / 2].map((x) => context.getImageData(x, height / 2, 1, 1).data.join()),
      ];
    };
    const missing = await snapshots.get('none').catch(({ code }) => code);
    return [await read(await snapshots.get('shot', { scale: 0.5 })), await read(built), missing];
  });
  expect(taken).toEqual([
    [20, 20, '255,0,0,255', '255,255,0,255'],
    [6, 4, '0,255,0,255', '0,255,0,255'],
    100001,
  ]);
});

test('a screen reader gets roles, states, order and virtual nodes, and its click can be intercepted', async ({
  stage,
  page,
}) => {
  await grid(
    stage,
    ({ AccessibilityActionInterceptResult: Result, AccessibilityRoleType, Button, Text }, box) => [
      () =>
        box(undefined)
          .accessibilityText('Wi-Fi')
          .accessibilityRole(AccessibilityRoleType.SWITCH)
          .accessibilityStateDescription('Connected')
          .accessibilityTextHint('Tap twice')
          .accessibilityNextFocusId('last'),
      () =>
        box('#00ff00').accessibilityVirtualNode(() =>
          Text('A chart').backgroundColor('#000000').size({ width: 100, height: 100 }),
        ),
      ...[Result.ACTION_INTERCEPT, Result.ACTION_RISE].map(
        (result) => () =>
          box(undefined, 100, () =>
            Button(`b${result}`)
              .id(result ? 'last' : '')
              .onClick(() => log.push(result))
              .onAccessibilityActionIntercept(() => result),
          ).onClick(() => log.push('outer')),
      ),
    ],
  );
  const wifi = page.getByRole('switch', { name: 'Wi-Fi' });
  await expect(wifi).toHaveAccessibleDescription('Connected. Tap twice');
  expect(await wifi.evaluate((element) => element.ariaFlowToElements[0].textContent)).toBe('b2');
  await expect(page.getByText('A chart')).toBeAttached();
  await expectColors(page, { 'the virtual node is not drawn': [190, 90, GREEN] });
  for (const button of await page.getByRole('button').all())
    await button.evaluate((element) => element.click());
  expect(await stage.log()).toEqual([2, 'outer']);
});

test("a drag's preview follows dragPreviewOptions, and a pen's hover is heard", async ({ stage, page }) => {
  await grid(stage, ({ DragPreviewMode: Mode }, box) => [
    () =>
      box('#000000')
        .onDragStart(() => {})
        .onHoverMove(({ x }) => log.push(x))
        .dragPreviewOptions({
          mode: [Mode.ENABLE_DEFAULT_RADIUS, Mode.ENABLE_DRAG_ITEM_GRAY_EFFECT],
          numberBadge: 3,
          modifier: { applyNormalAttribute: (preview) => preview.opacity(1) },
        }),
  ]);
  await expectColors(page, { source: [50, 50, BLACK] });
  await stage.cdp('Input.dispatchMouseEvent', { type: 'mouseMoved', x: 30, y: 30, pointerType: 'pen' });
  await expect.poll(() => stage.log()).toContain(30);
  await page.mouse.move(50, 50);
  await page.mouse.down();
  await page.mouse.move(350, 250, { steps: 3 });
  await expectColors(page, {
    source: [50, 50, [153, 153, 153]],
    preview: [350, 250, BLACK],
    corner: [301, 298, WHITE],
    'no shadow': [350, 303, WHITE],
    badge: [387, 204, [10, 89, 247]],
  });
  await page.mouse.up();
  await expectColors(page, { source: [50, 50, BLACK], preview: [350, 250, WHITE] });
});
