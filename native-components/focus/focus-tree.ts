// The component tree as focus sees it.
import { type Point, type Rect, transformRect } from '../../geometry/plane.js';
import { lineage } from '../input/node-input.js';
import type { Scene } from '../tree/scene.js';
import { descendantsOf, type UINode } from '../tree/ui-node.js';
import { exitOver } from '../tree/node-extras.js';

/** Whether focus may rest on the node itself, when nothing under it takes it. */
export function holdsFocus(node: UINode): boolean {
  const builtIn = node.focus?.focusable;
  if (builtIn === false) return false;
  const { focusable, onClick, focusOnTouch, tabIndex } = node.values;
  return focusable ?? builtIn ?? (onClick !== undefined || focusOnTouch === true || tabIndex !== undefined);
}

/** Whether focus may go to or through the node, whatever its ancestors say. */
export function admitsFocus({ values }: UINode): boolean {
  return values.focusable !== false && values.enabled !== false && !values.visibility;
}

export function focusChildren(node: UINode): readonly UINode[] {
  return node.focus?.leaf ? [] : node.children;
}

/** Whether the node, or one under it, can have focus. */
export function offersFocus(node: UINode): boolean {
  return admitsFocus(node) && (holdsFocus(node) || focusChildren(node).some(offersFocus));
}

const showsInput = (node: UINode): boolean =>
  node.shown && node.enabled && (!node.scene?.parentNode || showsInput(node.scene.parentNode));

/** Whether the node is in a scene, and its ancestors let focus through to it. */
export function isReachable(node: UINode): boolean {
  const [, ...ancestors] = lineage(node);
  const shower = node.scene?.parentNode;
  // A tag's components are hidden and disabled along with the Web that shows them.
  if (shower && !showsInput(shower)) return false;
  return (
    node.scene !== undefined &&
    !exitOver(node) &&
    ancestors.every((one) => admitsFocus(one) && !one.focus?.leaf)
  );
}

export function canFocus(node: UINode): boolean {
  return isReachable(node) && offersFocus(node);
}

/** The node and its ancestors, leaf first. A tag's components stand beside their Web, as on a device. */
export function focusChain(node: UINode): UINode[] {
  const outer = node.scene?.parentNode?.parent;
  return [...lineage(node), ...(outer ? focusChain(outer) : [])];
}

export function findNode(scenes: readonly Scene[], id: string | number): UINode | undefined {
  for (const { root } of scenes) {
    for (const node of descendantsOf(root)) if (node.values.id === id || node.uniqueId === id) return node;
  }
  return undefined;
}

export function boundsInScene(node: UINode): Rect {
  return transformRect(node.toScene(), { x: 0, y: 0, ...node.size });
}

const centerOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

/** Sorted by the distance between centers. Ties keep their order. */
export function nearestFirst(nodes: readonly UINode[], from: Rect): UINode[] {
  const origin = centerOf(from);
  const measured = nodes.map((node) => {
    const { x, y } = centerOf(boundsInScene(node));
    return { node, distance: Math.hypot(x - origin.x, y - origin.y) };
  });
  return measured.sort((one, other) => one.distance - other.distance).map(({ node }) => node);
}
