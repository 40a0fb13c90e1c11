import { clamp, intersect } from '../base/geometry.js';
import { boundsInWindow } from '../tree/node-transform.js';
import type { UINode } from '../tree/ui-node.js';

export type VisibleAreaCallback = (isExpanding: boolean, currentRatio: number) => void;

/** A ratio this near to 0 or 1 counts as that. */
const ROUNDING = 0.001;

const above = (node: UINode): UINode | undefined => node.parent ?? node.scene?.parentNode;

/** The share of a node that lies within all its ancestors, whether they clip or not, and within its tag's Web. */
function visibleRatio(node: UINode): number {
  if (!node.shown || !node.scene?.visible) return 0;
  const whole = boundsInWindow(node);
  let seen = whole;
  for (let outer = above(node); outer; outer = above(outer)) seen = intersect(seen, boundsInWindow(outer));
  const ratio = (seen.width * seen.height) / (whole.width * whole.height) || 0;
  return ratio <= ROUNDING ? 0 : ratio >= 1 - ROUNDING ? 1 : ratio;
}

/** A threshold of 0 is passed by any sight of the node, and any other by reaching it. */
const passes = (ratio: number, threshold: number): boolean => ratio > 0 && ratio >= clamp(threshold, 0, 1);

/** Calls `onVisibleAreaChange` whenever one of its thresholds is crossed, until the result is called. */
export function watchVisibleArea(node: UINode): () => void {
  const { laidOut, moved, visibilityChanged } = node.scene!;
  let last = 0;
  const check = (): void => {
    const [thresholds, callback] = node.values.onVisibleAreaChange ?? [];
    const [before, ratio] = [last, visibleRatio(node)];
    last = ratio;
    if (thresholds?.some((threshold) => passes(before, threshold) !== passes(ratio, threshold)))
      node.emit('onVisibleAreaChange', callback, ratio > before, ratio);
  };
  const checkSoon = (): void => node.runtime.afterLayout(check);
  const stoppers = [
    laidOut.subscribe(check),
    moved.subscribe(checkSoon),
    visibilityChanged.subscribe(checkSoon),
  ];
  return () => {
    for (const stop of stoppers) stop();
    check();
  };
}
