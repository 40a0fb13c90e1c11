import { markRaw, type ShallowRef, shallowRef, triggerRef } from '@vue/reactivity';
import type { AnyAttributes } from '../../attributes/attribute-updater.js';
import { BusinessError, NOT_SUPPORTED } from '../../base/business-error.js';
import type { Point, Size } from '../../../geometry/plane.js';
import { snapshot } from '../../base/snapshot.js';
import { describeKeyed } from '../../building/control-flow.js';
import { defineContainer } from '../../building/define-component.js';
import { HitTestMode } from '../../input/hit-test-options.js';
import type { Brush } from '../../paint/brush.js';
import { type DrawContext, paintDrawing } from '../../paint/canvas/draw-context.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';
import { Alignment } from '../../base/alignment.js';
import { EditableCore, type FrameCore } from '../frame-core.js';
import { describeHeld } from '../held-content.js';
import { attributesFor, defaultProperties, type RenderProperties } from './render-properties.js';

let lastSerial = 0;

/** What stands behind a RenderNode. The build of the FrameNode that shows it reads it through `followed`. */
class RenderState {
  readonly serial = ++lastSerial;
  readonly followed: ShallowRef<RenderState> = shallowRef(this);
  given: Partial<RenderProperties> = {};
  children: RenderNode[] = [];
  parent: RenderNode | undefined;
  /** Set where it belongs to a FrameNode. */
  core: FrameCore | undefined;
  drawVersion = 0;
  isDisposed = false;

  changed(): void {
    triggerRef(this.followed);
  }
}

const states = new WeakMap<RenderNode, RenderState>();
const stateOf = (node: RenderNode): RenderState => states.get(node)!;

/** The state of a node that is about to be changed. */
function changing(node: RenderNode): RenderState {
  const state = stateOf(node);
  if (state.core && !(state.core instanceof EditableCore))
    throw new BusinessError(
      NOT_SUPPORTED,
      "Changing a BuilderNode's own RenderNode is not supported by same-layer.",
    );
  state.changed();
  return state;
}

function siblingOf(node: RenderNode, step: number): RenderNode | null {
  const { parent } = stateOf(node);
  return parent?.getChild(stateOf(parent).children.indexOf(node) + step) ?? null;
}

/* oxlint-disable no-unsafe-declaration-merging -- the static block defines them */
export interface RenderNode extends RenderProperties {}

/** A box that only draws: it takes no part in layout or input. Assign a property as a whole to change it. */
export class RenderNode {
  static {
    for (const name of Object.keys(defaultProperties()) as (keyof RenderProperties)[]) {
      Object.defineProperty(this.prototype, name, {
        get(this: RenderNode) {
          return snapshot(stateOf(this).given[name]) ?? defaultProperties()[name];
        },
        set(this: RenderNode, value: unknown) {
          if (name === 'shapeMask' && (value as RenderProperties['shapeMask'] | undefined)?.strokeWidth)
            throw new BusinessError(
              NOT_SUPPORTED,
              'The stroke of a ShapeMask is not supported by same-layer.',
            );
          Object.assign(changing(this).given, { [name]: snapshot(value) ?? undefined });
        },
      });
    }
  }

  constructor() {
    states.set(markRaw(this), new RenderState());
  }

  /** Draws over the background and under the children, in px. */
  draw?(context: DrawContext): void;

  get size(): Size {
    const { width, height } = this.frame;
    return { width, height };
  }

  set size(size: Size) {
    this.frame = { ...this.frame, width: size?.width ?? 0, height: size?.height ?? 0 };
  }

  get position(): Point {
    const { x, y } = this.frame;
    return { x, y };
  }

  set position(position: Point) {
    this.frame = { ...this.frame, x: position?.x ?? 0, y: position?.y ?? 0 };
  }

  appendChild(node: RenderNode): void {
    this.insertChildAfter(node, stateOf(this).children.at(-1) ?? null);
  }

  /** With no sibling, the child comes first. */
  insertChildAfter(child: RenderNode, sibling: RenderNode | null): void {
    if (!child || stateOf(child).parent === this) return;
    for (
      let above: RenderNode | undefined = stateOf(this).parent;
      above || child === this;
      above = above && stateOf(above).parent
    )
      if (above === child || child === this) throw new TypeError('A RenderNode cannot be put inside itself.');
    const { children } = changing(this);
    stateOf(child).parent?.removeChild(child);
    stateOf(child).parent = this;
    children.splice(sibling ? children.indexOf(sibling) + 1 : 0, 0, child);
  }

  removeChild(node: RenderNode): void {
    if (!node || stateOf(node).parent !== this) return;
    const state = changing(this);
    state.children = state.children.filter((child) => child !== node);
    stateOf(node).parent = undefined;
  }

  clearChildren(): void {
    for (const child of changing(this).children.splice(0)) stateOf(child).parent = undefined;
  }

  getChild(index: number): RenderNode | null {
    return stateOf(this).children[index] ?? null;
  }

  getFirstChild(): RenderNode | null {
    return this.getChild(0);
  }

  getNextSibling(): RenderNode | null {
    return siblingOf(this, 1);
  }

  getPreviousSibling(): RenderNode | null {
    return siblingOf(this, -1);
  }

  /** Calls `draw` again. */
  invalidate(): void {
    const state = stateOf(this);
    state.drawVersion++;
    state.changed();
  }

  dispose(): void {
    stateOf(this).isDisposed = true;
    stateOf(this).parent?.removeChild(this);
  }

  isDisposed(): boolean {
    return stateOf(this).isDisposed;
  }
}

class RenderBoxNode extends UINode<object, [node: RenderNode, drawVersion: number]> {
  override paint(brush: Brush): void {
    const [node, version] = this.args;
    if (node.draw) paintDrawing(this, brush, 'draw', version, (context) => node.draw?.(context));
  }

  protected override defaults(): CommonValues {
    return { align: Alignment.TopStart, hitTestBehavior: HitTestMode.None };
  }
}

const RenderBox = /* @__PURE__ */ defineContainer('RenderNode', RenderBoxNode, {});

/** Makes the running build depend on a node. */
function following(node: RenderNode): RenderState {
  return stateOf(node).followed.value;
}

function describeChildren(parent: RenderNode): void {
  for (const node of following(parent).children) {
    const { core, serial, given, drawVersion } = following(node);
    if (core) {
      describeHeld(core.content, core.serial);
      continue;
    }
    describeKeyed(serial, () => {
      const chain = RenderBox(node, drawVersion, () => describeChildren(node)) as unknown as AnyAttributes;
      const attributes = attributesFor({ ...given, frame: node.frame, clipToFrame: node.clipToFrame });
      for (const [name, value] of Object.entries(attributes)) chain[name]!(value);
    });
  }
}

/** The RenderNode of a FrameNode. Its properties apply to that, and its children lie over that one's own. */
export function renderNodeOf(core: FrameCore): RenderNode {
  const node = new RenderNode();
  stateOf(node).core = core;
  if (core instanceof EditableCore) {
    core.rendering = {
      describeChildren: () => describeChildren(node),
      attributes: () => attributesFor(following(node).given),
    };
    core.changed();
  }
  return node;
}
