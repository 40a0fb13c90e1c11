import type { Point } from '../../geometry/plane.js';
import type { Finger } from '../gestures/finger.js';
import type { UINode } from '../tree/ui-node.js';
import type { TouchEvent, TouchObject } from './events.js';
import { localSpace, targetOf } from './node-input.js';
import { baseEvent, eventPoint, nanoseconds } from './pointer.js';
import { dispatchUniversalTouch } from './universal/touch.js';
import { Monopoly } from './monopoly.js';

function touchObject(node: UINode, finger: Finger, at: Point = finger.sample): TouchObject {
  const { type, id, pressure = 0, width = 0, height = 0 } = finger.sample;
  const point = eventPoint(localSpace(node)(at), finger.toWindow(at));
  return { type, id, ...point, pressedTime: nanoseconds(finger.down.time), pressure, width, height };
}

/** The latest change of `finger` as `node` sees it. `fingers` are all those down, and this one. */
export function touchEvent(
  node: UINode,
  finger: Finger,
  fingers: readonly Finger[],
  stopPropagation: () => void = () => {},
): TouchEvent {
  const { sample } = finger;
  return {
    ...baseEvent(targetOf(node), sample),
    type: sample.type,
    touches: fingers.map((each) => touchObject(node, each)),
    changedTouches: [touchObject(node, finger)],
    stopPropagation,
    getHistoricalPoints: () =>
      (sample.history ?? []).map((earlier) => ({
        touchObject: { ...touchObject(node, finger, earlier), type: sample.type },
        size: Math.max(sample.width ?? 0, sample.height ?? 0),
        force: sample.pressure ?? 0,
        timestamp: nanoseconds(earlier.time),
      })),
  };
}

export function hearsTouch(node: UINode): boolean {
  return node.input?.touch !== undefined || Boolean(node.values.onTouch ?? node.controllerTouch);
}

/** Tells a finger's path of its latest change, leaf first. */
export function dispatchTouch(path: readonly UINode[], finger: Finger, fingers: readonly Finger[]): void {
  let stopped = false;
  const stop = (): void => void (stopped = true);
  for (const node of path.filter(hearsTouch)) {
    const event = touchEvent(node, finger, fingers, stop);
    const wasStopped = stopped;
    if (node.scene) node.emit('touch', () => node.input?.touch?.(event));
    if (wasStopped) continue;
    node.emit('onTouchEvent', node.controllerTouch, event);
    if (node.values.onTouch && node.runtime.service(Monopoly).admits(node))
      node.emit('onTouch', node.values.onTouch, event);
  }
  dispatchUniversalTouch(path, finger, fingers);
}
