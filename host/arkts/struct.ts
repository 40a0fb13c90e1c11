import { markRaw } from '@vue/reactivity';
import type { CommonAttribute } from '../../native-components/attributes/common-attributes.js';
import {
  type NavDestinationInfo,
  type NavigationInfo,
  nodesAround,
  queryNavDestinationInfo,
  queryNavigationInfo,
} from '../../native-components/components/navigation/navigation-info.js';
import type { UIContext } from '../../native-components/context/ui-context.js';
import type { LayoutHooks } from './custom-layout.js';
import type { LocalStorage } from './storage.js';
import type { StructHost } from './struct-host.js';

/** What a struct is given beside its members' values. No member can have these names. */
export interface Extras {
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

const hosts = new WeakMap<object, StructHost>();

export const hostOf = (struct: Struct): StructHost => hosts.get(struct)!;

/** Undefined for anything but a struct. */
export const findHost = (value: unknown): StructHost | undefined => hosts.get(value as object);

/** The app's `this`. It is not the toolkit's instance itself, so a member may have any name. */
export abstract class Struct implements LayoutHooks {
  constructor(host: StructHost) {
    hosts.set(markRaw(this), host);
  }

  abstract build(): void;
  aboutToAppear?(): unknown;
  onDidBuild?(): unknown;
  aboutToDisappear?(): unknown;
  aboutToRecycle?(): unknown;
  aboutToReuse?(params?: Record<string, unknown>): unknown;
  onPageShow?(): unknown;
  onPageHide?(): unknown;
  declare onMeasureSize?: LayoutHooks['onMeasureSize'];
  declare onPlaceChildren?: LayoutHooks['onPlaceChildren'];

  getUIContext(): UIContext {
    return hostOf(this).getUIContext();
  }

  queryRouterPageInfo(): object | undefined {
    return [...nodesAround(hostOf(this))].find((node) => node.routerPageInfo)?.routerPageInfo;
  }

  queryNavigationInfo(): NavigationInfo | undefined {
    return queryNavigationInfo(hostOf(this));
  }

  queryNavDestinationInfo(isInner?: boolean): NavDestinationInfo | undefined {
    return queryNavDestinationInfo(hostOf(this), isInner);
  }

  /** That of its root component, or -1 before it is built. */
  getUniqueId(): number {
    return hostOf(this).parent?.nodes[0]?.uniqueId ?? -1;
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

export function takeExtras(): Extras | undefined {
  const extras = ambient;
  ambient = undefined;
  return extras;
}
