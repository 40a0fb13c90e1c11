import type { UINode } from '../tree/ui-node.js';

/** In vp. `position` is within the parent and `globalPosition` within the app. */
export interface Area {
  width: number;
  height: number;
  position: { x: number; y: number };
  globalPosition: { x: number; y: number };
}

export function areaOf(node: UINode): Area {
  const { e: x, f: y } = node.toWindow();
  return { ...node.size, position: { ...node.offset }, globalPosition: { x, y } };
}
