// What stands behind a FrameNode. It is kept apart from that class, whose fields are the app's to name.
import type { AnyAttributes } from '../attributes/attribute-updater.js';
import { BusinessError } from '../base/business-error.js';
import type { Runtime } from '../tree/runtime.js';
import type { UINode } from '../tree/ui-node.js';
import { BuiltContent, type ContentOptions } from './built-content.js';
import type { FrameNode } from './frame-node.js';
import { describeHeld } from './held-content.js';
import type { RenderNode } from './render/render-node.js';

let lastSerial = 0;

export function refuseChange(why: string): never {
  throw new BusinessError(100021, `The FrameNode is not modifiable. ${why}`);
}

/** The FrameNode of each component that has been asked for one, or that is the top of one's content. */
export const coresByNode = new WeakMap<UINode, FrameCore>();

/** As it stands it cannot be changed: it is a declared component, or what a BuilderNode built. */
export class FrameCore {
  readonly serial = ++lastSerial;
  /** Set when the FrameNode is made. */
  frame!: FrameNode;
  /** Undefined for a declared component. */
  content: BuiltContent | undefined;
  /** The FrameNode or NodeContent that it was added to. */
  parent: ChildList | undefined;
  renderNode: RenderNode | undefined;
  isDisposed = false;

  constructor(
    readonly runtime: Runtime,
    private readonly declared?: UINode,
  ) {}

  /** Its component, with any pending changes built. */
  get node(): UINode | undefined {
    if (this.isDisposed) return undefined;
    const fragment = this.content?.fragment;
    if (fragment && this.runtime.builds.has(fragment)) fragment.rebuild();
    return this.declared ?? this.content?.nodes[0];
  }

  /** Puts new content, not yet built, wherever the old was. */
  replaceContent(options: ContentOptions, name: string, build: () => unknown): BuiltContent {
    const container = this.content?.container;
    this.content?.dispose();
    const content = (this.content = new BuiltContent(this.runtime, options, name, build));
    content.built.subscribe(([top]) => top && !coresByNode.get(top)?.content && coresByNode.set(top, this));
    container?.hold(content);
    return content;
  }

  dispose(): void {
    this.isDisposed = true;
    this.parent?.remove(this);
    this.content?.dispose();
  }
}

/** The children of a FrameNode or a NodeContent. */
export class ChildList {
  cores: readonly FrameCore[] = [];

  constructor(
    private readonly changed: () => void,
    readonly owner?: FrameCore,
  ) {}

  /** Gives why a node cannot be added, if it cannot. */
  objectionTo(child: FrameCore): string | undefined {
    if (!child.content || child.isDisposed) return 'A declared or disposed component cannot be added.';
    if (child.parent && child.parent !== this)
      return 'This child has a parent already; remove it from that first.';
    for (let above = this.owner; above; above = above.parent?.owner)
      if (above === child) return 'A node cannot be put inside itself.';
    return undefined;
  }

  insert(child: FrameCore, index: number): void {
    if (child.parent === this) return;
    child.parent = this;
    this.cores = this.cores.toSpliced(index, 0, child);
    this.changed();
  }

  remove(...children: FrameCore[]): void {
    const leaving = new Set(children.filter(({ parent }) => parent === this));
    for (const child of leaving) {
      child.parent = undefined;
      if (child.isDisposed) child.content?.dispose();
    }
    this.cores = this.cores.filter((child) => !leaving.has(child));
    if (leaving.size > 0) this.changed();
  }

  describe(): void {
    for (const { content, serial } of this.cores) describeHeld(content, serial);
  }
}

/** Describes the one component of a modifiable FrameNode, and gives its chained attributes. */
export type DescribeComponent = (
  args: readonly unknown[],
  children: () => void,
  hasChildren: boolean,
) => object;

/** A FrameNode that the app changes by calls. They are recorded, and built together at the next flush. */
export class EditableCore extends FrameCore {
  readonly children: ChildList = new ChildList(() => this.changed(), this);
  private readonly calls = new Map<string, [name: string, args: unknown[]]>();
  private gestureCalls: { method: string; args: unknown[] }[] = [];
  private args: readonly unknown[] = [];
  /** Set once the app has asked for its RenderNode. It describes that one's children and gives its attributes. */
  rendering: { describeChildren(): void; attributes(): Record<string, unknown> } | undefined;

  constructor(
    runtime: Runtime,
    private readonly describeComponent: DescribeComponent,
    options: ContentOptions = {},
  ) {
    super(runtime);
    this.start(options);
  }

  start(options: ContentOptions): void {
    this.replaceContent(options, 'A FrameNode', () => this.build());
    this.changed();
  }

  /** A later call of one name replaces an earlier, unless it is given a `key` of its own. */
  setAttribute(name: string, args: unknown[], key = name): void {
    this.calls.delete(key);
    this.calls.set(key, [name, args]);
    this.changed();
  }

  /** Takes a call of ArkUI's `UIGestureEvent`. */
  changeGestures(method: string, args: unknown[]): void {
    const calls = (this.gestureCalls =
      method === 'clearGestures' ? [] : [...this.gestureCalls, { method, args }]);
    const applyGesture = (event: AnyAttributes): void =>
      calls.forEach((call) => event[call.method]!(...call.args));
    this.setAttribute('gestureModifier', [{ applyGesture }]);
  }

  initialize(args: readonly unknown[]): void {
    this.args = args;
    this.changed();
  }

  /** As on a device, a node that is in a tree stays there until it is taken out. */
  override dispose(): void {
    if (this.parent ?? this.content?.container) this.isDisposed = true;
    else {
      this.children.remove(...this.children.cores);
      super.dispose();
    }
  }

  changed(): void {
    const { fragment } = this.content!;
    if (!fragment.isDisposed) this.runtime.builds.add(fragment);
  }

  private build(): void {
    const describeChildren = (): void => {
      this.children.describe();
      this.rendering?.describeChildren();
    };
    const chain = this.describeComponent(
      this.args,
      describeChildren,
      this.children.cores.length > 0,
    ) as AnyAttributes;
    for (const [name, args] of this.calls.values()) chain[name]!(...args);
    for (const [name, value] of Object.entries(this.rendering?.attributes() ?? {})) chain[name]!(value);
  }
}

const cores = new WeakMap<object, FrameCore>();

export function bindCore(frame: FrameNode, core: FrameCore): void {
  core.frame = frame;
  cores.set(frame, core);
}

/** Undefined for anything but a FrameNode. */
export const coreOf = (frame: object): FrameCore | undefined => cores.get(frame);
