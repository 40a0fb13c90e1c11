import type { BorderRadiuses, Edges } from '../base/box-options.js';
import type { ResourceColor } from '../base/color.js';
import type { Length } from '../base/length.js';

export enum BorderStyle {
  Solid = 0,
  Dashed = 1,
  Dotted = 2,
}

export enum GradientDirection {
  Left = 0,
  Top = 1,
  Right = 2,
  Bottom = 3,
  LeftTop = 4,
  LeftBottom = 5,
  RightTop = 6,
  RightBottom = 7,
  None = 8,
}

export enum ImageSize {
  Auto = 0,
  Cover = 1,
  Contain = 2,
  FILL = 3,
}

export enum ShadowStyle {
  OUTER_DEFAULT_XS = 0,
  OUTER_DEFAULT_SM = 1,
  OUTER_DEFAULT_MD = 2,
  OUTER_DEFAULT_LG = 3,
  OUTER_FLOATING_SM = 4,
  OUTER_FLOATING_MD = 5,
}

export interface BorderOptions {
  width?: Length | Edges;
  color?: ResourceColor | Edges<ResourceColor>;
  radius?: Length | BorderRadiuses;
  style?: BorderStyle | Edges<BorderStyle>;
}

/** Unlike other lengths, a shadow's numbers are in px. */
export interface ShadowOptions {
  radius: Length;
  color?: ResourceColor;
  offsetX?: Length;
  offsetY?: Length;
  /** Also shades the area under the component. */
  fill?: boolean;
}

export interface ColorStops {
  colors: readonly (readonly [ResourceColor, number])[];
  repeating?: boolean;
}

export interface LinearGradientOptions extends ColorStops {
  /** Clockwise from "towards the top"; 180 by default. It overrides `direction`. */
  angle?: number | string;
  direction?: GradientDirection;
}

export interface RadialGradientOptions extends ColorStops {
  center: readonly [Length, Length];
  radius: Length;
}

/** Angles run clockwise from "towards the right". */
export interface SweepGradientOptions extends ColorStops {
  center: readonly [Length, Length];
  start?: number | string;
  end?: number | string;
  rotation?: number | string;
}
