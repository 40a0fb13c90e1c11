import { lengthIn } from '../base/layout-policy.js';
import { shallowRef } from '@vue/reactivity';
import { SafeAreaEdge, SafeAreaType } from '../base/box-options.js';
import { type Insets, NO_INSETS, type Point } from '../../geometry/plane.js';
import type { Length } from '../base/length.js';
import { unwrap } from '../base/resource.js';
import { sameValue } from '../base/snapshot.js';
import type { Box } from '../tree/box-layout.js';
import type { Runtime } from '../tree/runtime.js';
import type { UINode } from '../tree/ui-node.js';

/** An edge this near to the safe area's, in vp, touches it. */
const TOLERANCE = 0.5;
const ALL_EDGES = [SafeAreaEdge.TOP, SafeAreaEdge.BOTTOM, SafeAreaEdge.START, SafeAreaEdge.END];

function isFixed(length: Length | undefined): boolean {
  return length !== undefined && length !== 'auto' && !String(unwrap(length)).includes('%');
}

/** Where layout put a node in its scene. Transforms do not count, so a page that slides in keeps its shape. */
function originOf(node: UINode): Point {
  const { parent, offset } = node;
  if (!parent) return offset;
  const above = originOf(parent);
  return { x: above.x + parent.childShift.x + offset.x, y: above.y + parent.childShift.y + offset.y };
}

const depthOf = (node: UINode): number => (node.parent ? depthOf(node.parent) + 1 : 0);

function shift(node: UINode, x: number, y: number): void {
  node.offset = { x: node.offset.x + x, y: node.offset.y + y };
}

/**
 * The edges of the screen that system bars cover, which pages keep out of, and the nodes that reach under them
 * with `expandSafeArea`. Those grow after each layout and shrink before the next, so nothing else moves.
 */
export class SafeArea {
  private readonly covered = shallowRef<Insets>(NO_INSETS);
  private readonly expanding = new Set<UINode>();
  private undo: (() => void)[] = [];

  constructor(private readonly runtime: Runtime) {
    runtime.hostScene.layoutStarting.subscribe(() => this.restore());
    runtime.hostScene.layoutEnding.subscribe(() => this.expandAll());
  }

  /** In vp. All 0 with no bars, and in a window that is laid out full screen. A build may depend on it. */
  get insets(): Insets {
    return this.covered.value;
  }

  set insets(insets: Insets) {
    if (sameValue(insets, this.covered.value)) return;
    this.covered.value = insets;
    this.runtime.hostScene.invalidateEveryNode();
  }

  /** Follows a node's `expandSafeArea` until the returned function is called. */
  follow(node: UINode): () => void {
    if (node.scene === this.runtime.hostScene) this.expanding.add(node);
    return () => void this.expanding.delete(node);
  }

  private restore(): void {
    for (const undo of this.undo.splice(0).reverse()) undo();
  }

  private expandAll(): void {
    if (sameValue(this.insets, NO_INSETS)) return;
    const shown = [...this.expanding].filter((node) => node.shown);
    for (const node of shown.sort((one, other) => depthOf(one) - depthOf(other))) {
      const reach = this.reachOf(node);
      if (!sameValue(reach, NO_INSETS)) this.expand(node, reach);
    }
  }

  /** How far each edge has to go to the screen's. Only one that touches or crosses the safe area's edge goes. */
  private reachOf(node: UINode): Insets {
    const [types, edges] = node.values.expandSafeArea ?? [];
    if (types && !types.includes(SafeAreaType.SYSTEM)) return NO_INSETS;
    const { insets } = this;
    const screen = this.runtime.hostScene.size;
    const { x, y } = originOf(node);
    const reach = (edge: SafeAreaEdge, gap: number, inset: number): number =>
      (edges ?? ALL_EDGES).includes(edge) && gap > 0 && gap <= inset + TOLERANCE ? gap : 0;
    return {
      top: reach(SafeAreaEdge.TOP, y, insets.top),
      right: reach(SafeAreaEdge.END, screen.width - x - node.size.width, insets.right),
      bottom: reach(SafeAreaEdge.BOTTOM, screen.height - y - node.size.height, insets.bottom),
      left: reach(SafeAreaEdge.START, x, insets.left),
    };
  }

  /** Children stay where they are, and a picture or a page fills the new size. A fixed size only moves. */
  private expand(node: UINode, { top, right, bottom, left }: Insets): void {
    const { box, offset, children, values } = node;
    const [wider, taller] = [
      isFixed(lengthIn(values.width)) ? 0 : left + right,
      isFixed(lengthIn(values.height)) ? 0 : top + bottom,
    ];
    const inset: Insets = {
      top: box.inset.top + top,
      right: box.inset.right + wider - left,
      bottom: box.inset.bottom + taller - top,
      left: box.inset.left + left,
    };
    const size = { width: box.size.width + wider, height: box.size.height + taller };
    const expanded: Box = { ...box, size, inset: children.length > 0 ? inset : box.inset };
    const childOffsets = children.map((child) => child.offset);
    node.box = expanded;
    shift(node, -left, -top);
    for (const child of children) shift(child, left, top);
    this.undo.push(() => {
      [node.box, node.offset] = [box, offset];
      children.forEach((child, index) => (child.offset = childOffsets[index]!));
    });
  }
}
