import { BusinessError } from '../../../base/business-error.js';
import { describeError } from '../../../base/diagnostics.js';
import { Signal } from '../../../base/signal.js';
import { If } from '../../../building/control-flow.js';
import { type MappedRoute, RouteMap } from '../../../building/route-map.js';
import { Fragment } from '../../../building/scope.js';
import type { UINode } from '../../../tree/ui-node.js';
import { Pane } from '../../parts/pane.js';
import { createInnerNode } from '../../parts/slotted-node.js';
import type { NavigationHost } from '../navigation-attributes.js';
import { type NavDestinationInfo, NavDestinationState, NavigationEvents } from '../navigation-info.js';
import { type NavDestinationActiveReason, NavDestinationMode } from '../navigation-options.js';
import { type DestinationPlace, NavDestination, NavDestinationNode, places } from './nav-destination.js';
import { type NavDestinationContext, type NavPathStack, STATE } from './nav-path-stack.js';
import type { PathEntry } from './paths.js';

const [BUILDER_NOT_REGISTERED, DESTINATION_NOT_FOUND] = [100005, 100006];

const STATES = {
  onWillAppear: NavDestinationState.ON_WILL_APPEAR,
  onWillShow: NavDestinationState.ON_WILL_SHOW,
  onShown: NavDestinationState.ON_SHOWN,
  onActive: NavDestinationState.ON_ACTIVE,
  onWillHide: NavDestinationState.ON_WILL_HIDE,
  onInactive: NavDestinationState.ON_INACTIVE,
  onHidden: NavDestinationState.ON_HIDDEN,
  onWillDisappear: NavDestinationState.ON_WILL_DISAPPEAR,
};

let lastId = 0;

/** One page of a Navigation: what was built for an entry of its stack, and what that has been told. */
export class Destination implements DestinationPlace {
  readonly id = String(lastId++);
  readonly pane: Pane;
  /** Fires after `onShown` and `onHidden`. */
  readonly shownChanged = new Signal();
  node: NavDestinationNode | undefined;
  /** Set while the file of its route is loading. */
  loading: Promise<void> | undefined;
  /** Why it is blank. */
  failure: BusinessError | undefined;
  isShown = false;
  isActive = false;
  private readonly fragment: Fragment;
  private builder: [source: string, build: () => unknown] = ['none', () => {}];
  private route: MappedRoute | undefined;
  private state = NavDestinationState.ON_WILL_APPEAR;
  private isOpen = false;

  /** Builds as far as the NavDestination: by `navDestination`, and if that gives none, by the route map. */
  constructor(
    private readonly navigation: NavigationHost,
    private readonly stack: NavPathStack,
    readonly entry: PathEntry,
  ) {
    const { runtime, instance: parent, values } = navigation;
    const { name, param } = entry.info;
    entry.info.navDestinationId = this.id;
    this.pane = createInnerNode(navigation, Pane, 'Pane', []);
    this.fragment = new Fragment(runtime, {
      name: `The page "${name}"`,
      parent,
      build: () => If(...this.builder),
      built: (nodes) => this.take(nodes),
    });
    places.set(this.fragment, this);
    const own =
      typeof values.navDestination === 'object' ? values.navDestination.builder : values.navDestination;
    if (own && this.tryBuilder('own', () => own(name, param as never))) return;
    const found = runtime.service(RouteMap).find(name);
    if (found instanceof Promise) {
      this.tryBuilder('none', () => {});
      this.loading = found
        .then(
          (route) => this.follow(route),
          (cause: unknown) =>
            this.fail(BUILDER_NOT_REGISTERED, `its route could not be loaded: ${describeError(cause)}`),
        )
        .finally(() => (this.loading = undefined));
    } else if (found) this.follow(found);
    else if (own)
      this.fail(DESTINATION_NOT_FOUND, 'the navDestination builder gives no NavDestination for it');
    else this.fail(BUILDER_NOT_REGISTERED, 'there is no navDestination builder, and no route map lists it');
  }

  get index(): number {
    return this.stack[STATE].entries.indexOf(this.entry);
  }

  get mode(): NavDestinationMode {
    return this.node?.mode ?? NavDestinationMode.STANDARD;
  }

  get info(): NavDestinationInfo {
    const { state, index, mode, id: navDestinationId } = this;
    const { name, param } = this.entry.info;
    return {
      navigationId: this.navigation.values.id ?? '',
      name,
      state,
      index,
      param,
      navDestinationId,
      mode,
      uniqueId: this.node?.uniqueId,
    };
  }

  get context(): NavDestinationContext | undefined {
    return this.isOpen ? this.createContext() : undefined;
  }

  get isBesideAnother(): boolean {
    return this.navigation.isSplit;
  }

  /** The lowest page has no back button where the home page is hidden, or shows beside it. */
  get goBack(): (() => void) | undefined {
    const { isSplit, values } = this.navigation;
    return this.index === 0 && (isSplit || values.hideNavBar)
      ? undefined
      : () => this.interceptsBack() || this.stack.pop();
  }

  createContext(): NavDestinationContext {
    const { entry, route } = this;
    return {
      get pathInfo() {
        return entry.info;
      },
      pathStack: this.stack,
      navDestinationId: this.id,
      mode: this.mode,
      getConfigInRouteMap: () =>
        route && { name: entry.info.name, pageSourceFile: route.pageSourceFile, data: route.data },
    };
  }

  /** Builds the page's content, or only its bars if that is done. */
  open(): void {
    if (this.isOpen) return this.node?.buildBars();
    this.isOpen = true;
    this.node?.open();
    this.observe(NavDestinationState.ON_APPEAR);
  }

  tell(event: keyof typeof STATES, ...reason: [NavDestinationActiveReason?]): void {
    const callback = this.node?.values[event] as ((...args: typeof reason) => void) | undefined;
    if (event === 'onShown' || event === 'onHidden') this.isShown = event === 'onShown';
    if (event === 'onActive' || event === 'onInactive') this.isActive = event === 'onActive';
    this.observe(STATES[event]);
    this.node?.emit(event, callback, ...reason);
    if (event === 'onShown' || event === 'onHidden') this.shownChanged.emit();
  }

  interceptsBack(): boolean {
    this.navigation.runtime
      .service(NavigationEvents)
      .destinationUpdated.emit({ ...this.info, state: NavDestinationState.ON_BACKPRESS });
    return this.node?.emit('onBackPressed', this.node.values.onBackPressed) === true;
  }

  dispose(): void {
    this.pane.dispose();
    if (this.isOpen) this.observe(NavDestinationState.ON_DISAPPEAR);
    this.fragment.dispose();
  }

  private observe(state: NavDestinationState): void {
    this.state = state;
    this.navigation.runtime.service(NavigationEvents).destinationUpdated.emit(this.info);
  }

  private take(nodes: readonly UINode[]): void {
    this.node = nodes.find((node) => node instanceof NavDestinationNode);
    this.pane.setChildren(this.node ? [this.node] : []);
  }

  private tryBuilder(source: string, build: () => unknown): boolean {
    this.builder = [source, build];
    this.fragment.rebuild();
    // A struct is built after the builder that names it.
    this.navigation.runtime.builds.flush();
    if (this.node) this.tell('onWillAppear');
    return this.node !== undefined;
  }

  private follow(route: MappedRoute): void {
    const { name, param } = this.entry.info;
    this.route = route;
    if (!this.tryBuilder('route', () => route.build(name, param)))
      this.fail(
        DESTINATION_NOT_FOUND,
        `its build function in ${route.pageSourceFile} gives no NavDestination`,
      );
  }

  /** A device shows a blank page. `pushDestination` rejects instead, which is report enough. */
  private fail(code: number, reason: string): void {
    const { navigation, entry } = this;
    if (this.fragment.isDisposed) return;
    const { names } = navigation.runtime.service(RouteMap);
    this.failure = new BusinessError(code, `The page "${entry.info.name}" cannot be shown: ${reason}.`);
    if (entry.settle) return;
    navigation.report(
      'destination-not-found',
      `the page "${entry.info.name}" is blank: ${reason}.`,
      'Make a NavDestination the root of what is built for this name. A custom component round it must have no attributes.' +
        (names.length > 0 ? ` The route map has: ${names.join(', ')}.` : ''),
    );
    this.tryBuilder('blank', () => NavDestination().hideTitleBar(true));
  }
}
