import { multiply, type Point, translation } from '../../geometry/plane.js';
import { turnAndScale } from '../tree/node-transform.js';
import type { UINode } from '../tree/ui-node.js';
import type { pointAlong } from './path-points.js';
import { play } from './play.js';
import type { Timeline } from './timeline.js';
import { AttributeAnimator } from './tweens.js';
import { sameValue } from '../base/snapshot.js';

export interface MotionPathOptions {
  /** SVG path data in px, within the parent. `start.x`, `start.y`, `end.x` and `end.y` stand for the two places. */
  path: string;
  from?: number;
  to?: number;
  rotatable?: boolean;
}

const fractionOr = (given: number | undefined, otherwise: number): number =>
  given !== undefined && given >= 0 && given <= 1 ? given : otherwise;

function travel(node: UINode, start: Point, timeline: Timeline, along: typeof pointAlong): void {
  const { path = '', from, to, rotatable } = node.values.motionPath ?? {};
  const first = fractionOr(from, 0);
  const last = Math.max(first, fractionOr(to, 1));
  const { density } = node.runtime;
  play(node, 'flight', [timeline], ([progress = 1]) => {
    const end = node.offset;
    const filled = path.replace(
      /(start|end)\.([xy])/g,
      (_, which, axis: keyof Point) => ` ${(which === 'start' ? start : end)[axis] * density} `,
    );
    const point = along(filled, first + (last - first) * progress);
    if (!point) return {};
    const shift = translation(point.x / density - end.x, point.y / density - end.y);
    return { matrix: rotatable ? multiply(shift, turnAndScale(node, { angle: point.angle })) : shift };
  });
}

/** Sends the node along its `motionPath` whenever `animateTo` moves it, until the result is called. */
export function followMotionPath(node: UINode): () => void {
  let along: typeof pointAlong | undefined;
  void node.emit('motionPath', async () => (along = (await import('./path-points.js')).pointAlong));
  return node.runtime.service(AttributeAnimator).starting.subscribe((timeline) => {
    const start = node.offset;
    node.runtime.afterLayout(() => {
      const moves = !sameValue(start, node.offset);
      if (moves && along && node.scene) travel(node, start, timeline, along);
    });
  });
}
