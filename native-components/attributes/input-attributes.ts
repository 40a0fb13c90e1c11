import {
  type GestureEvent,
  type GestureInfo,
  type GestureJudgeResult,
  type GestureMask,
  GesturePriority,
} from '../gestures/gesture-events.js';
import { expectGesture, type Gesture } from '../gestures/gestures.js';
import type {
  AxisEvent,
  ClickEvent,
  HoverEffect,
  HoverEvent,
  MouseEvent,
  TouchEvent,
} from '../input/events.js';
import {
  HitTestMode,
  type Rectangle,
  type ResponseRegion,
  type TouchResult,
  type TouchTestInfo,
} from '../input/hit-test-options.js';
import type { Attribute } from '../tree/attribute.js';
import { options, reference, repeated, shorthand, value } from './attribute-table.js';
import { dragAttributes } from './drag-attributes.js';
import { universalAttributes } from './universal-attributes.js';
import type { ClickEffect } from '../input/click-effect.js';
import type { GestureRecognizer, TouchRecognizer } from '../input/recognizer-handles.js';

type BoundGesture = [gesture: Gesture, mask?: GestureMask];

/** Chaining it again adds another gesture. */
function gestures(): Attribute<BoundGesture, readonly BoundGesture[]> {
  const list = repeated<BoundGesture>();
  return {
    ...list,
    write: (declared, name, [gesture, mask], capture) =>
      list.write(declared, name, [expectGesture(gesture, name), mask], capture),
  };
}

/** What a `gestureModifier` is handed. It starts empty on each build. */
export interface UIGestureEvent {
  addGesture(gesture: Gesture, priority?: GesturePriority, mask?: GestureMask): void;
  addParallelGesture(gesture: Gesture, mask?: GestureMask): void;
  removeGestureByTag(tag: string): void;
  clearGestures(): void;
}

export interface GestureModifier {
  applyGesture(event: UIGestureEvent): void;
}

const gestureModifier: Attribute<[modifier: GestureModifier | undefined], never> = {
  effect: 'none',
  write(declared, _name, [modifier], capture) {
    let added: [name: string, bound: BoundGesture][] = [];
    modifier?.applyGesture({
      addGesture: (gesture, priority, mask) =>
        added.push([priority === GesturePriority.PRIORITY ? 'priorityGesture' : 'gesture', [gesture, mask]]),
      addParallelGesture: (gesture, mask) => added.push(['parallelGesture', [gesture, mask]]),
      removeGestureByTag: (tag) =>
        (added = added.filter(([, [gesture]]) => !('name' in gesture && gesture.name === tag))),
      clearGestures: () => (added = []),
    });
    for (const [name, bound] of added) gestures().write(declared, name, bound, capture);
  },
};

type RecognizerJudge = (
  event: GestureEvent,
  current: GestureRecognizer,
  others: GestureRecognizer[],
  touches: TouchRecognizer[],
) => GestureJudgeResult;

type ClickCallback = (event: ClickEvent) => void;

/** `distanceThreshold` is how far the finger may move, in vp. By default it need only stay on the component. */
const onClick: Attribute<[callback: ClickCallback | undefined, distanceThreshold?: number], ClickCallback> = {
  effect: 'none',
  write(declared, name, [callback, distanceThreshold]) {
    declared[name] = callback ?? undefined;
    declared['clickDistance'] = distanceThreshold;
  },
};

/** The touch, mouse, gesture and drag attributes of every component. */
export const inputAttributes = {
  hitTestBehavior: value<HitTestMode>('none'),
  responseRegion: value<Rectangle | Rectangle[]>('none'),
  mouseResponseRegion: value<Rectangle | Rectangle[]>('none'),
  responseRegionList: value<ResponseRegion[]>('none'),
  onTouchIntercept: reference<(event: TouchEvent) => HitTestMode>(),
  onChildTouchTest: reference<(children: TouchTestInfo[]) => TouchResult>(),

  onTouch: reference<(event: TouchEvent) => void>(),
  onClick,
  gesture: gestures(),
  priorityGesture: gestures(),
  parallelGesture: gestures(),
  onGestureJudgeBegin: reference<(info: GestureInfo, event: GestureEvent) => GestureJudgeResult>(),
  /** The gestures of a component's inner parts are always among the others, so `exposeInnerGesture` adds none. */
  onGestureRecognizerJudgeBegin: reference<RecognizerJudge>('none', { takes: ['value', 'value'] }),
  shouldBuiltInRecognizerParallelWith:
    reference<(current: GestureRecognizer, others: GestureRecognizer[]) => GestureRecognizer | undefined>(),
  onTouchTestDone: reference<(event: GestureEvent, recognizers: GestureRecognizer[]) => void>(),
  gestureModifier,
  monopolizeEvents: value<boolean>('none'),
  touchable: shorthand((touchable: boolean) => ({
    hitTestBehavior: touchable === false ? HitTestMode.BLOCK_DESCENDANTS : undefined,
  })),
  clickEffect: options<ClickEffect | null>(['level', 'scale'], 'none'),

  onHoverMove: reference<(event: HoverEvent) => void>(),
  onMouse: reference<(event: MouseEvent) => void>(),
  onHover: reference<(isHover: boolean, event: HoverEvent) => void>(),
  onAxisEvent: reference<(event: AxisEvent) => void>(),
  hoverEffect: value<HoverEffect>('none'),

  ...dragAttributes,
  ...universalAttributes,
};
