import { IDENTITY, invert, type Matrix, multiply, scaling, translation } from '../../../geometry/plane.js';
import { type LengthMetricsUnit, pxPer } from './canvas-units.js';

const NO_INVERSE: Matrix = { a: NaN, b: NaN, c: NaN, d: NaN, e: NaN, f: NaN };

/** A transform of the plane. Every method changes the matrix itself, and gives it back. */
export class Matrix2D {
  scaleX = 1;
  scaleY = 1;
  /** How much of y is added to x. */
  rotateX = 0;
  /** How much of x is added to y. */
  rotateY = 0;
  translateX = 0;
  translateY = 0;

  constructor(readonly unit?: LengthMetricsUnit) {}

  identity(): this {
    return assignMatrix(this, IDENTITY);
  }

  invert(): this {
    return assignMatrix(this, invert(toMatrix(this)) ?? NO_INVERSE);
  }

  /** Clockwise, in radians, about a point. It applies before what the matrix does already. */
  rotate(angle: number, x = 0, y = 0): this {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const turn = multiply({ a: cos, b: sin, c: -sin, d: cos, e: x, f: y }, translation(-x, -y));
    return assignMatrix(this, multiply(toMatrix(this), turn));
  }

  /** It applies before what the matrix does already. */
  scale(x = 1, y = 1): this {
    return assignMatrix(this, multiply(toMatrix(this), scaling(x, y)));
  }

  /** It applies after what the matrix does already. */
  translate(x = 0, y = 0): this {
    return assignMatrix(this, multiply(translation(x, y), toMatrix(this)));
  }
}

export function assignMatrix<Target extends Matrix2D>(target: Target, { a, b, c, d, e, f }: Matrix): Target {
  return Object.assign(target, {
    scaleX: a,
    rotateY: b,
    rotateX: c,
    scaleY: d,
    translateX: e,
    translateY: f,
  });
}

/** `pxPerUnit` is that of the result; by default the matrix's own. */
export function toMatrix(matrix: Matrix2D, pxPerUnit: number = pxPer(matrix.unit)): Matrix {
  const { scaleX, rotateY, rotateX, scaleY, translateX, translateY } = matrix;
  const ratio = pxPer(matrix.unit) / pxPerUnit;
  return { a: scaleX, b: rotateY, c: rotateX, d: scaleY, e: translateX * ratio, f: translateY * ratio };
}
