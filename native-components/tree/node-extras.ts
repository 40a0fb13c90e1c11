import type { Matrix } from '../../geometry/plane.js';
import type { Box } from './box-layout.js';
import type { UINode } from './ui-node.js';

/** A passing change to how a node is drawn, from the top left of its box. It moves no hit region. */
export interface Motion {
  readonly matrix?: Matrix | undefined;
  readonly opacity?: number | undefined;
}

/** A node that has been removed, and stays in its scene until its transition ends. */
export interface Exit {
  /** What was asked of the nodes in it meanwhile. It is done when they go. */
  readonly deferred: (() => void)[];
  finish(): void;
}

/** What few nodes have. Every field is undefined on the rest, which so pay nothing for it. */
export interface NodeExtras {
  /** By what causes them. Each is asked at every painting, after layout. */
  motions?: Map<string, () => Motion> | undefined;
  /** Content of `background`, which lies under the node's own. Its parent is the node, but it is not a child. */
  underlays?: readonly UINode[] | undefined;
  /** The same for `overlay` and `accessibilityVirtualNode`, which lie over it. */
  overlays?: readonly UINode[] | undefined;
  /** Former children that are playing their exit. They are drawn, and take no room and no input. */
  leavers?: readonly UINode[] | undefined;
  exit?: Exit | undefined;
  /** Left out by its parent, for its `displayPriority`. */
  isCrowdedOut?: boolean | undefined;
  /** While `renderFit` applies: the box that the content is laid out for. */
  restingBox?: Box | undefined;
  /** How many of its attributes need the node to be drawn as one picture. */
  effectCount?: number | undefined;
}

export function setMotion(node: UINode, cause: string, motion: (() => Motion) | undefined): void {
  if (motion) (node.motions ??= new Map()).set(cause, motion);
  else if (node.motions?.delete(cause) && node.motions.size === 0) node.motions = undefined;
  node.scene?.invalidate();
}

/** The exit that the node, or one of its ancestors, is playing. */
export function exitOver(node: UINode | undefined): Exit | undefined {
  return node && (node.exit ?? exitOver(node.parent));
}

/** What input and screen readers can reach in a node, bottom first. */
export function reachableChildren(node: UINode): UINode[] {
  return node.overlays ? [...node.paintOrder, ...node.overlays] : node.paintOrder;
}
