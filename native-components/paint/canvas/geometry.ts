// drawing's Matrix, RoundRect and Path.
import svgpath from 'svgpath';
import {
  IDENTITY,
  type Matrix as Affine,
  multiply,
  type Point,
  scaling,
  transformPoint,
  translation,
} from '../../../geometry/plane.js';
import { nameMissingMethods } from '../../base/missing-methods.js';
import { outlineBounds } from '../shapes/outlines.js';
import { type CornerPos, PathDirection, PathFillType } from './enums.js';
import {
  arcData,
  type Bounds,
  checkedBounds,
  circleBounds,
  invalid,
  ovalData,
  rectangleData,
  unsupported,
} from './values.js';

export function rotationAbout(degrees: number, x: number, y: number): Affine {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return about({ a: cos, b: sin, c: -sin, d: cos, e: 0, f: 0 }, x, y);
}

const about = (affine: Affine, x: number, y: number): Affine =>
  multiply(translation(x, y), multiply(affine, translation(-x, -y)));

export class Matrix {
  static {
    nameMissingMethods(this, 'drawing.Matrix');
  }

  affine: Affine;

  constructor(other?: Matrix) {
    this.affine = other?.affine ?? IDENTITY;
  }

  reset(): void {
    this.affine = IDENTITY;
  }
  setRotation(degrees: number, x: number, y: number): void {
    this.affine = rotationAbout(degrees, x, y);
  }
  setScale(sx: number, sy: number, x: number, y: number): void {
    this.affine = about(scaling(sx, sy), x, y);
  }
  setTranslation(dx: number, dy: number): void {
    this.affine = translation(dx, dy);
  }
  /** Nine numbers, row by row. */
  setMatrix(values: number[]): void {
    if (values?.length !== 9) invalid('setMatrix takes nine numbers.');
    const [a = 1, c = 0, e = 0, b = 0, d = 1, f = 0, ...perspective] = values;
    if (perspective.join() !== '0,0,1') unsupported('a matrix with perspective');
    this.affine = { a, b, c, d, e, f };
  }
  preConcat(other: Matrix): void {
    this.affine = multiply(this.affine, other.affine);
  }
  postConcat(other: Matrix): void {
    this.affine = multiply(other.affine, this.affine);
  }
  preRotate(degrees: number, x: number, y: number): void {
    this.affine = multiply(this.affine, rotationAbout(degrees, x, y));
  }
  postRotate(degrees: number, x: number, y: number): void {
    this.affine = multiply(rotationAbout(degrees, x, y), this.affine);
  }
  preScale(sx: number, sy: number, x: number, y: number): void {
    this.affine = multiply(this.affine, about(scaling(sx, sy), x, y));
  }
  postScale(sx: number, sy: number, x: number, y: number): void {
    this.affine = multiply(about(scaling(sx, sy), x, y), this.affine);
  }
  preTranslate(dx: number, dy: number): void {
    this.affine = multiply(this.affine, translation(dx, dy));
  }
  postTranslate(dx: number, dy: number): void {
    this.affine = multiply(translation(dx, dy), this.affine);
  }
  getAll(): number[] {
    const { a, b, c, d, e, f } = this.affine;
    return [a, c, e, b, d, f, 0, 0, 1];
  }
  getValue(index: number): number {
    return this.getAll()[index] ?? invalid('getValue takes an index from 0 to 8.');
  }
  isEqual(other: Matrix): boolean {
    return this.getAll().every((value, index) => value === other.getValue(index));
  }
  isIdentity(): boolean {
    return this.isEqual(new Matrix());
  }
  mapPoints(points: Point[]): Point[] {
    return points.map((point) => transformPoint(this.affine, point));
  }
}

export class RoundRect {
  private bounds: Bounds;
  private readonly radii: Point[];

  constructor(rect: Bounds | RoundRect, x = 0, y = 0) {
    this.bounds = rect instanceof RoundRect ? rect.bounds : checkedBounds(rect);
    this.radii = rect instanceof RoundRect ? [...rect.radii] : [];
    if (!(rect instanceof RoundRect)) for (const corner of [0, 1, 2, 3]) this.setCorner(corner, x, y);
  }

  setCorner(corner: CornerPos, x: number, y: number): void {
    this.radii[corner] = x > 0 && y > 0 ? { x, y } : { x: 0, y: 0 };
  }

  getCorner(corner: CornerPos): Point {
    return { ...(this.radii[corner] ?? invalid('getCorner takes a CornerPos.')) };
  }

  offset(dx: number, dy: number): void {
    const { left, top, right, bottom } = this.bounds;
    this.bounds = { left: left + dx, top: top + dy, right: right + dx, bottom: bottom + dy };
  }

  toPathData(isClockwise = true): string {
    return rectangleData(this.bounds, this.radii, isClockwise);
  }
}

const { CLOCKWISE } = PathDirection;

export class Path {
  static {
    nameMissingMethods(this, 'drawing.Path');
  }

  /** SVG path data. */
  data: string;
  private fillType: PathFillType;

  constructor(other?: Path) {
    this.data = other?.data ?? '';
    this.fillType = other?.fillType ?? PathFillType.WINDING;
  }

  moveTo(x: number, y: number): void {
    this.add('M', x, y);
  }
  lineTo(x: number, y: number): void {
    this.add('L', x, y);
  }
  quadTo(...points: [number, number, number, number]): void {
    this.add('Q', ...points);
  }
  cubicTo(...points: [number, number, number, number, number, number]): void {
    this.add('C', ...points);
  }
  rMoveTo(dx: number, dy: number): void {
    this.add('m', dx, dy);
  }
  rLineTo(dx: number, dy: number): void {
    this.add('l', dx, dy);
  }
  rQuadTo(...points: [number, number, number, number]): void {
    this.add('q', ...points);
  }
  rCubicTo(...points: [number, number, number, number, number, number]): void {
    this.add('c', ...points);
  }
  arcTo(left: number, top: number, right: number, bottom: number, start: number, sweep: number): void {
    this.data += arcData({ left, top, right, bottom }, start, sweep, this.data ? 'L' : 'M');
  }
  close(): void {
    if (this.data) this.data += 'Z';
  }
  addArc(rect: Bounds, start: number, sweep: number): void {
    this.data += arcData(rect, start, sweep, 'M');
  }
  addCircle(x: number, y: number, radius: number, direction = CLOCKWISE): void {
    if (radius > 0) this.data += ovalData(circleBounds(x, y, radius), direction === CLOCKWISE);
  }
  addOval(rect: Bounds, _start: number, direction = CLOCKWISE): void {
    this.data += ovalData(rect, direction === CLOCKWISE);
  }
  addRect(rect: Bounds, direction = CLOCKWISE): void {
    this.data += rectangleData(rect, [], direction === CLOCKWISE);
  }
  addRoundRect(roundRect: RoundRect, direction = CLOCKWISE): void {
    this.data += roundRect.toPathData(direction === CLOCKWISE);
  }
  addPolygon(points: Point[], isClosed: boolean): void {
    for (const [index, { x, y }] of points.entries()) this.add(index ? 'L' : 'M', x, y);
    if (isClosed) this.close();
  }
  addPath(other: Path, matrix?: Matrix | null): void {
    const copy = new Path(other);
    copy.transform(matrix ?? new Matrix());
    this.data += copy.data;
  }
  transform({ affine: { a, b, c, d, e, f } }: Matrix): void {
    this.data = svgpath(this.data).abs().matrix([a, b, c, d, e, f]).toString();
  }
  /** Gives a moved copy. */
  offset(dx: number, dy: number): Path {
    return Object.assign(new Path(this), { data: svgpath(this.data).translate(dx, dy).toString() });
  }
  buildFromSvgString(data: string): boolean {
    const parsed = svgpath(data) as ReturnType<typeof svgpath> & { err?: string };
    if (!parsed.err) this.data = parsed.toString();
    return !parsed.err;
  }
  reset(): void {
    this.data = '';
  }
  isEmpty(): boolean {
    return this.data === '';
  }
  isClosed(): boolean {
    return /z$/i.test(this.data);
  }
  getBounds(): Bounds {
    return this.data ? outlineBounds(this.data) : { left: 0, top: 0, right: 0, bottom: 0 };
  }
  setFillType(fillType: PathFillType): void {
    if (fillType > PathFillType.EVEN_ODD) unsupported('an inverse fill type');
    this.fillType = fillType;
  }
  getFillType(): PathFillType {
    return this.fillType;
  }

  private add(command: string, ...numbers: number[]): void {
    if (!numbers.every(Number.isFinite)) invalid('the points of a path must be numbers.');
    if (!this.data && command.toUpperCase() !== 'M') this.data = 'M0 0';
    this.data += command + numbers.join(' ');
  }
}
