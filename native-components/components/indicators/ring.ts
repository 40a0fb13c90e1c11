// What DataPanel and Gauge draw alike. Angles are in degrees, clockwise from the top.
import { extent } from '../../tree/extent.js';
import { clamp, type Point, type Rect } from '../../../geometry/plane.js';
import { type Length, isPercentage } from '../../base/length.js';
import type { Resource } from '../../base/resource.js';
import type { Brush } from '../../paint/brush.js';
import { toRadians } from '../../tree/node-transform.js';
import type { UINode } from '../../tree/ui-node.js';
import type { BarColor } from '../controls/linear-gradient.js';

export type Stops = readonly (readonly [offset: number, color: string])[];

export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly stops: Stops;
}

export interface Ring extends Point {
  /** To the middle of its stroke. */
  readonly radius: number;
  readonly thickness: number;
}

export interface TrackShadow {
  radius?: number | Resource;
  offsetX?: number | Resource;
  offsetY?: number | Resource;
  colors?: readonly BarColor[];
}

/** The largest in the middle of `area`. A thickness that is negative or unreadable is `usual`. */
export function ringWithin(node: UINode, area: Rect, strokeWidth: Length | undefined, usual: number): Ring {
  const outer = Math.min(area.width, area.height) / 2;
  const given = isPercentage(strokeWidth) ? -1 : (node.vp(strokeWidth) ?? -1);
  const thickness = Math.min(given >= 0 ? given : usual, outer);
  return {
    x: area.x + area.width / 2,
    y: area.y + area.height / 2,
    radius: outer - thickness / 2,
    thickness,
  };
}

export function pointOnRing({ x, y }: Point, radius: number, angle: number): Point {
  return { x: x + radius * Math.sin(toRadians(angle)), y: y - radius * Math.cos(toRadians(angle)) };
}

function strokeArc(context: CanvasRenderingContext2D, ring: Ring, { from, to, stops }: Arc): void {
  const [start, end] = [toRadians(from - 90), toRadians(to - 90)];
  // The gradient starts a cap's length early, so that the first cap has the first color.
  const lead = Math.min(ring.thickness / ring.radius / 2, Math.PI - (end - start) / 2);
  const gradient = context.createConicGradient(start - lead, ring.x, ring.y);
  for (const [offset, color] of stops)
    gradient.addColorStop(clamp((lead + offset * (end - start)) / (2 * Math.PI), 0, 1), color);
  Object.assign(context, {
    strokeStyle: gradient,
    lineWidth: ring.thickness,
    lineCap: to - from < 360 ? 'round' : 'butt',
  });
  context.beginPath();
  context.arc(ring.x, ring.y, ring.radius, start, end);
  context.stroke();
}

export type Strokes = (context: CanvasRenderingContext2D) => void;

export const arcStrokes =
  (ring: Ring, arcs: readonly Arc[]): Strokes =>
  (context) => {
    if (ring.thickness > 0) for (const arc of arcs) strokeArc(context, ring, arc);
  };

/** A soft copy of some strokes, in their own colors. `key` stands for what they draw. */
export function paintTrackShadow(
  brush: Brush,
  node: UINode,
  shadow: TrackShadow,
  key: unknown,
  strokes: Strokes,
): void {
  const blur = extent(node, shadow.radius) || 20;
  const [x, y] = [node.vp(shadow.offsetX) ?? 5, node.vp(shadow.offsetY) ?? 5];
  const { width, height } = brush.size;
  const area = { x: x - blur, y: y - blur, width: width + 2 * blur, height: height + 2 * blur };
  if (!Number.isFinite(x + y)) return;
  const sprite = brush.raster([JSON.stringify(key), area], area, (context) => {
    context.translate(x, y);
    context.filter = `blur(${(blur * brush.resolution) / 3}px)`;
    strokes(context);
  });
  sprite.alpha = 0.4;
}
