import {
  type CommonAttribute,
  commonAttributes,
} from '../../native-components/attributes/common-attributes.js';
import { reportIgnored } from '../../native-components/attributes/signature.js';
import { chainFor } from '../../native-components/building/attribute-chain.js';
import {
  describe,
  type DescribedType,
  type Description,
} from '../../native-components/building/description.js';
import { Instance } from '../../native-components/building/instance.js';
import { UINode } from '../../native-components/tree/ui-node.js';
import { CustomLayoutNode, hasCustomLayout } from './custom-layout.js';
import type { Reusable } from '../../native-components/nodes/builder-node.js';
import { putToSleep, recycle, reuse, takeRecycled } from './reuse.js';
import { type LazyParams, lazyParamsOf, markStruct } from './statements/calls.js';
import {
  currentOwner,
  runningStatement,
  scopeAbove,
  Statement,
  type Waiting,
} from './statements/statement.js';
import { LocalStorage } from './storage.js';
import { type Passed, StructHost, type StructRules, type StructType } from './struct-host.js';
import { type Params, type StructFactory, takeExtras } from './struct.js';
import { followReplacement } from './v1/variable.js';
import { computed } from './v2/classes.js';

/** The place of a struct in the tree. A reused struct moves from one to another. */
class StructSlot extends Instance implements Waiting, Reusable {
  private host: StructHost | undefined;
  /** Attributes chained on a custom component go on a node round it, as in ArkUI. */
  private wrapper: UINode | undefined;
  private reuseId = '';

  constructor(
    parent: Instance,
    private readonly structType: StructType,
  ) {
    super(parent.runtime, parent);
  }

  override get nodes(): readonly UINode[] {
    return this.wrapper ? [this.wrapper] : this.childNodes;
  }

  override update(description: Description): void {
    const [passed] = description.args as [Passed];
    const { reuseId, ...declared } = description.declared;
    this.reuseId = String((reuseId as string | undefined) || this.structType.name);
    const isNew = !this.host;
    if (this.host) this.host.receive(passed);
    else this.children = [(this.host = this.obtainHost(passed))];
    this.updateWrapper({ ...description, declared }, this.host);
    if (!isNew) return;
    const above = scopeAbove(this);
    if (above instanceof Statement && above.waiting) above.waiting.push(this);
    else this.start();
  }

  start(): void {
    if (this.isDisposed || !this.host || !this.hasRoomBelow()) return;
    if (!this.host.isRecycled) return this.host.start();
    reuse(this.host, this.host.passed);
    this.childNodesChanged();
  }

  hearRecycled(): void {
    if (this.host) putToSleep(this.host);
  }

  hearReused(param: object | undefined): void {
    if (this.host) reuse(this.host, { ...this.host.passed, values: { ...param } });
  }

  override dispose(): void {
    if (this.host && recycle(this.host, this.reuseId)) this.children = [];
    this.wrapper?.setScene(undefined);
    super.dispose();
    this.wrapper?.dispose();
  }

  protected override childNodesChanged(): void {
    if (this.wrapper) this.wrapper.setChildren(this.childNodes);
    else super.childNodesChanged();
  }

  private obtainHost(passed: Passed): StructHost {
    const recycled = takeRecycled(passed.owner, this.structType, this.reuseId);
    if (recycled) return Object.assign(recycled, { parent: this, passed });
    const host = new StructHost(this, this.structType, passed);
    host.construct();
    return host;
  }

  private updateWrapper({ declared, ignored }: Description, { struct, typeName }: StructHost): void {
    const setup = { runtime: this.runtime, typeName, table: commonAttributes, instance: this };
    if (struct && hasCustomLayout(struct)) this.wrapper ??= new CustomLayoutNode(setup, struct);
    else if (ignored || Object.keys(declared).length > 0) this.wrapper ??= new UINode(setup);
    if (!this.wrapper) return;
    reportIgnored(this.wrapper, ignored);
    this.wrapper.declare([], declared);
    this.wrapper.setChildren(this.childNodes);
  }
}

/**
 * Works out the parameters that a device would: all at first, and later only those that the child follows.
 * A `@Link` shares its source, so the parent does not depend on it.
 */
function evaluate({ getters, links }: LazyParams, type: StructType): Params {
  const statement = runningStatement();
  const isAgain = statement?.children.some((child) => child instanceof StructSlot);
  const isWanted = (name: string): boolean =>
    isAgain ? Boolean(type.follows?.includes(name)) : !(links[name] && type.links?.includes(name));
  const read = (): Params => {
    const values = Object.keys(getters)
      .filter(isWanted)
      .map((name) => [name, getters[name]!()] as const);
    for (const [, given] of values) followReplacement(given);
    return Object.fromEntries(values);
  };
  return statement ? statement.following(read) : read();
}

let wrap: ((description: Description) => object) | undefined;

function chainOf(description: Description): CommonAttribute {
  wrap ??= chainFor(commonAttributes);
  return wrap(description) as CommonAttribute;
}

/** The decorators of a struct's methods, each with the method's name. */
interface MethodRules {
  readonly computed?: readonly string[];
  readonly monitors?: readonly [name: string, decorate: (prototype: object, name: string) => void][];
}

/** Gives the factory of a struct, which also has its static members. */
export function struct(
  name: string,
  structClass: StructType['class'],
  rules: StructRules & MethodRules,
): StructFactory {
  const type: StructType = { ...rules, name, class: structClass };
  const prototype = structClass.prototype as object;
  for (const getter of rules.computed ?? [])
    Object.defineProperty(
      prototype,
      getter,
      computed(prototype, getter, Object.getOwnPropertyDescriptor(prototype, getter)!),
    );
  for (const [method, decorate] of rules.monitors ?? []) decorate(prototype, method);
  const described: DescribedType = { name, instantiate: (parent) => new StructSlot(parent, type) };
  const factory: StructFactory = (...args) => {
    const values: Params = { ...takeExtras() };
    let lazy: LazyParams | undefined;
    for (const arg of args) {
      if (typeof arg === 'function') values['@block'] = arg;
      else if (arg instanceof LocalStorage) values['@storage'] = arg;
      else if (arg) {
        lazy = lazyParamsOf(arg);
        Object.assign(values, lazy ? evaluate(lazy, type) : arg);
      }
    }
    return chainOf(describe(described, [{ values, lazy, owner: currentOwner() } satisfies Passed]));
  };
  markStruct(factory);
  return Object.setPrototypeOf(factory, structClass) as StructFactory;
}
