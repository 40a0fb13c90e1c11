import { ORIGIN, scaling, multiply, transformRect } from '../../geometry/plane.js';
import { encloses } from '../../native-components/input/node-input.js';
import type { PaintItem } from '../../native-components/paint/group.js';
import { ScenePainter } from '../../native-components/paint/scene-painter.js';
import { borrow, copy, giveBack } from '../../native-components/paint/scratch.js';
import type { UINode } from '../../native-components/tree/ui-node.js';
import { layerJobs } from './layer-jobs.js';
import { Presenter } from './presenter.js';
import { SceneView } from './scene-view.js';

/** What the node and those under it drew, out of whatever groups lie round them. */
function itemsOf(node: UINode, items: readonly PaintItem[]): PaintItem[] {
  return items.flatMap((item) =>
    encloses(node, item.node) ? item : 'items' in item ? itemsOf(node, item.items) : [],
  );
}

const layersIn = (items: readonly PaintItem[]): number[] =>
  items.flatMap((item) => ('items' in item ? layersIn(item.items) : item.layer));

function drawWith(painter: ScenePainter, node: UINode): HTMLCanvasElement | undefined {
  const [placement, { renderer }] = [painter.placementOf(node), node.runtime.service(Presenter)];
  if (!placement || !renderer) return undefined;
  const { resolution } = painter;
  const box = transformRect(multiply(scaling(resolution), placement.toScene), {
    ...ORIGIN,
    ...placement.size,
  });
  const size = { width: Math.round(box.width) || 1, height: Math.round(box.height) || 1 };
  const area = { x: Math.round(box.x), y: Math.round(box.y), ...size };
  const context = Object.assign(document.createElement('canvas'), size).getContext('2d')!;
  context.translate(-area.x, -area.y);
  const items = itemsOf(node, painter.items);
  for (const layer of new Set(layersIn(items))) {
    const sheet = borrow(area);
    renderer.draw(
      layerJobs(painter, {
        items,
        layer,
        area,
        resolution,
        canvas: sheet.context,
        shows: (drawing) => encloses(node, drawing.node),
      }),
    );
    copy({ context, area }, sheet);
    giveBack(sheet);
  }
  return context.canvas;
}

/** Draws a node with nothing that lies under or over it. What its ancestors cut off, and pages and video, are clear. */
export function drawSnapshot(node: UINode): HTMLCanvasElement | undefined {
  const view = SceneView.of(node.scene!);
  if (view) return drawWith(view.painter, node);
  const painter = new ScenePainter(node.scene!);
  try {
    painter.paint(node.runtime.density);
    return drawWith(painter, node);
  } finally {
    painter.dispose();
  }
}
