import { expect, test } from 'vitest';
import { state } from '../building/state.js';
import { Stack } from '../components/basic/index.js';
import { Scroll } from '../components/containers/index.js';
import { TabContent, Tabs, TabsController } from '../components/navigation/index.js';
import { drive } from '../input/test-support/driver.js';
import { FrameCallback, HeightBreakpoint, WidthBreakpoint } from './index.js';

function animator(options) {
  const ui = drive(() => {});
  const [made, log] = [
    ui.runtime.context.createAnimator({
      duration: 64,
      easing: 'linear',
      begin: 0,
      end: 4,
      fill: 'forwards',
      ...options,
    }),
    [],
  ];
  made.onFrame = (value) => log.push(Math.round(value * 100) / 100);
  for (const name of ['onFinish', 'onCancel', 'onRepeat']) made[name] = () => log.push(name);
  return { made, log, wait: ui.wait };
}

test.each([
  [{}, [0, 1, 2, 3, 4, 'onFinish']],
  [{ fill: 'none' }, [0, 1, 2, 3, 4, 0, 'onFinish']],
  [{ direction: 'reverse', delay: 32 }, [4, 3, 2, 1, 0, 'onFinish']],
  [{ fill: 'both', delay: 32 }, [0, 0, 0, 1, 2, 3, 4, 'onFinish']],
  [{ iterations: 2, direction: 'alternate' }, [0, 1, 2, 3, 'onRepeat', 4, 3, 2, 1, 0, 'onFinish']],
  [{ iterations: -7, easing: 'steps(2,start)' }, [0, 2, 2, 4, 4, 'onFinish']],
  [{ iterations: 0 }, ['onFinish']],
])('an animator with %o', (options, expected) => {
  const { made, log, wait } = animator(options);
  made.play();
  wait(1000);
  expect(log).toEqual(expected);
});

test('an animator pauses, turns round, finishes and cancels', () => {
  const { made, log, wait } = animator();
  for (const [verb, ms] of [
    ['play', 48],
    ['pause', 500],
    ['reverse', 32],
    ['finish', 100],
    ['play', 16],
    ['cancel', 500],
  ]) {
    made[verb]();
    wait(ms);
  }
  expect(log).toEqual([0, 1, 2, 2, 1, 0, 'onFinish', 0, 'onCancel']);
  expect(() => made.reset(undefined)).toThrow(expect.objectContaining({ code: 401 }));
});

test('a frame callback runs once, before the frame is built, and onIdle after it', () => {
  const [log, count] = [[], state(0)];
  const ui = drive(() => log.push(`build ${count.value}`));
  class Counter extends FrameCallback {
    onFrame = () => count.value++;
    onIdle = (left) => log.push(`idle ${left > 1e6}`);
  }
  ui.runtime.context.postDelayedFrameCallback(new Counter(), 100);
  ui.wait(90);
  expect(log).toEqual(['build 0']);
  ui.wait(500);
  expect(log).toEqual(['build 0', 'build 1', 'idle true']);
});

test('the observer hears clicks, pans, scrolls by id and tabs, until it is told to stop', () => {
  const [log, controller] = [[], new TabsController()];
  const ui = drive(() => {
    Scroll(() =>
      Stack()
        .size({ width: 100, height: 900 })
        .onClick(() => log.push('onClick')),
    ).id('scroll');
    Tabs({ controller }, () => [TabContent(() => {}), TabContent(() => {})])
      .position({ x: 200, y: 0 })
      .width(100);
  });
  const observer = ui.runtime.context.getUIObserver();
  for (const type of ['willClick', 'didClick', 'beforePanStart', 'afterPanEnd'])
    observer.on(type, () => log.push(type));
  observer.on('scrollEvent', { id: 'scroll' }, ({ scrollEvent, offset }) => log.push([scrollEvent, offset]));
  observer.on('scrollEvent', { id: 'other' }, () => log.push('other'));
  observer.on('tabContentUpdate', ({ index, state }) => log.push({ index, state }));
  ui.tap('scroll');
  observer.off('willClick');
  ui.tap('scroll');
  expect(log.splice(0)).toEqual(['willClick', 'onClick', 'didClick', 'onClick', 'didClick']);
  ui.drag({ x: 50, y: 200 }, { x: 50, y: 100 }, { rest: 200 });
  ui.wait(500);
  expect(log.filter(Array.isArray).map(([event]) => event)).toEqual([0, 1]);
  expect(log.splice(0)).toEqual(expect.arrayContaining(['beforePanStart', 'afterPanEnd', [1, 100]]));
  controller.changeIndex(1);
  ui.wait(1000);
  expect(log).toEqual([
    { index: 0, state: 1 },
    { index: 1, state: 0 },
  ]);
  expect(() => observer.on('nodeRenderState', () => {})).toThrow(/cannot observe 'nodeRenderState'/);
});

test('the breakpoints follow the window', () => {
  const { context } = drive(() => {}, { width: 600, height: 400 }).runtime;
  expect([context.getWindowWidthBreakpoint(), context.getWindowHeightBreakpoint()]).toEqual([
    WidthBreakpoint.WIDTH_MD,
    HeightBreakpoint.HEIGHT_SM,
  ]);
});
