import type { Alignment } from '../base/alignment.js';
import { EDGES, type Position, type SizeOptions } from '../base/box-options.js';
import type { ResourceColor } from '../base/color.js';
import type { Length } from '../base/length.js';
import type { ResourceStr } from '../base/resource.js';
import {
  type BorderOptions,
  ImageSize,
  type LinearGradientOptions,
  type RadialGradientOptions,
  type ShadowOptions,
  ShadowStyle,
  type SweepGradientOptions,
} from '../paint/appearance.js';
import { args, options, shorthand, value } from './attribute-table.js';

export const SHADOW_OPTIONS = ['radius', 'color', 'offsetX', 'offsetY', 'fill'] as const;

export const appearanceAttributes = {
  backgroundColor: value<ResourceColor>('paint', { tween: { from: '#00000000', color: true } }),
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
    tween: { from: '#000000', color: true },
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
