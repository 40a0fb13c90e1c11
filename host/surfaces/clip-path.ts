import { invert, transformRect } from '../../geometry/plane.js';
import type { Placement } from '../../native-components/paint/placement.js';

export const px = (length: number): string => `${Math.round(length * 100) / 100}px`;

/** The CSS that cuts an element with a node's placement to what its ancestors' clips leave. Undefined if that is all of it. */
export function clipPathOf({ toScene, size, clip }: Placement): string | undefined {
  const toOwn = invert(toScene);
  if (!clip || !toOwn) return 'inset(50%)';
  const { x, y, width, height } = transformRect(toOwn, clip);
  const cuts = [y, size.width - x - width, size.height - y - height, x];
  if (cuts.every((cut) => cut < 0.01)) return undefined;
  const isGone = x >= size.width || y >= size.height || x + width <= 0 || y + height <= 0;
  return isGone ? 'inset(50%)' : `inset(${cuts.map((cut) => px(Math.max(0, cut))).join(' ')})`;
}
