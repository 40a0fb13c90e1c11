export {
  AxisAction,
  HoverEffect,
  MouseAction,
  MouseButton,
  SourceTool,
  SourceType,
  TouchType,
} from './events.js';
export type {
  AxisEvent,
  BaseEvent,
  ClickEvent,
  EventTarget,
  HistoricalPoint,
  HoverEvent,
  MouseEvent,
  TouchEvent,
  TouchObject,
} from './events.js';
export { cursorControl, PointerStyle } from './cursor.js';
export type { DataTransfer } from './drag/data-transfer.js';
export { DragBehavior, DragResult } from './drag/drag-events.js';
export type { DragEvent, DragItemInfo } from './drag/drag-events.js';
export { UnifiedData, unifiedDataChannel } from './drag/unified-data.js';
export { HitTestMode, ResponseRegionSupportedTool, TouchTestStrategy } from './hit-test-options.js';
export type { Rectangle, ResponseRegion, TouchResult, TouchTestInfo } from './hit-test-options.js';
export type { InputEventType } from './post-events.js';
export type { UniversalEvent, UniversalEvents } from './universal/events.js';
export { type ClickEffect, ClickEffectLevel } from './click-effect.js';
export { DragPreviewMode } from './drag/drag-events.js';
export {
  EventTargetInfo,
  GestureRecognizer,
  GestureRecognizerState,
  LongPressRecognizer,
  PanRecognizer,
  PinchRecognizer,
  RotationRecognizer,
  ScrollableTargetInfo,
  SwipeRecognizer,
  TapRecognizer,
  TouchRecognizer,
} from './recognizer-handles.js';
