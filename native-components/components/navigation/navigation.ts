import { biggest, type Constraints } from '../../base/constraints.js';
import type { Rect, Size } from '../../../geometry/plane.js';
import { defineContainer } from '../../building/define-component.js';
import { HitTestMode } from '../../input/hit-test-options.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import type { Previous, UINode } from '../../tree/ui-node.js';
import { HORIZONTAL } from '../containers/axes.js';
import { fitInto, Pane } from '../parts/pane.js';
import { SlottedNode } from '../parts/slotted-node.js';
import { SplitHandle } from '../parts/split-handle.js';
import { NavBarNode } from './bars/nav-bar.js';
import { DIVIDER_WIDTH, hasFixedNavBar, navBarWidthOf, splitsAt } from './nav-bar-width.js';
import { navigationAttributes } from './navigation-attributes.js';
import { type NavigationInfo, queryNavigationInfo } from './navigation-info.js';
import {
  NavBarPosition,
  NavDestinationActiveReason,
  NavDestinationMode,
  NavigationMode,
} from './navigation-options.js';
import { Destination } from './pages/destination.js';
import { places } from './pages/nav-destination.js';
import { NavPathStack, STATE } from './pages/nav-path-stack.js';
import { PageSwitcher, uncovered } from './pages/page-switcher.js';

function destinationAround({ instance }: UINode): Destination | undefined {
  for (let above = instance?.parent; above; above = above.parent) {
    const place = places.get(above);
    if (place instanceof Destination) return place;
  }
  return undefined;
}

const coversHome = (pages: readonly Destination[]): boolean =>
  pages.some(({ mode }) => mode === NavDestinationMode.STANDARD);

class NavigationNode extends SlottedNode<typeof navigationAttributes, [stack?: NavPathStack]> {
  isSplit = false;
  private readonly navBar: NavBarNode = this.innerNode(NavBarNode, 'NavBar', [this]);
  private readonly home = this.innerNode(Pane, 'Pane', []);
  private readonly stage = this.innerNode(Pane, 'NavigationContent', []);
  private readonly handle = this.innerNode(SplitHandle, 'Divider', []);
  private readonly outer = destinationAround(this);
  private switcher: PageSwitcher | undefined;
  private stopFollowingOuter: (() => void) | undefined;
  private isPageVisible = true;
  private draggedWidth: number | undefined;
  private announced: { mode?: NavigationMode; isHomeShown?: boolean } = {};

  override get navigationInfo(): NavigationInfo | undefined {
    return (
      this.switcher && {
        navigationId: this.values.id ?? '',
        pathStack: this.switcher.stack,
        uniqueId: this.uniqueId,
      }
    );
  }

  override get clips(): boolean {
    return this.values.clip ?? this.switcher?.transition !== undefined;
  }

  override back(): boolean {
    const { pages, stack } = this.switcher!;
    const top = pages.at(-1);
    if (!top) return false;
    if (top.entry.info.isEntry) return (top.entry.info.isEntry = false);
    if (top.interceptsBack()) return true;
    // With no home page to go back to, the last page stays and the key goes on.
    if (
      pages.length === 1 &&
      top.mode === NavDestinationMode.STANDARD &&
      (this.isSplit || this.values.hideNavBar)
    )
      return false;
    stack.pop();
    return true;
  }

  override pageVisibilityChanged(isVisible: boolean): void {
    this.isPageVisible = isVisible;
    this.followSight(NavDestinationActiveReason.APP_STATE);
  }

  protected override defaults(): CommonValues {
    return { expandSafeArea: [] };
  }

  protected override created(): void {
    this.bind();
    this.stopFollowingOuter = this.outer?.shownChanged.subscribe(() =>
      this.followSight(NavDestinationActiveReason.TRANSITION),
    );
  }

  protected override updated({ args, values }: Previous<this>): void {
    if (args[0]?.[STATE] !== this.args[0]?.[STATE]) this.bind();
    if (values.navBarWidth !== this.values.navBarWidth) this.draggedWidth = undefined;
    if (values.hideNavBar !== this.values.hideNavBar) this.switcher!.pages[0]?.node?.buildBars();
  }

  protected override disposed(): void {
    this.stopFollowingOuter?.();
    this.switcher?.dispose();
    super.disposed();
  }

  protected override buildSlots(): void {
    this.navBar.declare([this], {});
  }

  protected assemble(): readonly UINode[] {
    const { pages = [], before = [], transition } = this.switcher ?? {};
    const upper = transition?.upper;
    const all = [...before.filter((page) => !pages.includes(page)), ...pages];
    this.navBar.setChildren(this.content);
    this.home.setChildren([this.navBar]);
    this.stage.setChildren(
      [...all.filter((page) => page !== upper), ...all.filter((page) => page === upper)].map(
        ({ pane }) => pane,
      ),
    );
    return this.isSplit && !this.values.hideNavBar
      ? [this.home, this.stage, this.handle]
      : [this.home, this.stage];
  }

  protected override measure(room: Constraints): Size {
    const size = biggest(room);
    if (splitsAt(this, size.width) !== this.isSplit) {
      this.isSplit = !this.isSplit;
      for (const page of [this.navBar, ...this.switcher!.pages.map(({ node }) => node)]) page?.buildBars();
      this.reassemble();
    }
    return size;
  }

  protected override arrange(area: Rect): void {
    const [homeArea, stageArea] = this.isSplit && !this.values.hideNavBar ? this.split(area) : [area, area];
    const { pages, before, transition } = this.switcher!;
    const hasHome = (stack: readonly Destination[]): boolean =>
      !this.values.hideNavBar && (this.isSplit || !coversHome(stack));
    const [shown, leaving] = [uncovered(pages), uncovered(before)];
    const blocked = { hitTestBehavior: HitTestMode.BLOCK_DESCENDANTS };
    for (const page of new Set([...before, ...pages]))
      page.pane.present(shown.includes(page) || leaving.includes(page), {
        ...transition?.lookOf(page, stageArea),
        ...(!shown.includes(page) && blocked),
      });
    this.home.present(hasHome(pages) || (transition !== undefined && hasHome(before)), {
      ...(!this.isSplit && transition?.lookOf(undefined, area)),
      ...(!hasHome(pages) && blocked),
    });
    this.stage.present(this.stage.children.length > 0, {
      clip: transition !== undefined,
      expandSafeArea: [],
    });
    fitInto(this.home, homeArea);
    fitInto(this.stage, stageArea);
    this.runtime.afterLayout(() => this.scene && this.announce(hasHome(this.switcher!.pages)));
  }

  /** Lays the divider out, and gives the areas on its two sides. */
  private split(area: Rect): [home: Rect, stage: Rect] {
    const width = navBarWidthOf(this, area.width, this.draggedWidth);
    const rest = Math.max(0, area.width - width - DIVIDER_WIDTH);
    const isAtEnd = this.values.navBarPosition === NavBarPosition.End;
    const at = area.x + (isAtEnd ? rest : width);
    const moveTo = (wanted: number): void => {
      this.draggedWidth = isAtEnd ? area.x + area.width - wanted - DIVIDER_WIDTH : wanted - area.x;
      this.invalidate('layout');
    };
    this.handle.show(
      { axes: HORIZONTAL, at, thickness: DIVIDER_WIDTH, moveTo: hasFixedNavBar(this) ? undefined : moveTo },
      area.y,
      area.height,
    );
    return [
      { ...area, x: isAtEnd ? at + DIVIDER_WIDTH : area.x, width },
      { ...area, x: isAtEnd ? area.x : at + DIVIDER_WIDTH, width: rest },
    ];
  }

  private announce(isHomeShown: boolean): void {
    const { announced: before, values } = this;
    const mode = this.isSplit ? NavigationMode.Split : NavigationMode.Stack;
    this.announced = { mode, isHomeShown };
    if (mode !== before.mode) {
      this.emit('onNavigationModeChange', values.onNavigationModeChange, mode);
      this.emit('modeChange', this.switcher!.stack[STATE].interception.modeChange, mode);
    }
    if (isHomeShown !== (before.isHomeShown ?? false))
      this.emit('onNavBarStateChange', values.onNavBarStateChange, isHomeShown);
  }

  private bind(): void {
    const [given] = this.args;
    if (given && !given[STATE])
      this.report(
        'bad-path-stack',
        'its argument is not a NavPathStack.',
        'Pass one made with new NavPathStack().',
      );
    const stack = given?.[STATE] ? given : new NavPathStack();
    stack[STATE].parent = queryNavigationInfo(this.instance)?.pathStack ?? null;
    this.switcher?.dispose();
    this.switcher = new PageSwitcher(this, stack, () => {
      this.reassemble();
      this.invalidate('layout');
    });
    this.followSight(NavDestinationActiveReason.TRANSITION);
  }

  private followSight(reason: NavDestinationActiveReason): void {
    this.switcher!.setInSight(this.isPageVisible && (this.outer?.isShown ?? true), reason);
  }
}

/** Shows its children as a home page, and over or beside them the pages of a NavPathStack. */
export const Navigation = /* @__PURE__ */ defineContainer(
  'Navigation',
  NavigationNode,
  navigationAttributes,
  ['value'],
);
