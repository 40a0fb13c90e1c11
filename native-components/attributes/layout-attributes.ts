import { args, options, shorthand, value } from './attribute-table.js';
import type { Alignment, ItemAlign } from '../base/alignment.js';
import type { Length } from '../base/length.js';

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
const TRANSFORM = ['x', 'y', 'z', 'centerX', 'centerY'] as const;

export const layoutAttributes = {
  width: value<Length>('layout', { tween: { size: true } }),
  height: value<Length>('layout', { tween: { size: true } }),
  size: shorthand(
    (size: SizeOptions | undefined) => ({ width: size?.width, height: size?.height }),
    ['width', 'height'],
  ),
  constraintSize: options<ConstraintSizeOptions>(['minWidth', 'maxWidth', 'minHeight', 'maxHeight']),
  aspectRatio: value<number>(),
  padding: options<Length | Padding>(EDGES, 'layout', { tween: { from: 0 } }),
  margin: options<Length | Margin>(EDGES, 'layout', { tween: { from: 0 } }),
  align: value<Alignment>(),
  layoutWeight: value<number | string>(),
  flexGrow: value<number>(),
  flexShrink: value<number>(),
  flexBasis: value<Length>(),
  alignSelf: value<ItemAlign>(),
  visibility: value<Visibility>(),
  position: options<Position | Edges>(['x', 'y', ...EDGES], 'layout', { tween: {} }),
  offset: options<Position | Edges>(['x', 'y', ...EDGES], 'paint', { tween: { from: { x: 0, y: 0 } } }),
  markAnchor: options<Position>(['x', 'y'], 'paint'),
  translate: options<TranslateOptions>(['x', 'y', 'z'], 'paint', { tween: { from: { x: 0, y: 0 } } }),
  scale: options<ScaleOptions>(TRANSFORM, 'paint', { tween: { from: { x: 1, y: 1 } } }),
  rotate: options<RotateOptions>([...TRANSFORM, 'angle'], 'paint', { tween: { from: { angle: 0 } } }),
  zIndex: value<number>(),
  /** The screen has no bars, cutout or keyboard, so the safe area is all of it already. */
  expandSafeArea: args<[types?: readonly SafeAreaType[], edges?: readonly SafeAreaEdge[]]>('none'),
};
