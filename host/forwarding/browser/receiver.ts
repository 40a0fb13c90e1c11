import type {
  MouseAction,
  MouseButton,
  SourceTool,
  TouchType,
} from '../../../native-components/input/events.js';
import type { Modifiers } from '../../../native-components/input/samples.js';

/** What becomes of one action. Its pointer, touch, mouse and click events all share it. */
export interface Verdict {
  /** It neither scrolls nor clicks. */
  readonly consumed: boolean;
  readonly pageHears: boolean;
}

export const KEPT: Verdict = { consumed: true, pageHears: false };
export const SHARED: Verdict = { consumed: true, pageHears: true };
export const HANDED_BACK: Verdict = { consumed: false, pageHears: true };

/** The verdicts of a touch event's changed touches. Fingers on other surfaces are in neither list. */
export interface TouchVerdict {
  readonly consumed: boolean;
  readonly heard: readonly Touch[];
  readonly hidden: readonly Touch[];
}

export interface TimedPoint {
  readonly x: number;
  readonly y: number;
  /** In ms, on the host window's clock. */
  readonly time: number;
}

/** A pointer at one moment. Lengths are CSS px in the viewport of `document`. */
export interface Contact extends TimedPoint {
  readonly document: Document;
  readonly sourceTool: SourceTool;
  readonly pressure: number;
  readonly tiltX: number;
  readonly tiltY: number;
  readonly width: number;
  readonly height: number;
  readonly modifiers: Modifiers;
  /** Positions that the browser merged into this one, oldest first. */
  readonly history: readonly TimedPoint[];
}

/**
 * Takes a surface's input once the browser's overlapping events have been reduced to actions.
 * Every Down gets exactly one Up or Cancel, and every Press one Release or CANCEL.
 */
export interface InputReceiver {
  /** `pointerId` is the browser's, and lasts from Down to Up or Cancel. */
  finger(type: TouchType, pointerId: number, contact: Contact): Verdict;
  /** Each held button gets a Move of its own, oldest first. `held` is the state after the action. */
  button(action: MouseAction, button: MouseButton, contact: Contact, held: readonly MouseButton[]): Verdict;
  hover(contact: Contact): void;
  leave(): void;
  /** Deltas are CSS px. Returns whether the wheel was used. */
  wheel(contact: Contact, deltaX: number, deltaY: number): boolean;
  /** Gets each browser event that the page should hear, and may cancel it. */
  handBack?(event: MouseEvent): void;
  /** Gets every touch event, since one can be about several fingers with different verdicts. */
  handBackTouch?(event: TouchEvent, verdict: TouchVerdict): void;
  /** The browser has sent its last pointer event for this press. */
  pointerEnded?(pointerId: number): void;
}
