// What `onNativeEmbedGestureEvent` and `onNativeEmbedMouseEvent` are given. Lengths are px.
import type { MouseEvent, TouchEvent } from '../../../../native-components/input/events.js';

/** Takes the app's answer to one event. It counts only until the callback returns. */
export interface EventResult {
  /**
   * `false` gives the event to the page. `true` keeps it, and with `stopPropagation` false the page's
   * listeners hear it too, though it neither scrolls nor clicks. Both default to true.
   */
  setGestureEventResult(result: boolean, stopPropagation?: boolean): void;
  /** Only `(true, true)`, the default, hides the event from the page. */
  setMouseEventResult(result: boolean, stopPropagation?: boolean): void;
}

export interface NativeEmbedTouchInfo {
  embedId: string;
  touchEvent: TouchEvent;
  result: EventResult;
}

export interface NativeEmbedMouseInfo {
  embedId: string;
  mouseEvent: MouseEvent;
  result: EventResult;
}
