import { BusinessError, INVALID_PARAMETER } from '../../../base/business-error.js';
import { nameMissingMethods } from '../../../base/missing-methods.js';
import type {
  NavDestinationMode,
  NavigationMode,
  NavigationOperation,
  NavigationOptions,
} from '../navigation-options.js';
import { NavPathInfo, Paths, type PopInfo } from './paths.js';

export interface NavDestinationContext {
  readonly pathInfo: NavPathInfo;
  readonly pathStack: NavPathStack;
  readonly navDestinationId: string;
  readonly mode: NavDestinationMode | undefined;
  getConfigInRouteMap(): { name: string; pageSourceFile: string; data: object } | undefined;
}

type ShowCallback = (
  from: NavDestinationContext | 'navBar',
  to: NavDestinationContext | 'navBar',
  operation: NavigationOperation,
  isAnimated: boolean,
) => void;

export interface NavigationInterception {
  /** A change to the stack from here applies to this switch. */
  willShow?: ShowCallback;
  didShow?: ShowCallback;
  modeChange?: (mode: NavigationMode) => void;
  /** As `willShow`, before the new page is created. */
  interception?: (
    from: NavPathInfo | 'navBar',
    to: NavPathInfo | 'navBar',
    pathStack: NavPathStack,
    operation: NavigationOperation,
    isAnimated: boolean,
  ) => void;
}

/** What a Navigation reads from its stack, and tells it. */
export class StackState extends Paths {
  interception: NavigationInterception = {};
  parent: NavPathStack | null = null;
}

/** Under a symbol, so that an app's subclass may use any name, and a state's proxy reaches the same object. */
export const STATE = /* @__PURE__ */ Symbol('state');

type OnPop = (popInfo: PopInfo) => void;
type Options = boolean | NavigationOptions | undefined;

function launch(
  stack: NavPathStack,
  info: NavPathInfo,
  options: Options,
  isReplacement: boolean,
): ReturnType<Paths['launch']> {
  if (typeof info?.name !== 'string')
    throw new BusinessError(
      INVALID_PARAMETER,
      `The name of a page must be a string, not ${String(info?.name)}.`,
    );
  return stack[STATE].launch(
    info,
    typeof options === 'boolean' ? { animated: options } : (options ?? {}),
    isReplacement,
  );
}

function launchChecked(
  stack: NavPathStack,
  info: NavPathInfo,
  options: Options,
  isReplacement: boolean,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const entry = launch(stack, info, options, isReplacement);
    const earlier = entry.settle;
    entry.settle = (error) => {
      earlier?.(error);
      if (error) reject(error);
      else resolve();
    };
  });
}

function byName(
  name: string,
  param: unknown,
  onPop: OnPop | boolean | undefined,
  animated: boolean | undefined,
): [NavPathInfo, Options] {
  return typeof onPop === 'function'
    ? [new NavPathInfo(name, param, onPop), animated]
    : [new NavPathInfo(name, param), onPop ?? animated];
}

/** The pages of one Navigation, bottom first. Several operations in a row show only their sum. */
export class NavPathStack {
  static {
    nameMissingMethods(this, 'NavPathStack');
  }

  readonly [STATE] = new StackState();

  pushPath(info: NavPathInfo, options?: boolean | NavigationOptions): void {
    launch(this, info, options, false);
  }

  pushPathByName(name: string, param?: unknown, onPop?: OnPop | boolean, animated?: boolean): void {
    launch(this, ...byName(name, param, onPop, animated), false);
  }

  /** Rejects with 100005 if nothing builds the name, and with 100006 if what is built is no NavDestination. */
  pushDestination(info: NavPathInfo, options?: boolean | NavigationOptions): Promise<void> {
    return launchChecked(this, info, options, false);
  }

  pushDestinationByName(
    name: string,
    param?: unknown,
    onPop?: OnPop | boolean,
    animated?: boolean,
  ): Promise<void> {
    return launchChecked(this, ...byName(name, param, onPop, animated), false);
  }

  replacePath(info: NavPathInfo, options?: boolean | NavigationOptions): void {
    launch(this, info, options, true);
  }

  replacePathByName(name: string, param?: unknown, animated?: boolean): void {
    launch(this, new NavPathInfo(name, param), animated, true);
  }

  replaceDestination(info: NavPathInfo, options?: NavigationOptions): Promise<void> {
    return launchChecked(this, info, options, true);
  }

  /** A result that is not a boolean goes to the page's `onPop`. */
  pop(result?: unknown, animated?: boolean): NavPathInfo | undefined {
    const { entries } = this[STATE];
    this[STATE].popTo(entries.length - 1, result, animated, true);
    return entries.at(-1)?.info;
  }

  /** Goes back to the lowest page of this name, and gives its index, or -1. */
  popToName(name: string, result?: unknown, animated?: boolean): number {
    const index = this[STATE].indexOf(name);
    if (index >= 0) this[STATE].popTo(index + 1, result, animated);
    return index;
  }

  /** -1 is the home page. */
  popToIndex(index: number, result?: unknown, animated?: boolean): void {
    if (index >= -1 && index < this[STATE].entries.length) this[STATE].popTo(index + 1, result, animated);
  }

  moveToTop(name: string, animated?: boolean): number {
    const index = this[STATE].indexOf(name);
    NavPathStack.prototype.moveIndexToTop.call(this, index, animated);
    return index;
  }

  moveIndexToTop(index: number, animated?: boolean): void {
    const { entries } = this[STATE];
    if (entries[index]) this[STATE].set([...entries.toSpliced(index, 1), entries[index]], animated);
  }

  clear(animated?: boolean): void {
    this[STATE].set([], animated);
  }

  removeByIndexes(indexes: readonly number[]): number {
    return this[STATE].remove((_entry, index) => Array.isArray(indexes) && indexes.includes(index));
  }

  removeByName(name: string): number {
    return this[STATE].remove(({ info }) => info.name === name);
  }

  removeByNavDestinationId(id: string): boolean {
    return id !== undefined && this[STATE].remove(({ info }) => info.navDestinationId === id) > 0;
  }

  getPathStack(): NavPathInfo[] {
    return this[STATE].entries.map(({ info }) => Object.assign(new NavPathInfo(info.name), info));
  }

  /** An info with the name and `navDestinationId` of an open page keeps that page. */
  setPathStack(infos: readonly NavPathInfo[], animated?: boolean): void {
    const unused = new Set(this[STATE].entries);
    const entries = (infos ?? []).map((info) => {
      const open = [...unused].find(
        ({ info: old }) =>
          old.navDestinationId && old.navDestinationId === info.navDestinationId && old.name === info.name,
      );
      if (open) unused.delete(open);
      return Object.assign(open ?? {}, { info });
    });
    this[STATE].set(entries, animated);
  }

  getAllPathName(): string[] {
    return this[STATE].entries.map(({ info }) => info.name);
  }

  getParamByIndex(index: number): unknown {
    return this[STATE].entries[index]?.info.param;
  }

  getParamByName(name: string): unknown[] {
    return this[STATE].entries.filter(({ info }) => info.name === name).map(({ info }) => info.param);
  }

  getIndexByName(name: string): number[] {
    return this[STATE].entries.flatMap(({ info }, index) => (info.name === name ? index : []));
  }

  size(): number {
    return this[STATE].entries.length;
  }

  disableAnimation(isOff: boolean): void {
    this[STATE].isAnimationOff = isOff;
  }

  /** The stack of the Navigation round this one's. */
  getParent(): NavPathStack | null {
    return this[STATE].parent;
  }

  setInterception(interception: NavigationInterception): void {
    this[STATE].interception = interception ?? {};
  }
}
