import { markRaw } from '@vue/reactivity';
import { nameMissingMethods } from '../../base/missing-methods.js';
import type { RenderingContextSettings } from './canvas-context.js';
import { CanvasRenderer } from './canvas-renderer.js';
import { blankContext, CanvasSheet, sheetOf } from './canvas-sheet.js';
import type { LengthMetricsUnit } from './canvas-units.js';
import { ImageBitmap } from './image-bitmap.js';

function fit(sheet: CanvasSheet, width: number, height: number): CanvasSheet {
  const inVp = (length: number): number => (length > 0 ? (length * sheet.pxPerUnit) / sheet.density : 0);
  sheet.resize({ width: inVp(width), height: inVp(height) }, sheet.density);
  return sheet;
}

/** Draws on pixels that nothing shows. */
export class OffscreenCanvasRenderingContext2D extends CanvasRenderer {
  static {
    nameMissingMethods(this, 'OffscreenCanvasRenderingContext2D');
  }

  constructor(width: number, height: number, _settings?: RenderingContextSettings, unit?: LengthMetricsUnit) {
    super(() => fit(new CanvasSheet(unit, true), width, height));
  }

  /** Gives a copy of what is drawn. */
  transferToImageBitmap(): ImageBitmap {
    const { canvas, pixelsPerPx, unit } = sheetOf(this);
    const copy = blankContext(canvas);
    copy.drawImage(canvas, 0, 0);
    return new ImageBitmap(
      { source: copy.canvas, width: canvas.width / pixelsPerPx, height: canvas.height / pixelsPerPx },
      unit,
    );
  }
}

export class OffscreenCanvas {
  private readonly size: [width: number, height: number];
  private readonly context: OffscreenCanvasRenderingContext2D;

  constructor(width: number, height: number, unit?: LengthMetricsUnit) {
    this.size = [width, height];
    this.context = new OffscreenCanvasRenderingContext2D(width, height, undefined, unit);
    markRaw(this);
  }

  get width(): number {
    return this.size[0];
  }

  /** A new size clears it. */
  set width(width: number) {
    this.size[0] = width;
    fit(sheetOf(this.context), ...this.size);
  }

  get height(): number {
    return this.size[1];
  }

  set height(height: number) {
    this.size[1] = height;
    fit(sheetOf(this.context), ...this.size);
  }

  getContext(type: '2d', _settings?: RenderingContextSettings): OffscreenCanvasRenderingContext2D {
    if (type !== '2d')
      throw new TypeError(`An OffscreenCanvas has only the context "2d", not "${String(type)}".`);
    return this.context;
  }

  transferToImageBitmap(): ImageBitmap {
    return this.context.transferToImageBitmap();
  }
}
