import type { Finger } from '../gestures/finger.js';
import type { Point } from '../../geometry/plane.js';
import type { UINode } from '../tree/ui-node.js';
import { HitTestMode, type TouchTestInfo, TouchTestStrategy } from './hit-test-options.js';
import type { Forwarding, Probe } from './hit-test.js';
import { localSpace } from './node-input.js';
import { touchEvent } from './touch-dispatch.js';

function touchTestInfo(child: UINode, { sample, toWindow }: Finger, inParent: Point): TouchTestInfo {
  const inWindow = toWindow(sample);
  return {
    id: child.values.id!,
    ...localSpace(child)(sample),
    windowX: inWindow.x,
    windowY: inWindow.y,
    parentX: inParent.x,
    parentY: inParent.y,
    rect: { ...child.offset, ...child.size },
  };
}

function askForwarding(parent: UINode, finger: Finger, point: Point): Forwarding | undefined {
  const { onChildTouchTest } = parent.values;
  if (!onChildTouchTest) return undefined;
  const named = parent.paintOrder.filter((child) => child.values.id !== undefined);
  const infos = named.map((child) => touchTestInfo(child, finger, point));
  const { strategy, id } = parent.emit('onChildTouchTest', onChildTouchTest, infos) ?? {};
  if (!strategy || id === undefined) return undefined;
  const child = named.find(({ values }) => values.id === id);
  if (child) return { child, alone: strategy === TouchTestStrategy.FORWARD };
  parent.report(
    'unknown-touch-target',
    `onChildTouchTest named '${id}', which is not the id of a visible child.`,
    'Return the id of one of the TouchTestInfo items that the callback was given.',
  );
  return undefined;
}

/** The hit test of a press, in which `onTouchIntercept` and `onChildTouchTest` have their say. */
export function pressProbe(finger: Finger, fingers: readonly Finger[]): Probe {
  return {
    tool: finger.sample.sourceTool,
    modeOf(node) {
      const { onTouchIntercept } = node.values;
      if (!onTouchIntercept) return undefined;
      const mode = node.emit('onTouchIntercept', onTouchIntercept, touchEvent(node, finger, fingers));
      return mode !== undefined && mode in HitTestMode ? mode : undefined;
    },
    forward: (parent, point) => askForwarding(parent, finger, point),
  };
}
