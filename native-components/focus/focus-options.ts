import type { LengthMetrics } from '../base/length.js';
import type { ColorMetrics } from '../base/color.js';

export enum FocusPriority {
  AUTO = 0,
  PRIOR = 2000,
  PREVIOUS = 3000,
}

export enum KeyProcessingMode {
  /** Each container tries to move the focus before its parent hears the key. */
  FOCUS_NAVIGATION = 0,
  /** Every ancestor hears the key before the focus moves. */
  ANCESTOR_EVENT = 1,
}

export interface FocusBoxStyle {
  /** From the component's edge. Negative is inside. */
  margin?: LengthMetrics;
  strokeColor?: ColorMetrics;
  strokeWidth?: LengthMetrics;
}

/** The id of the component to go to for Tab, Shift+Tab and each arrow. */
export interface FocusMovement {
  forward?: string;
  backward?: string;
  up?: string;
  down?: string;
  left?: string;
  right?: string;
}
