import type { UINode } from './ui-node.js';
import { type Alignment, alignWithin } from '../base/alignment.js';
import { type Constraints, loosen } from '../base/constraints.js';
import type { Rect, Size } from '../../geometry/plane.js';
import { alignmentOf } from '../base/box-options.js';

/** Lays children out on top of each other, and gives the size that holds them all. */
export function measureStacked(children: readonly UINode[], room: Constraints): Size {
  const offered = loosen(room);
  let [width, height] = [0, 0];
  for (const child of children) {
    const size = child.layout(offered);
    width = Math.max(width, size.width);
    height = Math.max(height, size.height);
  }
  return { width, height };
}

export function arrangeStacked(children: readonly UINode[], area: Rect, alignment: Alignment): void {
  for (const child of children)
    child.place(alignWithin(area, child.outerSize, alignmentOf(child.values.layoutGravity) ?? alignment));
}
