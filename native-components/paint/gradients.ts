import { toCssColor } from '../base/color.js';
import { clamp, type Point, type Size } from '../../geometry/plane.js';
import type { Length } from '../base/length.js';
import { toDegrees, toRadians } from '../tree/node-transform.js';
import type { UINode } from '../tree/ui-node.js';
import {
  type ColorStops,
  GradientDirection,
  type LinearGradientOptions,
  type RadialGradientOptions,
  type SweepGradientOptions,
} from './appearance.js';
import type { Brush } from './brush.js';

type Stop = readonly [at: number, color: string];

/** A shorter period would need more stops than a canvas draws well. */
const SHORTEST_PERIOD = 0.002;

/** In order, from 0 to 1. */
export function stopsOf(node: UINode, { colors = [], repeating }: Partial<ColorStops>): Stop[] {
  let reached = 0;
  const once = colors.map(([color, at]): Stop => {
    reached = clamp(at || 0, reached, 1);
    return [reached, toCssColor(node.color(color))];
  });
  const period = repeating && reached >= SHORTEST_PERIOD ? reached : 1;
  return Array.from({ length: Math.ceil(1 / period) }).flatMap((_, round) =>
    once.map(([at, color]): Stop => [Math.min(1, round * period + at), color]),
  );
}

function fill(
  brush: Brush,
  { radii }: UINode,
  stops: readonly Stop[],
  create: 'createLinearGradient' | 'createRadialGradient' | 'createConicGradient',
  geometry: readonly number[],
): void {
  brush.raster([create, geometry, stops, radii], brush.bounds, (context) => {
    const gradient = Reflect.apply(context[create], context, geometry) as CanvasGradient;
    for (const [at, color] of stops) gradient.addColorStop(at, color);
    context.fillStyle = gradient;
    context.roundRect(0, 0, brush.size.width, brush.size.height, [...radii]);
    context.fill();
  });
}

function centerOf(node: UINode, [x, y]: readonly Length[] = []): Point {
  return { x: node.vp(x, node.size.width) ?? 0, y: node.vp(y, node.size.height) ?? 0 };
}

function linearDegrees(
  { angle, direction }: Partial<LinearGradientOptions>,
  { width, height }: Size,
): number {
  if (angle !== undefined) return toDegrees(angle);
  const corner = (Math.atan2(height, width) * 180) / Math.PI;
  const byDirection = [270, 0, 90, 180, 360 - corner, 180 + corner, corner, 180 - corner];
  return byDirection[direction ?? GradientDirection.Bottom] ?? 180;
}

/** Where a gradient over a box starts and ends: x and y of each. */
export function linearGradientEnds(
  gradient: Partial<LinearGradientOptions>,
  { width, height }: Size,
): [number, number, number, number] {
  const angle = toRadians(linearDegrees(gradient, { width, height }));
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  const half = (Math.abs(width * sin) + Math.abs(height * cos)) / 2;
  const [x, y] = [width / 2, height / 2];
  return [x - sin * half, y + cos * half, x + sin * half, y - cos * half];
}

export function paintLinearGradient(brush: Brush, node: UINode, gradient: LinearGradientOptions): void {
  fill(
    brush,
    node,
    stopsOf(node, gradient),
    'createLinearGradient',
    linearGradientEnds(gradient, brush.size),
  );
}

export function paintRadialGradient(brush: Brush, node: UINode, gradient: RadialGradientOptions): void {
  const { x, y } = centerOf(node, gradient.center);
  const radius = Math.max(0, node.vp(gradient.radius, node.size.width) ?? 0);
  fill(brush, node, stopsOf(node, gradient), 'createRadialGradient', [x, y, 0, x, y, radius]);
}

export function paintSweepGradient(brush: Brush, node: UINode, gradient: SweepGradientOptions): void {
  const { x, y } = centerOf(node, gradient.center);
  const turns = (angle: number | string = 0): number => clamp(toDegrees(angle), 0, 360) / 360;
  const start = turns(gradient.start);
  const span = Math.max(0, turns(gradient.end) - start);
  const stops = stopsOf(node, gradient).map(([at, color]): Stop => [Math.min(1, start + at * span), color]);
  fill(brush, node, stops, 'createConicGradient', [2 * Math.PI * turns(gradient.rotation), x, y]);
}
