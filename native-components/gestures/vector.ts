import type { Point } from '../../geometry/plane.js';

export const difference = (to: Point, from: Point): Point => ({ x: to.x - from.x, y: to.y - from.y });

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function center(points: readonly Point[]): Point {
  return { x: mean(points.map(({ x }) => x)), y: mean(points.map(({ y }) => y)) };
}

/** Degrees from the x axis, clockwise on screen. */
export const heading = ({ x, y }: Point): number => (Math.atan2(y, x) * 180) / Math.PI;
