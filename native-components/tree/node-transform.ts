import type {
  BorderRadiuses,
  Edges,
  Position,
  RotateOptions,
  ScaleOptions,
  TransformParts,
} from '../base/box-options.js';
import {
  clamp,
  IDENTITY,
  type Matrix,
  multiply,
  ORIGIN,
  type Radii,
  type Rect,
  scaling,
  type Size,
  SQUARE,
  transformRect,
  translation,
} from '../../geometry/plane.js';
import type { Length } from '../base/length.js';
import { isResource } from '../base/resource.js';
import { isPlainObject } from '../base/snapshot.js';
import type { UINode } from './ui-node.js';

export function toDegrees(angle: number | string): number {
  const amount = parseFloat(String(angle)) || 0;
  const unit = /(grad|rad|turn)$/.exec(String(angle))?.[1];
  return amount * (unit === 'grad' ? 0.9 : unit === 'rad' ? 180 / Math.PI : unit === 'turn' ? 360 : 1);
}

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;

/** A turn about any axis, seen from straight ahead. */
function rotation(options: RotateOptions): Matrix {
  const { x = 0, y = 0, z = x === 0 && y === 0 ? 1 : 0, angle = 0, angleX, angleY, angleZ } = options;
  if (angleX || angleY || angleZ) {
    const [aboutX, aboutY] = [toRadians(toDegrees(angleX ?? 0)), toRadians(toDegrees(angleY ?? 0))];
    const tilt = { ...scaling(Math.cos(aboutY), Math.cos(aboutX)), c: Math.sin(aboutX) * Math.sin(aboutY) };
    return multiply(rotation({ angle: angleZ }), tilt);
  }
  const length = Math.hypot(x, y, z);
  if (length === 0) return IDENTITY;
  const [u, v, w] = [x / length, y / length, z / length];
  const radians = toRadians(toDegrees(angle));
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const shared = u * v * (1 - cos);
  return {
    a: cos + u * u * (1 - cos),
    b: shared + w * sin,
    c: shared - w * sin,
    d: cos + v * v * (1 - cos),
    e: 0,
    f: 0,
  };
}

function aboutCenter(node: UINode, { centerX, centerY }: ScaleOptions, matrix: Matrix): Matrix {
  const x = node.vp(centerX, node.size.width) ?? node.size.width / 2;
  const y = node.vp(centerY, node.size.height) ?? node.size.height / 2;
  return multiply(translation(x, y), multiply(matrix, translation(-x, -y)));
}

/** What `offset`, `markAnchor`, `translate`, `transform`, `rotate` and `scale` do to a node, after layout has placed it. */
export function visualTransform(node: UINode): Matrix {
  const { offset, markAnchor, translate, rotate, scale, transform } = node.values;
  if (!(offset ?? markAnchor ?? translate ?? rotate ?? scale ?? transform)) return IDENTITY;
  const vp = (length: Length | undefined, whole: number): number => node.vp(length, whole) ?? 0;
  const { width, height } = node.size;
  const parent = node.parent?.contentArea ?? node.size;
  const { x, y, left, start, top, right, end, bottom }: Position & Edges = offset ?? {};
  const shiftX = node.vp(x ?? start ?? left, parent.width) ?? -vp(end ?? right, parent.width);
  const shiftY = node.vp(y ?? top, parent.height) ?? -vp(bottom, parent.height);
  let matrix = translation(
    shiftX - vp(markAnchor?.x, width) + vp(translate?.x, width),
    shiftY - vp(markAnchor?.y, height) + vp(translate?.y, height),
  );
  if (transform) matrix = multiply(matrix, aboutCenter(node, {}, joinParts(transform, node.runtime.density)));
  return rotate || scale ? multiply(matrix, turnAndScale(node, rotate, scale)) : matrix;
}

export function joinParts({ x, y, angle, shear, scaleX, scaleY }: TransformParts, density: number): Matrix {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turn = { a: cos, b: sin, c: -sin, d: cos, e: x / density, f: y / density };
  return multiply(turn, { a: scaleX, b: 0, c: shear, d: scaleY, e: 0, f: 0 });
}

export function turnAndScale(node: UINode, rotate?: RotateOptions, scale?: ScaleOptions): Matrix {
  return multiply(
    rotate ? aboutCenter(node, rotate, rotation(rotate)) : IDENTITY,
    scale ? aboutCenter(node, scale, scaling(scale.x ?? 1, scale.y ?? 1)) : IDENTITY,
  );
}

export function boundsInWindow(node: UINode): Rect {
  return transformRect(node.toWindow(), { ...ORIGIN, ...node.size });
}

/** A radius is a percentage of the width, and never more than half the shorter side. */
export function cornerRadii(
  node: UINode,
  given: Length | BorderRadiuses | undefined,
  { width, height }: Size = node.size,
): Radii {
  if (given === undefined) return SQUARE;
  const corner = (name: keyof BorderRadiuses): number => {
    const length = (isPlainObject(given) && !isResource(given) ? given[name] : given) as Length | undefined;
    return clamp(node.vp(length, width) ?? 0, 0, Math.min(width, height) / 2);
  };
  return [corner('topLeft'), corner('topRight'), corner('bottomRight'), corner('bottomLeft')];
}
