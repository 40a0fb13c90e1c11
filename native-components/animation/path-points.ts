import svgpath from 'svgpath';
import type { Point } from '../../geometry/plane.js';

const PIECES_OF_A_CURVE = 24;

function onCurve(points: readonly Point[], fraction: number): Point {
  const between = points.slice(1).map(({ x, y }, index) => {
    const from = points[index]!;
    return { x: from.x + (x - from.x) * fraction, y: from.y + (y - from.y) * fraction };
  });
  return between.length > 0 ? onCurve(between, fraction) : points[0]!;
}

function flatten(path: string): Point[] {
  const points: Point[] = [];
  svgpath(path)
    .abs()
    .unarc()
    .unshort()
    .iterate(([command, ...numbers], _index, x, y) => {
      const controls = [{ x, y }];
      if (command === 'H') controls.push({ x: numbers[0]!, y });
      else if (command === 'V') controls.push({ x, y: numbers[0]! });
      else if (command === 'Z') controls.push(points[0]!);
      else
        for (let at = 0; at < numbers.length; at += 2)
          controls.push({ x: numbers[at]!, y: numbers[at + 1]! });
      const pieces = controls.length > 2 ? PIECES_OF_A_CURVE : 1;
      for (let piece = 1; piece <= pieces; piece++) points.push(onCurve(controls, piece / pieces));
    });
  return points;
}

/** The point at a fraction of an SVG path's length, and its heading in degrees. Undefined for a path with no length. */
export function pointAlong(path: string, fraction: number): (Point & { angle: number }) | undefined {
  const points = flatten(path);
  const pieces = points
    .slice(1)
    .map((to, index) => ({ from: points[index]!, to }))
    .map((piece) => ({ ...piece, length: Math.hypot(piece.to.x - piece.from.x, piece.to.y - piece.from.y) }))
    .filter(({ length }) => length > 0);
  let left = fraction * pieces.reduce((sum, { length }) => sum + length, 0);
  for (const [index, { from, to, length }] of pieces.entries()) {
    const angle = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
    if (left <= length || index === pieces.length - 1)
      return { ...onCurve([from, to], left / length), angle };
    left -= length;
  }
  return undefined;
}
