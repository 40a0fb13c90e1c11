// The geometry of the shapes, as SVG path data. A 2D canvas draws that with `new Path2D(data)`.
import { extent } from '../../tree/extent.js';
import svgpath from 'svgpath';
import type { Point, Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import type { UINode } from '../../tree/ui-node.js';

/** One radius, or up to four corners clockwise from the top left. A corner may be a width and a height. */
export type RectRadius = Length | readonly (Length | readonly Length[])[];

export interface RectCorners {
  readonly radius?: RectRadius | undefined;
  readonly radiusWidth?: Length | undefined;
  readonly radiusHeight?: Length | undefined;
}

function oval(center: Point, across: number, down: number): string {
  if (across <= 0 || down <= 0) return '';
  const half = (x: number): string => `A${across} ${down} 0 0 1 ${x} ${center.y}`;
  return `M${center.x + across} ${center.y}${half(center.x - across)}${half(center.x + across)}Z`;
}

export function ellipseOutline({ width, height }: Size): string {
  return oval({ x: width / 2, y: height / 2 }, width / 2, height / 2);
}

/** The largest circle in the middle of the box. */
export function circleOutline({ width, height }: Size): string {
  const radius = Math.min(width, height) / 2;
  return oval({ x: width / 2, y: height / 2 }, radius, radius);
}

export function rectOutline(node: UINode, { width, height }: Size, corners: RectCorners): string {
  if (width <= 0 || height <= 0) return '';
  const { radius, radiusWidth, radiusHeight } = corners;
  const corner = (index: number): Point => {
    const given = Array.isArray(radius) ? (radius[index] as Length | Length[] | undefined) : radius;
    const [x, y] = (radius === undefined ? [radiusWidth, radiusHeight] : [given].flat()) as Length[];
    return { x: extent(node, x ?? y, width), y: extent(node, y ?? x, height) };
  };
  const [a, b, c, d] = [corner(0), corner(1), corner(2), corner(3)];
  // Corners that would overlap all shrink by the same factor.
  const fit = Math.min(
    1,
    width / (a.x + b.x),
    width / (c.x + d.x),
    height / (a.y + d.y),
    height / (b.y + c.y),
  );
  for (const one of [a, b, c, d]) Object.assign(one, { x: one.x * fit, y: one.y * fit });
  const turn = ({ x, y }: Point, toX: number, toY: number): string => `A${x} ${y} 0 0 1 ${toX} ${toY}`;
  return (
    `M${a.x} 0H${width - b.x}${turn(b, width, b.y)}V${height - c.y}${turn(c, width - c.x, height)}` +
    `H${d.x}${turn(d, 0, height - d.y)}V${a.y}${turn(a, a.x, 0)}Z`
  );
}

export function polylineOutline(points: readonly Point[], closed: boolean): string {
  if (points.length < 2) return '';
  return `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}${closed ? 'Z' : ''}`;
}

/** A Path's `commands` are in px. Commands that cannot be read are reported, and draw nothing. */
export function pathOutline(node: UINode, commands: string): string {
  const path = svgpath(commands);
  const { err } = path as unknown as { err: string };
  if (!err) return path.scale(1 / node.runtime.density).toString();
  node.report(
    'bad-value',
    `its path commands cannot be read (${err}).`,
    "Give SVG path data, such as 'M0 0 L90 0'.",
  );
  return '';
}

export function movedOutline(outline: string, { x, y }: Point): string {
  return x === 0 && y === 0 ? outline : svgpath(outline).translate(x, y).toString();
}

/** The box round an outline's points, control points included. */
export function outlineBounds(outline: string): { left: number; top: number; right: number; bottom: number } {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  const add = (x: number, y: number): void => {
    [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x)];
    [box.top, box.bottom] = [Math.min(box.top, y), Math.max(box.bottom, y)];
  };
  svgpath(outline)
    .abs()
    .unarc()
    .unshort()
    .iterate(([command, ...numbers], _index, x, y) => {
      if (command === 'H') add(numbers[0]!, y);
      else if (command === 'V') add(x, numbers[0]!);
      else for (let at = 0; at < numbers.length; at += 2) add(numbers[at]!, numbers[at + 1]!);
    });
  return box.left <= box.right ? box : { left: 0, top: 0, right: 0, bottom: 0 };
}
