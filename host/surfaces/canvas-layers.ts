import { intersect, NO_SIZE, sameSize, type Size } from '../../geometry/plane.js';
import type { Painting, ScenePainter } from '../../native-components/paint/scene-painter.js';
import { zIndexOfLayer } from './islands.js';
import type { DrawJob } from './renderer.js';
import { layerJobs } from './layer-jobs.js';
import { pixelsCovering } from '../../native-components/paint/scratch.js';

/** A view's canvases: one for each layer that has something in it. */
export class CanvasLayers {
  private readonly canvases = new Map<number, CanvasRenderingContext2D>();
  private size: Size = NO_SIZE;

  constructor(
    private readonly stage: HTMLElement,
    private readonly painter: ScenePainter,
    /** Asks for every pixel to be drawn again. */
    private readonly redraw: () => void,
  ) {}

  /** Adds, removes and sizes canvases, and gives what to draw in them. `size` is in pixels. */
  sync({ layers, damage, items }: Painting, size: Size, resolution: number, whole: boolean): DrawJob[] {
    const resized = !sameSize(size, this.size);
    this.size = size;
    const wanted = size.width > 0 && size.height > 0 ? layers : new Set<number>();
    for (const layer of this.canvases.keys()) if (!wanted.has(layer)) this.remove(layer);
    const all = { x: 0, y: 0, ...size };
    const area = whole || resized ? all : damage && intersect(all, pixelsCovering(damage, resolution));
    if (!area || area.width === 0 || area.height === 0) return [];
    return [...wanted].flatMap((layer) => {
      const canvas = this.canvases.get(layer) ?? this.add(layer);
      if (!sameSize(canvas.canvas, size)) Object.assign(canvas.canvas, size);
      return layerJobs(this.painter, { items, layer, area, resolution, canvas, redraw: this.redraw });
    });
  }

  /**
   * With a resolution, each pixel of a canvas goes to one pixel of the screen. Left to stretch over a scaled stage,
   * it would be blended with its neighbours wherever the stage starts between two pixels.
   */
  pinToPixels(resolution: number | undefined): void {
    const { width, height } = this.size;
    const style = resolution
      ? {
          width: `${width}px`,
          height: `${height}px`,
          transform: `scale(${1 / resolution})`,
          imageRendering: 'pixelated',
        }
      : { width: '100%', height: '100%', transform: '', imageRendering: '' };
    for (const { canvas } of this.canvases.values())
      if (resolution ?? canvas.style.imageRendering) Object.assign(canvas.style, style);
  }

  dispose(): void {
    for (const layer of this.canvases.keys()) this.remove(layer);
  }

  private add(layer: number): CanvasRenderingContext2D {
    const canvas = this.stage.ownerDocument.createElement('canvas');
    canvas.ariaHidden = 'true';
    canvas.style.cssText = `position:absolute;left:0;top:0;transform-origin:0 0;width:100%;height:100%;pointer-events:none;z-index:${zIndexOfLayer(layer)}`;
    this.stage.prepend(canvas);
    const context = canvas.getContext('2d')!;
    this.canvases.set(layer, context);
    return context;
  }

  private remove(layer: number): void {
    const { canvas } = this.canvases.get(layer)!;
    // Frees the pixels now, not when the collector comes round.
    canvas.width = 0;
    canvas.remove();
    this.canvases.delete(layer);
  }
}
