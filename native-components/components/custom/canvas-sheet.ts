import { NO_SIZE, sameSize, type Size } from '../../../geometry/plane.js';
import { activeRuntime } from '../../tree/active-runtime.js';
import type { UINode } from '../../tree/ui-node.js';
import { activeDensity, type LengthMetricsUnit, pxPer } from './canvas-units.js';

/** Every WebGL 2 device in use takes a texture of this side. A longer Canvas gets fewer pixels per vp. */
const LONGEST_SIDE = 4096;
/** In px. */
const FONT_SIZE = 14;

/** Kept in main memory, the pixels outlive a lost GPU context. */
export function blankContext({ width, height }: Size): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: true })!;
}

/**
 * The pixels behind a drawing context, and the Canvas that shows them. Its pixels are those of the browser's screen,
 * a px is one of the device's, and a unit is what the app's numbers mean: a vp or a px.
 */
export class CanvasSheet {
  readonly context: CanvasRenderingContext2D = blankContext(NO_SIZE);
  readonly canvas: HTMLCanvasElement = this.context.canvas;
  node: UINode | undefined;
  /** In vp. */
  size: Size = NO_SIZE;
  /** Pixels per vp. */
  scale = 1;
  /** Rises with each drawing. */
  version = 0;
  /** Whether what is drawn now is drawn again if pictures are still loading. */
  isDraft = false;

  constructor(
    readonly unit: LengthMetricsUnit | undefined,
    private readonly isOffscreen = false,
  ) {}

  /** px per vp, as the app is told. */
  get density(): number {
    return this.node?.runtime.density ?? activeDensity();
  }

  get pxPerUnit(): number {
    return pxPer(this.unit, this.density);
  }

  get pixelsPerPx(): number {
    return this.scale / this.density;
  }

  get pixelsPerUnit(): number {
    return this.pixelsPerPx * this.pxPerUnit;
  }

  /** Gives the browser's context to draw with, and has the Canvas show the result. */
  drawing(method: string): CanvasRenderingContext2D {
    this.version++;
    this.node?.invalidate('paint');
    if (!this.node && !this.isOffscreen)
      this.refuse(
        'canvas-not-ready',
        method,
        'no Canvas is showing this context',
        'Draw in onReady or later, and stop when the Canvas goes.',
      );
    return this.context;
  }

  refuse(code: string, method: string, reason: string, cure: string): void {
    const message = `Canvas: ${method} had no effect, since ${reason}.`;
    (this.node?.runtime ?? activeRuntime(method)).diagnostics.report({
      code,
      kind: 'mistake',
      message,
      cure,
    });
  }

  /** Clears the pixels, and gives every setting ArkUI's default. */
  reset(): void {
    const { context, pixelsPerUnit, pxPerUnit } = this;
    context.reset();
    context.scale(pixelsPerUnit, pixelsPerUnit);
    context.font = `${FONT_SIZE / pxPerUnit}px sans-serif`;
    context.lineWidth = 1 / pxPerUnit;
    this.version++;
    this.node?.invalidate('paint');
  }

  /** Resets it and gives true, unless the size and resolution are as they were. */
  resize(size: Size, resolution: number): boolean {
    const scale = Math.min(resolution, LONGEST_SIDE / Math.max(size.width, size.height));
    if (sameSize(size, this.size) && scale === this.scale) return false;
    [this.size, this.scale] = [{ width: size.width, height: size.height }, scale];
    this.canvas.width = Math.max(1, Math.round(size.width * scale));
    this.canvas.height = Math.max(1, Math.round(size.height * scale));
    this.reset();
    return true;
  }

  /** Frees the pixels. */
  release(): void {
    this.node = undefined;
    this.resize(NO_SIZE, 1);
  }
}

const sheets = new WeakMap<object, () => CanvasSheet>();

/** The sheet is made on first use, so that a context can be constructed without a document. */
export function provideSheet(context: object, make: () => CanvasSheet): void {
  let sheet: CanvasSheet | undefined;
  sheets.set(context, () => (sheet ??= make()));
}

export function sheetOf(context: object): CanvasSheet {
  const sheet = sheets.get(context);
  if (!sheet) throw new TypeError('A Canvas takes a CanvasRenderingContext2D.');
  return sheet();
}
