// A page's media: controlled by the app, or taken over by it.
import { readFileSync } from 'node:fs';
import { doc, expect, RED, test } from './open-web.js';

const FILM = readFileSync('web-content/pages/shop-dusk.webm');
const GREEN = [0, 255, 0];

test('the controller pauses, resumes, mutes and stops media, also outside the document', async ({
  page,
  stage,
  web,
}) => {
  stage.serve('/film.webm', FILM);
  stage.serve(
    '/a.html',
    doc(
      `<script>var sound = Object.assign(new Audio('film.webm'), { loop: true }); sound.play().catch((e) => (window.refusal = e.name)); onclick = () => sound.play()</script>`,
    ),
  );
  await web.open('/a.html', (web, note) =>
    web.mediaPlayGestureAccess(true).onAudioStateChanged(({ playing }) => note('sound', playing)),
  );
  expect([await web.inPage('refusal'), await web.call('getMediaPlaybackState')]).toEqual([
    'NotAllowedError',
    0,
  ]);
  await page.mouse.click(50, 50);
  await web.poll(() => web.heard('sound')).toEqual([true]);
  await web.call('setAudioMuted', true);
  await web.poll(() => web.heard('sound')).toEqual([true, false]);
  const after = (name) =>
    page.evaluate((method) => (controller[method](), controller.getMediaPlaybackState()), name);
  const states = [];
  for (const name of ['pauseAllMedia', 'resumeAllMedia', 'stopAllMedia', 'resumeAllMedia'])
    states.push(await after(name));
  expect(states).toEqual([2, 1, 3, 3]);
  await web.expectCodes();
});

/** Runs in the host: the player is a red box that logs its commands. */
function takeOver(web, note) {
  window.overlay ??= sl.state(false);
  const createPlayer = (handler, info) => {
    if (info.attributes.id !== 'video') return null;
    const size = sl.state(info.surfaceInfo.rect);
    const node = new sl.BuilderNode(context, {
      type: sl.NodeRenderType.RENDER_TYPE_TEXTURE,
      surfaceId: info.surfaceInfo.id,
    });
    node.build(
      sl.wrapBuilder(() =>
        sl
          .Row()
          .width(`${size.value.width}px`)
          .height(`${size.value.height}px`)
          .backgroundColor('#ff0000')
          .onClick(() => note('tap', true)),
      ),
    );
    Object.assign(window, { handler, info, node });
    const names = ['play', 'pause', 'seek', 'setMuted', 'release', 'enterFullscreen', 'exitFullscreen'];
    return {
      ...Object.fromEntries(
        names.map((name) => [name, (...args) => note('command', [name, ...args].join(' '))]),
      ),
      updateRect: (x, y, width, height) => void (size.value = { x, y, width, height }),
    };
  };
  sl.NodeContainer(
    (window.spy ??= new (class extends sl.NodeController {
      makeNode = (context) => ((window.context = context), null);
    })()),
  );
  web
    .enableNativeMediaPlayer({ enable: true, shouldOverlay: overlay.value })
    .onPageBegin(() => controller.onCreateNativeMediaPlayer(createPlayer))
    .onFullScreenEnter(({ handler }) => void (window.fullScreen = handler))
    .onNativeEmbedGestureEvent(({ embedId, touchEvent, result }) =>
      result.setGestureEventResult(embedId === info.embedID && node.postTouchEvent(touchEvent)),
    );
}

test("the app's player draws in a video's place, takes its commands and tells the page its state", async ({
  page,
  stage,
  web,
}) => {
  stage.serve('/film.webm', FILM);
  stage.serve(
    '/a.html',
    doc(`<video id=video src="only-the-app-can-play.xyz" autoplay style="display:block;margin:20px;width:200px;height:100px"></video>
    <div style="position:absolute;left:0;top:0;width:60px;height:60px;background:#0f0"></div><video id=own src="film.webm"></video>
    <script>var events = []; for (const type of ['error', 'play', 'playing', 'loadedmetadata', 'canplay', 'seeking', 'seeked', 'ended']) video.addEventListener(type, () => events.push(type))</script>`),
  );
  await web.open('/a.html', takeOver);
  await stage.shows(100, 100, RED);
  await stage.shows(40, 40, GREEN);
  await stage.shows(225, 100, [255, 255, 255]);
  expect(await page.evaluate(() => [info.surfaceInfo.rect, info.mediaSrcList[0].source.slice(-4)])).toEqual([
    { x: 20, y: 20, width: 200, height: 100 },
    '.xyz',
  ]);
  await page.mouse.click(100, 100);
  await web.poll(() => web.heard('tap')).toEqual([true]);

  await page.evaluate(
    () => (
      handler.handleDurationChanged(90),
      handler.handleReadyStateChanged(3),
      handler.handleStatusChanged(1)
    ),
  );
  await web.inPage('video.currentTime = 30; video.muted = true');
  await page.evaluate(() => (handler.handleSeekFinished(), handler.handleEnded()));
  await web
    .poll(() => web.inPage('events'))
    .toEqual(['play', 'loadedmetadata', 'canplay', 'playing', 'seeking', 'seeked', 'ended']);
  expect(await web.inPage('[video.duration, video.currentTime, video.ended, video.error]')).toEqual([
    90,
    30,
    true,
    null,
  ]);
  await web.poll(() => web.inPage('own.readyState > 0')).toBe(true);

  await page.evaluate(() => (overlay.value = true));
  await stage.shows(40, 40, RED);
  await web.inPage('void video.requestFullscreen()');
  await page.evaluate(() => handler.handleFullscreenChanged(true));
  await stage.shows(300, 250, RED);
  await page.evaluate(() => (fullScreen.exitFullScreen(), handler.handleFullscreenChanged(false)));
  await web.inPage('video.remove()');
  await web
    .poll(() => web.heard('command'))
    .toEqual(['play', 'seek 30', 'setMuted true', 'enterFullscreen', 'exitFullscreen', 'release']);
  await stage.shows(40, 40, GREEN);
});
