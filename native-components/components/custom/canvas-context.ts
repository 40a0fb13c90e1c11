import { nameMissingMethods } from '../../base/missing-methods.js';
import { CanvasRenderer } from './canvas-renderer.js';
import { CanvasSheet, sheetOf } from './canvas-sheet.js';
import type { LengthMetricsUnit } from './canvas-units.js';
import type { ImageBitmap } from './image-bitmap.js';

export class RenderingContextSettings {
  /** A browser's canvas is always antialiased. */
  constructor(public antialias = false) {}
}

const inUnits = ({ density, pxPerUnit }: CanvasSheet, vp: number): number => vp * (density / pxPerUnit);

/** Draws on a Canvas, in vp unless `unit` says px, at the screen's full resolution. */
export class CanvasRenderingContext2D extends CanvasRenderer {
  static {
    nameMissingMethods(this, 'CanvasRenderingContext2D');
  }

  constructor(_settings?: RenderingContextSettings, unit?: LengthMetricsUnit) {
    super(() => new CanvasSheet(unit));
  }

  get width(): number {
    return inUnits(sheetOf(this), sheetOf(this).size.width);
  }

  get height(): number {
    return inUnits(sheetOf(this), sheetOf(this).size.height);
  }

  transferFromImageBitmap(bitmap: ImageBitmap): void {
    this.drawImage(bitmap, 0, 0);
  }
}
