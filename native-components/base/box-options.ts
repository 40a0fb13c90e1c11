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
  angle: number | string;
}

export const EDGES = ['top', 'right', 'bottom', 'left', 'start', 'end'] as const;

export interface BorderRadiuses {
  topLeft?: Length;
  topRight?: Length;
  bottomRight?: Length;
  bottomLeft?: Length;
}
