import { clamp } from '../../../geometry/plane.js';

export enum Placement {
  Left = 0,
  Right = 1,
  Top = 2,
  Bottom = 3,
  TopLeft = 4,
  TopRight = 5,
  BottomLeft = 6,
  BottomRight = 7,
  LeftTop = 8,
  LeftBottom = 9,
  RightTop = 10,
  RightBottom = 11,
}

export enum ArrowPointPosition {
  START = 'Start',
  CENTER = 'Center',
  END = 'End',
}

export enum DismissReason {
  PRESS_BACK = 0,
  TOUCH_OUTSIDE = 1,
  CLOSE_BUTTON = 2,
  SLIDE_DOWN = 3,
  SLIDE = 4,
}

/** What `onWillDismiss` is given. The popup stays unless the app calls `dismiss`. */
export interface DismissAction {
  readonly reason: DismissReason;
  readonly dismiss: () => void;
}

/** Where a popup is in its life. */
export enum CommonState {
  UNINITIALIZED = 0,
  INITIALIZED = 1,
  APPEARING = 2,
  APPEARED = 3,
  DISAPPEARING = 4,
  DISAPPEARED = 5,
}

export enum DialogAlignment {
  Top = 0,
  Center = 1,
  Bottom = 2,
  Default = 3,
  TopStart = 4,
  TopEnd = 5,
  CenterStart = 6,
  CenterEnd = 7,
  BottomStart = 8,
  BottomEnd = 9,
}

export enum DialogButtonStyle {
  DEFAULT = 0,
  HIGHLIGHT = 1,
}

export enum DialogButtonDirection {
  AUTO = 0,
  HORIZONTAL = 1,
  VERTICAL = 2,
}

export enum LevelMode {
  OVERLAY = 0,
  EMBEDDED = 1,
}

export enum ImmersiveMode {
  DEFAULT = 0,
  EXTEND = 1,
}

export enum HoverModeAreaType {
  TOP_SCREEN = 0,
  BOTTOM_SCREEN = 1,
}

export enum HapticFeedbackMode {
  DISABLED = 0,
  ENABLED = 1,
  AUTO = 2,
}

export enum MenuPreviewMode {
  NONE = 0,
  IMAGE = 1,
}

export enum SubMenuExpandingMode {
  SIDE_EXPAND = 0,
  EMBEDDED_EXPAND = 1,
  STACK_EXPAND = 2,
}

export enum ModalTransition {
  DEFAULT = 0,
  NONE = 1,
  ALPHA = 2,
}

export enum SheetSize {
  MEDIUM = 0,
  LARGE = 1,
  FIT_CONTENT = 2,
}

export enum SheetType {
  BOTTOM = 0,
  CENTER = 1,
  POPUP = 2,
  SIDE = 3,
  CONTENT_COVER = 4,
}

export enum SheetMode {
  OVERLAY = 0,
  EMBEDDED = 1,
}

export enum ScrollSizeMode {
  FOLLOW_DETENT = 0,
  CONTINUOUS = 1,
}

export enum SheetKeyboardAvoidMode {
  NONE = 0,
  TRANSLATE_AND_RESIZE = 1,
  RESIZE_ONLY = 2,
  TRANSLATE_AND_SCROLL = 3,
  POPUP_SHEET = 4,
}

export const HIGHEST_ORDER = 100_000;

/** A dialog with a higher order lies over one with a lower order, whichever opened first. */
export class LevelOrder {
  private constructor(private readonly order: number) {}

  static clamp(order: number): LevelOrder {
    return new LevelOrder(clamp(order || 0, -HIGHEST_ORDER, HIGHEST_ORDER));
  }

  getOrder(): number {
    return this.order;
  }
}
