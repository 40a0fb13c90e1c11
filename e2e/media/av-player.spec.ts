import { expect, TAG_PAGE, test } from './clip.js';

function xComponent(sl) {
  const controller = new sl.XComponentController();
  const loaded = () => (window.surfaceId = controller.getXComponentSurfaceId());
  return () =>
    sl.XComponent({ type: sl.XComponentType.SURFACE, controller }).width(320).height(180).onLoad(loaded);
}

async function createPlayer(url) {
  window.player = await sl.media.createAVPlayer();
  player.on('stateChange', (state) => log.push(state));
  player.on('error', ({ code }) => log.push(code));
  player.url = url;
  player.surfaceId = window.surfaceId;
}

test('an AVPlayer goes through its states and draws into an XComponent', async ({ stage, page, clip }) => {
  await stage.mount(xComponent);
  await page.evaluate(createPlayer, clip.url);
  expect(await page.evaluate(() => player.play().catch(({ code }) => code))).toBe(5400102);
  expect(
    await page.evaluate(() => player.prepare().then(() => [player.duration, player.width, player.height])),
  ).toEqual([30_000, 64, 36]);
  await clip.shows(300, 170, 'red');
  await page.evaluate(() =>
    player
      .play()
      .then(() => player.pause())
      .then(() => player.seek(2500)),
  );
  await clip.shows(300, 170, 'green');
  await page.evaluate(() => (player.seek(29_700), player.play()));
  await expect.poll(() => page.evaluate(() => player.state)).toBe('completed');
  await page.evaluate(() =>
    player
      .stop()
      .then(() => player.seek(0))
      .then(() => player.reset())
      .then(() => player.release()),
  );
  expect(await stage.log()).toEqual([
    'initialized',
    'prepared',
    'playing',
    'paused',
    'playing',
    'completed',
    'stopped',
    5400102,
    'idle',
    'released',
  ]);
  await expect(page.locator('video')).toHaveCount(0);
  await clip.shows(300, 170, 'blue');
});

test('a missing file puts the player in error, and an unknown surface is refused', async ({
  stage,
  page,
}) => {
  await stage.mount(xComponent);
  await page.evaluate(createPlayer, '/missing.webm');
  const failure = await page.evaluate(
    () => ((player.surfaceId = 'none'), player.prepare().catch(({ message }) => message)),
  );
  expect(failure).toContain('/missing.webm');
  expect(await stage.log()).toEqual(['initialized', 401, 'error', 5400106]);
});

test("a player draws into a tag's surface, and plays on when moved to another document", async ({
  stage,
  page,
  clip,
}) => {
  stage.serve('/page.html', TAG_PAGE);
  await stage.mount((sl) => {
    const [web, other] = [new sl.WebviewController(), (window.other = new sl.XComponentController())];
    return () =>
      sl.Row(() => {
        sl.Web({ src: '/page.html', controller: web })
          .width(350)
          .enableNativeEmbedMode(true)
          .onNativeEmbedLifecycleChange((event) => (window.surfaceId = event.surfaceId));
        sl.XComponent({ type: sl.XComponentType.SURFACE, controller: other }).width(350);
      });
  });
  await page.waitForFunction(() => window.surfaceId);
  await page.evaluate(createPlayer, clip.url);
  await page.evaluate(() => player.prepare().then(() => (player.seek(10_000), player.play())));
  await clip.shows(310, 170, 'blue');
  const before = await page.evaluate(
    () => ((player.surfaceId = other.getXComponentSurfaceId()), player.currentTime),
  );
  await clip.shows(500, 250, 'blue');
  await expect
    .poll(() => page.evaluate(() => player.currentTime), { timeout: 8000 })
    .toBeGreaterThan(before + 500);
  expect(await stage.log()).toEqual(['initialized', 'prepared', 'playing']);
});

test("a BuilderNode draws into an XComponent's surface, and takes the touches posted to it", async ({
  stage,
  page,
}) => {
  await stage.mount((sl) => {
    const [controller, color] = [new sl.XComponentController(), sl.state('#ff0000')];
    const content = () =>
      sl
        .Stack()
        .width('100%')
        .height('100%')
        .backgroundColor(color.value)
        .onClick(() => (color.value = '#00ff00'));
    let node;
    window.shown = sl.state(true);
    const Host = sl.component(
      class extends sl.CustomComponent {
        build() {
          if (!shown.value) return;
          sl.XComponent({ type: sl.XComponentType.TEXTURE, controller })
            .size({ width: 200, height: 100 })
            .onLoad(() => {
              const surfaceId = controller.getXComponentSurfaceId();
              node = new sl.BuilderNode(this.getUIContext(), {
                type: sl.NodeRenderType.RENDER_TYPE_TEXTURE,
                surfaceId,
              });
              node.build(sl.wrapBuilder(content));
            })
            .onTouch((event) => node.postTouchEvent(event))
            .onDestroy(() => log.push('destroyed'));
        }
      },
    );
    return () => Host();
  });
  await stage.shows(195, 95, [255, 0, 0]);
  await stage.shows(205, 95, [255, 255, 255]);
  await page.touchscreen.tap(100, 50);
  await stage.shows(195, 95, [0, 255, 0]);
  await page.evaluate(() => (shown.value = false));
  await stage.shows(195, 95, [255, 255, 255]);
  expect([await stage.log(), await stage.diagnostics()]).toEqual([['destroyed'], []]);
});

test('a player that loops tells of each end and plays on, and can be muted', async ({
  stage,
  page,
  clip,
}) => {
  await stage.mount(xComponent);
  await page.evaluate(createPlayer, clip.url);
  await page.evaluate(async () => {
    await player.prepare();
    await player.setMediaMuted(sl.media.MediaType.MEDIA_TYPE_AUD, true);
    player.on('endOfStream', () => log.push('end'));
    player.loop = true;
    player.seek(29_700);
    await player.play();
  });
  await expect.poll(stage.log).toEqual(['initialized', 'prepared', 'playing', 'end']);
  await expect(page.locator('video')).toHaveJSProperty('muted', true);
});

test('content is drawn at the surface size, and stretched', async ({ stage }) => {
  await stage.mount((sl) => {
    const controller = new sl.XComponentController();
    const content = () =>
      sl
        .Row(() => sl.Stack().width(50).height(50).backgroundColor('#ff0000'))
        .size({ width: '100%', height: '100%' });
    const Host = sl.component(
      class extends sl.CustomComponent {
        build() {
          sl.XComponent({ type: sl.XComponentType.TEXTURE, controller })
            .size({ width: 200, height: 100 })
            .onLoad(() => {
              controller.setXComponentSurfaceSize({ surfaceWidth: 100, surfaceHeight: 50 });
              const options = {
                type: sl.NodeRenderType.RENDER_TYPE_TEXTURE,
                surfaceId: controller.getXComponentSurfaceId(),
              };
              new sl.BuilderNode(this.getUIContext(), options).build(sl.wrapBuilder(content));
            });
        }
      },
    );
    return () => Host();
  });
  await stage.shows(95, 95, [255, 0, 0]);
  await stage.shows(105, 50, [255, 255, 255]);
});
