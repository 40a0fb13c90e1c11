import type { Gesture } from '../gestures/gestures.js';
import type { Point } from '../../geometry/plane.js';
import type { AxisEvent, ClickEvent, HoverEffect, MouseEvent, TouchEvent } from './events.js';

/**
 * How a built-in component takes input: its node declares `readonly input: BuiltInInput`, as a field
 * or a getter. Each part runs before the app's callback of the same kind, and as well as it.
 */
export interface BuiltInInput {
  /** A tap, a left click, or a click made by a key or a screen reader. */
  click?(event: ClickEvent): void;
  /**
   * Its own gestures, in order of precedence, such as `PanGesture({ direction }).onActionUpdate(…)`.
   * With `acceptIf` one can decline, which leaves the finger to its ancestors. The wheel does not drive them.
   */
  readonly gestures?: readonly Gesture[];
  /** Asked at each press, before `touch`. True keeps it from descendants' gestures, as a list in mid-fling does. */
  capturesPress?(): boolean;
  /** Every touch on it or a descendant. An app's `stopPropagation` does not keep these away. */
  touch?(event: TouchEvent): void;
  mouse?(event: MouseEvent): void;
  hover?(isHover: boolean): void;
  /** True if it used the turn. False hands it on to its ancestors, and at last to the page. */
  wheel?(event: AxisEvent): boolean;
  /** The CSS cursor over a point of it. Undefined leaves the choice to its ancestors. */
  cursor?(point: Point): string | undefined;
  /** What `HoverEffect.Auto` means for it. Default None. */
  readonly hoverEffect?: HoverEffect;
}

declare module '../tree/open-interfaces.js' {
  interface ComponentParts {
    readonly input?: BuiltInInput | undefined;
    /** What opens the node's popups, by attribute. Its `click`, `gestures`, `mouse` and `hover` run after the node's own. */
    boundInputs?: Map<string, BuiltInInput> | undefined;
    /** It is never hit itself, and keeps from lower siblings only the presses that its children would. */
    readonly onlyHoldsChildren?: boolean;
    /** Hears touches as the app's `onTouch` does, for a container whose controller belongs to the app. */
    readonly controllerTouch?: ((event: TouchEvent) => void) | undefined;
  }
}
