// What an app hands to `.gesture()`: plain descriptions, made anew by every build. The recognisers
// that act on them live longer, and read options and callbacks from the latest description.
import type { SourceTool } from '../input/events.js';
import type { Finger } from './finger.js';
import { GestureMode, GestureType, PanDirection, SwipeDirection } from './gesture-events.js';
import type { GestureEvent, PreDragStatus } from './gesture-events.js';

export type GestureCallback = (event: GestureEvent) => void;
export type GesturePhase = 'onAction' | 'onActionStart' | 'onActionUpdate' | 'onActionEnd' | 'onActionCancel';

/** How far a finger may stray and still count as held, in px. */
export const ALLOWABLE_MOVEMENT = 15;
/** How far a pan travels before it starts, in vp. */
const PAN_DISTANCE = 5;
const PEN_PAN_DISTANCE = 8;

/** As on a device, an option outside its range falls back to its default. */
function within(value: number | undefined, least: number, most: number, fallback: number): number {
  return value != null && value >= least && value <= most ? value : fallback;
}

export abstract class SingleGesture {
  abstract readonly type: GestureType;
  readonly callbacks: Partial<Record<GesturePhase, GestureCallback>> = {};
  name?: string;
  tools?: readonly SourceTool[];
  condition?: (event: GestureEvent) => boolean;

  /** Names the gesture for `onGestureJudgeBegin`. */
  tag(name: string): this {
    this.name = name;
    return this;
  }

  /** Limits the gesture to these kinds of pointer. */
  allowedTypes(tools: SourceTool[]): this {
    this.tools = tools;
    return this;
  }

  /** For built-in components: asked once the gesture has met its condition. False leaves the finger to others. */
  acceptIf(condition: (event: GestureEvent) => boolean): this {
    this.condition = condition;
    return this;
  }

  protected listen(phase: GesturePhase, callback: GestureCallback): this {
    this.callbacks[phase] = callback;
    return this;
  }
}

abstract class InstantGesture extends SingleGesture {
  onAction(callback: GestureCallback): this {
    return this.listen('onAction', callback);
  }
}

abstract class LastingGesture extends SingleGesture {
  onActionEnd(callback: GestureCallback): this {
    return this.listen('onActionEnd', callback);
  }

  onActionCancel(callback: GestureCallback): this {
    return this.listen('onActionCancel', callback);
  }
}

abstract class ContinuousGesture extends LastingGesture {
  onActionStart(callback: GestureCallback): this {
    return this.listen('onActionStart', callback);
  }

  onActionUpdate(callback: GestureCallback): this {
    return this.listen('onActionUpdate', callback);
  }
}

export interface TapOptions {
  /** Taps in a row. Default 1. */
  count?: number;
  /** Default 1. */
  fingers?: number;
  /** How far a finger may move, in vp. Default: anywhere within the component. */
  distanceThreshold?: number;
}

export class Tap extends InstantGesture {
  readonly count: number;
  readonly fingers: number;
  readonly distanceThreshold: number;

  constructor(
    { count, fingers, distanceThreshold }: TapOptions = {},
    readonly type: GestureType = GestureType.TAP_GESTURE,
  ) {
    super();
    this.count = within(count, 1, Infinity, 1);
    this.fingers = within(fingers, 1, 10, 1);
    this.distanceThreshold = within(distanceThreshold, Number.MIN_VALUE, Infinity, Infinity);
  }
}

export interface LongPressOptions {
  /** Default 1. */
  fingers?: number;
  /** Calls `onAction` again after each `duration`. Default false. */
  repeat?: boolean;
  /** In ms. Default 500. */
  duration?: number;
  /** How far a finger may move, in px. Default 15. */
  allowableMovement?: number;
}

export class LongPress extends LastingGesture {
  readonly type = GestureType.LONG_PRESS_GESTURE;
  readonly fingers: number;
  readonly repeat: boolean;
  readonly duration: number;
  readonly allowableMovement: number;

  constructor({ fingers, repeat = false, duration, allowableMovement }: LongPressOptions = {}) {
    super();
    this.fingers = within(fingers, 1, 10, 1);
    this.repeat = repeat;
    this.duration = within(duration, 1, 2 ** 31 - 1, 500);
    this.allowableMovement = within(allowableMovement, Number.MIN_VALUE, Infinity, ALLOWABLE_MOVEMENT);
  }

  onAction(callback: GestureCallback): this {
    return this.listen('onAction', callback);
  }
}

export interface PanOptions {
  /** Default 1. */
  fingers?: number;
  /** Default All. */
  direction?: PanDirection;
  /** In vp. Default 5, or 8 for a pen. */
  distance?: number;
}

/** Pan options that can be changed later without a rebuild. */
export class PanGestureOptions implements PanOptions {
  fingers?: number;
  direction?: PanDirection;
  distance?: number;

  constructor(options: PanOptions = {}) {
    Object.assign(this, options);
  }

  setFingers(fingers: number): void {
    this.fingers = fingers;
  }

  setDirection(direction: PanDirection): void {
    this.direction = direction;
  }

  setDistance(distance: number): void {
    this.distance = distance;
  }

  getDirection(): PanDirection {
    return this.direction ?? PanDirection.All;
  }

  getDistance(): number {
    return this.distance ?? PAN_DISTANCE;
  }
}

export class Pan extends ContinuousGesture {
  readonly type = GestureType.PAN_GESTURE;

  constructor(private readonly options: PanOptions = {}) {
    super();
  }

  get fingers(): number {
    return within(this.options.fingers, 1, 10, 1);
  }

  get direction(): PanDirection {
    return within(this.options.direction, PanDirection.None, PanDirection.All, PanDirection.All);
  }

  distanceFor(pen: boolean): number {
    return within(this.options.distance, 0, Infinity, pen ? PEN_PAN_DISTANCE : PAN_DISTANCE);
  }
}

export interface PinchOptions {
  /** From 2 to 5. Default 2. */
  fingers?: number;
  /** The change in the fingers' mean distance from their center, in vp. Default 5. */
  distance?: number;
}

export class Pinch extends ContinuousGesture {
  readonly type = GestureType.PINCH_GESTURE;
  readonly fingers: number;
  readonly distance: number;

  constructor({ fingers, distance }: PinchOptions = {}) {
    super();
    this.fingers = within(fingers, 2, 5, 2);
    this.distance = within(distance, Number.MIN_VALUE, Infinity, 5);
  }
}

export interface RotationOptions {
  /** From 2 to 5. Default 2. */
  fingers?: number;
  /** In degrees. Default 1. */
  angle?: number;
}

export class Rotation extends ContinuousGesture {
  readonly type = GestureType.ROTATION_GESTURE;
  readonly fingers: number;
  readonly angle: number;

  constructor({ fingers, angle }: RotationOptions = {}) {
    super();
    this.fingers = within(fingers, 2, 5, 2);
    this.angle = within(angle, Number.MIN_VALUE, 360, 1);
  }
}

export interface SwipeOptions {
  /** Default 1. */
  fingers?: number;
  /** Default All. */
  direction?: SwipeDirection;
  /** The least mean speed, in vp per second. Default 100. */
  speed?: number;
}

export class Swipe extends InstantGesture {
  readonly type = GestureType.SWIPE_GESTURE;
  readonly fingers: number;
  readonly direction: SwipeDirection;
  readonly speed: number;

  constructor({ fingers, direction, speed }: SwipeOptions = {}) {
    super();
    this.fingers = within(fingers, 1, 10, 1);
    this.direction = within(direction, SwipeDirection.None, SwipeDirection.All, SwipeDirection.All);
    this.speed = within(speed, Number.MIN_VALUE, Infinity, 100);
  }
}

/** The hold and move that begin a drag. `begin` is handed the finger. */
export class Drag extends SingleGesture {
  readonly type = GestureType.DRAG;

  constructor(
    readonly begin: (finger: Finger) => void,
    readonly preDrag?: (status: PreDragStatus) => void,
  ) {
    super();
  }
}

export class Group {
  cancelled?: () => void;

  constructor(
    readonly mode: GestureMode,
    readonly members: readonly Gesture[],
  ) {
    if (!(mode in GestureMode)) throw new TypeError('GestureGroup takes a GestureMode, then its gestures.');
    for (const member of members) expectGesture(member, 'GestureGroup');
  }

  /** Called when a sequence breaks off after its first gesture, or an active member is cancelled. */
  onCancel(callback: () => void): this {
    this.cancelled = callback;
    return this;
  }
}

export type Gesture = SingleGesture | Group;

export function expectGesture(value: unknown, taker: string): Gesture {
  if (value instanceof SingleGesture || value instanceof Group) return value;
  throw new TypeError(`${taker} takes a gesture such as TapGesture(), not this ${typeof value}.`);
}

export const TapGesture = (options?: TapOptions): Tap => new Tap(options);
export const LongPressGesture = (options?: LongPressOptions): LongPress => new LongPress(options);
export const PanGesture = (options?: PanOptions): Pan => new Pan(options);
export const PinchGesture = (options?: PinchOptions): Pinch => new Pinch(options);
export const RotationGesture = (options?: RotationOptions): Rotation => new Rotation(options);
export const SwipeGesture = (options?: SwipeOptions): Swipe => new Swipe(options);
export const GestureGroup = (mode: GestureMode, ...members: Gesture[]): Group => new Group(mode, members);
