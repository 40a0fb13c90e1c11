// Whatever the components and whatever the pointers do, every beginning gets exactly one ending.
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { GestureMask, GestureMode } from '../gestures/gesture-events.js';
import { GestureGroup, LongPressGesture, PanGesture, PinchGesture } from '../gestures/gestures.js';
import { RotationGesture, SwipeGesture, TapGesture } from '../gestures/gestures.js';
import { state } from '../building/state.js';
import { MouseAction, MouseButton, TouchType } from './events.js';
import { at, box } from './test-support/boxes.js';
import { drive } from './test-support/driver.js';

const SINGLES = {
  tap: () => TapGesture(),
  doubleTap: () => TapGesture({ count: 2 }),
  twoFingerTap: () => TapGesture({ fingers: 2 }),
  hold: () => LongPressGesture(),
  repeatingHold: () => LongPressGesture({ duration: 200, repeat: true }),
  pan: () => PanGesture(),
  twoFingerPan: () => PanGesture({ fingers: 2, direction: 3 }),
  pinch: () => PinchGesture(),
  rotation: () => RotationGesture(),
  swipe: () => SwipeGesture(),
};

const { gesture } = fc.letrec((tie) => ({
  gesture: fc.oneof({ maxDepth: 2 }, fc.constantFrom(...Object.keys(SINGLES)), tie('group')),
  group: fc.record({ mode: fc.nat(2), members: fc.array(tie('gesture'), { minLength: 1, maxLength: 3 }) }),
}));
const layer = fc.record({
  hitMode: fc.constantFrom(0, 0, 0, 0, 2, 3, 4),
  draggable: fc.boolean(),
  bindings: fc.array(
    fc.record({
      how: fc.constantFrom('gesture', 'priorityGesture', 'parallelGesture'),
      mask: fc.constantFrom(
        GestureMask.Normal,
        GestureMask.Normal,
        GestureMask.Normal,
        GestureMask.IgnoreInternal,
      ),
      gesture,
    }),
    { maxLength: 2 },
  ),
});
const point = fc.constantFrom(
  at(100, 100),
  at(103, 100),
  at(120, 110),
  at(190, 60),
  at(40, 180),
  at(390, 390),
);
const kinds = {
  down: 5,
  move: 6,
  up: 5,
  tap: 2,
  wait: 4,
  cancel: 1,
  mouseDown: 1,
  mouseMove: 1,
  mouseUp: 1,
  wheel: 1,
  toggle: 1,
};
const step = fc.record({
  kind: fc.oneof(
    ...Object.entries(kinds).map(([kind, weight]) => ({ weight, arbitrary: fc.constant(kind) })),
  ),
  finger: fc.constantFrom(0, 0, 0, 1, 1, 2),
  point,
  ms: fc.constantFrom(20, 250, 600),
});

/** Tracks what has begun and not ended. Its methods throw on a double beginning or a stray ending. */
class Ledger {
  open = new Set();
  begun = new Set();

  begin(what) {
    if (this.open.has(what)) throw new Error(`${what} began twice`);
    this.open.add(what);
    this.begun.add(what.split(' ').at(-1));
  }

  continue(what) {
    if (!this.open.has(what)) throw new Error(`${what} had not begun`);
  }

  end(what) {
    this.continue(what);
    this.open.delete(what);
  }
}

/** Only the last step of a sequence reports its end, so the others are left out of the ledger. */
function build(plan, name, ledger, reportsEnd = true) {
  if (typeof plan !== 'string') {
    const ends = (index) =>
      reportsEnd && (plan.mode !== GestureMode.Sequence || index === plan.members.length - 1);
    return GestureGroup(
      plan.mode,
      ...plan.members.map((member, index) => build(member, `${name}.${index}`, ledger, ends(index))),
    );
  }
  const [made, what] = [SINGLES[plan](), `${name} ${plan}`];
  if (!reportsEnd || !made.onActionEnd) return made;
  made.onActionStart?.(() => ledger.begin(what)).onActionUpdate(() => ledger.continue(what));
  made.onAction?.(({ repeat }) => (repeat && ledger.open.has(what) ? undefined : ledger.begin(what)));
  return made.onActionEnd(() => ledger.end(what)).onActionCancel(() => ledger.end(what));
}

function buildLayers([plan, ...inner], depth, ledger, innerShown) {
  const children = () =>
    inner.length > 0 && (depth > 0 || innerShown.value) && buildLayers(inner, depth + 1, ledger, innerShown);
  const node = box(`${depth}`, [10, 10, 300 - 60 * depth, 300 - 60 * depth], children).hitTestBehavior(
    plan.hitMode,
  );
  // A node that comes back after a toggle is another node, with streams of its own.
  const name = `${depth}/${depth > 0 ? innerShown.generation : 0}`;
  const stream = (what, phase) => ledger[phase](`${name} ${what}`);
  node.onTouch(({ type, changedTouches: [{ id }] }) =>
    stream(`${id} finger`, type === TouchType.Down ? 'begin' : type === TouchType.Move ? 'continue' : 'end'),
  );
  node.onMouse(
    ({ action }) =>
      action !== MouseAction.Move && stream('button', action === MouseAction.Press ? 'begin' : 'end'),
  );
  node.onHover((isHover) => stream('hover', isHover ? 'begin' : 'end'));
  if (plan.draggable) {
    node.onDragStart(() => stream('drag', 'begin')).onDragEnd(() => stream('drag', 'end'));
    node.onDragEnter(() => stream('target', 'begin'));
    node.onDragLeave(() => stream('target', 'end')).onDrop(() => stream('target', 'end'));
  }
  plan.bindings.forEach(({ how, mask, gesture }, index) =>
    node[how](build(gesture, `${name}:${index}`, ledger), mask),
  );
}

function play(ui, { kind, finger, point, ms }, innerShown) {
  if (kind === 'wait') ui.wait(ms);
  else if (kind === 'wheel') ui.wheel(point, 0, 40, { ctrl: finger > 0 });
  else if (kind.startsWith('mouse')) ui[kind](point, MouseButton.Left);
  else if (kind !== 'toggle') ui[kind](point, finger);
  else {
    innerShown.generation++;
    innerShown.value = !innerShown.value;
    ui.runtime.flush();
  }
}

it('leaves no recogniser stuck, and no Down without an Up or Cancel', async () => {
  const exercised = new Set();
  const streams = fc.property(
    fc.array(layer, { minLength: 1, maxLength: 3 }),
    fc.array(step, { maxLength: 40, size: 'max' }),
    (layers, steps) => {
      const ledger = new Ledger();
      const shown = state(true);
      const innerShown = {
        generation: 0,
        get value() {
          return shown.value;
        },
        set value(next) {
          shown.value = next;
        },
      };
      const ui = drive(() => buildLayers(layers, 0, ledger, innerShown));
      for (const each of steps) play(ui, each, innerShown);
      for (const finger of [0, 1, 2]) ui.up(at(100, 100), finger);
      ui.mouseUp(at(100, 100));
      ui.input.leave();
      ui.wait(2000);

      expect(ui.runtime.diagnostics.all.map(({ message }) => message)).toEqual([]);
      expect([...ledger.open]).toEqual([]);
      expect(ui.input.touches.gestures.arena.members).toEqual([]);
      expect(ui.clock.pending).toBe(0);
      for (const what of ledger.begun) exercised.add(what);
      ui.runtime.dispose();
    },
  );
  await fc.assert(streams, { seed: 4, numRuns: 500 });
  expect(exercised).toEqual(
    new Set([
      'button',
      'drag',
      'finger',
      'hold',
      'hover',
      'pan',
      'pinch',
      'repeatingHold',
      'rotation',
      'target',
      'twoFingerPan',
    ]),
  );
});
