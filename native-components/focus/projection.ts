// Traversal by geometry, for children that wrap into rows.
import type { Rect } from '../../geometry/plane.js';
import type { UINode } from '../tree/ui-node.js';
import type { FocusStep } from './built-in-focus.js';
import { boundsInScene, nearestFirst } from './focus-tree.js';

type Direction = Exclude<FocusStep, 'next' | 'previous'>;

/** Whether `other` lies in the shadow that `box` casts in a direction. */
function inShadow(box: Rect, other: Rect, direction: Direction): boolean {
  const isAcross = direction === 'left' || direction === 'right';
  const [along, length, beside, breadth] = isAcross
    ? (['x', 'width', 'y', 'height'] as const)
    : (['y', 'height', 'x', 'width'] as const);
  const ahead = other[along] + other[length] / 2 - (box[along] + box[length] / 2);
  const overlaps = other[beside] < box[beside] + box[breadth] && box[beside] < other[beside] + other[breadth];
  return overlaps && (direction === 'right' || direction === 'down' ? ahead > 0 : ahead < 0);
}

/** The siblings to try for a step, best first. Tab goes along the row, and then to the start of the next. */
export function projectedFrom(from: UINode, siblings: readonly UINode[], step: FocusStep): UINode[] {
  const box = boundsInScene(from);
  const shadowed = (direction: Direction): UINode[] =>
    nearestFirst(siblings, box).filter((sibling) => inShadow(box, boundsInScene(sibling), direction));
  if (step !== 'next' && step !== 'previous') return shadowed(step);

  const sign = step === 'next' ? 1 : -1;
  const laterRows = siblings
    .map((node) => ({ node, ...boundsInScene(node) }))
    .filter(({ y, height }) => (sign > 0 ? y >= box.y + box.height : y + height <= box.y))
    .sort((one, other) => {
      const sharesRow = one.y < other.y + other.height && other.y < one.y + one.height;
      return sign * (sharesRow ? one.x - other.x : one.y - other.y);
    });
  return [...shadowed(sign > 0 ? 'right' : 'left'), ...laterRows.map(({ node }) => node)];
}
