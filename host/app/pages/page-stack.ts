import { Alignment } from '../../../native-components/base/alignment.js';
import { Visibility } from '../../../native-components/base/box-options.js';
import { Signal } from '../../../native-components/base/signal.js';
import { ForEach } from '../../../native-components/building/control-flow.js';
import { state } from '../../../native-components/building/state.js';
import { SafeArea } from '../../../native-components/layout/safe-area.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import { descendantsOf, type UINode } from '../../../native-components/tree/ui-node.js';
import { LocalStorage } from '../../arkts/storage.js';
import type { Struct } from '../../arkts/struct.js';
import { BackLayer } from './back-layer.js';
import type { EntryPage, PageAddress } from './entry-page.js';
import { untracked } from '../../../native-components/building/scope.js';
import { announce, RouterPageState } from '../../../native-components/tree/observations.js';
import { project } from '../project.js';

/** One visit to a page. */
export interface Visit {
  readonly id: number;
  readonly page: EntryPage;
  /** How it was opened. Undefined for the page that its window starts with. */
  readonly address: PageAddress | undefined;
  params: object | undefined;
  /** The last that observers heard of. */
  state?: RouterPageState;
  struct?: Struct;
  node?: UINode;
  /** Set by `showAlertBeforeBackPage`. It calls `leave` if the user agrees. */
  confirmLeaving?: ((leave: () => void) => void) | undefined;
}

/** A window's open pages. The top one shows; those under it keep their state. */
export class PageStack {
  /** Fires after a page's `onPageShow` or `onPageHide`. */
  readonly visibilityChanged = new Signal<[Visit, isVisible: boolean]>();
  /** Bottom first. */
  visits: readonly Visit[] = [];
  /** Has the pages that are leaving too, since they hear `aboutToDisappear` only after the next has shown. */
  private readonly built = state<{ visits: readonly Visit[]; top: Visit | undefined }>({
    visits: [],
    top: undefined,
  });
  private visible: Visit | undefined;
  private isWindowShown = false;
  private lastId = 0;

  constructor(private readonly runtime: Runtime) {}

  get top(): Visit | undefined {
    return this.visits.at(-1);
  }

  newVisit(page: EntryPage, address?: PageAddress, params?: object): Visit {
    return { id: ++this.lastId, page, address, params };
  }

  /** At the next flush the new page is built, the old one hides, the new one shows, and those that left are destroyed. */
  show(visits: readonly Visit[]): void {
    this.visits = visits;
    const leaving = this.built.value.visits.filter((visit) => !visits.includes(visit));
    this.built.value = { visits: [...visits, ...leaving], top: this.top };
    this.runtime.afterLayout(() => {
      if (this.visits !== visits) return;
      this.announceVisible();
      if (this.visits !== visits) return;
      for (const visit of leaving) this.tellObservers(visit, RouterPageState.ABOUT_TO_DISAPPEAR);
      this.built.value = { visits, top: this.top };
    });
  }

  /** Closes the pages above `target`, once the user has agreed if the top one asks for that. */
  backTo(target: Visit, params?: object): void {
    const leave = (): void => {
      if (!this.visits.includes(target)) return;
      target.params = params ?? target.params;
      this.show(this.visits.slice(0, this.visits.indexOf(target) + 1));
    };
    if (this.top?.confirmLeaving) this.top.confirmLeaving(leave);
    else leave();
  }

  setWindowShown(isShown: boolean): void {
    this.isWindowShown = isShown;
    if (isShown) this.runtime.afterLayout(() => this.announceVisible());
    else this.announceVisible();
  }

  build(): void {
    ForEach(
      this.built.value.visits,
      (visit) => this.buildPage(visit),
      ({ id }) => id,
    );
  }

  private buildPage(visit: Visit): void {
    const { factory, storage, useSharedStorage } = visit.page;
    const layer = {
      back: () => this.back(visit),
      info: () => this.infoOf(visit),
      created: (node: UINode) => void (visit.node = node),
    };
    BackLayer(layer, () => {
      factory(
        {
          '@created': (struct) => {
            visit.struct = struct;
            this.tellObservers(visit, RouterPageState.ABOUT_TO_APPEAR);
          },
        },
        useSharedStorage ? LocalStorage.getShared() : storage,
      );
    })
      .width('100%')
      .height('100%')
      .align(Alignment.TopStart)
      .padding(this.runtime.service(SafeArea).insets)
      .visibility(visit === this.built.value.top ? Visibility.Visible : Visibility.None);
  }

  private back(visit: Visit): boolean {
    this.tellObservers(visit, RouterPageState.ON_BACK_PRESS);
    if (this.call(visit, 'onBackPress') === true) return true;
    const below = this.visits.at(-2);
    if (below) this.backTo(below);
    return below !== undefined;
  }

  private announceVisible(): void {
    const [before, after] = [this.visible, this.isWindowShown && this.top?.node ? this.top : undefined];
    if (before === after) return;
    this.visible = after;
    if (before) this.announce(before, false);
    if (after && this.visible === after) this.announce(after, true);
  }

  private announce(visit: Visit, isVisible: boolean): void {
    this.call(visit, isVisible ? 'onPageShow' : 'onPageHide');
    for (const node of [...descendantsOf(visit.node!)]) node.pageVisibilityChanged?.(isVisible);
    this.visibilityChanged.emit(visit, isVisible);
    this.tellObservers(visit, isVisible ? RouterPageState.ON_PAGE_SHOW : RouterPageState.ON_PAGE_HIDE);
  }

  private tellObservers(visit: Visit, pageState: RouterPageState): void {
    visit.state = pageState;
    announce(this.runtime, 'routerPageUpdate', () => [this.infoOf(visit)]);
  }

  private infoOf(visit: Visit): object {
    const { name } = visit.page;
    return {
      context: this.runtime.context,
      index: untracked(() => this.built.value.visits.indexOf(visit)) + 1,
      name,
      path: `${project.modules[0]?.name ?? 'entry'}/src/main/ets/${name}`,
      state: visit.state,
      pageId: String(visit.id),
    };
  }

  private call({ page, struct }: Visit, hook: 'onPageShow' | 'onPageHide' | 'onBackPress'): unknown {
    const hooks = struct as Partial<Record<typeof hook, () => unknown>> | undefined;
    return this.runtime.diagnostics.guard(`${page.name}: ${hook}`, () => hooks?.[hook]?.());
  }
}
