import { markRaw } from '@vue/reactivity';
import { namesMember } from '../base/missing-methods.js';
import { snapshot } from '../base/snapshot.js';
import type { Capture, Declared } from '../tree/attribute.js';
import type { UINode } from '../tree/ui-node.js';

/** Chained attributes, as seen by code that does not know their component. */
export type AnyAttributes = Record<string, (...args: unknown[]) => unknown>;

/** Gives chained attributes of any name, each of which goes to `set`. */
export function attributesTo<Chain = AnyAttributes>(set: (name: string, args: unknown[]) => void): Chain {
  const chain: object = new Proxy(markRaw({}), {
    get: (target, name) =>
      name in target || !namesMember(name)
        ? (Reflect.get(target, name) as unknown)
        : (...args: unknown[]): object => (set(name, args), chain),
  });
  return chain as Chain;
}

interface Binding {
  declared: Declared;
  capture: Capture;
  node?: UINode;
}

const bindings = new WeakMap<object, Binding>();

/** Sets the attributes of one component directly, with no state in between. */
export class AttributeUpdater<Attributes = AnyAttributes> {
  constructor() {
    markRaw(this);
  }

  /** Runs once, when it is first given to a component. */
  initializeModifier?(instance: Attributes): void;
  /** Runs when it has been given to another component. */
  onComponentChanged?(instance: Attributes): void;

  /** Undefined until it is given to a component. */
  get attribute(): Attributes | undefined {
    const binding = bindings.get(this);
    return (
      binding &&
      attributesTo<Attributes>((name, args) => {
        const changed = binding.capture((chain: AnyAttributes) => chain[name]!(...args));
        const { node } = binding;
        Object.assign(binding.declared, changed);
        node?.declare(node.args, { ...node.declared, ...changed });
      })
    );
  }

  /** Replaces the component's arguments, such as the content of a Text. */
  updateConstructorParams(...args: unknown[]): Attributes | undefined {
    const node = bindings.get(this)?.node;
    node?.declare(snapshot(args), { ...node.declared });
    return this.attribute;
  }
}

/** What it has set stands at its place in the chain, so a later attribute of the chain wins at each build. */
export function writeUpdater(updater: AttributeUpdater<never>, declared: Declared, capture: Capture): void {
  const known = bindings.get(updater);
  if (known) known.capture = capture;
  else {
    bindings.set(updater, { declared: {}, capture });
    updater.initializeModifier?.(updater.attribute as never);
  }
  Object.assign(declared, bindings.get(updater)!.declared, { attributeModifier: updater });
}

/** Runs when a node that has an updater joins a scene, and when its attributes change. */
export function bindUpdater(node: UINode): void {
  const updater = (node.values as Declared)['attributeModifier'] as AttributeUpdater<never>;
  const binding = bindings.get(updater);
  const before = binding?.node;
  if (!binding || before === node) return;
  binding.node = node;
  if (before) node.emit('onComponentChanged', () => updater.onComponentChanged?.(updater.attribute as never));
}
