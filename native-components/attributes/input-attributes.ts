import type {
  GestureEvent,
  GestureInfo,
  GestureJudgeResult,
  GestureMask,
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
import type {
  HitTestMode,
  Rectangle,
  ResponseRegion,
  TouchResult,
  TouchTestInfo,
} from '../input/hit-test-options.js';
import type { Attribute } from '../tree/attribute.js';
import { reference, repeated, value } from './attribute-table.js';
import { dragAttributes } from './drag-attributes.js';
import { universalAttributes } from './universal-attributes.js';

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

  onMouse: reference<(event: MouseEvent) => void>(),
  onHover: reference<(isHover: boolean, event: HoverEvent) => void>(),
  onAxisEvent: reference<(event: AxisEvent) => void>(),
  hoverEffect: value<HoverEffect>('none'),

  ...dragAttributes,
  ...universalAttributes,
};
