import { describe, expect, it } from 'vitest';
import { NodeContainer } from '../nodes/node-container.js';
import { PanGesture } from '../gestures/gestures.js';
import { defineComponent } from '../building/define-component.js';
import { NodeController } from '../nodes/node-controller.js';
import { state } from '../building/state.js';
import { UINode } from '../tree/ui-node.js';
import { click } from './click.js';
import { SourceTool, SourceType, TouchType } from './events.js';
import { Presses } from './presses.js';
import { at, box, noted, recorder } from './test-support/boxes.js';
import { drive } from './test-support/driver.js';

const typeOf = ({ type }) => TouchType[type];
const OUTER = [100, 100, 200, 200];
const INNER = [20, 30, 100, 40];

describe('onTouch', () => {
  it('hears Down, Move and Up with the point in every space, and the target’s area', () => {
    const events = [];
    const ui = drive(() =>
      box('outer', OUTER, () => box('inner', INNER).onTouch((event) => events.push(event))),
    );
    ui.wait(2);
    ui.down(at(125, 140), 3);
    ui.move(at(10, 10), 3);
    ui.up(undefined, 3);
    expect(events.map(typeOf)).toEqual(['Down', 'Move', 'Up']);
    expect(events[0]).toMatchObject({
      timestamp: 2e6,
      source: SourceType.TouchScreen,
      sourceTool: SourceTool.Finger,
      target: { area: { width: 100, height: 40, position: at(20, 30), globalPosition: at(120, 130) } },
      changedTouches: [{ id: 3, x: 5, y: 10, windowX: 125, windowY: 140, displayX: 125, screenY: 140 }],
    });
    expect(events[2].touches).toMatchObject([{ type: TouchType.Up, x: -110, y: -120, pressedTime: 2e6 }]);
  });

  it('bubbles until stopPropagation, which leaves the ancestors’ gestures alone', () => {
    const { note, take } = recorder();
    let stops = false;
    const ui = drive(() =>
      box('outer', OUTER, () => box('inner', INNER).onTouch((event) => stops && event.stopPropagation()))
        .onTouch(note('outer', typeOf))
        .onClick(note('click')),
    );
    ui.tap('inner');
    expect(take()).toEqual(['outer Down', 'outer Up', 'click']);
    stops = true;
    ui.tap('inner');
    expect(take()).toEqual(['click']);
  });

  it('keeps each finger with what it went down on, and lists all that are down', () => {
    const { note, take } = recorder();
    const fingers = (event) =>
      `${typeOf(event)} ${event.changedTouches[0].id} of ${event.touches.map(({ id }) => id)}`;
    const ui = drive(() => {
      box('left', [0, 0, 100, 100]).onTouch(note('left', fingers));
      box('right', [200, 0, 100, 100]).onTouch(note('right', fingers));
    });
    ui.down('left', 0);
    ui.down('right', 1);
    ui.up('right', 0);
    ui.cancel(undefined, 1);
    expect(take()).toEqual([
      'left Down 0 of 0',
      'right Down 1 of 0,1',
      'left Up 0 of 0,1',
      'right Cancel 1 of 1',
    ]);
  });

  it('gives the positions that the browser merged into a Move', () => {
    let points;
    const ui = drive(() => box('a', OUTER).onTouch((event) => (points = event.getHistoricalPoints())));
    ui.down('a');
    ui.input.touch({ type: TouchType.Move, id: 0, x: 130, y: 100, history: [{ x: 110, y: 100, time: 4 }] });
    expect(points).toMatchObject([{ touchObject: { x: 10, y: 0 }, timestamp: 4e6 }]);
  });

  it('reaches a NodeContainer’s controller', () => {
    const { note, take } = recorder();
    const controller = Object.assign(new (class extends NodeController {})(), {
      makeNode: () => null,
      onTouchEvent: note('controller', typeOf),
    });
    drive(() => NodeContainer(controller).id('a').width(50).height(50)).tap('a');
    expect(take()).toEqual(['controller Down', 'controller Up']);
  });

  it('reports a handler that throws, and carries on', () => {
    const { note, take } = recorder();
    const ui = drive(() =>
      box('a', OUTER)
        .onTouch(() => JSON.parse('{'))
        .onClick(note('click')),
    );
    ui.tap('a');
    expect([take(), ui.codes()]).toEqual([['click'], ['callback-threw']]);
  });

  it('hears Cancel when the app is disposed under a finger', () => {
    const { note, take } = recorder();
    const ui = drive(() => box('a', OUTER).onTouch(note('a', typeOf)));
    ui.down('a');
    ui.runtime.dispose();
    expect([take(), ui.up(), ui.clock.pending]).toEqual([['a Down', 'a Cancel'], false, 0]);
  });
});

describe('onClick', () => {
  it('fires at the lift, with its place and source, and can show or hide a sibling', () => {
    const shown = state(true);
    const events = [];
    const ui = drive(() => {
      box('button', INNER).onClick((event) => {
        events.push(event);
        shown.value = !shown.value;
      });
      if (shown.value) box('image', OUTER);
    });
    ui.down(at(30, 35));
    expect(events).toEqual([]);
    ui.up();
    ui.wait(16);
    expect(events).toMatchObject([{ x: 10, y: 5, windowX: 30, windowY: 35, source: SourceType.TouchScreen }]);
    expect(ui.find('image')).toBeUndefined();
  });

  it('goes to the innermost listener only, and survives movement within it but not out of it', () => {
    const { note, take } = recorder();
    const ui = drive(() =>
      box('outer', OUTER, () => box('inner', INNER).onClick(note('inner'))).onClick(note('outer')),
    );
    ui.drag(at(125, 140), at(210, 140));
    expect(take()).toEqual(['inner']);
    ui.drag('inner', at(0, 0));
    expect(take()).toEqual([]);
  });

  it('takes a limit on movement', () => {
    const { note, take } = recorder();
    const ui = drive(() => box('a', OUTER).onClick(note('click'), 10));
    ui.drag(at(150, 150), at(158, 150));
    ui.drag(at(150, 150), at(162, 150));
    expect(take()).toEqual(['click']);
  });

  it('does not fire on a component that was disabled during the press', () => {
    const { note, take } = recorder();
    const enabled = state(true);
    const ui = drive(() => box('a', OUTER).enabled(enabled.value).onClick(note('click')));
    ui.down('a');
    enabled.value = false;
    ui.wait(16);
    ui.up();
    expect([take(), click(ui.node('a'))]).toEqual([[], false]);
  });

  it('can be made by a key, at the center', () => {
    const { note, take } = recorder();
    const ui = drive(() =>
      box('a', INNER).onClick(note('click', ({ x, y, source }) => [x, y, SourceType[source]])),
    );
    expect([click(ui.node('a')), take()]).toEqual([true, ['click 50,20,KEY']]);
  });
});

describe('a built-in component', () => {
  const withInput = (input) =>
    defineComponent(
      'Control',
      class extends UINode {
        input = input;
      },
      {},
    )()
      .id('control')
      .width(100)
      .height(100);

  it('runs its own click before the app’s', () => {
    const { note, take } = recorder();
    drive(() => withInput({ click: note('own') }).onClick(note('app'))).tap('control');
    expect(take()).toEqual(['own', 'app']);
  });

  it('can decline a pan, which goes to its ancestor', () => {
    const log = recorder();
    const own = noted(PanGesture(), 'own', log).acceptIf(({ offsetY }) => offsetY > 0);
    const ui = drive(() =>
      box('outer', [0, 0, 100, 100], () => withInput({ gestures: [own] })).gesture(
        noted(PanGesture(), 'outer', log),
      ),
    );
    ui.drag('control', at(50, 90));
    ui.drag('control', at(50, 10));
    expect(log.take()).toEqual(['own start', 'own end', 'outer start', 'outer end']);
  });
});

describe('the pressed state', () => {
  it('lasts until the finger leaves, lifts, or an ancestor pans', () => {
    const ui = drive(() =>
      box('list', OUTER, () =>
        box('item', INNER).stateStyles({ pressed: (item) => item.opacity(0.5) }),
      ).gesture(PanGesture({ distance: 30 })),
    );
    const after = (action) => (action(), ui.node('item').values.opacity === 0.5);
    expect(after(() => ui.down(at(125, 135)))).toBe(true);
    expect(after(() => ui.move(at(115, 135)))).toBe(false);
    expect(after(() => ui.up())).toBe(false);
    expect(after(() => ui.down(at(125, 135)))).toBe(true);
    expect(after(() => ui.move(at(165, 135)))).toBe(false);
    expect(ui.input.claimed(0)).toBe(true);
  });
});

it('announces each press, and as taps those that no gesture took', () => {
  const { note, take } = recorder();
  const ui = drive(() => box('outer', OUTER, () => box('inner', INNER)).gesture(PanGesture()));
  const ids = ({ path }) => path.map((node) => node.values.id);
  ui.runtime.service(Presses).subscribe(note('press', ids));
  ui.runtime.service(Presses).subscribeTaps(note('tap', ids));
  ui.tap('inner');
  ui.drag('inner', 'outer');
  expect(take()).toEqual(['press inner,outer', 'tap inner,outer', 'press inner,outer']);
});
