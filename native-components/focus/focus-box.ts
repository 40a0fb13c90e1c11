import type { Rgba } from '../base/color.js';
import { sameValue } from '../base/snapshot.js';
import { lineage } from '../input/node-input.js';
import type { Adornment } from '../tree/adornment.js';
import type { UINode } from '../tree/ui-node.js';
import { boundsInScene } from './focus-tree.js';

const COLOR: Rgba = { color: 0x0a59f7, alpha: 1 };
const WIDTH = 2;
const GAP = 2;

/** How far the node is from the nearest edge that would cut its box off. */
function roomAround(node: UINode): number {
  const own = boundsInScene(node);
  const clip = boundsInScene(
    lineage(node).find((outer) => outer !== node && outer.clips) ?? node.scene!.root,
  );
  return Math.min(
    own.x - clip.x,
    own.y - clip.y,
    clip.x + clip.width - own.x - own.width,
    clip.y + clip.height - own.y - own.height,
  );
}

function ringOf(node: UINode): Adornment['ring'] {
  const { margin, strokeColor, strokeWidth } = node.values.focusBox ?? {};
  const given = node.vp(strokeWidth);
  const width = given === undefined || given < 0 ? WIDTH : given;
  const gap = node.vp(margin) ?? (roomAround(node) < GAP + width ? -width : GAP);
  return { color: node.color(strokeColor, COLOR), width, gap };
}

export function setFocusBox(node: UINode, shown: boolean): void {
  const ring = shown && node.scene && !node.focus?.ownBox ? ringOf(node) : undefined;
  if (!sameValue(ring, node.adornment.ring)) node.adorn({ ring });
}
