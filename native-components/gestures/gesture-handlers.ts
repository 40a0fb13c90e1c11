// The gestures as classes, which is how a `gestureModifier` makes them.
import { GestureMode } from './gesture-events.js';
import { type Gesture, Group, LongPress, Pan, Pinch, Rotation, Swipe, Tap } from './gestures.js';

export class TapGestureHandler extends Tap {}
export class LongPressGestureHandler extends LongPress {}
export class PanGestureHandler extends Pan {}
export class PinchGestureHandler extends Pinch {}
export class RotationGestureHandler extends Rotation {}
export class SwipeGestureHandler extends Swipe {}

export class GestureGroupHandler extends Group {
  name?: string;

  constructor({
    mode = GestureMode.Sequence,
    gestures = [],
  }: { mode?: GestureMode; gestures?: readonly Gesture[] } = {}) {
    super(mode, gestures);
  }

  /** Names the group for `removeGestureByTag`. */
  tag(name: string): this {
    this.name = name;
    return this;
  }
}
