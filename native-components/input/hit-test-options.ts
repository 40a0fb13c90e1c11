import type { Length } from '../base/length.js';

export enum HitTestMode {
  /** It and its children are hit; lower siblings are not. */
  Default = 0,
  /** Only it is hit: no children, lower siblings or ancestors. */
  Block = 1,
  /** It and its children are hit, and so are lower siblings. */
  Transparent = 2,
  /** It is not hit; its children and lower siblings are. */
  None = 3,
  /** It and its children are hit; lower siblings and ancestors are not. */
  BLOCK_HIERARCHY = 4,
  /** Neither it nor its children are hit. */
  BLOCK_DESCENDANTS = 5,
}

export enum TouchTestStrategy {
  DEFAULT = 0,
  /** The named child gets the touch wherever it is, and its siblings are tested as usual. */
  FORWARD_COMPETITION = 1,
  /** Only the named child gets the touch. */
  FORWARD = 2,
}

export interface TouchResult {
  strategy: TouchTestStrategy;
  id?: string;
}

/** A press, as one child with an `id` would see it. */
export interface TouchTestInfo {
  id: string;
  windowX: number;
  windowY: number;
  parentX: number;
  parentY: number;
  x: number;
  y: number;
  /** The child's box within its parent. */
  rect: { x: number; y: number; width: number; height: number };
}

/** Percentages are of the component's own size. Defaults to the whole box. */
export interface Rectangle {
  x?: Length;
  y?: Length;
  width?: Length;
  height?: Length;
}

export enum ResponseRegionSupportedTool {
  ALL = 0,
  FINGER = 1,
  PEN = 2,
  MOUSE = 3,
}

export interface ResponseRegion extends Rectangle {
  tool?: ResponseRegionSupportedTool;
}
