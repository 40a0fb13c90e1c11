import type { NavigationHost } from '../navigation-attributes.js';
import { NavigationEvents } from '../navigation-info.js';
import {
  NavDestinationActiveReason,
  NavDestinationMode,
  NavigationOperation,
} from '../navigation-options.js';
import { Destination } from './destination.js';
import { type NavPathStack, STATE, type StackState } from './nav-path-stack.js';
import { type PageSwitch, PageTransition } from './page-transition.js';
import type { PathEntry } from './paths.js';

/** Pages that open other pages as they are created may do so this many times in a row. */
const MOST_REDIRECTS = 100;

/** The last standard page and the dialogs over it. */
export function uncovered(pages: readonly Destination[]): Destination[] {
  return pages.slice(
    Math.max(
      0,
      pages.findLastIndex(({ mode }) => mode === NavDestinationMode.STANDARD),
    ),
  );
}

/** Keeps a Navigation's pages in step with its stack, and calls their lifecycle in the device's order. */
export class PageSwitcher {
  /** Bottom first. */
  pages: readonly Destination[] = [];
  /** The pages as they were, until the transition from them ends. */
  before: readonly Destination[] = [];
  transition: PageTransition | undefined;
  private readonly created = new Map<PathEntry, Destination>();
  private readonly paths: StackState;
  private readonly stopListening: () => void;
  private phase: 'idle' | 'waiting' | 'switching' | 'disposed' = 'idle';
  private isStale = false;
  private isInSight = true;
  /** Whether the app has been asked about the switch that is waiting for a route to load. */
  private asked = { interception: false, willShow: false };

  /** `changed` runs whenever the pages, or how they look, may have changed. */
  constructor(
    private readonly navigation: NavigationHost,
    readonly stack: NavPathStack,
    private readonly changed: () => void,
  ) {
    this.paths = stack[STATE];
    this.stopListening = this.paths.changed.subscribe(() => this.schedule());
    // Pages that were pushed before there was a Navigation show at once.
    if (this.paths.entries.length > 0) this.paths.set(this.paths.entries, false);
  }

  /** For the app going to the background and back, and for a page round the Navigation being covered. */
  setInSight(isInSight: boolean, reason: NavDestinationActiveReason): void {
    this.isInSight = isInSight;
    if (this.phase !== 'switching') this.announce(this.pages, reason);
  }

  dispose(): void {
    this.stopListening();
    this.transition?.finish();
    this.phase = 'disposed';
    const pages = this.pages;
    this.pages = [];
    this.announce(pages, NavDestinationActiveReason.TRANSITION);
    for (const page of [...this.created.values()].reverse()) page.dispose();
  }

  private schedule(): void {
    this.isStale = true;
    if (this.phase !== 'idle') return;
    this.phase = 'waiting';
    this.navigation.runtime.afterLayout(() => this.phase === 'waiting' && this.follow());
  }

  private rest(): void {
    if (this.phase === 'disposed') return;
    this.phase = 'idle';
    if (this.isStale) this.schedule();
  }

  private follow(): void {
    this.phase = 'switching';
    this.transition?.finish();
    const loading = this.prepare();
    this.isStale = false;
    if (loading) {
      void loading.then(() => this.schedule());
      return this.rest();
    }
    const [change, { popped }] = [this.pendingSwitch(), this.paths.pendingChange];
    this.paths.commit();
    this.asked = { interception: false, willShow: false };
    [this.before, this.pages] = [this.pages, this.paths.entries.map((entry) => this.created.get(entry)!)];
    for (const page of this.created.values())
      if (page.index < 0 && !this.before.includes(page)) this.drop(page);
    const transition = new PageTransition(this.navigation, change, this.changed, () => this.endTransition());
    this.transition = transition;
    for (const page of this.pages) page.open();
    this.changed();
    // By then the new pages are laid out, and have had their onAppear.
    this.navigation.runtime.afterLayout(() => {
      if (this.phase === 'disposed') return;
      this.tellPages(change, popped);
      if (change.from === change.to) transition.finish();
      else transition.start();
      this.rest();
    });
  }

  /** Creates the missing pages, and lets the app redirect. Gives what to wait for, if a route has to load. */
  private prepare(): Promise<void> | undefined {
    const { interception } = this.paths;
    const [before, after] = [this.pages.at(-1)?.entry, this.paths.entries.at(-1)];
    if (before !== after && !this.asked.interception) {
      const { operation, isAnimated } = this.pendingSwitch();
      this.asked.interception = true;
      this.navigation.emit(
        'interception',
        interception.interception,
        before?.info ?? 'navBar',
        after?.info ?? 'navBar',
        this.stack,
        operation,
        isAnimated,
      );
    }
    const loading = this.createPages();
    if (loading || this.asked.willShow) return loading;
    this.asked.willShow = true;
    this.intercept('willShow', this.pendingSwitch());
    return this.createPages();
  }

  private createPages(): Promise<void> | undefined {
    const { paths, created, navigation } = this;
    for (let round = 0; round < MOST_REDIRECTS; round++) {
      const { entries } = paths;
      for (const entry of entries)
        if (!created.has(entry)) created.set(entry, new Destination(navigation, this.stack, entry));
      const loading = entries.map((entry) => created.get(entry)!.loading).find(Boolean);
      if (loading) return loading;
      for (const entry of entries) {
        const [{ settle }, { failure }] = [entry, created.get(entry)!];
        entry.settle = undefined;
        if (settle && failure) paths.remove((other) => other === entry);
        settle?.(failure);
      }
      if (entries === paths.entries) return undefined;
    }
    navigation.report(
      'navigation-loop',
      `pages kept changing the stack as they were created, ${MOST_REDIRECTS} times in a row.`,
      'Look for a page that pushes itself in aboutToAppear or onWillAppear.',
      'error',
    );
    paths.remove((entry) => !created.has(entry));
    return undefined;
  }

  private pendingSwitch(): PageSwitch {
    const { entries, pendingChange } = this.paths;
    const [from, top] = [this.pages.at(-1), entries.at(-1)];
    const to = top && this.created.get(top);
    const goesBack = from?.index === -1 && (!top || this.pages.includes(to!));
    const operation = pendingChange.isReplacement
      ? NavigationOperation.REPLACE
      : goesBack
        ? NavigationOperation.POP
        : NavigationOperation.PUSH;
    return { from, to, fromIndex: this.pages.length - 1, operation, isAnimated: pendingChange.isAnimated };
  }

  private intercept(name: 'willShow' | 'didShow', { from, to, operation, isAnimated }: PageSwitch): void {
    if (from === to) return;
    this.navigation.emit(
      name,
      this.paths.interception[name],
      from?.createContext() ?? 'navBar',
      to?.createContext() ?? 'navBar',
      operation,
      isAnimated,
    );
  }

  private tellPages(change: PageSwitch, popped: { readonly result: unknown } | undefined): void {
    const { from, to, operation } = change;
    const wanted = this.isInSight ? uncovered(this.pages) : [];
    for (const page of this.before.toReversed())
      if (page.isShown && !wanted.includes(page)) page.tell('onWillHide');
    for (const page of wanted) if (!page.isShown) page.tell('onWillShow');
    if (to?.node && popped && from !== to)
      to.node.emit('onResult', to.node.values.onResult, popped.result as never);
    for (const { entry, node } of this.pages) {
      if (entry.hasNewParam) node?.emit('onNewParam', node.values.onNewParam, entry.info.param as never);
      entry.hasNewParam = false;
    }
    this.announce(this.before, NavDestinationActiveReason.TRANSITION);
    this.intercept('didShow', change);
    if (from === to) return;
    const info = { from: from?.info ?? ('navBar' as const), to: to?.info ?? ('navBar' as const), operation };
    this.navigation.runtime
      .service(NavigationEvents)
      .destinationSwitched.emit(info, this.navigation.values.id ?? '');
  }

  /** Tells `old` what they have lost, from the top down, and then the pages what they have gained. */
  private announce(old: readonly Destination[], reason: NavDestinationActiveReason): void {
    const wanted = this.isInSight ? uncovered(this.pages) : [];
    const top = wanted.at(-1);
    for (const page of old.toReversed()) {
      if (page.isActive && page !== top) page.tell('onInactive', reason);
      if (page.isShown && !wanted.includes(page)) page.tell('onHidden');
      if (!this.pages.includes(page)) page.tell('onWillDisappear');
    }
    for (const page of wanted) if (!page.isShown) page.tell('onShown');
    if (top && !top.isActive) top.tell('onActive', reason);
  }

  private endTransition(): void {
    const gone = this.before.filter((page) => !this.pages.includes(page));
    [this.before, this.transition] = [[], undefined];
    this.changed();
    for (const page of gone.reverse()) this.drop(page);
  }

  private drop(page: Destination): void {
    this.created.delete(page.entry);
    page.entry.settle?.();
    page.dispose();
  }
}
