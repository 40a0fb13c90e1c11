import type { Length } from './length.js';

export enum Visibility {
  Visible = 0,
  Hidden = 1,
  None = 2,
}

export enum SafeAreaType {
  SYSTEM = 0,
  CUTOUT = 1,
  KEYBOARD = 2,
}

export enum SafeAreaEdge {
  TOP = 0,
  BOTTOM = 1,
  START = 2,
  END = 3,
}

export interface Edges<T = Length> {
  top?: T;
  right?: T;
  bottom?: T;
  left?: T;
  start?: T;
  end?: T;
}

export type Padding = Edges;
export type Margin = Edges;

export interface Position {
  x?: Length;
  y?: Length;
}

export interface SizeOptions {
  width?: Length;
  height?: Length;
}

export interface ConstraintSizeOptions {
  minWidth?: Length;
  maxWidth?: Length;
  minHeight?: Length;
  maxHeight?: Length;
}

export interface TranslateOptions extends Position {
  z?: Length;
}

export interface ScaleOptions {
  x?: number;
  y?: number;
  z?: number;
  centerX?: Length;
  centerY?: Length;
}

/** `x`, `y` and `z` give the axis. A turn about x or y is drawn flat, with no perspective. */
export interface RotateOptions extends ScaleOptions {
  angle?: number | string;
  /** The other form: a turn about each axis, in this order. */
  angleX?: number | string;
  angleY?: number | string;
  angleZ?: number | string;
}

export const EDGES = ['top', 'right', 'bottom', 'left', 'start', 'end'] as const;

export interface BorderRadiuses {
  topLeft?: Length;
  topRight?: Length;
  bottomRight?: Length;
  bottomLeft?: Length;
}

export enum Direction {
  Ltr = 'Ltr',
  Rtl = 'Rtl',
  Auto = 'Auto',
}

export enum LocalizedAlignment {
  TOP_START = 'top_start',
  TOP = 'top',
  TOP_END = 'top_end',
  START = 'start',
  CENTER = 'center',
  END = 'end',
  BOTTOM_START = 'bottom_start',
  BOTTOM = 'bottom',
  BOTTOM_END = 'bottom_end',
}

/** The `Alignment` of the same place. The two enums list their members in one order. */
export function alignmentOf(place: LocalizedAlignment | undefined): number | undefined {
  const index = place === undefined ? -1 : Object.values(LocalizedAlignment).indexOf(place);
  return index < 0 ? undefined : index;
}

export enum PixelRoundCalcPolicy {
  NO_FORCE_ROUND = 0,
  FORCE_CEIL = 1,
  FORCE_FLOOR = 2,
}

export type PixelRoundPolicy = Partial<Record<'start' | 'top' | 'end' | 'bottom', PixelRoundCalcPolicy>>;

export enum RenderFit {
  CENTER = 0,
  TOP = 1,
  BOTTOM = 2,
  LEFT = 3,
  RIGHT = 4,
  TOP_LEFT = 5,
  TOP_RIGHT = 6,
  BOTTOM_LEFT = 7,
  BOTTOM_RIGHT = 8,
  RESIZE_FILL = 9,
  RESIZE_CONTAIN = 10,
  RESIZE_CONTAIN_TOP_LEFT = 11,
  RESIZE_CONTAIN_BOTTOM_RIGHT = 12,
  RESIZE_COVER = 13,
  RESIZE_COVER_TOP_LEFT = 14,
  RESIZE_COVER_BOTTOM_RIGHT = 15,
}

/** A flat transform in parts that can be tweened. `x` and `y` are in px, and `angle` is in radians. */
export interface TransformParts {
  readonly x: number;
  readonly y: number;
  readonly angle: number;
  readonly shear: number;
  readonly scaleX: number;
  readonly scaleY: number;
  /** The matrix also had a perspective, which is not drawn. */
  readonly hasPerspective?: boolean;
}
