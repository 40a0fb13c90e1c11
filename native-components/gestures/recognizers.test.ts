import { describe, expect, it } from 'vitest';
import { SourceTool, TouchType } from '../input/events.js';
import { at, box, noted, recorder } from '../input/test-support/boxes.js';
import { drive } from '../input/test-support/driver.js';
import { state } from '../building/state.js';
import { PanDirection, SwipeDirection } from './gesture-events.js';
import { LongPressGesture, PanGesture, PanGestureOptions, PinchGesture } from './gestures.js';
import { RotationGesture, SwipeGesture, TapGesture } from './gestures.js';

/** One gesture on a 300 vp square at (50, 50). Its events are noted as `g`, with the named fields. */
function watch(gesture, fields = [], options = {}) {
  const log = recorder();
  const describe = fields.length > 0 ? (event) => fields.map((field) => +event[field].toFixed(2)) : undefined;
  const ui = drive(() => box('pad', [50, 50, 300, 300]).gesture(noted(gesture, 'g', log, describe)), options);
  return { ...ui, heard: log.take };
}

describe('TapGesture', () => {
  it.each([
    ['in time and near', 299, 59, ['g']],
    ['too late', 301, 0, []],
    ['too far away', 100, 61, []],
  ])('with count 2 and the second tap %s', (_, wait, away, heard) => {
    const ui = watch(TapGesture({ count: 2 }));
    ui.tap(at(100, 100));
    ui.wait(wait);
    ui.tap(at(100 + away, 100));
    expect(ui.heard()).toEqual(heard);
  });

  it.each([
    [299, ['g']],
    [301, []],
  ])('with two fingers %i ms apart', (wait, heard) => {
    const ui = watch(TapGesture({ fingers: 2 }));
    ui.tap('pad');
    ui.down(at(100, 100), 0);
    ui.wait(wait);
    ui.down(at(200, 100), 1);
    ui.up(undefined, 0);
    expect(ui.heard()).toEqual([]);
    ui.up(undefined, 1);
    expect(ui.heard()).toEqual(heard);
  });

  it('lists fingers by id, and the mouse first', () => {
    const events = [];
    const ui = drive(() =>
      box('pad', [50, 50, 300, 300]).gesture(TapGesture().onAction((e) => events.push(e))),
    );
    ui.down(at(60, 70), 2);
    ui.up(undefined, 2);
    ui.click('pad');
    expect(Object.keys(events[0].fingerList)).toEqual(['2']);
    expect(events[0]).toMatchObject({
      fingerInfos: [{ id: 2, localX: 10, localY: 20, globalX: 60, globalY: 70 }],
      tapLocation: { x: 10, y: 20, windowX: 60 },
    });
    expect(events[1].fingerList).toMatchObject([{ id: 1001 }]);
  });

  it('can be limited to some tools', () => {
    const ui = watch(TapGesture().allowedTypes([SourceTool.MOUSE]));
    ui.tap('pad');
    expect(ui.heard()).toEqual([]);
    ui.click('pad');
    expect(ui.heard()).toEqual(['g']);
  });
});

describe('LongPressGesture', () => {
  it('fires at 500 ms and ends at the lift', () => {
    const ui = watch(LongPressGesture());
    ui.down('pad');
    ui.wait(499);
    expect(ui.heard()).toEqual([]);
    ui.wait(2000);
    ui.up();
    expect(ui.heard()).toEqual(['g', 'g end']);
  });

  it('repeats at its duration until it is cancelled', () => {
    const ui = watch(LongPressGesture({ repeat: true, duration: 100 }));
    ui.down('pad');
    ui.wait(350);
    ui.cancel();
    ui.wait(500);
    expect(ui.heard()).toEqual(['g', 'g', 'g', 'g cancel']);
  });

  it.each([
    [7, ['g', 'g end']],
    [8, []],
  ])('allows 15 px of movement: %i vp at density 2', (moved, heard) => {
    const ui = watch(LongPressGesture(), [], { density: 2 });
    ui.drag(at(100, 100), at(100 + moved, 100), { rest: 600 });
    expect(ui.heard()).toEqual(heard);
  });
});

describe('PanGesture', () => {
  it('starts at 5 vp, and reports the offset from the press and the velocity', () => {
    const ui = watch(PanGesture(), ['offsetX', 'offsetY', 'velocityX']);
    ui.down(at(100, 100));
    ui.wait(10);
    ui.move(at(104, 100));
    expect(ui.heard()).toEqual([]);
    ui.slide(at(144, 130));
    ui.up();
    expect(ui.heard()).toEqual(['g start 8,3,400', 'g end 44,30,400']);
  });

  it('needs 8 vp from a pen', () => {
    const ui = watch(PanGesture(), ['offsetX']);
    ui.input.touch({ type: TouchType.Down, id: 0, x: 100, y: 100, sourceTool: SourceTool.Pen });
    for (const x of [107, 108])
      ui.input.touch({ type: TouchType.Move, id: 0, x, y: 100, sourceTool: SourceTool.Pen });
    expect(ui.heard()).toEqual(['g start 8']);
  });

  it('keeps to its directions, which can change without a rebuild', () => {
    const options = new PanGestureOptions({ direction: PanDirection.Left | PanDirection.Down });
    const ui = watch(PanGesture(options));
    const starts = (x, y) => (ui.drag('pad', at(200 + x, 200 + y)), ui.heard().length > 0);
    expect([starts(-40, 9), starts(40, 9), starts(9, -40), starts(9, 40)]).toEqual([
      true,
      false,
      false,
      true,
    ]);
    options.setDirection(PanDirection.Horizontal);
    expect([starts(40, 9), starts(9, 40)]).toEqual([true, false]);
  });

  it('follows the center of two fingers without a jump when one joins', () => {
    const ui = watch(PanGesture(), ['offsetX']);
    ui.down(at(100, 100), 0);
    ui.move(at(110, 100), 0);
    ui.down(at(300, 100), 1);
    ui.move(at(320, 100), 1);
    ui.up(undefined, 0);
    ui.up(undefined, 1);
    expect(ui.heard()).toEqual(['g start 10', 'g end 20']);
  });

  it('keeps going through the rebuilds it causes, while it moves its own component', () => {
    const x = state(0);
    const ui = drive(() =>
      box('card', [0, 0, 100, 100])
        .translate({ x: x.value })
        .gesture(PanGesture().onActionUpdate(({ offsetX }) => (x.value = offsetX))),
    );
    ui.drag(at(50, 50), at(250, 50), { ms: 400 });
    expect(ui.bounds('card')).toEqual([200, 0, 100, 100]);
  });

  it('is cancelled when its component goes', () => {
    const log = recorder();
    const shown = state(true);
    const ui = drive(
      () => shown.value && box('card', [0, 0, 100, 100]).gesture(noted(PanGesture(), 'g', log)),
    );
    ui.down('card');
    ui.slide(at(90, 50));
    shown.value = false;
    ui.slide(at(200, 50));
    ui.up();
    expect(log.take()).toEqual(['g start', 'g cancel']);
  });
});

describe('PinchGesture', () => {
  it('starts at a 5 vp change in mean distance, and ends when a finger lifts', () => {
    const ui = watch(PinchGesture(), ['scale', 'pinchCenterX', 'pinchCenterY']);
    ui.down(at(150, 200), 0);
    ui.down(at(250, 200), 1);
    ui.move(at(259, 200), 1);
    expect(ui.heard()).toEqual([]);
    ui.move(at(260, 200), 1);
    ui.move(at(60, 200), 0);
    ui.up(undefined, 1);
    expect(ui.heard()).toEqual(['g start 1.1,155,150', 'g end 2,110,150']);
  });
});

describe('RotationGesture', () => {
  it('is clockwise positive, within ±180°', () => {
    const ui = watch(RotationGesture(), ['angle']);
    ui.down(at(200, 200), 0);
    ui.down(at(100, 200), 1);
    ui.move(at(100, 199), 1);
    expect(ui.heard()).toEqual([]);
    ui.move(at(200, 100), 1);
    ui.move(at(300, 300), 1);
    ui.up(undefined, 0);
    expect(ui.heard()).toEqual(['g start 90', 'g end -135']);
  });
});

describe('SwipeGesture', () => {
  it('needs 100 vp a second, within 45° of its axis', () => {
    const ui = watch(SwipeGesture({ direction: SwipeDirection.Vertical }), ['angle', 'speed']);
    ui.drag('pad', at(200, 290), { ms: 1000 });
    ui.drag('pad', at(290, 280));
    expect(ui.heard()).toEqual([]);
    ui.drag('pad', at(200, 100), { ms: 500 });
    expect(ui.heard()).toEqual(['g -90,200']);
  });
});

describe('an option out of range', () => {
  it.each([
    ['a pan direction', PanGesture({ direction: 16 }), ['g start', 'g end']],
    ['a swipe direction', SwipeGesture({ direction: 4 }), ['g']],
  ])('falls back to its default: %s', (_, gesture, heard) => {
    const ui = watch(gesture);
    ui.drag(at(100, 100), at(200, 100));
    expect(ui.heard()).toEqual(heard);
  });

  it('includes null, which is no distance of zero', () => {
    const ui = watch(PanGesture({ distance: null }));
    ui.drag(at(100, 100), at(104, 100));
    expect(ui.heard()).toEqual([]);
  });
});
