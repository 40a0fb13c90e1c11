import { type Rect, transformRect } from '../../geometry/plane.js';
import type { UINode } from '../tree/ui-node.js';

/** Has each scrolling ancestor, innermost first, bring the node into view. */
export function reveal(node: UINode): void {
  let area: Rect = { x: 0, y: 0, ...node.size };
  for (let child = node; child.parent; child = child.parent) {
    child.parent.focus?.reveal?.(transformRect(child.transform, area), child);
    // Read again: the child has moved if its parent scrolled.
    area = transformRect(child.transform, area);
  }
}
