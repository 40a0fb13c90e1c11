import { clamp, type Rect } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import type { Brush } from '../../paint/brush.js';
import { type ResourceColor, toCssColor } from '../../base/color.js';
import type { UINode } from '../../tree/ui-node.js';

export interface ColorStop {
  color: ResourceColor;
  /** From 0 to 1. */
  offset: Length;
}

/** Colors along a Slider's track or a Progress. */
export class LinearGradient {
  constructor(readonly colorStops: readonly ColorStop[]) {}
}

export type BarColor = ResourceColor | LinearGradient;

/** Offsets with CSS colors. A plain color is one stop. */
export function stopsOf(node: UINode, color: BarColor): [offset: number, color: string][] {
  const stops = color instanceof LinearGradient ? color.colorStops : [{ color: color, offset: 0 }];
  return stops.map(({ color, offset }) => [
    clamp(node.vp(offset, 1) ?? 0, 0, 1),
    toCssColor(node.color(color)),
  ]);
}

/** Fills a rounded bar. A gradient runs rightwards, or with `vertical` downwards. */
export function paintBar(
  brush: Brush,
  node: UINode,
  { x, y, width, height }: Rect,
  { color, radius, vertical }: { color: BarColor; radius: number; vertical: boolean },
): void {
  if (width <= 0 || height <= 0) return;
  const corner = clamp(radius, 0, Math.min(width, height) / 2);
  if (!(color instanceof LinearGradient)) {
    return void brush.shapes().roundRect(x, y, width, height, corner).fill(node.color(color));
  }
  const stops = stopsOf(node, color);
  brush.raster([stops, x, y, width, height, corner, vertical], { x, y, width, height }, (context) => {
    const gradient = context.createLinearGradient(x, y, vertical ? x : x + width, vertical ? y + height : y);
    for (const stop of stops) gradient.addColorStop(...stop);
    context.fillStyle = gradient;
    context.roundRect(x, y, width, height, corner);
    context.fill();
  });
}
