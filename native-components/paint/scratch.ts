import { intersect, type Rect } from '../../geometry/plane.js';

/** A canvas that stands for an area of a surface, in pixels. Its context draws in the surface's coordinates. */
export interface Sheet2D {
  readonly context: CanvasRenderingContext2D;
  readonly area: Rect;
}

/** Sides are multiples of this, so that a moving area finds a canvas that fits. */
const GRAIN = 64;
const KEPT_FOR_MS = 2000;
let spare: CanvasRenderingContext2D[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;

/** The pixels that hold `area`, which is in vp, and one more all round for antialiasing. */
export function pixelsCovering({ x, y, width, height }: Rect, resolution: number): Rect {
  const [left, top] = [Math.floor(x * resolution) - 1, Math.floor(y * resolution) - 1];
  const [right, bottom] = [Math.ceil((x + width) * resolution) + 1, Math.ceil((y + height) * resolution) + 1];
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** A clear sheet. Hand it to `giveBack` afterwards. */
export function borrow(area: Rect): Sheet2D {
  const [width, height] = [area.width, area.height].map((side) => Math.ceil(side / GRAIN || 1) * GRAIN) as [
    number,
    number,
  ];
  const fits = (side: number, needed: number): boolean => side >= needed && side <= 2 * needed;
  const index = spare.findIndex(({ canvas }) => fits(canvas.width, width) && fits(canvas.height, height));
  const context =
    index < 0
      ? Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!
      : spare.splice(index, 1)[0]!;
  context.reset();
  context.translate(-area.x, -area.y);
  return { context, area };
}

export function giveBack({ context }: Sheet2D): void {
  spare.push(context);
  timer ??= setTimeout(() => {
    // Frees the pixels now, not when the collector comes round.
    for (const { canvas } of spare) canvas.width = 0;
    [spare, timer] = [[], undefined];
  }, KEPT_FOR_MS);
}

/** Draws a part of `source` on `target`: in the same place, or stretched over `onto`. */
export function copy(target: Sheet2D, source: Sheet2D, part: Rect = source.area, onto?: Rect): void {
  const { x, y, width, height } = intersect(part, source.area);
  if (width === 0 || height === 0) return;
  const to = onto ?? { x, y, width, height };
  const [left, top] = [x - source.area.x, y - source.area.y];
  target.context.drawImage(source.context.canvas, left, top, width, height, to.x, to.y, to.width, to.height);
}

/** Runs `draw` with some of a context's settings changed. */
export function withSettings(
  { context }: Sheet2D,
  settings: Partial<CanvasRenderingContext2D>,
  draw: () => void,
): void {
  context.save();
  Object.assign(context, settings);
  draw();
  context.restore();
}
