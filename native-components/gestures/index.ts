export {
  GestureControl,
  GestureJudgeResult,
  GestureMask,
  GestureMode,
  PanDirection,
  SwipeDirection,
} from './gesture-events.js';
export type { FingerInfo, GestureEvent, GestureInfo } from './gesture-events.js';
export {
  GestureGroup,
  LongPressGesture,
  PanGesture,
  PanGestureOptions,
  PinchGesture,
  RotationGesture,
  SwipeGesture,
  TapGesture,
} from './gestures.js';
export type { Gesture } from './gestures.js';
