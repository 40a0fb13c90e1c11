import { describe, expect, it } from 'vitest';
import { PanDirection } from '../gestures/gesture-events.js';
import { PanGesture, PinchGesture } from '../gestures/gestures.js';
import { defineContainer } from '../building/define-component.js';
import { state } from '../building/state.js';
import { UINode } from '../tree/ui-node.js';
import { cursorControl, PointerStyle } from './cursor.js';
import { HoverEffect, MouseButton, SourceType, TouchType } from './events.js';
import { at, box, noted, recorder } from './test-support/boxes.js';
import { drive } from './test-support/driver.js';

const COLUMN = [0, 0, 300, 300];
const BUTTON = [100, 100, 100, 50];
const buttonAndAction = ({ button, action }) => `${button}/${action}`;

function control(input, children = () => {}) {
  class ControlNode extends UINode {
    input = input;
  }
  return defineContainer('Control', ControlNode, {})(children).width(100).height(100);
}

describe('onMouse', () => {
  function buttonInColumn({ stops = false } = {}) {
    const { note, take } = recorder();
    const onButton = (event) => {
      note('button', buttonAndAction)(event);
      if (stops) event.stopPropagation();
    };
    const ui = drive(() =>
      box('column', COLUMN, () => box('button', BUTTON).onMouse(onButton)).onMouse(
        note('column', buttonAndAction),
      ),
    );
    return { ui, take };
  }

  it('hears moves with no button, and bubbles', () => {
    const { ui, take } = buttonInColumn();
    ui.hover(at(10, 10));
    expect(take()).toEqual(['column 0/3']);
    ui.hover('button');
    expect(take()).toEqual(['button 0/3', 'column 0/3']);
  });

  it('hears the press and release of each button, and stops bubbling when told', () => {
    const { ui, take } = buttonInColumn({ stops: true });
    ui.click('button');
    ui.click('button', MouseButton.Right);
    expect(take()).toEqual(['button 1/1', 'button 1/2', 'button 2/1', 'button 2/2']);
  });

  it('keeps a held button with what it was pressed on, and tells how far it moved', () => {
    const events = [];
    const ui = drive(() => box('button', BUTTON).onMouse((event) => events.push(event)));
    ui.mouseDown(at(110, 110), MouseButton.Middle);
    ui.mouseMove(at(10, 115), MouseButton.Middle);
    expect(events[1]).toMatchObject({
      x: -90,
      y: 15,
      windowX: 10,
      rawDeltaX: -100,
      rawDeltaY: 5,
      pressedButtons: [4],
    });
  });

  it('comes after the touch that the left button makes; other buttons make none', () => {
    const { note, take } = recorder();
    const ui = drive(() =>
      box('button', BUTTON)
        .onMouse(note('mouse', buttonAndAction))
        .onTouch(note('touch', ({ type }) => TouchType[type]))
        .onClick(note('click', ({ source }) => SourceType[source])),
    );
    ui.click('button');
    expect(take()).toEqual(['touch Down', 'mouse 1/1', 'touch Up', 'click Mouse', 'mouse 1/2']);
    ui.click('button', MouseButton.Right);
    expect(take()).toEqual(['mouse 2/1', 'mouse 2/2']);
  });
});

describe('onHover', () => {
  it('hears each entry and exit once, in the parent too', () => {
    const { note, take } = recorder();
    const ui = drive(() =>
      box('column', COLUMN, () => box('button', BUTTON).onHover(note('button', String))).onHover(
        note('column', String),
      ),
    );
    ui.hover('button');
    ui.hover(at(101, 101));
    expect(take()).toEqual(['button true', 'column true']);
    ui.hover(at(10, 10));
    expect(take()).toEqual(['button false']);
    ui.input.leave();
    expect(take()).toEqual(['column false']);
  });
});

describe('hoverEffect', () => {
  const highlighted = { tint: { color: 0, alpha: 0.05 } };

  it.each([
    ['Auto', highlighted],
    ['Highlight', highlighted],
    ['Scale', { scale: 1.05 }],
    ['None', {}],
  ])('%s on a button-like control fades in to %j, and out again', (effect, look) => {
    const ui = drive(() =>
      control({ hoverEffect: HoverEffect.Highlight }).id('a').hoverEffect(HoverEffect[effect]),
    );
    ui.hover('a');
    ui.wait(400);
    expect(ui.node('a').adornment).toEqual(look);
    ui.hover(at(300, 300));
    ui.wait(400);
    expect([ui.node('a').adornment, ui.clock.pending]).toEqual([{}, 0]);
  });
});

describe('the cursor', () => {
  it('is the innermost component’s choice, unless the app has set one', () => {
    const ui = drive(() => control({ cursor: ({ x }) => (x < 50 ? 'text' : undefined) }));
    const seen = [];
    ui.input.watchCursor((cursor) => seen.push(cursor));
    ui.hover(at(10, 10));
    cursorControl.setCursor(PointerStyle.HAND_POINTING);
    cursorControl.restoreDefault();
    ui.hover(at(60, 10));
    expect(seen).toEqual(['text', 'pointer', 'text', 'default']);
  });
});

describe('the wheel', () => {
  it('goes to the innermost component that can use it, or to none', () => {
    const { note, take } = recorder();
    const scroller = (name, can) => ({
      wheel: (event) => can(event.getVerticalAxisValue()) && (note(name)(), true),
    });
    const ui = drive(() =>
      control(
        scroller('outer', (y) => y < 0),
        () => control(scroller('inner', (y) => y > 0)),
      ),
    );
    const point = at(50, 50);
    expect([ui.wheel(point, 0, 10), ui.wheel(point, 0, -10), ui.wheel(point, 10, 0)]).toEqual([
      true,
      true,
      false,
    ]);
    expect(take()).toEqual(['inner', 'outer']);
  });

  it('drives a pan along its direction, which ends when the wheel rests', () => {
    const log = recorder();
    const pan = noted(PanGesture({ direction: PanDirection.Vertical }), 'pan', log, ({ offsetY }) => offsetY);
    const ui = drive(() => box('a', BUTTON).gesture(pan));
    expect([ui.wheel('a', 30, 0), ui.wheel('a', 0, 30), ui.wheel('a', 0, 20)]).toEqual([false, true, true]);
    expect(log.take()).toEqual(['pan start -30']);
    ui.wait(150);
    expect(log.take()).toEqual(['pan end -50']);
  });

  it('cancels a pan whose component is disabled before the wheel rests', () => {
    const log = recorder();
    const enabled = state(true);
    const ui = drive(() =>
      box('a', BUTTON)
        .enabled(enabled.value)
        .gesture(noted(PanGesture(), 'pan', log)),
    );
    ui.wheel('a', 0, 30);
    enabled.value = false;
    ui.wait(150);
    expect(log.take()).toEqual(['pan start', 'pan cancel']);
  });

  it('drives a pinch while Ctrl is held', () => {
    const log = recorder();
    const ui = drive(() =>
      box('a', BUTTON).gesture(noted(PinchGesture(), 'pinch', log, ({ scale }) => scale.toFixed(2))),
    );
    expect([ui.wheel('a', 0, -10), ui.wheel('a', 0, -10, { ctrl: true })]).toEqual([false, true]);
    expect(log.take()).toEqual(['pinch start 1.11']);
  });
});

it('answers getModifierKeyState as a key event does', () => {
  const events = [];
  const ui = drive(() => box('a', BUTTON).onAxisEvent((event) => events.push(event)));
  ui.wheel('a', 0, 10, { ctrl: true });
  const [{ getModifierKeyState }] = events;
  expect([['CTRL'], ['Ctrl', 'Alt'], ['Fn']].map(getModifierKeyState)).toEqual([true, false, false]);
  for (const keys of [['Alt', 'Hyper'], [1], 'Ctrl'])
    expect(() => getModifierKeyState(keys)).toThrow(expect.objectContaining({ code: 401 }));
});
