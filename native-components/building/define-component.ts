import { type Attributes, commonAttributes } from '../attributes/common-attributes.js';
import { ignoredArguments, reportIgnored, withLiteralOptions } from '../attributes/signature.js';
import { snapshot } from '../base/snapshot.js';
import type { AttributeTable, Signature } from '../tree/attribute.js';
import type { NodeSetup, UINode } from '../tree/ui-node.js';
import { chainFor } from './attribute-chain.js';
import { describe, type DescribedType, type Description } from './description.js';
import { Instance } from './instance.js';

/** A build function: it describes components by calling their factories. */
export type Children = () => unknown;
export type CustomBuilder = Children;

export type Factory<Table, Args extends readonly unknown[]> = (...args: Args) => Attributes<Table>;

/** The children come last, and the arguments before them may be left out. */
export type ContainerFactory<Table, Args extends readonly unknown[]> = Factory<
  Table,
  Args | [children: Children] | [Args[0], children: Children] | [Args[0], Args[1], children: Children]
>;

type NodeClass<Args extends readonly unknown[]> = new (setup: NodeSetup) => UINode<object, Args>;

/** An instance that has a node, whose children are the nodes of the instances under it. */
class InstanceWithNode extends Instance {
  readonly node: UINode;

  constructor(
    parent: Instance,
    type: NodeClass<readonly unknown[]>,
    typeName: string,
    table: AttributeTable,
  ) {
    super(parent.runtime, parent);
    this.node = new type({ runtime: parent.runtime, typeName, table, instance: this });
  }

  override get nodes(): readonly UINode[] {
    return [this.node];
  }

  override update(description: Description): void {
    reportIgnored(this.node, description.ignored);
    // A component's hooks act on what the app gave it, and must not take the rest of the tree down with them.
    const declare = (): void => this.node.declare(description.args, description.declared);
    this.runtime.diagnostics.guard(this.node.typeName, declare, this.tag);
    super.update(description);
  }

  override dispose(): void {
    this.node.setScene(undefined);
    super.dispose();
    this.node.dispose();
  }

  protected override childNodesChanged(): void {
    this.node.setChildren(this.childNodes);
  }
}

export interface Definition {
  /** Those besides the common ones. */
  readonly attributes: AttributeTable;
  readonly takes?: Signature;
}

/** A property, so that a wrapper that copies a factory's properties has it too. */
const DEFINITION = Symbol('definition');

/** What a component's factory was defined with, for `same-layer check` and the docs' tables. */
export const definitionOf = (factory: unknown): Definition | undefined =>
  (factory as { [DEFINITION]?: Definition } | undefined)?.[DEFINITION];

function define(
  name: string,
  node: NodeClass<readonly unknown[]>,
  own: AttributeTable,
  takes: Signature | undefined,
  isContainer: boolean,
) {
  let made: { type: DescribedType; wrap: (description: Description) => object } | undefined;
  const factory = (...given: readonly unknown[]): object => {
    const args = [...given];
    if (!made) {
      const table: AttributeTable = { ...commonAttributes, ...own };
      made = {
        type: { name, instantiate: (parent) => new InstanceWithNode(parent, node, name, table) },
        wrap: chainFor(table),
      };
    }
    const children = isContainer && typeof args.at(-1) === 'function' ? (args.pop() as Children) : undefined;
    const description = describe(
      made.type,
      snapshot(takes ? withLiteralOptions(takes, args) : args),
      children,
    );
    if (takes) description.ignored = ignoredArguments(takes, args);
    return made.wrap(description);
  };
  return Object.assign(factory, { [DEFINITION]: { attributes: own, takes } });
}

/**
 * Gives the factory of a component that has no children. A row of `table` replaces a common one of its name.
 * A component that apps call has `takes`, so that other arguments and options are reported.
 */
export function defineComponent<Table extends AttributeTable, Args extends readonly unknown[]>(
  name: string,
  node: NodeClass<Args>,
  table: Table,
  takes?: Signature,
): Factory<Table, Args> {
  return define(name, node, table, takes, false) as Factory<Table, Args>;
}

/** Gives the factory of a component that takes children. */
export function defineContainer<Table extends AttributeTable, Args extends readonly unknown[]>(
  name: string,
  node: NodeClass<Args>,
  table: Table,
  takes?: Signature,
): ContainerFactory<Table, Args> {
  return define(name, node, table, takes, true) as ContainerFactory<Table, Args>;
}
