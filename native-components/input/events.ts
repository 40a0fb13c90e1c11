// ArkUI's pointer events, as an app's callbacks get them. Lengths are vp, except in the events that
// a Web component hands out and `postTouchEvent` takes, where they are px.
import type { Area } from '../layout/area.js';

export enum TouchType {
  Down = 0,
  Up = 1,
  Move = 2,
  Cancel = 3,
  // A device sends these while a screen reader explores by touch. Nothing sends them here.
  HOVER_ENTER = 9,
  HOVER_MOVE = 10,
  HOVER_EXIT = 11,
  HOVER_CANCEL = 12,
}

export enum MouseButton {
  None = 0,
  Left = 1,
  Right = 2,
  Middle = 4,
  Back = 8,
  Forward = 16,
}

export enum MouseAction {
  None = 0,
  Press = 1,
  Release = 2,
  Move = 3,
  // Nothing sends these three here. ArkUI gives two of them one value.
  Hover = 4,
  ENTER_WINDOW = Hover,
  LEAVE_WINDOW = 5,
  CANCEL = 13,
}

export enum AxisAction {
  NONE = 0,
  BEGIN = 1,
  UPDATE = 2,
  END = 3,
  CANCEL = 4,
}

export enum SourceType {
  Unknown = 0,
  Mouse = 1,
  TouchScreen = 2,
  KEY = 4,
  JOYSTICK = 5,
}

export enum SourceTool {
  Unknown = 0,
  Finger = 1,
  Pen = 2,
  MOUSE = 7,
  TOUCHPAD = 9,
  JOYSTICK = 10,
}

export enum HoverEffect {
  None = 0,
  Scale = 2,
  Highlight = 3,
  Auto = 4,
}

export interface EventTarget {
  area: Area;
  id?: string;
}

/** One point in each of ArkUI's spaces. `x` and `y` are relative to the component that hears the event. */
export interface EventPoint {
  x: number;
  y: number;
  windowX: number;
  windowY: number;
  displayX: number;
  displayY: number;
  /** The old name of `windowX`. */
  screenX: number;
  /** The old name of `windowY`. */
  screenY: number;
}

export interface BaseEvent {
  target: EventTarget;
  /** Nanoseconds. */
  timestamp: number;
  source: SourceType;
  sourceTool: SourceTool;
  /** From 0 to 1. */
  pressure: number;
  tiltX: number;
  tiltY: number;
  deviceId: number;
  /** How far the wheel turned, in an event that a wheel caused. */
  axisHorizontal?: number;
  axisVertical?: number;
  /** Whether all the named keys are held: `'Ctrl'`, `'Alt'` or `'Shift'`. Throws 401 for an unknown name. */
  getModifierKeyState?: (keys: string[]) => boolean;
}

export interface TouchObject extends EventPoint {
  type: TouchType;
  id: number;
  /** When this finger went down, in nanoseconds. */
  pressedTime?: number;
  pressure?: number;
  width?: number;
  height?: number;
}

/** A position that the browser merged into a later Move. */
export interface HistoricalPoint {
  touchObject: TouchObject;
  size: number;
  force: number;
  timestamp: number;
}

export interface TouchEvent extends BaseEvent {
  type: TouchType;
  /** Every finger that is down, the one that is lifting included. */
  touches: TouchObject[];
  changedTouches: TouchObject[];
  /** Keeps this event from the ancestors' `onTouch`. Their gestures are not affected. */
  stopPropagation(): void;
  getHistoricalPoints(): HistoricalPoint[];
}

export interface ClickEvent extends BaseEvent, EventPoint {}

export interface MouseEvent extends BaseEvent, EventPoint {
  button: MouseButton;
  action: MouseAction;
  pressedButtons?: MouseButton[];
  /** Movement since the last mouse event. */
  rawDeltaX?: number;
  rawDeltaY?: number;
  stopPropagation(): void;
}

export interface HoverEvent extends BaseEvent, EventPoint {
  stopPropagation(): void;
}

/** A turn of the wheel. Positive values scroll down and right. */
export interface AxisEvent extends BaseEvent, EventPoint {
  action: AxisAction;
  getHorizontalAxisValue(): number;
  getVerticalAxisValue(): number;
  /** An axis event stops at the first component that hears it, unless that one calls this. */
  propagation(): void;
}
