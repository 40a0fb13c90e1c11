import { type Rect, union } from '../../geometry/plane.js';
import { Composition } from '../../native-components/paint/composition.js';
import type { Drawing } from '../../native-components/paint/drawing.js';
import type { PaintItem } from '../../native-components/paint/group.js';
import type { ScenePainter } from '../../native-components/paint/scene-painter.js';
import type { DrawJob } from './renderer.js';

export interface LayerWork {
  /** Undefined where nothing is in a group. */
  readonly items: readonly PaintItem[] | undefined;
  readonly layer: number;
  /** In the canvas's pixels. */
  readonly area: Rect;
  readonly resolution: number;
  readonly canvas: CanvasRenderingContext2D;
  /** Leaves the other drawings out. By default all are drawn. */
  readonly shows?: (drawing: Drawing) => boolean;
  /** Asks for every pixel to be drawn again, after a faulty drawing was withdrawn. */
  readonly redraw?: () => void;
}

/** What the renderer has to do to bring an area of one layer up to date. */
export function layerJobs(
  painter: ScenePainter,
  { items, layer, area, resolution, canvas, shows, redraw }: LayerWork,
): DrawJob[] {
  const recover: DrawJob['recover'] = (draw) => {
    const isMended = painter.withdrawFaulty(draw);
    if (isMended) redraw?.();
    return isMended;
  };
  const composition = items && new Composition(items, layer, area, resolution);
  if (!composition?.isNeeded) {
    const content: DrawJob['content'] = () =>
      painter.isolate((drawing) => drawing.layer === layer && (shows?.(drawing) ?? true));
    return [{ area, canvas, resolution, recover, content }];
  }
  if (composition.planes.length === 0) composition.finish(canvas);
  return composition.planes.map(({ runs, sheet }, index) => {
    const drawings = new Set(runs.flatMap((run) => run.drawings));
    return {
      area: runs.reduce((covered, run) => union(covered, run.area)!, runs[0]!.area),
      canvas: sheet.context,
      resolution,
      recover,
      content: () => painter.isolate((drawing) => drawings.has(drawing)),
      finish: index === 0 ? () => composition.finish(canvas) : undefined,
    };
  });
}
