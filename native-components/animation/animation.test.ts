import { expect, it, vi } from 'vitest';
import { Visibility } from '../base/box-options.js';
import { state } from '../building/state.js';
import { Stack } from '../components/basic/stack.js';
import { testApp } from '../test-support/test-app.js';
import { animateTo } from './animate-to.js';
import { Curve, curves } from './curves.js';
import { PlayMode } from './timeline.js';

const LINEAR = { duration: 160, curve: Curve.Linear };

it('animation tweens the attributes before it, and lets later ones jump', () => {
  const on = state(false);
  const onFinish = vi.fn();
  const app = testApp(() =>
    Stack()
      .id('a')
      .width(on.value ? 100 : 0)
      .backgroundColor(on.value ? '#0000c8' : '#000000')
      .animation({ ...LINEAR, onFinish })
      .height(on.value ? 100 : 0),
  );
  on.value = true;
  app.runtime.flush();
  app.clock.advance(16 + 80);
  expect(app.node('a').size).toEqual({ width: 50, height: 100 });
  expect(app.node('a').values.backgroundColor).toBe('rgba(0,0,100,1)');
  expect(onFinish).not.toHaveBeenCalled();
  app.clock.advance(200);
  expect([app.node('a').size.width, onFinish.mock.calls.length, app.clock.pending]).toEqual([100, 1, 0]);
});

it('animateTo tweens only what its closure changes, from wherever it has got to', () => {
  const [x, height] = [state(0), state(0)];
  const app = testApp(() => Stack().id('a').translate({ x: x.value }).height(height.value));
  height.value = 9;
  animateTo(LINEAR, () => (x.value = 100));
  app.clock.advance(16 + 80);
  expect(app.bounds('a')).toEqual([50, 0, 0, 9]);
  animateTo(LINEAR, () => (x.value = 0));
  app.clock.advance(16 + 80);
  expect(app.bounds('a')[0]).toBe(25);
});

it('blends lengths of different units', () => {
  const width = state<number | string>(100);
  const app = testApp(() => Stack().id('a').width(width.value));
  animateTo(LINEAR, () => (width.value = '50%'));
  app.clock.advance(16 + 80);
  expect(app.bounds('a')[2]).toBe(150);
});

it.each([
  ['its scene is out of view', (app, _, seen) => (app.runtime.hostScene.visible = seen)],
  [
    'it is hidden',
    (_, visibility, seen) => (visibility.value = seen ? Visibility.Visible : Visibility.Hidden),
  ],
])('stands still, with no frames, while %s', (_, setSeen) => {
  const [width, visibility] = [state(0), state(Visibility.Visible)];
  const app = testApp(() => Stack().id('a').width(width.value).visibility(visibility.value));
  animateTo({ ...LINEAR, iterations: -1, playMode: PlayMode.Alternate }, () => (width.value = 100));
  app.clock.advance(16 + 32);
  setSeen(app, visibility, false);
  app.clock.advance(1600);
  const paused = app.bounds('a')[2];
  expect(paused).toBeLessThanOrEqual(30);
  expect(app.clock.pending).toBe(0);
  setSeen(app, visibility, true);
  app.clock.advance(64);
  expect(app.bounds('a')[2] - paused).toBeGreaterThanOrEqual(20);
  expect(app.bounds('a')[2] - paused).toBeLessThanOrEqual(30);
});

it('has curves that ease and springs that overshoot', () => {
  expect(curves.initCurve(Curve.EaseInOut).interpolate(0.5)).toBeCloseTo(0.5, 3);
  expect(curves.initCurve(Curve.EaseIn).interpolate(0.25)).toBeCloseTo(0.093, 2);
  const spring = curves.springMotion(0.5, 0.3);
  expect(Math.max(...[0.05, 0.1, 0.15, 0.2].map((time) => spring.interpolate(time)))).toBeGreaterThan(1.2);
});

it.each([
  ['is removed on the way', (gone) => gone || Stack(), 48],
  [
    'is hidden by the same change',
    (gone) => Stack().visibility(gone ? Visibility.None : Visibility.Visible),
    0,
  ],
])('animateTo finishes when a component %s', (_, build, after) => {
  const [gone, opacity, onFinish] = [state(false), state(1), vi.fn()];
  const app = testApp(() => build(gone.value).opacity?.(opacity.value));
  animateTo({ ...LINEAR, onFinish }, () => {
    opacity.value = 0;
    gone.value = after === 0;
  });
  app.clock.advance(after);
  gone.value = true;
  app.clock.advance(400);
  expect(onFinish).toHaveBeenCalledOnce();
});

it('animation finishes when it takes no time', () => {
  const [width, onFinish] = [state(1), vi.fn()];
  const app = testApp(() =>
    Stack().width(width.value).height(width.value).animation({ duration: 0, onFinish }),
  );
  width.value = 2;
  app.clock.advance(32);
  expect(onFinish).toHaveBeenCalledOnce();
});

it('holds a size at zero while a spring overshoots it', () => {
  const width = state(100);
  const app = testApp(() =>
    Stack(() => Stack().width(300))
      .id('a')
      .width(width.value),
  );
  animateTo({ curve: curves.springMotion(0.3, 0.3) }, () => (width.value = 0));
  const widths = Array.from({ length: 40 }, () => (app.clock.advance(16), app.node('a').size.width));
  expect([Math.min(...widths), Math.max(...widths)]).toEqual([0, 100]);
});

it('has springs by mass, stiffness and damping', () => {
  const sample = (curve) => Array.from({ length: 101 }, (_, step) => curve.interpolate(step / 100));
  // A damping ratio of 0.5 overshoots by 16.3%, and one of 2 not at all.
  expect(Math.max(...sample(curves.interpolatingSpring(0, 1, 100, 10)))).toBeCloseTo(1.163, 2);
  const slow = sample(curves.interpolatingSpring(0, 1, 100, 40));
  expect([slow[0], Math.max(...slow), slow[99] > 0.99]).toEqual([0, 1, true]);
  expect(curves.springCurve(0, 1, 100, 10).settlingTime).toBeUndefined();
});
