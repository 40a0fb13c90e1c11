import type { Rect } from '../../../geometry/plane.js';
import type { Summary, UnifiedData } from './unified-data.js';

export enum DragResult {
  UNKNOWN = -1,
  DRAG_SUCCESSFUL = 0,
  DRAG_FAILED = 1,
  DRAG_CANCELED = 2,
  DROP_ENABLED = 3,
  DROP_DISABLED = 4,
}

export enum DragBehavior {
  COPY = 0,
  MOVE = 1,
}

/** A `PixelMap`. Only the host draws it, so input knows nothing of its insides. */
export type DragImage = object;

/** The preview: a pixel map or a builder. With neither, it is a picture of the component. */
export interface DragItemInfo {
  pixelMap?: DragImage;
  builder?: () => unknown;
  /** Reaches the other callbacks inside the JSON text `extraParams`. */
  extraInfo?: string;
}

/** One object serves all the callbacks of a drag. Lengths are vp. */
export interface DragEvent {
  /** Set by the target, for the source to read in `onDragEnd`. */
  dragBehavior: DragBehavior;
  /** Kept for the app to read. The preview vanishes at the drop either way. */
  useCustomDropAnimation: boolean;
  getWindowX(): number;
  getWindowY(): number;
  getDisplayX(): number;
  getDisplayY(): number;
  /** The old name of `getWindowX`. */
  getX(): number;
  /** The old name of `getWindowY`. */
  getY(): number;
  getVelocityX(): number;
  getVelocityY(): number;
  getVelocity(): number;
  getModifierKeyState(keys: string[]): boolean;
  setData(data: UnifiedData): void;
  /** Throws 190001 if the source set none. */
  getData(): UnifiedData;
  getSummary(): Summary;
  /** DROP_DISABLED in `onDragEnter` or `onDragMove` refuses the drop. In `onDrop` it is the drag's outcome. */
  setResult(result: DragResult): void;
  getResult(): DragResult;
  /** In the window. */
  getPreviewRect(): Rect;
}

export type DragCallback = (event: DragEvent, extraParams: string) => void;
export type DragStartCallback = (
  event: DragEvent,
  extraParams: string,
) => DragItemInfo | (() => unknown) | void;

export enum DragPreviewMode {
  AUTO = 1,
  DISABLE_SCALE = 2,
  ENABLE_DEFAULT_SHADOW = 3,
  ENABLE_DEFAULT_RADIUS = 4,
  ENABLE_DRAG_ITEM_GRAY_EFFECT = 5,
  ENABLE_MULTI_TILE_EFFECT = 6,
  ENABLE_TOUCH_POINT_CALCULATION_BASED_ON_FINAL_PREVIEW = 7,
}

export interface DragPreviewOptions {
  /** AUTO, alone or among others, stands for the default look. */
  mode?: DragPreviewMode | readonly DragPreviewMode[];
  /** A number to show at the preview's top right. */
  numberBadge?: boolean | number;
  /** An `AttributeModifier` for the preview. */
  modifier?: object;
}
