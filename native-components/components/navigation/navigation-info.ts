import { Signal } from '../../base/signal.js';
import type { Instance } from '../../building/instance.js';
import type { UINode } from '../../tree/ui-node.js';
import type { NavDestinationMode, NavigationOperation } from './navigation-options.js';
import type { NavPathStack } from './pages/nav-path-stack.js';

export enum NavDestinationState {
  ON_SHOWN = 0,
  ON_HIDDEN = 1,
  ON_APPEAR = 2,
  ON_DISAPPEAR = 3,
  ON_WILL_SHOW = 4,
  ON_WILL_HIDE = 5,
  ON_WILL_APPEAR = 6,
  ON_WILL_DISAPPEAR = 7,
  ON_ACTIVE = 8,
  ON_INACTIVE = 9,
  ON_BACKPRESS = 100,
}

export interface NavigationInfo {
  /** The Navigation's `id`, or ''. */
  navigationId: string;
  pathStack: NavPathStack;
  uniqueId: number;
}

export interface NavDestinationInfo {
  navigationId: string;
  name: string;
  state: NavDestinationState;
  index: number;
  param: unknown;
  navDestinationId: string;
  mode: NavDestinationMode;
  uniqueId: number | undefined;
}

export interface NavDestinationSwitchInfo {
  from: NavDestinationInfo | 'navBar';
  to: NavDestinationInfo | 'navBar';
  operation: NavigationOperation;
}

/** What every Navigation of an app tells observers. */
export class NavigationEvents {
  readonly destinationUpdated = new Signal<[NavDestinationInfo]>();
  readonly destinationSwitched = new Signal<[info: NavDestinationSwitchInfo, navigationId: string]>();
}

declare module '../../tree/open-interfaces.js' {
  interface ComponentParts {
    readonly navigationInfo?: NavigationInfo | undefined;
    readonly navDestinationInfo?: NavDestinationInfo | undefined;
  }
}

/** The nodes round an instance, nearest first. They are there while it is being created, unlike its node's parents. */
export function* nodesAround(instance: Instance | undefined): Generator<UINode> {
  for (let above = instance?.parent; above; above = above.parent) {
    const [node] = above.nodes;
    if (node?.instance === above) yield node;
  }
}

/** For a custom component's `queryNavigationInfo`. */
export function queryNavigationInfo(instance: Instance | undefined): NavigationInfo | undefined {
  return [...nodesAround(instance)].find((node) => node.navigationInfo)?.navigationInfo;
}

function destinationUnder(nodes: readonly UINode[]): NavDestinationInfo | undefined {
  if (nodes.length === 0) return undefined;
  return (
    nodes.find((node) => node.navDestinationInfo)?.navDestinationInfo ??
    destinationUnder(nodes.flatMap(({ children }) => children))
  );
}

/** For a custom component's `queryNavDestinationInfo`: the nearest round it, or with `isInner` the nearest in it. */
export function queryNavDestinationInfo(instance: Instance, isInner = false): NavDestinationInfo | undefined {
  if (isInner) return destinationUnder(instance.nodes);
  return [...nodesAround(instance)].find((node) => node.navDestinationInfo)?.navDestinationInfo;
}
