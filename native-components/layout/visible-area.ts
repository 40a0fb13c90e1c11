import { clamp, intersect } from '../../geometry/plane.js';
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

type Watched = readonly [thresholds?: readonly number[], callback?: VisibleAreaCallback | undefined];

export interface VisibleAreaEventOptions {
  ratios: readonly number[];
  /** The least time between two looks, in ms. Default 1,000, and never under 100. */
  expectedUpdateInterval?: number;
}

/** Calls `onVisibleAreaChange` whenever one of its thresholds is crossed, until the result is called. */
export function watchVisibleArea(node: UINode): () => void {
  return watch(
    node,
    'onVisibleAreaChange',
    () => node.values.onVisibleAreaChange ?? [],
    (check) => check(),
  );
}

/** The same for `onVisibleAreaApproximateChange`, which looks less often. */
export function watchApproximateVisibleArea(node: UINode): () => void {
  const { clock } = node.runtime;
  const given = (): Partial<[VisibleAreaEventOptions, VisibleAreaCallback]> =>
    node.values.onVisibleAreaApproximateChange ?? [];
  let [due, cancel]: [number, (() => void)?] = [0];
  const pace = (check: () => void): void => {
    cancel?.();
    if (clock.now() < due) return void (cancel = clock.after(due - clock.now(), () => pace(check)));
    due = clock.now() + Math.max(100, given()[0]?.expectedUpdateInterval ?? 1000);
    check();
  };
  const stop = watch(node, 'onVisibleAreaApproximateChange', () => [given()[0]?.ratios, given()[1]], pace);
  return () => {
    cancel?.();
    stop();
  };
}

function watch(
  node: UINode,
  name: string,
  watched: () => Watched,
  pace: (check: () => void) => void,
): () => void {
  const { laidOut, moved, visibilityChanged } = node.scene!;
  let last = 0;
  const check = (): void => {
    const [thresholds, callback] = watched();
    const [before, ratio] = [last, visibleRatio(node)];
    last = ratio;
    if (thresholds?.some((threshold) => passes(before, threshold) !== passes(ratio, threshold)))
      node.emit(name, callback, ratio > before, ratio);
  };
  const checkSoon = (): void => node.runtime.afterLayout(() => pace(check));
  const stoppers = [
    laidOut.subscribe(() => pace(check)),
    moved.subscribe(checkSoon),
    visibilityChanged.subscribe(checkSoon),
  ];
  return () => {
    for (const stop of stoppers) stop();
    check();
  };
}
