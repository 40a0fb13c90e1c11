import { shallowReactive, toRaw } from '@vue/reactivity';
import { type CommonAttribute, commonAttributes } from '../attributes/common-attributes.js';
import { reportIgnored } from '../attributes/signature.js';
import type { AppContext } from '../tree/open-interfaces.js';
import { UINode } from '../tree/ui-node.js';
import { chainFor } from './attribute-chain.js';
import { describe, type DescribedType, type Description } from './description.js';
import type { Instance } from './instance.js';
import { Scope } from './scope.js';

/** What a custom component is constructed with. A subclass that has a constructor passes it to `super`. */
export interface ComponentSetup<Props> {
  readonly props: Props;
  readonly uiContext: AppContext;
  /** The nearest custom component above. */
  readonly parent: CustomComponent | undefined;
}

/** A component made of others, with state of its own. `component` turns the class into a factory. */
export abstract class CustomComponent<Props extends object = object> {
  /** What the parent passed. `build` runs again when a field that it read is replaced. */
  readonly props: Readonly<Props>;
  private readonly uiContext_: AppContext;

  constructor(setup: ComponentSetup<Props>) {
    this.props = setup.props;
    this.uiContext_ = setup.uiContext;
  }

  abstract build(): void;
  /** Runs once, before the first build. */
  aboutToAppear?(): void;
  /** Runs once, after the first build. */
  onDidBuild?(): void;
  /** Runs each time the parent builds this component again, whether or not a prop has changed. */
  onPropsPassed?(): void;
  aboutToDisappear?(): void;

  getUIContext(): AppContext {
    return this.uiContext_;
  }
}

type ComponentClass<Props extends object> = new (setup: ComponentSetup<Props>) => CustomComponent<Props>;

class ComponentInstance extends Scope {
  component: CustomComponent | undefined;
  private readonly props = shallowReactive<Record<string, unknown>>({});
  /** Attributes chained on a custom component go on a node round it, as in ArkUI. */
  private wrapper: UINode | undefined;
  private isStarted = false;

  constructor(
    parent: Instance,
    private readonly componentClass: ComponentClass<object>,
    readonly typeName: string,
  ) {
    super(parent.runtime, parent, `${typeName}.build`);
  }

  override get nodes(): readonly UINode[] {
    return this.wrapper ? [this.wrapper] : this.childNodes;
  }

  override update(description: Description): void {
    const given = (description.args[0] ?? {}) as Record<string, unknown>;
    for (const name of Object.keys(toRaw(this.props))) if (!(name in given)) delete this.props[name];
    Object.assign(this.props, given);
    this.updateWrapper(description);
    if (!this.isStarted) return this.start();
    this.call('onPropsPassed');
    // Left to the queue, a prop would go down one level a round, and a deep tree would look like a loop.
    if (this.runtime.builds.has(this)) this.rebuild();
  }

  override dispose(): void {
    this.call('aboutToDisappear');
    this.wrapper?.setScene(undefined);
    super.dispose();
    this.wrapper?.dispose();
  }

  protected override build(): void {
    this.component?.build();
  }

  protected override childNodesChanged(): void {
    if (this.wrapper) this.wrapper.setChildren(this.childNodes);
    else super.childNodesChanged();
  }

  private start(): void {
    this.isStarted = true;
    const setup = { props: this.props, uiContext: this.runtime.context, parent: this.componentAbove() };
    const construct = (): CustomComponent => new this.componentClass(setup);
    this.component = this.runtime.diagnostics.guard(`Creating ${this.typeName}`, construct, this.tag);
    this.call('aboutToAppear');
    this.rebuild();
    this.call('onDidBuild');
  }

  private call(hook: 'aboutToAppear' | 'onDidBuild' | 'onPropsPassed' | 'aboutToDisappear'): void {
    if (!this.component?.[hook]) return;
    this.runtime.diagnostics.guard(`${this.typeName}.${hook}`, () => this.component?.[hook]?.(), this.tag);
  }

  private componentAbove(): CustomComponent | undefined {
    for (let above = this.parent; above; above = above.parent) {
      if (above instanceof ComponentInstance) return above.component;
    }
    return undefined;
  }

  private updateWrapper(description: Description): void {
    if (!this.wrapper && !description.ignored && Object.keys(description.declared).length === 0) return;
    const { runtime, typeName } = this;
    this.wrapper ??= new UINode({ runtime, typeName, table: commonAttributes, instance: this });
    reportIgnored(this.wrapper, description.ignored);
    this.wrapper.declare([], description.declared);
    this.wrapper.setChildren(this.childNodes);
  }
}

let wrap: ((description: Description) => object) | undefined;

/** Gives the factory for a custom component. The common attributes chain on what it returns. */
export function component<Props extends object>(
  componentClass: ComponentClass<Props>,
  name: string = componentClass.name || 'Component',
): (...args: object extends Props ? [props?: Props] : [props: Props]) => CommonAttribute {
  const type: DescribedType = {
    name,
    instantiate: (parent) => new ComponentInstance(parent, componentClass as ComponentClass<object>, name),
  };
  // The copy reads each prop during the parent's build, which then depends on it.
  return (...[props]) =>
    (wrap ??= chainFor(commonAttributes))(describe(type, [{ ...props }])) as CommonAttribute;
}
