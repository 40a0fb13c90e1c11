import { markRaw } from '@vue/reactivity';
import { IDENTITY, multiply, scaling } from '../../../geometry/plane.js';
import { nameMissingMethods } from '../../base/missing-methods.js';
import { PixelMap, PixelMapFormat } from '../../paint/pictures/pixel-map.js';
import { Forwarding } from './canvas-forwarding.js';
import { assignMatrix, Matrix2D, toMatrix } from './canvas-matrix.js';
import { blankContext, type CanvasSheet, provideSheet, sheetOf } from './canvas-sheet.js';
import { withArkColors } from './canvas-values.js';
import { bitmapsLoading, contentOf, type ImageBitmap, type Pixels } from './image-bitmap.js';

type BrowserContext = globalThis.CanvasRenderingContext2D;

export type Pattern = CanvasPattern & { setTransform(transform?: Matrix2D): void };

function pixelsFor(sheet: CanvasSheet, picture: ImageBitmap | PixelMap, method: string): Pixels | undefined {
  const { pixels, problem } = contentOf(picture);
  if (!pixels && !(sheet.isDraft && bitmapsLoading()))
    sheet.refuse('no-picture', method, problem!, 'Check its address, and make it no later than in onReady.');
  return pixels;
}

/** What a Canvas's context and an offscreen one share. Lengths are in the context's unit. */
export class CanvasRenderer extends Forwarding {
  static {
    nameMissingMethods(this, 'CanvasRenderingContext2D');
  }

  protected constructor(makeSheet: () => CanvasSheet) {
    super();
    provideSheet(markRaw(this), makeSheet);
  }

  measureText(text: string): TextMetrics & { height: number } {
    const metrics = sheetOf(this).context.measureText(text);
    return Object.assign(metrics, { height: metrics.fontBoundingBoxAscent + metrics.fontBoundingBoxDescent });
  }

  getTransform(): Matrix2D {
    const { context, pixelsPerUnit, unit } = sheetOf(this);
    return assignMatrix(new Matrix2D(unit), multiply(scaling(1 / pixelsPerUnit), context.getTransform()));
  }

  /** Takes a matrix, or its six numbers. */
  setTransform(a: number | Matrix2D = 1, b = 0, c = 0, d = 1, e = 0, f = 0): void {
    const { context, pixelsPerUnit, pxPerUnit } = sheetOf(this);
    const matrix = typeof a === 'number' ? { a, b, c, d, e, f } : toMatrix(a, pxPerUnit);
    context.setTransform(multiply(scaling(pixelsPerUnit), matrix));
  }

  resetTransform(): void {
    this.setTransform();
  }

  reset(): void {
    sheetOf(this).reset();
  }

  createLinearGradient(...args: Parameters<BrowserContext['createLinearGradient']>): CanvasGradient {
    return withArkColors(sheetOf(this).context.createLinearGradient(...args));
  }

  createRadialGradient(...args: Parameters<BrowserContext['createRadialGradient']>): CanvasGradient {
    return withArkColors(sheetOf(this).context.createRadialGradient(...args));
  }

  createConicGradient(...args: Parameters<BrowserContext['createConicGradient']>): CanvasGradient {
    return withArkColors(sheetOf(this).context.createConicGradient(...args));
  }

  createPattern(picture: ImageBitmap, repetition: string | null): Pattern | null {
    const sheet = sheetOf(this);
    const pixels = pixelsFor(sheet, picture, 'createPattern');
    const pattern = pixels && sheet.context.createPattern(pixels.source, repetition);
    if (!pattern) return null;
    const place = pattern.setTransform.bind(pattern);
    const toUnits = scaling(pixels.width / pixels.source.width / sheet.pxPerUnit);
    const setTransform = (matrix?: Matrix2D): void =>
      place(multiply(matrix ? toMatrix(matrix, sheet.pxPerUnit) : IDENTITY, toUnits));
    setTransform();
    return Object.assign(pattern, { setTransform });
  }

  /** Takes a place, a rectangle, or a rectangle of the picture and one of the canvas. A picture's pixels are px. */
  drawImage(picture: ImageBitmap | PixelMap, ...at: number[]): void {
    const sheet = sheetOf(this);
    const pixels = pixelsFor(sheet, picture, 'drawImage');
    if (!pixels) return;
    const { source } = pixels;
    const [width, height] = [pixels.width / sheet.pxPerUnit, pixels.height / sheet.pxPerUnit];
    const part = at.slice(0, -4).map((length) => (length * source.width) / width);
    const place = at.length === 2 ? [...at, width, height] : at.slice(-4);
    sheet.drawing('drawImage').drawImage(source, ...([...part, ...place] as [number, number]));
  }

  setPixelMap(pixelMap?: PixelMap): void {
    if (pixelMap) this.drawImage(pixelMap, 0, 0);
  }

  /** The result has one pixel for each px. */
  getPixelMap(x: number, y: number, width: number, height: number): PixelMap {
    const { canvas, pixelsPerUnit, pxPerUnit } = sheetOf(this);
    const inPx = (length: number): number => Math.max(1, Math.round(Math.abs(length) * pxPerUnit));
    const size = { width: inPx(width), height: inPx(height) };
    const part = [x, y, width, height].map((length) => length * pixelsPerUnit) as [
      number,
      number,
      number,
      number,
    ];
    const copy = blankContext(size);
    copy.drawImage(canvas, ...part, 0, 0, size.width, size.height);
    const { data } = copy.getImageData(0, 0, size.width, size.height);
    return new PixelMap(data.buffer, { size, srcPixelFormat: PixelMapFormat.RGBA_8888 });
  }

  /** The data has one entry for each pixel of the screen. */
  getImageData(x: number, y: number, width: number, height: number): ImageData {
    const { context, pixelsPerUnit: scale } = sheetOf(this);
    return context.getImageData(x * scale, y * scale, width * scale, height * scale);
  }

  /** Takes a size, or data whose size to copy. */
  createImageData(width: number | ImageData, height = 0): ImageData {
    const { context, pixelsPerUnit: scale } = sheetOf(this);
    return typeof width === 'number'
      ? context.createImageData(width * scale, height * scale)
      : context.createImageData(width);
  }

  putImageData(data: ImageData, x: number, y: number, ...dirty: number[]): void {
    const sheet = sheetOf(this);
    const at = [x, y, ...dirty].map((length) => length * sheet.pixelsPerUnit) as [number, number];
    sheet.drawing('putImageData').putImageData(data, ...at);
  }

  toDataURL(type?: string, quality?: number): string {
    return sheetOf(this).canvas.toDataURL(type, quality);
  }
}
