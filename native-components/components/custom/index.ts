export { Canvas } from './canvas.js';
export { CanvasRenderingContext2D, RenderingContextSettings } from './canvas-context.js';
export { Matrix2D } from './canvas-matrix.js';
export { Path2D } from './canvas-path.js';
export { LengthMetricsUnit } from './canvas-units.js';
export { ImageBitmap } from './image-bitmap.js';
export { OffscreenCanvas, OffscreenCanvasRenderingContext2D } from './offscreen-canvas.js';
export {
  type PixiBrush,
  PixiComponent,
  pixiComponent,
  type PixiFocus,
  type PixiInput,
  type PixiSemantics,
  type PixiSetup,
} from './pixi-component.js';
