// What the rest of input needs to know of a node.
import { IDENTITY, invert, type Point, transformPoint } from '../../geometry/plane.js';
import { areaOf } from '../layout/area.js';
import type { StylesByState, StyleState } from '../tree/style-state.js';
import type { UINode } from '../tree/ui-node.js';
import type { BuiltInInput } from './built-in-input.js';
import type { BaseEvent, EventPoint, EventTarget } from './events.js';
import { baseEvent, eventPoint, type Pointer } from './pointer.js';
import { inResponseRegion } from './response-region.js';

/** Whether the node may look different in this state. Others are spared the repaint. */
export function showsState(node: UINode, state: StyleState): boolean {
  const { stylesByState } = node.declared as { stylesByState?: StylesByState };
  return (
    node.input !== undefined ||
    stylesByState?.[state] !== undefined ||
    (state === 'pressed' && node.values.clickEffect !== undefined)
  );
}

/** The component's own input, then that of the popups that are bound to it. */
export function inputsOf({ input, boundInputs }: UINode): BuiltInInput[] {
  return [...(input ? [input] : []), ...(boundInputs?.values() ?? [])];
}

/** The node and its ancestors, leaf first. */
export function lineage(node: UINode): UINode[] {
  return node.parent ? [node, ...lineage(node.parent)] : [node];
}

export function encloses(outer: UINode, inner: UINode | undefined): boolean {
  return inner !== undefined && (inner === outer || encloses(outer, inner.parent));
}

/** From the scene to the node as it stands now. */
export function localSpace(node: UINode): (scenePoint: Point) => Point {
  const matrix = invert(node.toScene()) ?? IDENTITY;
  return (point) => transformPoint(matrix, point);
}

export function isOver(node: UINode, { sample }: Pointer): boolean {
  return inResponseRegion(node, localSpace(node)(sample), sample.sourceTool);
}

export function targetOf(node: UINode): EventTarget {
  return { area: areaOf(node), id: node.values.id };
}

/** The fields that click, mouse, hover and axis events share. */
export function pointerEvent(node: UINode, { sample, toWindow }: Pointer): BaseEvent & EventPoint {
  return { ...baseEvent(targetOf(node), sample), ...eventPoint(localSpace(node)(sample), toWindow(sample)) };
}
