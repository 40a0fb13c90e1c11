import { commonAttributes } from '../../attributes/common-attributes.js';
import { Visibility } from '../../base/box-options.js';
import { BuiltPart } from '../../building/built-part.js';
import type { CustomBuilder } from '../../building/define-component.js';
import type { Declared } from '../../tree/attribute.js';
import { type NodeSetup, UINode } from '../../tree/ui-node.js';

/** A place in a component that a builder fills, such as a title or a header. */
export interface Slot {
  readonly nodes: readonly UINode[];
  build(builder: CustomBuilder | undefined): void;
}

/** A container that shows more than the app's children: slots, and inner nodes of its own. Both end with it. */
export abstract class SlottedNode<
  Table = object,
  Args extends readonly unknown[] = readonly unknown[],
> extends UINode<Table, Args> {
  /** The children that the app gave it. */
  protected content: readonly UINode[] = [];
  private readonly owned = new Set<{ dispose(): void }>();

  /** Gives its real children, bottom first. It runs whenever `content` or a slot may have changed. */
  protected abstract assemble(): readonly UINode[];
  /** Runs with each build of the component, since a builder may read anything that the build did. */
  protected buildSlots?(): void;

  override setChildren(content: readonly UINode[]): void {
    this.content = content;
    this.reassemble();
  }

  override declare(args: Args, declared: Declared): void {
    super.declare(args, declared);
    this.buildSlots?.();
    this.reassemble();
  }

  protected override disposed(): void {
    for (const part of this.owned) part.dispose();
  }

  /** Those of some children that take up room. */
  protected inFlow(nodes: readonly UINode[]): UINode[] {
    return nodes.filter(({ values }) => values.visibility !== Visibility.None && !values.position);
  }

  protected reassemble(): void {
    if (!this.isDisposed) super.setChildren(this.assemble());
  }

  /** `name` stands for its builder in diagnostics. */
  protected slot(name: string): Slot {
    const part = new BuiltPart(this, name, (nodes) => {
      slot.nodes = nodes;
      this.reassemble();
    });
    const slot = {
      nodes: [] as readonly UINode[],
      build: (builder: CustomBuilder | undefined) => part.build(builder),
    };
    this.owned.add(part);
    return slot;
  }

  protected innerNode<Node extends UINode>(
    type: new (setup: NodeSetup) => Node,
    typeName: string,
    args: Node['args'],
  ): Node {
    const node = createInnerNode(this, type, typeName, args);
    this.owned.add(node);
    return node;
  }
}

/** A node that no build describes. It takes the common attributes through `declare`, and its owner disposes it. */
export function createInnerNode<Node extends UINode>(
  { runtime, instance }: UINode,
  type: new (setup: NodeSetup) => Node,
  typeName: string,
  args: Node['args'],
): Node {
  const node = new type({ runtime, typeName, table: commonAttributes, instance });
  node.declare(args, {});
  return node;
}
