export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Point, Size {}

export interface Insets {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

/** Corner radii, clockwise from the top left. */
export type Radii = readonly [number, number, number, number];

/** A 2D affine transform, named as in CSS and DOMMatrix: x' = ax + cy + e, y' = bx + dy + f. */
export interface Matrix {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly e: number;
  readonly f: number;
}

export const ORIGIN: Point = { x: 0, y: 0 };
export const NO_SIZE: Size = { width: 0, height: 0 };
export const NO_INSETS: Insets = { top: 0, right: 0, bottom: 0, left: 0 };
export const SQUARE: Radii = [0, 0, 0, 0];
export const IDENTITY: Matrix = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };

/** `least` wins where the two bounds cross. */
export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function evenRadii(radius: number): Radii {
  return [radius, radius, radius, radius];
}

export function sameSize(one: Size, other: Size): boolean {
  return one.width === other.width && one.height === other.height;
}

export function translation(x: number, y: number): Matrix {
  return { a: 1, b: 0, c: 0, d: 1, e: x, f: y };
}

export function scaling(x: number, y: number = x): Matrix {
  return { a: x, b: 0, c: 0, d: y, e: 0, f: 0 };
}

/** The transform that applies `inner` first and `outer` second. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  return {
    a: outer.a * inner.a + outer.c * inner.b,
    b: outer.b * inner.a + outer.d * inner.b,
    c: outer.a * inner.c + outer.c * inner.d,
    d: outer.b * inner.c + outer.d * inner.d,
    e: outer.a * inner.e + outer.c * inner.f + outer.e,
    f: outer.b * inner.e + outer.d * inner.f + outer.f,
  };
}

/** Gives undefined for a transform that flattens the plane. */
export function invert({ a, b, c, d, e, f }: Matrix): Matrix | undefined {
  const determinant = a * d - b * c;
  if (determinant === 0) return undefined;
  return {
    a: d / determinant,
    b: -b / determinant,
    c: -c / determinant,
    d: a / determinant,
    e: (c * f - d * e) / determinant,
    f: (b * e - a * f) / determinant,
  };
}

export function transformPoint({ a, b, c, d, e, f }: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** The smallest upright rectangle round the transformed one. */
export function transformRect(matrix: Matrix, { x, y, width, height }: Rect): Rect {
  const corner = transformPoint(matrix, { x, y });
  const [ax, bx, cy, dy] = [matrix.a * width, matrix.b * width, matrix.c * height, matrix.d * height];
  return {
    x: corner.x + Math.min(0, ax) + Math.min(0, cy),
    y: corner.y + Math.min(0, bx) + Math.min(0, dy),
    width: Math.abs(ax) + Math.abs(cy),
    height: Math.abs(bx) + Math.abs(dy),
  };
}

/** The smallest upright rectangle round a box of this size, with its corner at the origin, once transformed. */
export function boundsOf(matrix: Matrix, { width, height }: Size): Rect {
  return transformRect(matrix, { x: 0, y: 0, width, height });
}

/** How much a length along each of a box's own axes is stretched. */
export function axisScales({ a, b, c, d }: Matrix): Point {
  return { x: Math.hypot(a, b), y: Math.hypot(c, d) };
}

/** True for anything but a translation and a scale that is not negative. */
export function isRotatedOrSkewed({ a, b, c, d }: Matrix): boolean {
  const noise = 1e-4;
  return Math.abs(b) > noise || Math.abs(c) > noise || a < -noise || d < -noise;
}

export function hasArea({ width, height }: Size): boolean {
  return width > 0 && height > 0;
}

export function contains(rect: Rect, { x, y }: Point): boolean {
  return x >= rect.x && y >= rect.y && x < rect.x + rect.width && y < rect.y + rect.height;
}

/** The common part, which has no width or no height where the two are apart. */
export function intersect(one: Rect, other: Rect): Rect {
  const [x, y] = [Math.max(one.x, other.x), Math.max(one.y, other.y)];
  return {
    x,
    y,
    width: Math.max(0, Math.min(one.x + one.width, other.x + other.width) - x),
    height: Math.max(0, Math.min(one.y + one.height, other.y + other.height) - y),
  };
}

export function deflate({ width, height }: Size, { top, right, bottom, left }: Insets): Rect {
  return {
    x: left,
    y: top,
    width: Math.max(0, width - left - right),
    height: Math.max(0, height - top - bottom),
  };
}

/** The smallest rectangle round both. */
export function union(one: Rect | undefined, other: Rect | undefined): Rect | undefined {
  if (!one || !other) return one ?? other;
  const [x, y] = [Math.min(one.x, other.x), Math.min(one.y, other.y)];
  return {
    x,
    y,
    width: Math.max(one.x + one.width, other.x + other.width) - x,
    height: Math.max(one.y + one.height, other.y + other.height) - y,
  };
}

export function overlap(one: Rect, other: Rect): boolean {
  return hasArea(intersect(one, other));
}

export function inflate({ x, y, width, height }: Rect, distance: number): Rect {
  return { x: x - distance, y: y - distance, width: width + 2 * distance, height: height + 2 * distance };
}

export function scaledAboutCenter({ width, height }: Size, scale: number): Matrix {
  return { ...scaling(scale), e: (width * (1 - scale)) / 2, f: (height * (1 - scale)) / 2 };
}
