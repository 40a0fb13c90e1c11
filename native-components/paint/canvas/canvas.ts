import {
  IDENTITY,
  type Matrix as Affine,
  multiply,
  type Point,
  scaling,
  type Size,
  translation,
} from '../../../geometry/plane.js';
import { nameMissingMethods } from '../../base/missing-methods.js';
import { toCanvas } from '../pictures/pixel-map.js';
import type { SamplingOptions } from './effects.js';
import { BlendMode, CapStyle, ClipOp, FilterMode, PathFillType, PointMode } from './enums.js';
import { Matrix, type Path, rotationAbout, type RoundRect } from './geometry.js';
import { BLACK_INK, type Brush, type Ink, type Pen } from './pen-and-brush.js';
import type { Font, TextBlob } from './text.js';
import {
  arcData,
  type Bounds,
  type Channels,
  channelsOf,
  checkedBounds,
  circleBounds,
  cssOf,
  ovalData,
  rectangleData,
  unsupported,
} from './values.js';

/** By `BlendMode`. CLEAR, SRC and DST are made of these. */
const OPERATIONS =
  `- - - source-over destination-over source-in destination-in source-out destination-out source-atop
  destination-atop xor lighter multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light
  difference exclusion multiply hue saturation color luminosity`.split(/\s+/) as GlobalCompositeOperation[];

const EVERYWHERE = rectangleData({ left: -1e6, top: -1e6, right: 1e6, bottom: 1e6 });
const ruleOf = (path: Path): CanvasFillRule =>
  path.getFillType() === PathFillType.EVEN_ODD ? 'evenodd' : 'nonzero';

/** @ohos.graphics.drawing's Canvas, on a browser's. Lengths are in px. */
export class Canvas {
  static {
    nameMissingMethods(this, 'drawing.Canvas');
  }

  private pen: Ink | undefined;
  private brush: Ink | undefined;
  private matrix: Affine = IDENTITY;
  private readonly saved: Affine[] = [];
  private readonly base: DOMMatrix;

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly size: Size,
  ) {
    if (!size) unsupported('a Canvas that draws into a PixelMap');
    this.base = context.getTransform();
  }

  /** Later changes to the pen count only if it is attached again. */
  attachPen(pen: Pen): void {
    this.pen = pen.ink;
  }
  attachBrush(brush: Brush): void {
    this.brush = brush.ink;
  }
  detachPen(): void {
    this.pen = undefined;
  }
  detachBrush(): void {
    this.brush = undefined;
  }
  getWidth(): number {
    return this.size.width;
  }
  getHeight(): number {
    return this.size.height;
  }

  drawRect(...[rect, top, right, bottom]: [Bounds] | [number, number, number, number]): void {
    this.drawShape(
      rectangleData(
        typeof rect === 'number' ? { left: rect, top: top!, right: right!, bottom: bottom! } : rect,
      ),
    );
  }
  drawRoundRect(roundRect: RoundRect): void {
    this.drawShape(roundRect.toPathData());
  }
  drawNestedRoundRect(outer: RoundRect, inner: RoundRect): void {
    this.drawShape(outer.toPathData() + inner.toPathData(false));
  }
  drawCircle(x: number, y: number, radius: number): void {
    if (radius > 0) this.drawShape(ovalData(circleBounds(x, y, radius)));
  }
  drawOval(oval: Bounds): void {
    this.drawShape(ovalData(oval));
  }
  drawArc(oval: Bounds, start: number, sweep: number): void {
    this.drawShape(arcData(oval, start, sweep, 'M'));
  }
  drawArcWithCenter(oval: Bounds, start: number, sweep: number, useCenter: boolean): void {
    if (!useCenter) return this.drawArc(oval, start, sweep);
    this.drawShape(
      `M${(oval.left + oval.right) / 2} ${(oval.top + oval.bottom) / 2}${arcData(oval, start, sweep, 'L')}Z`,
    );
  }
  drawPath(path: Path): void {
    this.drawShape(path.data, ruleOf(path));
  }
  drawLine(x0: number, y0: number, x1: number, y1: number): void {
    this.stroke(`M${x0} ${y0}L${x1} ${y1}`, this.pen ?? this.brush ?? BLACK_INK);
  }
  drawPoint(x: number, y: number): void {
    const ink = this.pen ?? this.brush ?? BLACK_INK;
    this.stroke(
      `M${x} ${y}l0.001 0`,
      ink.cap === CapStyle.FLAT_CAP ? { ...ink, cap: CapStyle.SQUARE_CAP } : ink,
    );
  }
  drawPoints(points: Point[], mode = PointMode.POINTS): void {
    for (const [index, { x, y }] of points.entries()) {
      const before = points[index - 1];
      if (mode === PointMode.POINTS) this.drawPoint(x, y);
      else if (before && (mode === PointMode.POLYGON || index % 2 === 1))
        this.drawLine(before.x, before.y, x, y);
    }
  }
  drawColor(...given: (Channels | number)[]): void {
    const count = given.length >= 4 ? 4 : 1;
    const blendMode = (given[count] as BlendMode | undefined) ?? BlendMode.SRC_OVER;
    this.fill(EVERYWHERE, { ...BLACK_INK, color: channelsOf(given.slice(0, count)), blendMode });
  }
  drawBackground(brush: Brush): void {
    this.fill(EVERYWHERE, brush.ink);
  }
  clear(color: Channels | number): void {
    this.drawColor(color, BlendMode.SRC);
  }
  drawTextBlob(blob: TextBlob, x: number, y: number): void {
    this.drawText(blob.text, blob.face, x, y);
  }
  drawSingleCharacter(text: string, font: Font, x: number, y: number): void {
    this.drawText(text, font.face, x, y);
  }
  drawImage(pixelMap: object, left: number, top: number, sampling?: SamplingOptions): void {
    const { width, height } = toCanvas(pixelMap);
    this.drawImageRect(pixelMap, { left, top, right: left + width, bottom: top + height }, sampling);
  }
  drawImageRect(pixelMap: object, to: Bounds, sampling?: SamplingOptions): void {
    const { width, height } = toCanvas(pixelMap);
    this.drawImageRectWithSrc(pixelMap, { left: 0, top: 0, right: width, bottom: height }, to, sampling);
  }
  drawImageRectWithSrc(pixelMap: object, from: Bounds, to: Bounds, sampling?: SamplingOptions): void {
    const box = (given: Bounds): [number, number, number, number] => {
      const { left, top, right, bottom } = checkedBounds(given);
      return [left, top, right - left, bottom - top];
    };
    const ink = this.brush ?? this.pen ?? BLACK_INK;
    this.paint(ink, (context) => {
      context.globalAlpha = ink.color.alpha / 255;
      context.imageSmoothingEnabled = sampling?.filterMode === FilterMode.FILTER_MODE_LINEAR;
      context.drawImage(toCanvas(pixelMap), ...box(from), ...box(to));
    });
  }

  /** Gives the count from before. */
  save(): number {
    this.context.save();
    return this.saved.push(this.matrix);
  }
  restore(): void {
    if (this.saved.length === 0) return;
    this.matrix = this.saved.pop()!;
    this.context.restore();
  }
  restoreToCount(count: number): void {
    while (this.saved.length > 0 && this.getSaveCount() > count) this.restore();
  }
  getSaveCount(): number {
    return this.saved.length + 1;
  }
  translate(dx: number, dy: number): void {
    this.transformBy(translation(dx, dy));
  }
  scale(sx: number, sy: number): void {
    this.transformBy(scaling(sx, sy));
  }
  skew(sx: number, sy: number): void {
    this.transformBy({ ...IDENTITY, b: sy, c: sx });
  }
  rotate(degrees: number, x = 0, y = 0): void {
    this.transformBy(rotationAbout(degrees, x, y));
  }
  concatMatrix(matrix: Matrix): void {
    this.transformBy(matrix.affine);
  }
  setMatrix(matrix: Matrix): void {
    this.resetMatrix();
    this.concatMatrix(matrix);
  }
  resetMatrix(): void {
    this.matrix = IDENTITY;
    this.context.setTransform(this.base);
  }
  getTotalMatrix(): Matrix {
    return Object.assign(new Matrix(), { affine: this.matrix });
  }
  clipRect(rect: Bounds, operation?: ClipOp): void {
    this.clip(rectangleData(rect), operation);
  }
  clipRoundRect(roundRect: RoundRect, operation?: ClipOp): void {
    this.clip(roundRect.toPathData(), operation);
  }
  clipPath(path: Path, operation?: ClipOp): void {
    this.clip(path.data, operation, ruleOf(path));
  }

  private transformBy(affine: Affine): void {
    this.matrix = multiply(this.matrix, affine);
    this.context.transform(affine.a, affine.b, affine.c, affine.d, affine.e, affine.f);
  }

  private clip(data: string, operation = ClipOp.INTERSECT, rule: CanvasFillRule = 'nonzero'): void {
    if (operation === ClipOp.INTERSECT) this.context.clip(new Path2D(data), rule);
    else this.context.clip(new Path2D(EVERYWHERE + data), 'evenodd');
  }

  /** With neither a pen nor a brush, shapes are filled in black. */
  private get filling(): Ink | undefined {
    return this.brush ?? (this.pen ? undefined : BLACK_INK);
  }

  private drawShape(data: string, rule?: CanvasFillRule): void {
    if (this.filling) this.fill(data, this.filling, rule);
    if (this.pen) this.stroke(data, this.pen);
  }

  private drawText(text: string, { css, scaleX, skewX }: Font['face'], x: number, y: number): void {
    for (const [ink, method] of [
      [this.filling, 'fillText'],
      [this.pen, 'strokeText'],
    ] as const) {
      if (!ink) continue;
      this.paint(ink, (context) => {
        const { shadow } = ink;
        if (shadow) {
          const [shadowOffsetX, shadowOffsetY, shadowBlur] = [
            shadow.offset.x,
            shadow.offset.y,
            shadow.radius,
          ].map((length) => length * this.base.a);
          Object.assign(context, {
            shadowOffsetX,
            shadowOffsetY,
            shadowBlur,
            shadowColor: cssOf(shadow.color),
          });
        }
        // Only the glyphs are stretched, so that a gradient stays where it is.
        const isPlain = scaleX === 1 && skewX === 0;
        if (!isPlain) context.transform(scaleX, 0, skewX, 1, x, y);
        context.font = css;
        context[method](text, isPlain ? x : 0, isPlain ? y : 0);
      });
    }
  }

  private fill(data: string, ink: Ink, rule?: CanvasFillRule): void {
    this.paint(ink, (context) => context.fill(new Path2D(data), rule));
  }

  private stroke(data: string, ink: Ink): void {
    this.paint(ink, (context) => context.stroke(new Path2D(data)));
  }

  private paint(ink: Ink, draw: (context: CanvasRenderingContext2D) => void): void {
    const { blendMode } = ink;
    if (blendMode === BlendMode.CLEAR || blendMode === BlendMode.SRC)
      this.paint({ ...ink, color: BLACK_INK.color, shader: null, blendMode: BlendMode.DST_OUT }, draw);
    if (blendMode === BlendMode.CLEAR || blendMode === BlendMode.DST) return;
    const { context } = this;
    context.save();
    context.fillStyle = context.strokeStyle = ink.shader?.style(context) ?? cssOf(ink.color);
    if (ink.shader) context.globalAlpha = ink.color.alpha / 255;
    if (ink.blur) context.filter = `blur(${ink.blur.sigma * this.base.a}px)`;
    context.globalCompositeOperation = blendMode === BlendMode.SRC ? 'source-over' : OPERATIONS[blendMode]!;
    context.lineWidth = ink.width || 1;
    context.miterLimit = ink.miterLimit;
    context.lineCap = (['butt', 'square', 'round'] as const)[ink.cap];
    context.lineJoin = (['miter', 'round', 'bevel'] as const)[ink.join];
    context.setLineDash([...(ink.dash?.intervals ?? [])]);
    context.lineDashOffset = ink.dash?.phase ?? 0;
    draw(context);
    context.restore();
  }
}
