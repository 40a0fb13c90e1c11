import type { Alignment } from '../base/alignment.js';
import { type Edges, EDGES, type Position, type SizeOptions } from '../base/box-options.js';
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
import type { ColoringStrategy, ObscuredReasons, OutlineStyle } from '../paint/effect-options.js';
import { descendantsOf, type UINode } from '../tree/ui-node.js';

export const SHADOW_OPTIONS = ['radius', 'color', 'offsetX', 'offsetY', 'fill'] as const;

const CORNERS = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'] as const;

/** For a value that descendants inherit. The result does the same when the attribute goes. */
function repaintSubtree(node: UINode): () => void {
  const repaint = (): void => {
    for (const inner of descendantsOf(node)) inner.invalidate('paint');
  };
  repaint();
  return repaint;
}

export const appearanceAttributes = {
  backgroundColor: value<ResourceColor>('paint', { tween: { from: '#00000000', color: true } }),
  linearGradient: options<LinearGradientOptions>(['angle', 'direction', 'colors', 'repeating'], 'paint'),
  radialGradient: options<RadialGradientOptions>(['center', 'radius', 'colors', 'repeating'], 'paint'),
  sweepGradient: options<SweepGradientOptions>(
    ['center', 'start', 'end', 'rotation', 'colors', 'repeating'],
    'paint',
  ),
  /** `src` may be a PixelMap, and `repeat` is an ImageRepeat. */
  backgroundImage: args<
    [src: ResourceStr | object | undefined, repeat?: number | { repeat?: number; syncLoad?: boolean }]
  >('paint', {
    takes: ['value', ['repeat', 'syncLoad']],
  }),
  backgroundImageSize: options<SizeOptions | ImageSize>(['width', 'height'], 'paint'),
  backgroundImagePosition: options<Position | Alignment>(['x', 'y'], 'paint'),
  borderWidth: options<NonNullable<BorderOptions['width']>>(EDGES, 'layout', { tween: { from: 0 } }),
  borderColor: options<NonNullable<BorderOptions['color']>>(EDGES, 'paint', {
    tween: { from: '#000000', color: true },
  }),
  borderRadius: options<NonNullable<BorderOptions['radius']>>(CORNERS, 'paint', { tween: { from: 0 } }),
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
  /** `false` lets `opacity` fade shape by shape. */
  renderGroup: value<boolean>('paint'),
  freeze: value<boolean>('paint'),
  useShadowBatching: value<boolean>('paint', { attach: repaintSubtree, update: repaintSubtree }),
  backgroundImageResizable: options<{ slice?: Edges }>(['slice'], 'paint'),
  outlineWidth: options<Length | Edges>(EDGES, 'paint', { tween: { from: 0 } }),
  outlineColor: options<NonNullable<BorderOptions['color']>>(EDGES, 'paint', {
    tween: { from: '#000000', color: true },
  }),
  outlineRadius: options<NonNullable<BorderOptions['radius']>>(CORNERS, 'paint', { tween: { from: 0 } }),
  outlineStyle: options<OutlineStyle | Edges<OutlineStyle>>(EDGES, 'paint'),
  outline: shorthand(
    (
      outline: (Omit<BorderOptions, 'style'> & { style?: OutlineStyle | Edges<OutlineStyle> }) | undefined,
    ) => ({
      outlineWidth: outline?.width,
      outlineColor: outline?.color,
      outlineRadius: outline?.radius,
      outlineStyle: outline?.style,
    }),
    ['width', 'color', 'radius', 'style'],
  ),
  foregroundColor: value<ResourceColor | ColoringStrategy>('paint', {
    tween: { color: true },
    attach: repaintSubtree,
    update: repaintSubtree,
  }),
  obscured: value<readonly ObscuredReasons[]>('paint'),
};
