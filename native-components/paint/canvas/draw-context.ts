import type { Size } from '../../../geometry/plane.js';
import type { UINode } from '../../tree/ui-node.js';
import type { Brush } from '../brush.js';
import { Canvas } from './canvas.js';

/** What the app's own drawing is handed. */
export class DrawContext {
  constructor(
    /** In vp. */
    readonly size: Size,
    readonly sizeInPixel: Size,
    /** It draws in px. */
    readonly canvas: Canvas,
  ) {}
}

/** How far, in vp, a drawing may reach outside a node that does not clip. */
const OVERFLOW = 100;

/** Calls one of the app's drawing methods, again only when `version`, the size or the screen has changed. */
export function paintDrawing(
  node: UINode,
  brush: Brush,
  name: string,
  version: unknown,
  draw: (context: DrawContext) => void,
  clips = node.clips,
): void {
  const { width, height } = node.size;
  const { density } = node.runtime;
  const reach = clips ? 0 : OVERFLOW;
  const area = { x: -reach, y: -reach, width: width + 2 * reach, height: height + 2 * reach };
  if (area.width === 0 || area.height === 0) return;
  brush.raster([name, version, density], area, (context) => {
    const inPixels = { width: width * density, height: height * density };
    context.scale(1 / density, 1 / density);
    node.emit(name, draw, new DrawContext({ width, height }, inPixels, new Canvas(context, inPixels)));
  });
}
