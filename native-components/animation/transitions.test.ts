import { expect, test, vi } from 'vitest';
import { RenderFit, Visibility } from '../base/box-options.js';
import { ORIGIN, transformRect } from '../../geometry/plane.js';
import { If } from '../building/control-flow.js';
import { component, CustomComponent } from '../building/custom-component.js';
import { state } from '../building/state.js';
import { Column, Stack } from '../components/basic/index.js';
import { Button } from '../components/controls/index.js';
import { Text } from '../components/text/index.js';
import { FocusManager } from '../focus/focus-manager.js';
import { drive } from '../input/test-support/driver.js';
import { fitContent, stanceOf } from '../paint/placement.js';
import { animateTo, Curve, TransitionEdge, TransitionEffect, TransitionType } from './index.js';

const LINEAR = { duration: 320, curve: Curve.Linear };
const box = (id, children = () => {}) => Stack(children).id(id).size({ width: 100, height: 100 });

/** How the painter would draw it in its parent: [x, y, width, height, opacity in %]. */
function drawn(node) {
  const { local, alpha } = stanceOf(node, { origin: ORIGIN, snappedOrigin: ORIGIN }, 1);
  const { x, y, width, height } = transformRect(local, { ...ORIGIN, ...node.size });
  return [x, y, width, height, 100 * alpha].map((number) => Math.round(number) + 0);
}

/** Builds `content` while `shown` is true. `halfWay` makes a change in an animation, and waits for half of it. */
function toggling(content, otherwise = () => {}) {
  const shown = state(true);
  const ui = drive(() =>
    Column(() => [If(shown.value, shown.value ? content : otherwise), box('after')]).id('column'),
  );
  const onFinish = vi.fn();
  const halfWay = (change) => {
    animateTo({ ...LINEAR, onFinish }, change);
    ui.runtime.flush();
    ui.runtime.frame();
    ui.wait(160);
  };
  return { ...ui, shown, onFinish, halfWay };
}

test('a removed component is drawn to the end of its transition, and takes no room, input or focus meanwhile', () => {
  const log = [];
  const effect = TransitionEffect.OPACITY.combine(TransitionEffect.translate({ x: 80 }));
  const ui = toggling(() =>
    box('leaver', () =>
      Button('a')
        .id('button')
        .defaultFocus(true)
        .onClick(() => log.push('click'))
        .onDisAppear(() => log.push('gone')),
    ).transition(effect, (isIn) => log.push(`finished ${isIn}`)),
  );
  const [leaver, button] = [ui.node('leaver'), ui.node('button')];
  const focus = ui.runtime.service(FocusManager);
  expect(focus.focused).toBe(button);
  ui.halfWay(() => (ui.shown.value = false));
  ui.tap({ x: 50, y: 50 });
  expect([drawn(leaver), ui.bounds('after')]).toEqual([
    [40, 0, 100, 100, 50],
    [0, 0, 100, 100],
  ]);
  expect([ui.node('column').leavers, button.isDisposed, ui.find('button'), log]).toEqual([
    [leaver],
    false,
    undefined,
    [],
  ]);
  expect(focus.focused).not.toBe(button);
  expect(ui.onFinish).not.toHaveBeenCalled();
  ui.wait(200);
  expect([ui.node('column').leavers, leaver.isDisposed, button.isDisposed, log]).toEqual([
    [],
    true,
    true,
    ['gone', 'finished false'],
  ]);
  expect(ui.onFinish).toHaveBeenCalledTimes(1);
});

test.each([
  ['no transition', undefined, [0, 0, 100, 100, 50]],
  ['a scale', TransitionEffect.scale({ x: 0, y: 0 }), [25, 25, 50, 50, 100]],
  ['a turn', TransitionEffect.rotate({ angle: 90 }), [-21, -21, 141, 141, 100]],
  ['an edge', TransitionEffect.move(TransitionEdge.BOTTOM), [0, 200, 100, 100, 100]],
  ['SLIDE', TransitionEffect.SLIDE, [-50, 0, 100, 100, 100]],
  ['IDENTITY', TransitionEffect.IDENTITY, [0, 0, 100, 100, 100]],
  ['the older form', { type: TransitionType.Insert }, [0, 0, 100, 100, 50]],
  [
    'the older form for deletion',
    { type: TransitionType.Delete, translate: { x: 9 } },
    [0, 0, 100, 100, 100],
  ],
  [
    'its own timing, handed on',
    TransitionEffect.OPACITY.animation({ ...LINEAR, duration: 640 }).combine(
      TransitionEffect.translate({ y: 100 }),
    ),
    [0, 75, 100, 100, 25],
  ],
])('half way through appearing with %s', (_name, effect, expected) => {
  const ui = toggling(
    () => {},
    () => box('new').transition(effect),
  );
  ui.halfWay(() => (ui.shown.value = false));
  expect(drawn(ui.node('new'))).toEqual(expected);
  ui.wait(600);
  expect([drawn(ui.node('new')), ui.node('new').motions]).toEqual([[0, 0, 100, 100, 100], undefined]);
});

test('with no animation anywhere, a component goes at once', () => {
  const ui = toggling(() => box('leaver').transition(TransitionEffect.OPACITY));
  const leaver = ui.node('leaver');
  ui.shown.value = false;
  ui.runtime.flush();
  expect(leaver.isDisposed).toBe(true);
});

test('a transition on a custom component keeps its content, and an exit ends with its app', () => {
  const Card = component(
    class extends CustomComponent {
      build() {
        box('inner');
      }
    },
  );
  const ui = toggling(() => Card().transition(TransitionEffect.OPACITY));
  const inner = ui.node('inner');
  ui.halfWay(() => (ui.shown.value = false));
  expect([drawn(inner.parent)[4], inner.motions, inner.isDisposed]).toEqual([50, undefined, false]);
  ui.runtime.dispose();
  expect([inner.scene, inner.isDisposed]).toEqual([undefined, true]);
});

test('a change of visibility plays the transition', () => {
  const visibility = state(Visibility.Visible);
  const ui = toggling(() => box('a').visibility(visibility.value).transition(TransitionEffect.OPACITY));
  ui.halfWay(() => (visibility.value = Visibility.Hidden));
  expect(drawn(ui.node('a'))[4]).toBe(50);
  ui.wait(200);
  expect([ui.node('a').motions, ui.onFinish.mock.calls.length]).toEqual([undefined, 1]);
});

test('geometryTransition flies the one that comes from the one that goes, and that one to it', () => {
  const ui = toggling(
    () => box('small').geometryTransition('x'),
    () => box('large').height(200).margin({ top: 40 }).geometryTransition('x'),
  );
  const small = ui.node('small');
  ui.halfWay(() => (ui.shown.value = false));
  expect([drawn(small), drawn(ui.node('large'))]).toEqual([
    [0, 20, 100, 150, 50],
    [0, 20, 100, 150, 50],
  ]);
  ui.wait(200);
  expect([drawn(ui.node('large')), ui.onFinish.mock.calls.length]).toEqual([[0, 40, 100, 200, 100], 1]);
});

test('sharedTransition flies from the page below, and back to it', () => {
  const isOpen = state(false);
  const ui = drive(() => {
    box('below').sharedTransition('x', LINEAR);
    If(
      isOpen.value,
      () => isOpen.value && box('above').position({ x: 200, y: 0 }).sharedTransition('x', LINEAR),
    );
  });
  for (const id of ['above', 'below']) {
    isOpen.value = !isOpen.value;
    ui.runtime.flush();
    ui.runtime.frame();
    ui.wait(160);
    expect(drawn(ui.node(id))).toEqual([100, 0, 100, 100, 100]);
    ui.wait(208);
  }
});

test('motionPath takes a component that animateTo moves along a path', async () => {
  const top = state(0);
  const ui = toggling(() =>
    box('a').margin({ top: top.value }).motionPath({ path: 'Mstart.x start.y H 150 V end.y H end.x' }),
  );
  await vi.dynamicImportSettled();
  animateTo(LINEAR, () => (top.value = 100));
  ui.runtime.flush();
  ui.runtime.frame();
  ui.wait(160);
  expect(drawn(ui.node('a')).slice(0, 2)).toEqual([150, 50]);
});

test('keyframes run every event at once, and the look passes through each in turn', () => {
  const [x, onFinish] = [state(0), vi.fn()];
  const ui = drive(() => box('a').translate({ x: x.value }));
  const frame = (duration, to) => ({ duration, curve: Curve.Linear, event: () => (x.value = to) });
  ui.runtime.context.keyframeAnimateTo({ iterations: 2, onFinish }, [
    frame(160, 100),
    frame(160, 100),
    frame(320, 20),
  ]);
  expect(x.value).toBe(20);
  ui.runtime.frame();
  const seen = [80, 160, 240, 240, 700].map((ms) => (ui.wait(ms), drawn(ui.node('a'))[0]));
  expect([seen, onFinish.mock.calls.length]).toEqual([[50, 100, 60, 50, 20], 1]);
});

test('under renderFit, text keeps the layout of its final size while the box grows', () => {
  const width = state(40);
  const ui = toggling(() => Text('aaa bbb ccc').id('a').width(width.value).renderFit(RenderFit.RESIZE_FILL));
  ui.halfWay(() => (width.value = 200));
  const text = ui.node('a');
  expect([text.size.width, text.restingBox.size.width, text.block.lines]).toEqual([
    120,
    200,
    ['aaa bbb ccc'],
  ]);
  ui.wait(200);
  expect(text.restingBox).toBeUndefined();
  const fitted = (fit) =>
    transformRect(fitContent(fit, { width: 20, height: 10 }, { width: 40, height: 40 }), {
      ...ORIGIN,
      width: 20,
      height: 10,
    });
  expect(
    [RenderFit.BOTTOM, RenderFit.RESIZE_FILL, RenderFit.RESIZE_CONTAIN, RenderFit.RESIZE_COVER_BOTTOM_RIGHT]
      .map(fitted)
      .map(Object.values),
  ).toEqual([
    [10, 30, 20, 10],
    [0, 0, 40, 40],
    [0, 10, 40, 20],
    [-40, 0, 80, 40],
  ]);
});
