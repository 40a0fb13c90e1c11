import { ORIGIN, transformRect } from '../../../geometry/plane.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import { SceneView } from '../scene-view.js';

/** Copies what is on screen in a node's box. Pages and video are not in the canvases, so they come out clear. */
export function pictureOf(node: UINode): HTMLCanvasElement {
  const area = transformRect(node.toScene(), { ...ORIGIN, ...node.size });
  const picture = document.createElement('canvas');
  picture.width = Math.max(1, Math.round(area.width * devicePixelRatio));
  picture.height = Math.max(1, Math.round(area.height * devicePixelRatio));
  const view = node.scene && SceneView.of(node.scene);
  if (!view) return picture;
  const context = picture.getContext('2d')!;
  context.scale(devicePixelRatio, devicePixelRatio);
  const layers = [...view.stage.querySelectorAll<HTMLCanvasElement>(':scope > canvas')];
  for (const layer of layers.sort((one, other) => Number(one.style.zIndex) - Number(other.style.zIndex))) {
    context.drawImage(layer, -area.x, -area.y, view.scene.size.width, view.scene.size.height);
  }
  return picture;
}
