import { expect, test } from 'vitest';
import { state } from '../building/state.js';
import { Column, Row, Stack } from '../components/basic/index.js';
import { Scroll } from '../components/containers/index.js';
import {
  GestureJudgeResult,
  GesturePriority,
  PanGesture,
  PreDragStatus,
  TapGesture,
  TapGestureHandler,
} from '../gestures/index.js';
import { DragSpringLoadingState } from './drag/spring-loading.js';
import { ClickEffectLevel, PanRecognizer, ScrollableTargetInfo, SourceTool, TouchType } from './index.js';
import { drive } from './test-support/driver.js';

const box = (id, children = () => {}) => Stack(children).id(id).size({ width: 100, height: 100 });

test('whoever responds first decides a monopoly, until every finger is up', () => {
  const log = [];
  const pad = (id) =>
    box(id)
      .onTouch(({ type }) => type === TouchType.Down && log.push(id))
      .onClick(() => log.push(`${id} click`));
  const ui = drive(() => Row(() => [pad('only').monopolizeEvents(true), pad('b'), pad('c')]));
  const together = (...ids) => {
    ids.forEach((id, finger) => ui.down(id, finger));
    ids.forEach((id, finger) => ui.up(id, finger));
    return log.splice(0);
  };
  expect(together('only', 'b')).toEqual(['only', 'only click']);
  expect(together('b', 'only', 'c')).toEqual(['b', 'c', 'b click', 'c click']);
  expect(together('only')).toEqual(['only', 'only click']);
});

test('the recognizer judge sees the chain, may reject, and may cancel a touch', () => {
  const log = [];
  const judge = (_event, current, others, touches) => {
    log.push([current.getTag(), current instanceof PanRecognizer, others.map((other) => other.getTag())]);
    touches[0].cancelTouch();
    return GestureJudgeResult.REJECT;
  };
  const pan = (tag) =>
    PanGesture()
      .tag(tag)
      .onActionStart(() => log.push(tag));
  const ui = drive(() =>
    box('outer', () =>
      box('inner')
        .gesture(pan('inner'))
        .onTouch(({ type }) => log.push(TouchType[type]))
        .onGestureRecognizerJudgeBegin(judge),
    ).gesture(pan('outer')),
  );
  ui.drag({ x: 0, y: 50 }, { x: 90, y: 50 });
  expect(log).toEqual(['Down', 'Move', ['inner', true, ['outer']], 'Cancel', 'outer']);
});

test('onTouchTestDone keeps a gesture out of one press', () => {
  const [log, prevents] = [[], state(true)];
  const ui = drive(() =>
    box('outer', () => box('inner').onClick(() => log.push('inner')))
      .onClick(() => log.push('outer'))
      .onTouchTestDone(
        (_, all) =>
          prevents.value && all.find((one) => one.getEventTargetInfo().getId() === 'inner').preventBegin(),
      ),
  );
  ui.tap('inner');
  prevents.value = false;
  ui.tap('inner');
  expect(log).toEqual(['outer', 'inner']);
});

test('two scrollers share a finger, and the app hands it from one to the other with no jump', () => {
  let inner, outer;
  const handOver = () => {
    const isAtEnd = inner.getEventTargetInfo().isEnd();
    inner.setEnabled(!isAtEnd);
    outer.setEnabled(isAtEnd);
  };
  const ui = drive(() =>
    Scroll(() =>
      Column(() => [
        Scroll(() => box('content').height(340))
          .id('inner')
          .height(300),
        box('rest').height(900),
      ]),
    )
      .id('outer')
      .shouldBuiltInRecognizerParallelWith((current, others) => ([outer, inner] = [current, others[0]])[1])
      .onGestureRecognizerJudgeBegin(() => (handOver(), GestureJudgeResult.CONTINUE))
      .parallelGesture(PanGesture().onActionUpdate(handOver)),
  );
  ui.drag({ x: 50, y: 250 }, { x: 50, y: 150 }, { rest: 200 });
  expect(inner.getEventTargetInfo()).toBeInstanceOf(ScrollableTargetInfo);
  expect(ui.node('inner').scrolled).toBe(40);
  // The outer one had the step that started both, which it takes in with its next.
  expect(ui.node('outer').scrolled).toBeGreaterThanOrEqual(60);
  expect(ui.node('outer').scrolled).toBeLessThanOrEqual(70);
});

test('a gestureModifier adds, removes and ranks gestures', () => {
  const [log, priority] = [[], state(GesturePriority.NORMAL)];
  const modifier = {
    applyGesture(event) {
      event.addParallelGesture(new TapGestureHandler().tag('gone').onAction(() => log.push('gone')));
      event.addGesture(
        new TapGestureHandler({ count: 1 }).onAction(() => log.push('outer')),
        priority.value,
      );
      event.removeGestureByTag('gone');
    },
  };
  const ui = drive(() =>
    box('outer', () => box('inner').gesture(TapGesture().onAction(() => log.push('inner')))).gestureModifier(
      modifier,
    ),
  );
  ui.tap('inner');
  priority.value = GesturePriority.PRIORITY;
  ui.tap('inner');
  expect(log).toEqual(['inner', 'outer']);
});

test('clickEffect shrinks a component while it is pressed, and touchable(false) lets a press through', () => {
  const ui = drive(() => [
    box('a').clickEffect({ level: ClickEffectLevel.HEAVY, scale: 7 }),
    box('over').touchable(false),
  ]);
  ui.down('a');
  ui.wait(1000);
  expect(ui.node('a').motions.get('press')().matrix.a).toBe(0.95);
  ui.up();
  ui.wait(1000);
  expect(ui.node('a').motions).toBeUndefined();
});

test('onHoverMove hears a pen and not a mouse', () => {
  const log = [];
  const ui = drive(() => box('a').onHoverMove(({ x }) => log.push(x)));
  ui.input.hover({ x: 10, y: 10 });
  ui.input.hover({ x: 20, y: 10, sourceTool: SourceTool.Pen });
  expect(log).toEqual([20]);
});

test.each([
  [100, []],
  [600, ['PREPARING_FOR_DRAG_DETECTION', 'READY_TO_TRIGGER_DRAG_ACTION', 'ACTION_CANCELED_BEFORE_DRAG']],
  [
    1200,
    [
      'PREPARING_FOR_DRAG_DETECTION',
      'READY_TO_TRIGGER_DRAG_ACTION',
      'PREVIEW_LIFT_STARTED',
      'PREVIEW_LIFT_FINISHED',
      'PREVIEW_LANDING_STARTED',
      'PREVIEW_LANDING_FINISHED',
    ],
  ],
])('onPreDrag, for a finger that is held for %i ms', (hold, expected) => {
  const log = [];
  const ui = drive(() =>
    box('a')
      .onDragStart(() => {})
      .onPreDrag((status) => log.push(PreDragStatus[status])),
  );
  ui.down('a');
  ui.wait(hold);
  ui.up();
  ui.wait(2000);
  expect(log).toEqual(['ACTION_DETECTING_STATUS', ...expected]);
});

test('a drag that rests on a target goes through spring loading, and moving cancels it', () => {
  const log = [];
  const ui = drive(() =>
    Row(() => [
      box('a').onDragStart(() => {}),
      box('b').onDragSpringLoading((context) => log.push(DragSpringLoadingState[context.state]), {
        updateNotifyCount: 2,
      }),
    ]),
  );
  ui.down('a');
  ui.wait(600);
  ui.slide('b');
  ui.wait(550);
  ui.move({ x: 180, y: 50 });
  ui.wait(2000);
  ui.up();
  expect(log).toEqual(['BEGIN', 'CANCEL', 'BEGIN', 'UPDATE', 'UPDATE', 'END']);
});
