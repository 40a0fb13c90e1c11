// Raw input, as `SceneInput` takes it. Positions are vp in the scene's own space.
import { BusinessError, INVALID_PARAMETER } from '../base/business-error.js';
import type { MouseAction, MouseButton, SourceTool, SourceType, TouchType } from './events.js';

export interface Modifiers {
  readonly ctrl?: boolean;
  readonly alt?: boolean;
  readonly shift?: boolean;
}

export interface Sample {
  readonly x: number;
  readonly y: number;
  /** When it happened, in ms. Defaults to the runtime's clock. */
  readonly time?: number;
  /** Defaults to TouchScreen for a touch and to Mouse for the rest. */
  readonly source?: SourceType;
  /** Defaults to Finger for a touch and to MOUSE for the rest. */
  readonly sourceTool?: SourceTool;
  readonly pressure?: number;
  readonly tiltX?: number;
  readonly tiltY?: number;
  readonly deviceId?: number;
  readonly modifiers?: Modifiers;
}

/** A change of one finger or pen. */
export interface TouchSample extends Sample {
  readonly type: TouchType;
  /** The same from a finger's Down to its Up or Cancel. */
  readonly id: number;
  /** The size of the contact. */
  readonly width?: number;
  readonly height?: number;
  /** Earlier positions that the browser merged into this Move, oldest first. */
  readonly history?: readonly { readonly x: number; readonly y: number; readonly time: number }[];
}

/** Press, Release, Move while a button is held, or CANCEL. A move with no button held is `SceneInput.hover`. */
export interface MouseSample extends Sample {
  readonly action: MouseAction;
  readonly button: MouseButton;
}

/** Deltas are vp with the DOM's signs: positive scrolls down and right. */
export interface WheelSample extends Sample {
  readonly deltaX: number;
  readonly deltaY: number;
}

/** Every event's `getModifierKeyState`, for these modifiers. */
export function modifierKeyState(modifiers: Modifiers = {}): (keys: string[]) => boolean {
  const isHeld = (key: unknown): boolean => {
    const name = String(key).toLowerCase();
    if (name === 'ctrl' || name === 'alt' || name === 'shift') return modifiers[name] === true;
    // An external keyboard never reports Fn.
    if (name === 'fn') return false;
    throw new BusinessError(
      INVALID_PARAMETER,
      `getModifierKeyState knows 'Ctrl', 'Alt', 'Shift' and 'Fn', not '${String(key)}'.`,
    );
  };
  return (keys) => {
    if (!Array.isArray(keys))
      throw new BusinessError(INVALID_PARAMETER, "getModifierKeyState takes an array, such as ['Ctrl'].");
    return keys.map(isHeld).every(Boolean);
  };
}
