import { describe, expect, it } from 'vitest';
import { LongPressGesture, PanGesture } from '../../gestures/gestures.js';
import { translation } from '../../../geometry/plane.js';
import { BuiltContent } from '../../nodes/built-content.js';
import { state } from '../../building/state.js';
import { MouseAction, TouchType } from '../events.js';
import { at, box, noted, recorder } from '../test-support/boxes.js';
import { drive } from '../test-support/driver.js';
import { DragAndDrop } from './drag-and-drop.js';
import { DragResult } from './drag-events.js';
import { UnifiedData, unifiedDataChannel } from './unified-data.js';

const [SOURCE, TARGET] = [
  [0, 0, 100, 100],
  [200, 0, 100, 100],
];

function plainText(textContent) {
  return new UnifiedData(Object.assign(new unifiedDataChannel.PlainText(), { textContent }));
}

function sourceAndTarget({ source = (_box, _log) => {}, target = (_box, _log) => {} } = {}) {
  const log = recorder();
  const { note } = log;
  const ui = drive(() => {
    source(
      box('source', SOURCE)
        .onDragStart(note('start'))
        .onDragEnd(note('end', (event) => DragResult[event.getResult()])),
      log,
    );
    target(
      box('target', TARGET).onDragEnter(note('enter')).onDragLeave(note('leave')).onDrop(note('drop')),
      log,
    );
  });
  const carry = (to) => ui.drag('source', to, { hold: 500 });
  return { ...ui, heard: log.take, carry };
}

describe('a drag', () => {
  it('needs a hold of 500 ms, then 5 vp', () => {
    const ui = sourceAndTarget();
    ui.drag('source', 'target', { hold: 480 });
    ui.down('source');
    ui.wait(500);
    ui.move(at(54, 50));
    expect(ui.heard()).toEqual([]);
    ui.move(at(55, 50));
    expect(ui.heard()).toEqual(['start']);
  });

  it('enters, moves in, leaves and drops on a target', () => {
    const ui = sourceAndTarget({
      target: (it, { note }) => it.onDragMove(note('move', (e) => e.getWindowX())),
    });
    ui.down('source');
    ui.wait(500);
    for (const x of [60, 210, 220, 350, 250]) ui.move(at(x, 50));
    ui.up();
    expect(ui.heard()).toEqual([
      'start',
      'enter',
      'move 220',
      'leave',
      'enter',
      'drop',
      'end DRAG_SUCCESSFUL',
    ]);
  });

  it('fails where there is no target, and is cancelled with its finger', () => {
    const ui = sourceAndTarget();
    ui.carry(at(150, 300));
    expect(ui.heard()).toEqual(['start', 'end DRAG_FAILED']);
    ui.down('source');
    ui.wait(500);
    ui.slide('target');
    ui.cancel();
    expect(ui.heard()).toEqual(['start', 'enter', 'leave', 'end DRAG_CANCELED']);
  });

  it('carries data and extraInfo to the target, and the target’s result back', () => {
    let received;
    const ui = sourceAndTarget({
      source: (it) => it.onDragStart((event) => (event.setData(plainText('héllo')), { extraInfo: 'note' })),
      target: (it) =>
        it.onDrop((event, extraParams) => {
          received = [
            event.getData().getRecords()[0].textContent,
            event.getSummary(),
            JSON.parse(extraParams),
          ];
          event.setResult(DragResult.DRAG_FAILED);
        }),
    });
    ui.carry('target');
    expect(received).toEqual([
      'héllo',
      { summary: { 'general.plain-text': 6 }, totalSize: 6 },
      { extraInfo: 'note' },
    ]);
    expect(ui.heard()).toEqual(['enter', 'end DRAG_FAILED']);
  });

  it.each([
    ['allowDrop(null)', (it) => it.allowDrop(null)],
    ['allowDrop of another type', (it) => it.allowDrop(['general.image'])],
    ['DROP_DISABLED', (it) => it.onDragMove((event) => event.setResult(DragResult.DROP_DISABLED))],
  ])('is refused by %s', (_, target) => {
    const ui = sourceAndTarget({
      source: (it) => it.onDragStart((event) => event.setData(plainText('a'))),
      target,
    });
    ui.carry('target');
    expect(ui.heard()).toEqual(['enter', 'leave', 'end DRAG_FAILED']);
  });

  it('cancels the touch and mouse streams, and a mouse need not hold', () => {
    const ui = sourceAndTarget({
      source: (it, { note }) =>
        it
          .onTouch(note('touch', ({ type }) => TouchType[type]))
          .onMouse(note('mouse', ({ action }) => MouseAction[action])),
    });
    ui.mouseDown('source');
    ui.mouseMove(at(60, 50));
    ui.mouseMove(at(70, 50));
    ui.mouseUp(at(70, 50));
    expect(ui.heard()).toEqual([
      ...['touch Down', 'mouse Press', 'touch Move', 'touch Cancel', 'mouse CANCEL'],
      ...['start', 'end DRAG_FAILED'],
    ]);
  });

  it.each([
    [499, ['hold', 'hold end']],
    [500, ['start', 'enter', 'drop', 'end DRAG_SUCCESSFUL']],
  ])('against a long press of %i ms', (duration, heard) => {
    const ui = sourceAndTarget({
      source: (it, log) => it.gesture(noted(LongPressGesture({ duration }), 'hold', log)),
    });
    ui.carry('target');
    expect(ui.heard()).toEqual(heard);
  });

  it('leaves a quick move to a pan, and a hold that goes nowhere to the click', () => {
    const ui = sourceAndTarget({
      source: (it, log) => it.gesture(noted(PanGesture(), 'pan', log)).onClick(log.note('click')),
    });
    ui.drag('source', 'target');
    ui.drag('source', 'source', { hold: 600 });
    expect(ui.heard()).toEqual(['pan start', 'pan end', 'click']);
  });

  it('goes on when its source is removed', () => {
    const { note, take } = recorder();
    const shown = state(true);
    const ui = drive(() => {
      box('target', TARGET).onDrop(note('drop'));
      if (shown.value)
        box('source', SOURCE)
          .onDragStart(() => void (shown.value = false))
          .onDragEnd(note('end'));
    });
    ui.drag('source', 'target', { hold: 500 });
    expect([take(), ui.find('source')]).toEqual([['drop', 'end'], undefined]);
  });
});

describe('a drag into another scene', () => {
  it.each([
    [true, ['drop at 250']],
    [false, []],
  ])('when the page exposes it: %s', (exposed, heard) => {
    const { note, take } = recorder();
    const ui = drive(() => {
      box('web', [0, 0, 400, 400]);
      box('source', SOURCE).onDragStart(() => {});
    });
    const build = () => box('target', SOURCE).onDrop(note('drop at', (event) => event.getWindowX()));
    const content = new BuiltContent(ui.runtime, { surfaceId: 'tag', idealSize: undefined }, 'tag', () =>
      box('root', SOURCE, build).position(undefined),
    );
    content.fragment.rebuild();
    Object.assign(content.textureScene, { parentNode: ui.node('web'), toWindow: translation(200, 200) });
    ui.runtime.service(DragAndDrop).stage = { exposes: () => exposed, showPreview: () => undefined };
    ui.drag('source', at(250, 250), { hold: 500 });
    expect(take()).toEqual(heard);
  });
});
