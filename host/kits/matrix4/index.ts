import {
  IDENTITY,
  identityWith,
  invert as inverseOf,
  mapPoints,
  type Matrix4,
  multiply,
  type Point,
  rotation,
} from './matrix-math.js';

interface Axes {
  x?: number;
  y?: number;
  z?: number;
}

interface Center {
  centerX?: number;
  centerY?: number;
}

interface PolyToPolyOptions {
  src: readonly Point[];
  srcIndex?: number;
  dst: readonly Point[];
  dstIndex?: number;
  pointCount?: number;
}

/** Lengths are in px. Each operation changes this matrix, and applies after those before it. */
class Matrix4Transit {
  constructor(public matrix4x4: Matrix4) {}

  copy(): Matrix4Transit {
    return new Matrix4Transit(this.matrix4x4);
  }

  /** One that has no inverse becomes the identity. */
  invert(): this {
    this.matrix4x4 = inverseOf(this.matrix4x4) ?? IDENTITY;
    return this;
  }

  combine(other: Matrix4Transit): this {
    return this.follow(other.matrix4x4);
  }

  translate({ x = 0, y = 0, z = 0 }: Axes = {}): this {
    return this.follow(identityWith({ 12: x, 13: y, 14: z }));
  }

  scale({ x = 1, y = 1, z = 1, ...center }: Axes & Center = {}): this {
    return this.follow(identityWith({ 0: x, 5: y, 10: z }), center);
  }

  skew(x: number, y: number): this {
    return this.follow(identityWith({ 4: x, 1: y }));
  }

  rotate({ x = 0, y = 0, z = 0, angle = 0, ...center }: Axes & Center & { angle?: number } = {}): this {
    return this.follow(rotation(x, y, z, angle), center);
  }

  transformPoint([x, y]: readonly [number, number]): [number, number] {
    const row = (index: number): number =>
      this.matrix4x4[index]! * x + this.matrix4x4[4 + index]! * y + this.matrix4x4[12 + index]!;
    return [row(0) / (row(3) || 1), row(1) / (row(3) || 1)];
  }

  /** Points that cannot be mapped leave it as it is. */
  setPolyToPoly({
    src,
    srcIndex = 0,
    dst,
    dstIndex = 0,
    pointCount = Math.floor(src.length / 2),
  }: PolyToPolyOptions): this {
    const [from, to] = [
      src.slice(srcIndex, srcIndex + pointCount),
      dst.slice(dstIndex, dstIndex + pointCount),
    ];
    this.matrix4x4 = mapPoints(from, to) ?? this.matrix4x4;
    return this;
  }

  private follow(next: Matrix4, { centerX = 0, centerY = 0 }: Center = {}): this {
    const steps = [
      identityWith({ 12: -centerX, 13: -centerY }),
      next,
      identityWith({ 12: centerX, 13: centerY }),
    ];
    this.matrix4x4 = steps.reduce((sofar, step) => multiply(step, sofar), this.matrix4x4);
    return this;
  }
}

/** Anything but 16 numbers gives the identity. */
export const init = (numbers: readonly number[]): Matrix4Transit =>
  new Matrix4Transit(numbers?.length === 16 && numbers.every(Number.isFinite) ? [...numbers] : IDENTITY);
export const identity = (): Matrix4Transit => new Matrix4Transit(IDENTITY);

// The older forms, which start from the identity.
export const copy = identity;
export const invert = identity;
export const combine = (other: Matrix4Transit): Matrix4Transit => other.copy();
export const translate = (options: Axes): Matrix4Transit => identity().translate(options);
export const scale = (options: Axes & Center): Matrix4Transit => identity().scale(options);
export const rotate = (options: Axes & Center & { angle?: number }): Matrix4Transit =>
  identity().rotate(options);
export const transformPoint = (point: readonly [number, number]): [number, number] =>
  identity().transformPoint(point);
