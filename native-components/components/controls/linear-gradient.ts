import { clamp, type Rect } from '../../base/geometry.js';
import type { Length } from '../../base/length.js';
import type { Brush } from '../../paint/brush.js';
import { type ResourceColor, toCssColour } from '../../base/colour.js';
import type { UINode } from '../../tree/ui-node.js';

export interface ColorStop {
  color: ResourceColor;
  /** From 0 to 1. */
  offset: Length;
}

/** Colours along a Slider's track or a Progress. */
export class LinearGradient {
  constructor(readonly colorStops: readonly ColorStop[]) {}
}

export type BarColour = ResourceColor | LinearGradient;

/** Offsets with CSS colours. A plain colour is one stop. */
export function stopsOf(node: UINode, colour: BarColour): [offset: number, colour: string][] {
  const stops = colour instanceof LinearGradient ? colour.colorStops : [{ color: colour, offset: 0 }];
  return stops.map(({ color, offset }) => [
    clamp(node.vp(offset, 1) ?? 0, 0, 1),
    toCssColour(node.colour(color)),
  ]);
}

/** Fills a rounded bar. A gradient runs rightwards, or with `vertical` downwards. */
export function paintBar(
  brush: Brush,
  node: UINode,
  { x, y, width, height }: Rect,
  { colour, radius, vertical }: { colour: BarColour; radius: number; vertical: boolean },
): void {
  if (width <= 0 || height <= 0) return;
  const corner = clamp(radius, 0, Math.min(width, height) / 2);
  if (!(colour instanceof LinearGradient)) {
    return void brush.shapes().roundRect(x, y, width, height, corner).fill(node.colour(colour));
  }
  const stops = stopsOf(node, colour);
  brush.raster([stops, x, y, width, height, corner, vertical], { x, y, width, height }, (context) => {
    const gradient = context.createLinearGradient(x, y, vertical ? x : x + width, vertical ? y + height : y);
    for (const stop of stops) gradient.addColorStop(...stop);
    context.fillStyle = gradient;
    context.roundRect(x, y, width, height, corner);
    context.fill();
  });
}
