import { effectScope, markRaw } from '@vue/reactivity';
import type { CommonAttribute } from '../../native-components/attributes/common-attributes.js';
import {
  component,
  type ComponentSetup,
  CustomComponent,
} from '../../native-components/building/custom-component.js';
import type { State } from '../../native-components/building/state.js';
import type { UIContext } from '../../native-components/context/ui-context.js';
import { reportUnsupported } from './missing.js';
import { LocalStorage } from './storage.js';

/** Where a parameter came from, so that a `@Link` can write back. */
export type Link = [owner: object, name: string];

/** What a struct is given beside its members' values. No member can have these names. */
export interface Extras {
  '@links'?: Record<string, Link>;
  /** The block after the call, for a `@BuilderParam`. */
  '@block'?: () => void;
  '@storage'?: LocalStorage;
  '@dialog'?: object;
  '@created'?: (struct: Struct) => void;
}

export type Params = Record<string, unknown> & Extras;
export type StructFactory = (
  ...args: (Params | LocalStorage | (() => void) | undefined)[]
) => CommonAttribute;

/** Those whose absence changes what shows. */
const UNSUPPORTED_HOOKS = ['onMeasureSize', 'onPlaceChildren', 'pageTransition', 'onWillApplyTheme'];

const hosts = new WeakMap<Struct, StructHost>();
const builders = new WeakSet<object>();

export const hostOf = (struct: Struct): StructHost => hosts.get(struct)!;

/** The app's `this`. It is not the toolkit's component itself, so a member may have any name, `props` included. */
export abstract class Struct {
  constructor(host: StructHost) {
    hosts.set(markRaw(this), host);
  }

  abstract build(): void;
  aboutToAppear?(): unknown;
  onDidBuild?(): unknown;
  aboutToDisappear?(): unknown;
  onPageShow?(): unknown;
  onPageHide?(): unknown;

  getUIContext(): UIContext {
    return hostOf(this).getUIContext();
  }
}

type StructClass = new (host: StructHost) => Struct;

/** The custom component behind one struct. */
export class StructHost extends CustomComponent<Params> {
  /** Its `@Watch`, `@Prop` and `@Monitor` watchers, which end with it. */
  readonly effects = effectScope(true);
  readonly provided = new Map<string, State<unknown>>();
  readonly parent: StructHost | undefined;
  readonly storage: LocalStorage;
  /** The `@BuilderParam` that has the block. */
  blockTaker: string | undefined;
  private readonly struct: Struct;

  constructor(
    setup: ComponentSetup<Params>,
    readonly name: string,
    type: StructClass,
  ) {
    super(setup);
    this.parent = setup.parent instanceof StructHost ? setup.parent : undefined;
    this.storage = setup.props['@storage'] ?? this.parent?.storage ?? new LocalStorage();
    try {
      this.struct = new type(this);
    } catch (error) {
      this.effects.stop();
      throw error;
    }
    setup.props['@created']?.(this.struct);
    for (const hook of UNSUPPORTED_HOOKS.filter((candidate) => candidate in this.struct)) {
      reportUnsupported(
        'unsupported-hook',
        `${name}.${hook} is not supported by same-layer, and is never called.`,
      );
    }
  }

  override aboutToAppear(): unknown {
    return this.struct.aboutToAppear?.();
  }

  override build(): void {
    this.struct.build();
  }

  override onDidBuild(): unknown {
    return this.struct.onDidBuild?.();
  }

  override aboutToDisappear(): unknown {
    try {
      return this.struct.aboutToDisappear?.();
    } finally {
      this.effects.stop();
    }
  }
}

let ambient: Extras | undefined;

/** Hands `extras` to the first struct that `build` describes. */
export function withExtras(extras: Extras, build: () => unknown): void {
  ambient = extras;
  try {
    build();
  } finally {
    ambient = undefined;
  }
}

const linksOf = new WeakMap<object, Record<string, Link>>();

/** Notes where parameters came from. A builder's parameter passes on the link that it was given. */
export function params<T extends object>(values: T, links: Record<string, Link>): T {
  const origins = Object.entries(links).map(([name, link]) => [
    name,
    linksOf.get(link[0])?.[link[1]] ?? link,
  ]);
  linksOf.set(values, Object.fromEntries(origins) as Record<string, Link>);
  return values;
}

/** Gives the factory of a struct, which also has its static members. */
export function struct(name: string, type: StructClass): StructFactory {
  const describe = component<Params>(
    class extends StructHost {
      constructor(setup: ComponentSetup<Params>) {
        super(setup, name, type);
      }
    },
    name,
  );
  const factory: StructFactory = (...args) => {
    const given: Params = { ...ambient };
    ambient = undefined;
    for (const arg of args) {
      if (typeof arg === 'function') given['@block'] = arg;
      else if (arg instanceof LocalStorage) given['@storage'] = arg;
      else if (arg) Object.assign(given, arg, { '@links': linksOf.get(arg) });
    }
    return describe(given);
  };
  builder(factory);
  return Object.setPrototypeOf(factory, type) as StructFactory;
}

/** Marks a `@Builder` function. */
export function builder(build: object): void {
  builders.add(build);
}

/** For a call whose result is an argument: a builder is put off until it is wanted, and anything else runs now. */
export function deferBuilder(callee: object, call: () => unknown): unknown {
  return builders.has(callee) ? call : call();
}
