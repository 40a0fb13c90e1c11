import { type Motion, setMotion } from '../tree/node-extras.js';
import type { UINode } from '../tree/ui-node.js';
import type { Timeline } from './timeline.js';

const playing = /* @__PURE__ */ new WeakMap<UINode, Map<string, () => void>>();

/**
 * Gives a node a motion until its timelines are over, in place of any other of that cause. `motionAt` is handed the
 * progress of each. `ended` runs exactly once: at the end, or when the node leaves, or at a call of the result.
 */
export function play(
  node: UINode,
  cause: string,
  timelines: readonly Timeline[],
  motionAt: (progress: readonly number[]) => Motion,
  ended?: () => void,
): () => void {
  const own = playing.get(node) ?? new Map<string, () => void>();
  playing.set(node, own);
  own.get(cause)?.();
  const stoppers = timelines.map((timeline) => timeline.hold());
  const stop = (): void => {
    if (own.get(cause) !== stop) return;
    own.delete(cause);
    setMotion(node, cause, undefined);
    ended?.();
    for (const each of stoppers) each();
  };
  const step = (elapsed: number): void => {
    const reached = timelines.map((timeline) => timeline.progressAt(elapsed));
    const progress = reached.map((each) => each ?? 1);
    setMotion(node, cause, () => motionAt(progress));
    if (elapsed > 0 && reached.every((each) => each === undefined)) stop();
  };
  own.set(cause, stop);
  stoppers.push(
    // The root keeps time, since the clock of a node that has just been hidden stands still.
    node.scene!.root.animate(step),
    node.scene!.nodeLeaving.subscribe((leaving) => leaving === node && stop()),
  );
  step(0);
  return stop;
}
