import type { Alignment } from '../base/alignment.js';
import { EDGES, type Edges, type Position, type SizeOptions } from './layout-attributes.js';
import type { Length } from '../base/length.js';
import { args, options, shorthand, value } from './attribute-table.js';
import type { ResourceColor } from '../base/colour.js';
import type { ResourceStr } from '../base/resource.js';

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

export interface BorderRadiuses {
  topLeft?: Length;
  topRight?: Length;
  bottomRight?: Length;
  bottomLeft?: Length;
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

export const SHADOW_OPTIONS = ['radius', 'color', 'offsetX', 'offsetY', 'fill'] as const;

export const appearanceAttributes = {
  backgroundColor: value<ResourceColor>('paint', { tween: { from: '#00000000', colour: true } }),
  linearGradient: options<LinearGradientOptions>(['angle', 'direction', 'colors', 'repeating'], 'paint'),
  radialGradient: options<RadialGradientOptions>(['center', 'radius', 'colors', 'repeating'], 'paint'),
  sweepGradient: options<SweepGradientOptions>(
    ['center', 'start', 'end', 'rotation', 'colors', 'repeating'],
    'paint',
  ),
  /** `src` may be a PixelMap, and `repeat` is an ImageRepeat. */
  backgroundImage: args<[src: ResourceStr | object | undefined, repeat?: number]>('paint', {
    takes: ['value', []],
  }),
  backgroundImageSize: options<SizeOptions | ImageSize>(['width', 'height'], 'paint'),
  backgroundImagePosition: options<Position | Alignment>(['x', 'y'], 'paint'),
  borderWidth: options<NonNullable<BorderOptions['width']>>(EDGES, 'layout', { tween: { from: 0 } }),
  borderColor: options<NonNullable<BorderOptions['color']>>(EDGES, 'paint', {
    tween: { from: '#000000', colour: true },
  }),
  borderRadius: options<NonNullable<BorderOptions['radius']>>(
    ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'],
    'paint',
    { tween: { from: 0 } },
  ),
  borderStyle: options<NonNullable<BorderOptions['style']>>(EDGES, 'paint'),
  border: shorthand(
    (border: BorderOptions | undefined) => ({
      borderWidth: border?.width,
      borderColor: border?.color,
      borderRadius: border?.radius,
      borderStyle: border?.style,
    }),
    ['width', 'color', 'radius', 'style'],
  ),
  shadow: options<ShadowOptions | ShadowStyle>(SHADOW_OPTIONS, 'paint'),
  opacity: value<Length>('paint', { tween: { from: 1 } }),
  clip: value<boolean>('paint'),
};
