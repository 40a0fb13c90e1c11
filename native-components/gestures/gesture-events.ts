import type { BaseEvent, EventPoint } from '../input/events.js';

export enum GestureMode {
  Sequence = 0,
  Parallel = 1,
  Exclusive = 2,
}

export enum GestureMask {
  Normal = 0,
  IgnoreInternal = 1,
}

/** Bits: combine them with `|`. */
export enum PanDirection {
  None = 0,
  Left = 1,
  Right = 2,
  Horizontal = 3,
  Up = 4,
  Down = 8,
  Vertical = 12,
  All = 15,
}

export enum SwipeDirection {
  None = 0,
  Horizontal = 1,
  Vertical = 2,
  All = 3,
}

export enum GestureJudgeResult {
  CONTINUE = 0,
  REJECT = 1,
}

export enum GestureType {
  TAP_GESTURE = 0,
  LONG_PRESS_GESTURE = 1,
  PAN_GESTURE = 2,
  PINCH_GESTURE = 3,
  SWIPE_GESTURE = 4,
  ROTATION_GESTURE = 5,
  DRAG = 6,
  CLICK = 7,
}

export const GestureControl = { GestureType } as const;

/** What `onGestureJudgeBegin` is told of the gesture that has just met its condition. */
export interface GestureInfo {
  tag?: string;
  type: GestureType;
  /** True for `onClick`, dragging and a component's own gestures. */
  isSystemGesture: boolean;
}

export interface FingerInfo {
  id: number;
  /** In the window. */
  globalX: number;
  globalY: number;
  /** In the component. */
  localX: number;
  localY: number;
  displayX: number;
  displayY: number;
}

/** Every gesture gives every field; those of other kinds are at rest. */
export interface GestureEvent extends BaseEvent {
  /** Indexed by finger id, so it may have holes. */
  fingerList: FingerInfo[];
  /** The same fingers without holes. */
  fingerInfos: FingerInfo[];
  /** Tap. */
  tapLocation?: EventPoint;
  /** Long press: whether this call is one of a repeating series. */
  repeat: boolean;
  /** Pan: vp from the press, along the component's own axes. */
  offsetX: number;
  offsetY: number;
  /** Pan: vp per second. */
  velocityX: number;
  velocityY: number;
  velocity: number;
  /** Pinch: relative to the start. */
  scale: number;
  pinchCenterX: number;
  pinchCenterY: number;
  /** Rotation: the turn so far. Swipe: the heading. Degrees within ±180, clockwise positive. */
  angle: number;
  /** Swipe: vp per second. */
  speed: number;
}

export enum GesturePriority {
  NORMAL = 0,
  PRIORITY = 1,
}

export enum PreDragStatus {
  ACTION_DETECTING_STATUS = 0,
  READY_TO_TRIGGER_DRAG_ACTION = 1,
  PREVIEW_LIFT_STARTED = 2,
  PREVIEW_LIFT_FINISHED = 3,
  PREVIEW_LANDING_STARTED = 4,
  PREVIEW_LANDING_FINISHED = 5,
  ACTION_CANCELED_BEFORE_DRAG = 6,
  PREPARING_FOR_DRAG_DETECTION = 7,
}
