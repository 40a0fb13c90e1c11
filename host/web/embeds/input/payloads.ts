// The events that the gesture and mouse callbacks are given, which `postTouchEvent` and `postInputEvent` take.
import {
  type BaseEvent,
  type MouseAction,
  type MouseButton,
  type MouseEvent,
  SourceType,
  type TouchEvent,
  type TouchObject,
  TouchType,
} from '../../../../native-components/input/events.js';
import { baseEvent, nanoseconds } from '../../../../native-components/input/pointer.js';
import type { Point } from '../../../../geometry/plane.js';
import type { Contact } from '../../../forwarding/browser/receiver.js';
import type { TagSpace } from './tag-space.js';
import type { WebFinger } from './web-fingers.js';

/** One action on a tag. The contact's positions are in the page's viewport. */
export interface Action {
  readonly space: TagSpace;
  readonly contact: Contact;
  readonly timestamp: number;
}

function baseOf({ space, contact, timestamp }: Action, source: SourceType): BaseEvent {
  return { ...baseEvent({ area: space.area }, { ...contact, source }), timestamp };
}

/** `fingers` is every finger on the Web component, `changed` among them. */
export function touchEventOf(
  action: Action,
  type: TouchType,
  changed: WebFinger,
  fingers: readonly WebFinger[],
): TouchEvent {
  const { space, contact } = action;
  const objectOf = (
    { id, pressedTime, contact: { pressure, width, height } }: WebFinger,
    at: Point,
    state: TouchType,
  ): TouchObject => ({
    type: state,
    id,
    ...space.pointOf(at),
    pressedTime,
    pressure,
    width: width * space.scale,
    height: height * space.scale,
  });
  return {
    ...baseOf(action, SourceType.TouchScreen),
    type,
    touches: fingers.map((finger) =>
      objectOf(finger, finger.contact, finger === changed ? type : finger.type),
    ),
    changedTouches: [objectOf(changed, contact, type)],
    // A device's event lacks this method. Here it has nothing to stop.
    stopPropagation() {},
    getHistoricalPoints: () =>
      contact.history.map((point) => ({
        touchObject: objectOf(changed, point, TouchType.Move),
        size: contact.width * space.scale,
        force: contact.pressure,
        timestamp: nanoseconds(point.time),
      })),
  };
}

export function mouseEventOf(
  action: Action,
  mouseAction: MouseAction,
  button: MouseButton,
  held: readonly MouseButton[],
): MouseEvent {
  const { x, y, displayX, displayY } = action.space.pointOf(action.contact);
  return {
    ...baseOf(action, SourceType.Mouse),
    action: mouseAction,
    button,
    pressedButtons: [...held],
    x,
    y,
    // `postInputEvent` reads the window coordinates, so these are the tag's too.
    windowX: x,
    windowY: y,
    screenX: x,
    screenY: y,
    displayX,
    displayY,
    stopPropagation() {},
  };
}
