import { markRaw } from '@vue/reactivity';
import { type AnyAttributes, attributesTo } from '../attributes/attribute-updater.js';
import type { CommonAttribute } from '../attributes/common-attributes.js';
import type { UIGestureEvent } from '../attributes/input-attributes.js';
import type { Point, Size } from '../../geometry/plane.js';
import { nameMissingMethods } from '../base/missing-methods.js';
import { runtimeOf, UIContext } from '../context/ui-context.js';
import { findNode } from '../focus/focus-tree.js';
import type { DrawContext } from '../paint/canvas/draw-context.js';
import type { UINode } from '../tree/ui-node.js';
import { commonEventOf } from './common-event.js';
import { CustomFrame, CustomFrameNode, type LayoutConstraint, measureWithin } from './custom-frame.js';
import { bindCore, coreOf, coresByNode, EditableCore, FrameCore, refuseChange } from './frame-core.js';
import { FRAME_HOOKS, FrameFacts, nodeOf } from './frame-facts.js';
import { renderNodeOf, type RenderNode } from './render/render-node.js';

/** A `ComponentContent`. */
interface HasFrameNode {
  getFrameNode(): FrameNode | null;
}

/** The FrameNode of any component. That of a declared one can be read and listened to, but not changed. */
export function frameNodeOf(node: UINode | undefined): FrameNode | null {
  if (!node || node === node.scene?.root) return null;
  if (!coresByNode.has(node))
    coresByNode.set(node, coreOf(new FrameNode(new FrameCore(node.runtime, node)))!);
  const core = coresByNode.get(node)!;
  return core.frame ?? new FrameNode(core);
}

function editable(frame: FrameNode): EditableCore {
  const core = coreOf(frame);
  if (core instanceof EditableCore && !core.isDisposed) return core;
  return refuseChange(
    'Only a node made with new FrameNode or typeNode, and not yet disposed, can be changed.',
  );
}

function childrenOf(frame: FrameNode | null): FrameNode[] {
  const core = frame ? coreOf(frame) : undefined;
  if (core instanceof EditableCore)
    return core.isDisposed ? [] : core.children.cores.map((child) => child.frame);
  return core?.node?.children.map((child) => frameNodeOf(child)!) ?? [];
}

function siblingOf(frame: FrameNode, step: number): FrameNode | null {
  const siblings = childrenOf(frame.getParent());
  return siblings.includes(frame) ? (siblings[siblings.indexOf(frame) + step] ?? null) : null;
}

function addChild(
  parent: FrameNode,
  frame: FrameNode | null | undefined,
  after: (cores: readonly FrameCore[]) => number,
): void {
  const { children } = editable(parent);
  if (!frame) return;
  const child = coreOf(frame) ?? refuseChange('The child is not a FrameNode.');
  const objection = children.objectionTo(child);
  if (objection) refuseChange(objection);
  children.insert(child, after(children.cores));
}

function findFrameNode(this: UIContext, id: string | number): FrameNode | null {
  return frameNodeOf(findNode(runtimeOf(this).scenes, id));
}

/** A node of the component tree. `new FrameNode(context)` makes an empty one, whose children stack. */
export class FrameNode extends FrameFacts {
  static {
    nameMissingMethods(this, 'FrameNode', FRAME_HOOKS);
    Object.assign(UIContext.prototype, {
      getFrameNodeById: findFrameNode,
      getAttachedFrameNodeById: findFrameNode,
      getFrameNodeByUniqueId: findFrameNode,
    });
  }

  constructor(uiContext: UIContext | FrameCore) {
    super();
    const describeOwn = (_args: unknown, children: () => void): object => CustomFrame(this, children);
    const core =
      uiContext instanceof FrameCore ? uiContext : new EditableCore(runtimeOf(uiContext), describeOwn);
    bindCore(markRaw(this), core);
  }

  /** Draws under the children, in px. Call `invalidate` to draw again. */
  onDraw?(context: DrawContext): void;
  /** Calls `measure` on the children, then `setMeasuredSize`. */
  onMeasure?(constraint: LayoutConstraint): void;
  /** Calls `layout` on the children. */
  onLayout?(position: Point): void;

  isModifiable(): boolean {
    return coreOf(this) instanceof EditableCore && !this.isDisposed();
  }

  appendChild(node: FrameNode): void {
    addChild(this, node, ({ length }) => length);
  }

  /** With no sibling, the child comes first. */
  insertChildAfter(child: FrameNode, sibling: FrameNode | null): void {
    addChild(this, child, (cores) => cores.findIndex(({ frame }) => frame === sibling) + 1);
  }

  addComponentContent(content: HasFrameNode): void {
    addChild(this, content?.getFrameNode(), ({ length }) => length);
  }

  removeChild(node: FrameNode): void {
    const [{ children }, child] = [editable(this), node && coreOf(node)];
    if (child) children.remove(child);
  }

  clearChildren(): void {
    const { children } = editable(this);
    children.remove(...children.cores);
  }

  /** With no `index`, or one out of range, it goes last. */
  moveTo(parent: FrameNode, index = -1): void {
    const core = editable(this);
    editable(parent);
    core.parent?.remove(core);
    addChild(parent, this, ({ length }) => (index >= 0 && index < length ? index : length));
  }

  getChild(index: number): FrameNode | null {
    return childrenOf(this)[index] ?? null;
  }

  getFirstChild(): FrameNode | null {
    return this.getChild(0);
  }

  getChildrenCount(): number {
    return childrenOf(this).length;
  }

  getNextSibling(): FrameNode | null {
    return siblingOf(this, 1);
  }

  getPreviousSibling(): FrameNode | null {
    return siblingOf(this, -1);
  }

  getParent(): FrameNode | null {
    const core = coreOf(this)!;
    return (
      core.parent?.owner?.frame ??
      (core.content && !core.content.container ? null : frameNodeOf(core.node?.parent))
    );
  }

  /** Null for a declared component. */
  getRenderNode(): RenderNode | null {
    const core = coreOf(this)!;
    return core.content && !core.isDisposed ? (core.renderNode ??= renderNodeOf(core)) : null;
  }

  /** As on a device, these change nothing on a node that is not modifiable. Here that is reported. */
  get commonAttribute(): CommonAttribute {
    const core = coreOf(this)!;
    return attributesTo((name, args) => {
      if (core instanceof EditableCore)
        return core.setAttribute(name, args, name === 'customProperty' ? `${name} ${String(args[0])}` : name);
      const cure = 'Change its state instead, or make the node with new FrameNode or typeNode.';
      core.node?.report(
        'frame-node-not-modifiable',
        `its FrameNode is not modifiable, so ${name} has no effect.`,
        cure,
      );
    });
  }

  get commonEvent(): AnyAttributes {
    return commonEventOf(() => nodeOf(this));
  }

  get gestureEvent(): UIGestureEvent {
    const core = editable(this);
    return attributesTo((method, args) => core.changeGestures(method, args));
  }

  /** Takes px. */
  measure(constraint: LayoutConstraint): void {
    const node = nodeOf(this);
    if (node) measureWithin(node, constraint);
  }

  /** Takes px. */
  layout(position: Point): void {
    this.setLayoutPosition(position);
  }

  /** Takes px. */
  setLayoutPosition({ x, y }: Point): void {
    const node = nodeOf(this);
    if (node) node.offset = { x: x / node.runtime.density, y: y / node.runtime.density };
  }

  /** Takes px. */
  setMeasuredSize({ width, height }: Size): void {
    const node = nodeOf(this);
    if (node instanceof CustomFrameNode)
      node.measuredSize = { width: width > 0 ? width : 0, height: height > 0 ? height : 0 };
  }

  setNeedsLayout(): void {
    nodeOf(this)?.invalidate('layout');
  }

  invalidate(): void {
    const node = nodeOf(this);
    if (!(node instanceof CustomFrameNode)) return;
    node.drawVersion++;
    node.invalidate('paint');
  }

  dispose(): void {
    coreOf(this)!.dispose();
  }

  isDisposed(): boolean {
    return coreOf(this)!.isDisposed;
  }

  /** Takes it out of its parent, and disposes it and the nodes that were added under it. */
  disposeTree(): void {
    const core = coreOf(this)!;
    core.parent?.remove(core);
    core.content?.container?.hold(undefined);
    if (core instanceof EditableCore) for (const child of childrenOf(this)) child.disposeTree();
    this.dispose();
  }
}

declare module '../context/ui-context.js' {
  interface UIContext {
    /** Null where no component in the tree has the id. */
    getFrameNodeById(id: string): FrameNode | null;
    getAttachedFrameNodeById(id: string): FrameNode | null;
    getFrameNodeByUniqueId(id: number): FrameNode | null;
  }
}
