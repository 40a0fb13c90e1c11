export {
  GestureControl,
  GestureJudgeResult,
  GestureMask,
  GestureMode,
  GesturePriority,
  PreDragStatus,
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
export * from './gesture-handlers.js';
