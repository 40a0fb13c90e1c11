import { CANCEL, DOWN, expect, RED, tag, TALL, test, UP } from './rig.js';

const DESTROY = 2;
const story = async (stage) =>
  (await stage.log())
    .filter(({ kind, status }) => kind !== 'lifecycle' || status === DESTROY)
    .map(({ kind, type, action }) => (kind === 'lifecycle' ? 'DESTROY' : `${kind} ${type ?? action}`));
const CANCELLED = [
  `component ${DOWN}`,
  `gesture ${DOWN}`,
  `component ${CANCEL}`,
  `gesture ${CANCEL}`,
  'DESTROY',
];

for (const [what, interrupt] of Object.entries({
  'the tag is removed': ({ rig }) => rig.inPage('t.remove()'),
  'the page is left': ({ page }) => page.evaluate(() => window.controller.loadUrl('/other.html')),
  'the app is disposed': ({ page }) => page.evaluate(() => window.app.dispose()),
})) {
  test(`Cancel comes before DESTROY when ${what} during a gesture`, async ({ page, rig, stage }) => {
    stage.serve('/other.html', 'other');
    await rig.open(tag('t'));
    await stage.touch('touchStart', { x: 100, y: 120 });
    await interrupt({ page, rig });
    await expect.poll(() => story(stage)).toEqual(CANCELLED);
    await stage.touch('touchEnd');
    expect(await rig.log('gesture', 'x', 'y')).toEqual([
      [100, 120],
      [100, 120],
    ]);
  });
}

test('a callback may dispose the app', async ({ page, rig, stage }) => {
  await rig.open(tag('t'));
  await rig.answer((event) => (event.type === 0 && window.app.dispose(), [false]));
  await page.touchscreen.tap(100, 100);
  await expect.poll(() => story(stage)).toEqual(CANCELLED);
});

test('a held mouse button is cancelled too, and the next tag starts afresh', async ({ page, rig, stage }) => {
  await rig.open(tag('t', 'height:100px') + tag('u'), { mouse: true });
  await page.mouse.move(50, 50);
  await page.mouse.down();
  await rig.inPage('t.remove()');
  await rig.expectLog('mouse', ['action'], [[1], [13]]);
  await page.mouse.up();
  await stage.shows(50, 10, RED);
  await rig.forget();
  await page.mouse.click(50, 50);
  await rig.expectLog(
    'component',
    ['tag', 'type'],
    [
      ['u', DOWN],
      ['u', UP],
    ],
  );
});

test('Cancel goes to both sides, whether the browser or a change of level ends the gesture', async ({
  rig,
  stage,
}) => {
  await rig.open(tag('t') + TALL, { answer: [true, false] });
  const cancelled = ['pointerdown:t', 'touchstart:t', 'pointercancel:t', 'touchcancel:t'];
  await stage.touch('touchStart', { x: 100, y: 100 });
  await stage.touch('touchCancel');
  await rig.expectLog('gesture', ['type'], [[DOWN], [CANCEL]]);
  await rig.expectHeard(cancelled);

  await rig.forget();
  await stage.touch('touchStart', { x: 100, y: 100 });
  await rig.inPage(
    `t.toggleAttribute('arkwebnativestyle') && t.setAttribute('arkwebnativestyle', 'display:overlay')`,
  );
  await rig.expectLog('gesture', ['type'], [[DOWN], [CANCEL]]);
  await rig.expectHeard(cancelled);
});
